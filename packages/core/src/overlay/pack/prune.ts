// Beyond a window, a ring matters only for how it winds round it.
import type { Box } from "../../model/types.js";
import { boxArea, boxCovers, commonBox } from "../../model/unchecked-box.js";
import type { Linework } from "../linework/linework.js";

const LEFT = 1;
const RIGHT = 2;
const BELOW = 4;
const ABOVE = 8;

/** Whether a window leaves so little of a box that pruning to it is quicker than any proof about the whole. */
export function isMostlyBeyond(box: Box, window: Box | undefined): boolean {
  return window !== undefined && !(4 * boxArea(commonBox(box, window)) >= boxArea(box));
}

/** A bit for each side of the box that the vertex lies beyond. */
export function sidesOf(xy: Float64Array, vertex: number, box: Box): number {
  const x = xy[2 * vertex];
  const y = xy[2 * vertex + 1];
  return (x < box[0] ? LEFT : x > box[2] ? RIGHT : 0) | (y < box[1] ? BELOW : y > box[3] ? ABOVE : 0);
}

/**
 * Shortens the ring of the vertices from `start` on: each run beyond one side of `reach` becomes a chord. Winding
 * numbers within `reach` stay as they were, and no vertex is made.
 *
 * `reach` first grows round the segments that may touch `window`, so that no chord can cross and bend one of those.
 */
export function pruneRing(linework: Linework, start: number, window: Box, reach: Box): void {
  const { xy, zm, hasZm, vertexCount: end } = linework;
  const include = (vertex: number): void => {
    reach[0] = Math.min(reach[0], xy[2 * vertex]);
    reach[1] = Math.min(reach[1], xy[2 * vertex + 1]);
    reach[2] = Math.max(reach[2], xy[2 * vertex]);
    reach[3] = Math.max(reach[3], xy[2 * vertex + 1]);
  };
  let fromSides = sidesOf(xy, end - 1, window);
  for (let from = end - 1, to = start; to < end; from = to++) {
    const toSides = sidesOf(xy, to, window);
    if ((fromSides & toSides) === 0) {
      if (fromSides) include(from);
      if (toSides) include(to);
    }
    fromSides = toSides;
  }

  let kept = start + 1;
  let runSides = sidesOf(xy, start, reach);
  for (let vertex = start + 1; vertex < end; vertex++) {
    const sides = sidesOf(xy, vertex, reach);
    runSides &= sides;
    if (runSides && vertex + 1 < end && runSides & sidesOf(xy, vertex + 1, reach)) continue;
    runSides = sides;
    xy[2 * kept] = xy[2 * vertex];
    xy[2 * kept + 1] = xy[2 * vertex + 1];
    if (hasZm) zm.copyWithin(2 * kept, 2 * vertex, 2 * vertex + 2);
    kept++;
  }
  linework.vertexCount = kept;
}

/** The corner of a window that lies beyond all these sides, counted counter-clockwise. */
function cornerOf(sides: number): number {
  return sides & BELOW ? (sides & LEFT ? 0 : 1) : sides & LEFT ? 3 : 2;
}

/**
 * Where the ring of the vertices from `start` on circles a window without reaching it, moves them to the corners of
 * its `box`. The laps then coincide. As chords, those of a spiral or of nested bands would all cross each other.
 */
export function squareLaps({ xy, vertexCount: end }: Linework, start: number, box: Box, window: Box): void {
  if (!boxCovers(box, window)) return;
  // The stretch from `first` on has stayed beyond the window, and has turned round it by this many corners.
  let first = start;
  let corners = 0;
  let hasLap = false;
  let sides = sidesOf(xy, start, window);
  for (let vertex = start + 1; vertex <= end; vertex++) {
    const next = sidesOf(xy, vertex < end ? vertex : start, window);
    const isBeyond = (sides & next) !== 0;
    if (isBeyond) corners += ((cornerOf(next) - cornerOf(sides) + 1) & 3) - 1;
    hasLap ||= Math.abs(corners) >= 4;
    sides = next;
    if (isBeyond && vertex < end) continue;

    if (hasLap) {
      // The ends of a stretch stay, unless it is the whole ring.
      const margin = isBeyond && first === start ? 0 : 1;
      for (let moved = first + margin; moved < vertex - margin; moved++) {
        const own = sidesOf(xy, moved, window);
        xy[2 * moved] = box[own & LEFT ? 0 : 2];
        xy[2 * moved + 1] = box[own & BELOW ? 1 : 3];
      }
    }
    first = vertex;
    corners = 0;
    hasLap = false;
  }
}
