// A run of a `WallTree`. It is named by its offset, and its first half follows it. Only a file without imports has its
// constants inlined by the build.
export const X = 0;
export const Y = 1;
export const END_X = 2;
export const END_Y = 3;
/** 1 over the square of the chord's length. */
export const INVERSE_SQUARE = 4;
export const THICKNESS = 5;
/** The offset of its second half, or 0 for a single segment. */
export const SECOND_HALF = 6;
export const WEIGHT = 7;
export const RUN_SIZE = 8;

/** More than rounding can move a place by, once the largest ordinate is about 1. */
export const SLACK = 2e-15;

/** The distance from (x, y) to a run's chord. */
export function chordDistance(runs: Float64Array, run: number, x: number, y: number): number {
  const startX = runs[run + X];
  const startY = runs[run + Y];
  const alongX = runs[run + END_X] - startX;
  return offsetDistance(x - startX, y - startY, alongX, runs[run + END_Y] - startY, runs[run + INVERSE_SQUARE]);
}

/** The distance from (x, y) to a chord from the origin. */
export function offsetDistance(x: number, y: number, alongX: number, alongY: number, inverseSquare: number): number {
  const share = withinUnit((x * alongX + y * alongY) * inverseSquare);
  x -= share * alongX;
  y -= share * alongY;
  return Math.sqrt(x * x + y * y);
}

/** Clamps to the range from 0 to 1. It has no branch, since no processor could foresee one. */
export function withinUnit(value: number): number {
  return (Math.abs(value) - Math.abs(value - 1) + 1) / 2;
}
