// Questions about one or two segments given as positions.
import { hypotenuse } from "../model/numbers.js";
import { interpolate, samePlace } from "../model/path.js";
import type { Box, Position } from "../model/types.js";
import { findCrossing, X, Y } from "./crossing.js";
import { orient } from "./orient.js";

const ends = /* @__PURE__ */ new Float64Array(8);
const crossing = /* @__PURE__ */ new Float64Array(4);

/** The side of a→b on which `p` lies: 1 for left, -1 for right, 0 for on its line. Exact. */
export function sideOf(a: Position, b: Position, p: Position): number {
  return orient(a[0], a[1], b[0], b[1], p[0], p[1]);
}

/** Tells whether `p` lies on the segment a–b. Exact. */
export function isOnSegment(a: Position, b: Position, p: Position): boolean {
  return isBetween(a[0], b[0], p[0]) && isBetween(a[1], b[1], p[1]) && sideOf(a, b, p) === 0;
}

function isBetween(from: number, to: number, value: number): boolean {
  return from < to ? from <= value && value <= to : to <= value && value <= from;
}

/** The correctly rounded `[x, y]` where a–b and c–d cross, if they do so away from all four ends. */
export function properCrossing(a: Position, b: Position, c: Position, d: Position): Position | undefined {
  if (sideOf(a, b, c) * sideOf(a, b, d) >= 0 || sideOf(c, d, a) * sideOf(c, d, b) >= 0) return undefined;
  for (let axis = 0; axis < 2; axis++) {
    ends[axis] = a[axis];
    ends[2 + axis] = b[axis];
    ends[4 + axis] = c[axis];
    ends[6 + axis] = d[axis];
  }
  findCrossing(ends, 0, 1, 2, 3, crossing, 0);
  return [crossing[X], crossing[Y]];
}

/** The planar distance between two positions. */
export function planarDistance(p: Position, q: Position): number {
  return hypotenuse(q[0] - p[0], q[1] - p[1]);
}

/** How far along a→b, from 0 to 1, its nearest point to `p` lies. */
export function nearestShare(a: Position, b: Position, p: Position): number {
  if (samePlace(b, p)) return 1;
  const length = planarDistance(a, b);
  const along = ((p[0] - a[0]) * ((b[0] - a[0]) / length) + (p[1] - a[1]) * ((b[1] - a[1]) / length)) / length;
  return along > 0 ? Math.min(along, 1) : 0;
}

/** The distance from `p` to the segment a–b. */
export function distanceToSegment(a: Position, b: Position, p: Position): number {
  const share = nearestShare(a, b, p);
  if (share === 0 || share === 1) return planarDistance(share === 0 ? a : b, p);
  const length = planarDistance(a, b);
  return Math.abs((p[1] - a[1]) * ((b[0] - a[0]) / length) - (p[0] - a[0]) * ((b[1] - a[1]) / length));
}

/** A new position with the x and y of `place`, which lies on a–b, and the Z and M that the segment has there. */
export function positionOnSegment(a: Position, b: Position, place: Position): Position {
  const position = interpolate(a, b, nearestShare(a, b, place));
  position[0] = place[0];
  position[1] = place[1];
  return position;
}

/** What the edge a→b adds to the winding number at `p`. It owns only its lower end, so a vertex counts once. */
export function rayCrossing(a: Position, b: Position, p: Position): number {
  if (a[1] <= p[1] === b[1] <= p[1]) return 0;
  const rise = a[1] < b[1] ? 1 : -1;
  return sideOf(a, b, p) === rise ? rise : 0;
}

/** Tells whether the segments a–b and c–d share a point. Exact, and either may be a point. */
export function segmentsMeet(a: Position, b: Position, c: Position, d: Position): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis])) return false;
    if (Math.min(a[axis], b[axis]) > Math.max(c[axis], d[axis])) return false;
  }
  return sideOf(a, b, c) * sideOf(a, b, d) <= 0 && sideOf(c, d, a) * sideOf(c, d, b) <= 0;
}

/** Tells whether the segment a–b and a box share a point. Exact. */
export function segmentMeetsBox(a: Position, b: Position, box: Readonly<Box>): boolean {
  if ((a[0] < box[0] && b[0] < box[0]) || (a[0] > box[2] && b[0] > box[2])) return false;
  if ((a[1] < box[1] && b[1] < box[1]) || (a[1] > box[3] && b[1] > box[3])) return false;
  // The corner furthest to the left of a→b; the opposite one is furthest to the right.
  const leftX = b[1] > a[1] ? 0 : 2;
  const leftY = b[0] > a[0] ? 3 : 1;
  return (
    orient(a[0], a[1], b[0], b[1], box[leftX], box[leftY]) >= 0 &&
    orient(a[0], a[1], b[0], b[1], box[2 - leftX], box[4 - leftY]) <= 0
  );
}
