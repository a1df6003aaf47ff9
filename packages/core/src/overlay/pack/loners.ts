// A loner is a polygon that meets no other part. If it is valid, a sweep could only copy it.
import type { Part } from "../../model/part.js";
import type { Box, Position } from "../../model/types.js";
import { boxesMeet } from "../../model/unchecked-box.js";
import { indexOfBoxes } from "../../search/box-index.js";
import { A } from "../linework/edge.js";
import { borrowLinework, releaseLinework } from "../linework/linework.js";
import { xyAt } from "../trace/unpack.js";
import { addPlainPolygon, neighbour } from "./plain-polygon.js";
import { copyStar } from "./star.js";

/** Up to this many boxes are compared in pairs. */
const FEW = 16;

/** Returns a test of whether the box at an index meets none of the others. */
export function lonerTest(boxes: Box[]): (item: number) => boolean {
  if (boxes.length <= FEW) return (item) => boxes.every((box, other) => other === item || !boxesMeet(box, boxes[item]));
  const index = indexOfBoxes(boxes);
  return (item) => !index.some(boxes[item], (other) => other !== item);
}

/** As `lonerTest`, for parts that have been grouped. */
export function aloneTest(groupOf: Int32Array): (item: number) => boolean {
  const hasCompany = new Uint8Array(groupOf.length);
  groupOf.forEach((first, item) => first !== item && (hasCompany[first] = hasCompany[item] = 1));
  return (item) => hasCompany[item] === 0;
}

/** A polygon without Z and M as a sweep would give it, if it is plainly valid: each ring from its leftmost vertex. */
export function copyPlainPolygon(part: Part, box: Readonly<Box>): Position[][] | undefined {
  const star = part.paths.length === 1 && copyStar(part.paths[0], box);
  if (star) return [star];
  const linework = borrowLinework(false);
  const rings = addPlainPolygon(linework, part, A)?.map((ring) => {
    const copy = new Array<Position>(ring.end - ring.start + 1);
    for (let i = 0, vertex = ring.first; i < copy.length; i++, vertex = neighbour(ring, vertex, ring.wind)) {
      copy[i] = xyAt(linework, vertex);
    }
    return copy;
  });
  releaseLinework(linework);
  return rings && rings.length > 2 ? [rings[0], ...rings.slice(1).sort(byStart)] : rings;
}

/** The order in which a sweep meets rings that start at their leftmost vertices. */
export function byStart([p]: Position[], [q]: Position[]): number {
  return p[0] - q[0] || p[1] - q[1];
}
