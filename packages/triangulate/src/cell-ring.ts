// Steps on the counter-clockwise ring of one Voronoi cell.
import type { Box, Position } from "@geo/core";
import { newPosition, orient, samePlace } from "@geo/core/kernel";

/** The ordinate along `axis`, or the side of the box that is within `reach` of it. */
export function snapToSide(value: number, axis: number, box: Readonly<Box>, reach: number): number {
  const side = value - box[axis] <= box[axis + 2] - value ? box[axis] : box[axis + 2];
  return Math.abs(value - side) <= reach ? side : value;
}

/** Appends a corner, unless it repeats the last one. */
function addCorner(ring: Position[], corner: Position): void {
  if (ring.length === 0 || !samePlace(ring[ring.length - 1], corner)) ring.push(corner);
}

/** The part of an open ring within a box. An edge is cut at the same bits whichever way it runs. */
export function clipCell(ring: Position[], box: Readonly<Box>, reach: number): Position[] {
  for (let side = 0; side < 4; side++) {
    const axis = side & 1;
    const way = side < 2 ? 1 : -1;
    const depth = (corner: Position): number => way * (corner[axis] - box[side]);
    if (ring.every((corner) => depth(corner) >= 0)) continue;

    const kept: Position[] = [];
    let from = ring[ring.length - 1];
    for (const to of ring) {
      if (Math.sign(depth(from)) * Math.sign(depth(to)) < 0) {
        // Measuring from the nearer end keeps more digits.
        const isFromNearer = (Math.abs(depth(from)) - Math.abs(depth(to)) || depth(from)) < 0;
        const [near, far] = isFromNearer ? [from, to] : [to, from];
        const share = depth(near) / (depth(near) - depth(far));
        const along = snapToSide(near[1 - axis] + share * (far[1 - axis] - near[1 - axis]), 1 - axis, box, reach);
        addCorner(kept, axis === 0 ? newPosition(box[side], along) : newPosition(along, box[side]));
      }
      if (depth(to) >= 0) addCorner(kept, to);
      from = to;
    }
    ring = kept;
  }
  if (ring.length > 1 && samePlace(ring[0], ring[ring.length - 1])) ring.pop();
  const isFlat = (axis: number): boolean => ring.every((corner) => corner[axis] === ring[0][axis]);
  return ring.length < 3 || isFlat(0) || isFlat(1) ? [] : ring;
}

/** Tells whether a closed ring goes once round the place in `xy` from `at`, always leftwards, which proves it simple. */
export function goesRound(ring: Position[], xy: ArrayLike<number>, at: number): boolean {
  const x = xy[at];
  const y = xy[at + 1];
  let turns = 0;
  for (let i = 1; i < ring.length; i++) {
    const from = ring[i - 1];
    if (orient(from[0], from[1], ring[i][0], ring[i][1], x, y) <= 0) return false;
    if (from[1] <= y && ring[i][1] > y) turns++;
  }
  return turns === 1;
}

/** The mean of an open ring's corners. */
export function middleOf(ring: Position[]): Position {
  return ring[0].map(
    (first, axis) => first + ring.reduce((sum, corner) => sum + (corner[axis] - first) / ring.length, 0),
  );
}
