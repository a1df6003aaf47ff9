// Voronoi corners must be rounded, and rounding can twist a tiny edge or move a border past a site. So corners that
// rounding cannot keep apart are merged, and then every cell is checked exactly. Cells that are all simple and share
// their edges tile the box. Those that fail lose their twisted edges. If that does not help, the work is done again
// with twice the reach.
import { type Box, boxToPolygon, locate, type Polygon, type Position } from "@geo/core";
import { boxCovers, copyPath } from "@geo/core/kernel";
import { goesRound, middleOf } from "./cell-ring.js";
import { Diagram, FAR_SITES, gap } from "./diagram.js";

/** Equal sites get a copy each of a ring up to this length. Copies of a longer one could fill the memory. */
const LONGEST_COPY = 64;
/** Cells are untwisted this many times before the reach doubles. */
const MOST_MENDS = 6;

/**
 * Each site's cell, which is empty if it misses the box.
 *
 * @param sites - x and y of each.
 * @param extent - A box round both `box` and the sites.
 */
export function voronoiCells(sites: Float64Array, box: Readonly<Box>, extent: Box): Polygon[] {
  const count = sites.length / 2;
  const far = 2 * Math.max(extent[2] - extent[0], extent[3] - extent[1], 1e-12 * Math.max(...extent.map(Math.abs)));
  const [left, bottom, right, top] = [extent[0] - far, extent[1] - far, extent[2] + far, extent[3] + far];
  const xy = new Float64Array(2 * (count + FAR_SITES));
  xy.set(sites);
  xy.set([left, bottom, right, bottom, right, top, left, top], 2 * count);

  let diagram: Diagram | undefined;
  for (let widening = 1, mends = 0; ;) {
    // This also ends the loop, since cells that keep failing merge.
    if (isOnePlace(xy, count)) return Array.from({ length: count }, () => boxToPolygon(box));
    diagram ??= new Diagram(xy, box);
    diagram.mergeCorners(widening);
    const cells = new Array<Polygon>(count);
    const failed = fillCells(cells, diagram, sites, box, widening === 1);
    if (failed.length === 0) return cells;
    if (mends++ < MOST_MENDS && diagram.untwist(failed)) continue;
    if (diagram.mergeWithNeighbors(failed, xy)) diagram = undefined;
    widening *= 2;
    mends = 0;
  }
}

/**
 * Gives each site its cell, and returns those whose cell is not sound.
 *
 * @param areInPlace - Whether no site has moved, so that the graph has them, in an order that suits the cache.
 */
function fillCells(
  cells: Polygon[],
  diagram: Diagram,
  sites: Float64Array,
  box: Readonly<Box>,
  areInPlace: boolean,
): number[] {
  const { pointOf, vertexOf, vertexCount, xy } = diagram.graph;
  const failed: number[] = [];
  const twins: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const point = pointOf[vertex];
    if (point >= cells.length) continue;
    if (!diagram.hasCell(vertex)) {
      twins.push(point);
      continue;
    }
    const ring = diagram.ringOf(vertex);
    cells[point] = polygonOf(ring);
    if (!isSound(ring, areInPlace ? xy : sites, 2 * (areInPlace ? vertex : point), box)) failed.push(point);
  }
  for (const point of twins) {
    const twin = pointOf[vertexOf[point]];
    const [ring = []] = cells[twin].coordinates;
    cells[point] = polygonOf(ring.length > LONGEST_COPY ? ring : copyPath(ring));
    if (gap(sites, point, twin) > 0 && !isSound(ring, sites, 2 * point, box)) failed.push(point);
  }
  return failed;
}

function polygonOf(ring: Position[]): Polygon {
  return { type: "Polygon", coordinates: ring.length > 0 ? [ring] : [] };
}

function isOnePlace(xy: Float64Array, count: number): boolean {
  for (let point = 1; point < count; point++) if (gap(xy, 0, point) > 0) return false;
  return true;
}

/** Tells whether a cell is simple, and covers the site from `at` if the box does. */
function isSound(ring: Position[], sites: Float64Array, at: number, box: Readonly<Box>): boolean {
  if (goesRound(ring, sites, at)) return true;
  const [x, y] = [sites[at], sites[at + 1]];
  const isInBox = boxCovers(box, [x, y, x, y]);
  if (ring.length === 0) return !isInBox;
  return (
    goesRound(ring, middleOf(ring.slice(1)), 0) &&
    !(isInBox && locate([x, y], { type: "Polygon", coordinates: [ring] }) === "exterior")
  );
}
