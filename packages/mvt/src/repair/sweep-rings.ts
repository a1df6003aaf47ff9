import {
  A,
  addRingEdges,
  B,
  borrowLinework,
  DIFFERENCE,
  type Linework,
  releaseLinework,
  resolveOnIntegers,
  traceRings,
  UNION,
} from "@geo/core/kernel";
import type { Paths } from "../paths.js";

/** A shell and its holes, by their numbers in the paths. */
type Polygon = number[];

function polygonsOf({ holes }: Paths): Polygon[] {
  const polygons: Polygon[] = [];
  holes.forEach((isHole, ring) => (isHole ? polygons[polygons.length - 1].push(ring) : polygons.push([ring])));
  return polygons;
}

/**
 * Repairs rings with the kernel, which no tangle slows down.
 *
 * @param areSimple - Whether no ring meets itself.
 */
export function sweepRings(paths: Paths, areSimple: boolean): void {
  const polygons = polygonsOf(paths);
  const linework = borrowLinework(false);
  if (polygons.length === 1) addPolygon(linework, paths, polygons[0], areSimple);
  else for (const rings of polygons) addToSum(linework, paths, rings, areSimple);
  resolveOnIntegers(linework, polygons.length === 1 ? DIFFERENCE : UNION);
  paths.clear();
  for (const rings of traceRings(linework, (_, vertex) => vertex)) {
    rings.forEach((ring, i) => {
      for (const vertex of ring) paths.addVertex(linework.xy[2 * vertex], linework.xy[2 * vertex + 1]);
      paths.endRing(i > 0);
    });
  }
  releaseLinework(linework);
}

/** Adds rings so that their polygon is A less B. */
function addPolygon(linework: Linework, paths: Paths, [shell, ...holes]: Polygon, areSimple: boolean): void {
  addRing(linework, paths, shell, A);
  for (const hole of holes) addToSum(linework, paths, [hole], areSimple);
}

/** Adds a polygon to B. Its holes, or a twisted loop that winds backwards, would cancel others there, so those go first. */
function addToSum(linework: Linework, paths: Paths, rings: Polygon, areSimple: boolean): void {
  if (rings.length === 1 && areSimple) return addRing(linework, paths, rings[0], B);
  const polygon = borrowLinework(false);
  addPolygon(polygon, paths, rings, areSimple);
  resolveOnIntegers(polygon, DIFFERENCE);
  linework.append(polygon, B);
  releaseLinework(polygon);
}

function addRing(linework: Linework, paths: Paths, ring: number, operand: typeof A | typeof B): void {
  const start = linework.vertexCount;
  const { xy, ends, holes } = paths;
  for (let at = paths.startOf(ring); at < 2 * ends[ring]; at += 2) linework.addVertex(xy[at], xy[at + 1]);
  addRingEdges(linework, start, operand, holes[ring] ? -1 : 1);
}
