// Figures in a tile's coordinates, with every vertex moved to the middle of a cell.
//
// Equal vertices move alike, so neighbours keep their common border. A polygon goes only when it has collapsed, and
// then those around it have closed the gap. Of many tiny polygons that lie apart, a share stays that has their area.
import type { Tile } from "@geo/core";
import { withRoom } from "@geo/core/kernel";
import { DEFAULT_EXTENT } from "../layer.js";
import { changePaths, type Figure, type Path, PathMemory } from "./figure.js";

/** The cell that figures are first snapped to, in a tile's units. */
export const FINEST_GRID = 1;

let scratch: Float64Array | undefined;

/**
 * Takes figures from the map into a tile.
 *
 * @param keepsAll - Keeps a figure that has collapsed, as the smallest of its kind.
 */
export function snapToTile(figures: readonly Figure[], tile: Tile, keepsAll: boolean, memory: PathMemory): Figure[] {
  const scale = DEFAULT_EXTENT * (1 << tile.z);
  const [left, top] = [tile.x * DEFAULT_EXTENT, tile.y * DEFAULT_EXTENT];
  const snapped: Figure[] = [];
  for (const { origin, paths } of figures) {
    const kept = changePaths(paths, snapPath, {
      dimension: origin.dimension,
      scale,
      left,
      top,
      grid: FINEST_GRID,
      memory,
    });
    if (kept.length > 0 || keepsAll) snapped.push({ origin, paths: kept, grid: FINEST_GRID });
  }
  return snapped;
}

/** Where `snapToTile` puts an x or y of the map, in a tile that starts at `start` of the map's `scale` units. */
export function nearestUnit(ordinate: number, scale: number, start: number): number {
  return Math.floor(ordinate * scale - start + 0.5);
}

/** Snaps figures of a tile to larger cells. The cells nest, so it does not matter which sizes came between. */
export function coarsen(figures: readonly Figure[], grid: number): Figure[] {
  const memory = new PathMemory();
  return figures.flatMap((figure) => {
    if (figure.grid >= grid) return figure;
    const { origin } = figure;
    const paths = changePaths(figure.paths, snapPath, {
      dimension: origin.dimension,
      scale: 1,
      left: 0,
      top: 0,
      grid,
      memory,
    });
    return paths.length > 0 ? { origin, paths, grid } : [];
  });
}

interface Snapping {
  dimension: number;
  scale: number;
  left: number;
  top: number;
  grid: number;
  memory: PathMemory;
}

function snapPath({ xy, isHole }: Path, how: Snapping): Path | undefined {
  const { dimension, memory } = how;
  const out = (scratch = withRoom(scratch ?? new Float64Array(0), xy.length));
  let end = snapVertices(xy, out, how);
  if (dimension === 2) end = trimSeam(out, end);
  const isLeft = dimension === 2 ? hasWidth(out, end) : end > 2 * dimension;
  return isLeft ? memory.newPath(out, end, isHole) : undefined;
}

/** Writes a path's snapped vertices to `out`, and returns their length. */
function snapVertices(xy: Float64Array, out: Float64Array, { dimension, scale, left, top, grid }: Snapping): number {
  const perCell = 1 / grid;
  const middle = (grid - 1) / 2;
  let end = 0;
  for (let at = 0; at < xy.length; at += 2) {
    const x = Math.floor((xy[at] * scale - left + 0.5) * perCell) * grid + middle;
    const y = Math.floor((xy[at + 1] * scale - top + 0.5) * perCell) * grid + middle;
    if (end > 0 && x === out[end - 2] && y === out[end - 1]) continue;
    // A spike holds no area.
    if (dimension === 2 && end > 2 && x === out[end - 4] && y === out[end - 3]) end -= 2;
    else {
      out[end++] = x;
      out[end++] = y;
    }
  }
  return end;
}

/** Removes the repeat or spike where a ring's end meets its start, and returns its new length. */
function trimSeam(xy: Float64Array, end: number): number {
  let start = 0;
  while (end - start > 4) {
    if (areSame(xy, start, end - 2) || areSame(xy, start, end - 4)) end -= 2;
    else if (areSame(xy, start + 2, end - 2)) start += 2;
    else break;
  }
  if (start > 0) xy.copyWithin(0, start, end);
  return end - start;
}

function areSame(xy: Float64Array, a: number, b: number): boolean {
  return xy[a] === xy[b] && xy[a + 1] === xy[b + 1];
}

/** Whether some vertex is off the line through the first two. */
function hasWidth(xy: Float64Array, end: number): boolean {
  for (let at = 4; at < end; at += 2) {
    if ((xy[2] - xy[0]) * (xy[at + 1] - xy[1]) !== (xy[3] - xy[1]) * (xy[at] - xy[0])) return true;
  }
  return false;
}
