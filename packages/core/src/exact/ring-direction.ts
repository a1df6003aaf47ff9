import { samePlace } from "../model/path.js";
import type { Position } from "../model/types.js";
import { isPosition } from "../model/walk.js";
import { orient } from "./orient.js";

/** 1 for a counter-clockwise ring, -1 for a clockwise one, 0 for one without area. */
export function ringDirection(ring: Position[]): number {
  return ring.length < 3 ? 0 : signOfArea(ring, false) || turnOfSliver(ring);
}

/**
 * The sign of a ring's area, which suits rings that cross themselves too. It is 0 where rounding may have changed it.
 *
 * @param checks - Also gives 0 for anything but an array of sound positions.
 */
export function signOfArea(ring: Position[], checks: boolean): number {
  if (checks && !(Array.isArray(ring) && isPosition(ring[0]))) return 0;
  const x0 = ring[0][0];
  const y0 = ring[0][1];
  let size = 0;
  let twiceArea = 0;
  for (let i = 1, ax = 0, ay = 0; i < ring.length; i++) {
    const position = ring[i];
    if (checks && (!Array.isArray(position) || (position.length !== 2 && !isPosition(position)))) return 0;
    if (typeof position[0] !== "number" || typeof position[1] !== "number") return 0;
    const bx = position[0] - x0;
    const by = position[1] - y0;
    if (Math.abs(bx) > size) size = Math.abs(bx);
    if (Math.abs(by) > size) size = Math.abs(by);
    twiceArea += ax * by - bx * ay;
    ax = bx;
    ay = by;
  }
  // An infinite ordinate makes the bound infinite, and NaN spreads to the area.
  return Math.abs(twiceArea / 2) > 8 * Number.EPSILON * ring.length * size * size + 1e-300 ? Math.sign(twiceArea) : 0;
}

/** A sliver turns, exactly, the way of its leftmost corner. */
function turnOfSliver(ring: Position[]): number {
  let lowest = 0;
  for (let i = 1; i < ring.length; i++) {
    if ((ring[i][0] - ring[lowest][0] || ring[i][1] - ring[lowest][1]) < 0) lowest = i;
  }
  const corner = ring[lowest];
  const others = [...ring.slice(lowest), ...ring.slice(0, lowest)].filter((position) => !samePlace(position, corner));
  if (others.length < 2) return 0;
  const before = others[others.length - 1];
  return orient(before[0], before[1], corner[0], corner[1], others[0][0], others[0][1]);
}

/** A polygon's ring, or a reversed copy, so that a shell (index 0) runs counter-clockwise and a hole clockwise. */
export function windRing(ring: Position[], index: number, clockwise = false): Position[] {
  const unwanted = (index === 0) === clockwise ? 1 : -1;
  return ringDirection(ring) === unwanted ? [...ring].reverse() : ring;
}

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
