// Paths made ready for the pen. The results share their positions with the input.
import type { Position } from "@geo/core";
import { boxMagnitude, boxOf, samePlace } from "@geo/core/kernel";

/** 2⁻⁴⁸ of the largest ordinate: how far rounding may put a computed vertex off its segment. */
const ROUNDING = 3.552713678800501e-15;

export function reversed(path: Position[]): Position[] {
  return path.slice().reverse();
}

export function isClosed(path: Position[]): boolean {
  return path.length > 3 && samePlace(path[0], path[path.length - 1]);
}

/** The greatest size of a path's x or y. */
export function magnitudeOf(path: Position[]): number {
  return boxMagnitude(boxOf(path));
}

/**
 * A path's ends and the vertices at which it turns. Those that repeat a vertex or lie along a straight leg, exactly or
 * to rounding, are left out, so that they cannot change a buffer.
 */
export function cornersOf(path: Position[]): Position[] {
  // In units of the magnitude, no product overflows.
  const scale = 1 / magnitudeOf(path);
  // Overwriting a copy makes less garbage than growing a list.
  const kept = path.slice();
  let top = 0;
  for (let i = 1; i < path.length; i++) {
    const next = path[i];
    const corner = kept[top];
    const outX = (next[0] - corner[0]) * scale;
    const outY = (next[1] - corner[1]) * scale;
    if (Math.abs(outX) + Math.abs(outY) <= ROUNDING) {
      if (i < path.length - 1) continue;
      if (top > 0) top--;
    } else if (top > 0) {
      const before = kept[top - 1];
      const inX = (corner[0] - before[0]) * scale;
      const inY = (corner[1] - before[1]) * scale;
      const span = Math.abs(inX + outX) + Math.abs(inY + outY);
      if (Math.abs(inX * outY - inY * outX) <= ROUNDING * span && inX * outX + inY * outY > 0) top--;
    }
    if (!samePlace(kept[top], next)) kept[++top] = next;
  }
  kept.length = top + 1;
  return kept;
}
