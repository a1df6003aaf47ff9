import type { Position, PositionLimitOptions } from "@geo/core";
import { checkOptions, checkPositive, hypotenuse, positionBudget } from "@geo/core/kernel";
import { type Points } from "./check.js";
import { checkCurve, hodograph, positionAt } from "./controls.js";

/** How far the control points lie from the segment between the curve's ends, at most. */
function strayOfControls(curve: Points): number {
  const [startX, startY] = curve[0];
  const [endX, endY] = curve[curve.length - 1];
  const chord = hypotenuse(endX - startX, endY - startY);
  const [alongX, alongY] = chord === 0 ? [0, 0] : [(endX - startX) / chord, (endY - startY) / chord];
  const distances = curve.slice(1, -1).map(([x, y]) => {
    const foot = Math.min(Math.max((x - startX) * alongX + (y - startY) * alongY, 0), chord);
    return hypotenuse(x - startX - foot * alongX, y - startY - foot * alongY);
  });
  return Math.max(...distances);
}

/** How many equal steps of `t` keep the chords within `tolerance` of the curve. */
export function countSteps(curve: Points, tolerance: number): number {
  // The inner control points never have more than 3/4 of the weight.
  if (0.75 * strayOfControls(curve) <= tolerance) return 1;
  // Wang's bound: over a step h, a chord strays by at most h²/8 of the greatest second derivative.
  const bend = Math.max(...hodograph(hodograph(curve)).map(([x, y]) => hypotenuse(x, y)));
  return Math.max(1, Math.ceil(Math.sqrt(bend / 8 / tolerance)));
}

/** Appends the end of each step to a path that has reached the curve's start. */
export function appendSteps(path: Position[], curve: Points, steps: number): void {
  for (let step = 1; step < steps; step++) path.push(positionAt(curve, step / steps));
  path.push(curve[curve.length - 1].slice());
}

/**
 * Positions on a quadratic or cubic curve, from its start to its end, such that the line through them and the curve are
 * nowhere further than `tolerance` from each other in the plane. A straight curve gives its two ends.
 *
 * @throws GeoError at once if that takes more than `maxPositions`.
 */
export function flattenBezier(curve: Points, tolerance: number, options?: PositionLimitOptions): Position[] {
  checkCurve(curve);
  checkPositive("tolerance", tolerance);
  checkOptions(options);
  const steps = countSteps(curve, tolerance);
  positionBudget(options)(steps + 1);
  const path = [curve[0].slice()];
  appendSteps(path, curve, steps);
  return path;
}
