// Where segments and lines meet. Exact signs decide whether they do. Results are unordered and may repeat.
import type { Position } from "@geo/core";
import { isOnSegment, properCrossing, segmentsMeet } from "@geo/core/kernel";
import { cross } from "./cross.js";
import { alignTo, clampTo, ifFinite, turn, xy } from "./plane.js";

/** The crossing of the segments a–b and c–d, or else each end that lies on the other. */
export function meetSegments(a: Position, b: Position, c: Position, d: Position): Position[] {
  if (!segmentsMeet(a, b, c, d)) return [];
  const crossing = properCrossing(a, b, c, d);
  if (crossing) return [crossing];
  return [...[a, b].filter((end) => isOnSegment(c, d, end)), ...[c, d].filter((end) => isOnSegment(a, b, end))];
}

/** The crossing of the segment a–b and the line c–d, or else each end of the segment that lies on the line. */
export function meetSegmentAndLine(a: Position, b: Position, c: Position, d: Position): Position[] {
  if (turn(c, d, a) * turn(c, d, b) >= 0) return [a, b].filter((end) => turn(c, d, end) === 0);
  return [clampTo(a, b, crossingOf(a, b, c, d))];
}

/** The crossing of the lines a–b and c–d, unless they are parallel. */
export function meetLines(a: Position, b: Position, c: Position, d: Position): Position[] {
  if (cross(a, b, c, d) === 0) return [];
  const crossing =
    [a, b].find((point) => turn(c, d, point) === 0) ??
    [c, d].find((point) => turn(a, b, point) === 0) ??
    ifFinite(crossingOf(a, b, c, d));
  return crossing ? [crossing] : [];
}

function crossingOf(a: Position, b: Position, c: Position, d: Position): Position {
  const [pastA, pastB] = [cross(a, c, c, d), cross(b, c, c, d)];
  // From the nearer position, a long segment does not swamp the digits of a crossing close to one end.
  const [from, past] = Math.abs(pastA) <= Math.abs(pastB) ? [a, pastA] : [b, pastB];
  const rate = cross(a, b, c, d);
  const crossing = xy(from[0] + (past * (b[0] - a[0])) / rate, from[1] + (past * (b[1] - a[1])) / rate);
  return alignTo(c, d, crossing);
}
