import { orient } from "./orient.js";

/**
 * A quick proof that the ring of vertices [start, end) never winds both ways round any place.
 *
 * @returns 1 if its winding number is nowhere negative, -1 if nowhere positive, 0 if that takes a sweep to tell.
 */
export function provenDirection(xy: Float64Array, start: number, end: number): number {
  let sumX = 0;
  let sumY = 0;
  for (let vertex = start; vertex < end; vertex++) {
    sumX += xy[2 * vertex];
    sumY += xy[2 * vertex + 1];
  }
  const x = sumX / (end - start);
  const y = sumY / (end - start);
  if (!Number.isFinite(x + y)) return 0;

  // The ring is the sum of the triangles that its edges make with any point, so it is enough that those agree.
  let direction = 0;
  for (let from = end - 1, to = start; to < end; from = to++) {
    const side = orient(xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1], x, y);
    if (side === 0) continue;
    if (side + direction === 0) return 0;
    direction = side;
  }
  return direction;
}
