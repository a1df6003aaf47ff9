// A curve is three or four positions. Z and M follow the same polynomial, where all of them have one.
import type { Box, Position } from "@geo/core";
import { finiteResult, hypotenuse } from "@geo/core/kernel";
import { type Points } from "./check.js";
import {
  between,
  checkCurve,
  checkParameter,
  hodograph,
  ordinateAt,
  positionAt,
  stationaryParameters,
} from "./controls.js";

/** A derivative below this share of its largest control point is rounding error, and has no direction. */
const STANDSTILL = 1e-14;

/** The position on a quadratic or cubic curve at `t`, from 0 to 1. It has the ordinates that all control points have. */
export function bezierPoint(curve: Points, t: number): Position {
  checkCurve(curve);
  checkParameter(t);
  return positionAt(curve, t);
}

/** The velocity at `t`, from 0 to 1: the derivative of `bezierPoint`. It is zero where the curve stands still. */
export function bezierDerivative(curve: Points, t: number): number[] {
  checkCurve(curve);
  checkParameter(t);
  return positionAt(hodograph(curve), t);
}

/**
 * The direction `[x, y]` of travel at `t`, from 0 to 1, with length 1. Where the curve stands still, as at a cusp or a
 * repeated control point, it is the direction in which the curve leaves, or at `t = 1` arrives.
 * Undefined if the curve is a single point.
 */
export function bezierTangent(curve: Points, t: number): [x: number, y: number] | undefined {
  checkCurve(curve);
  checkParameter(t);
  // The first derivative that is not zero decides. On arrival, every second one points backwards.
  for (let controls = hodograph(curve), sign = 1; controls.length > 0; controls = hodograph(controls)) {
    const [x, y] = controls.length > 1 ? positionAt(controls, t) : controls[0];
    const speed = finiteResult(hypotenuse(x, y));
    // At the ends the value is a control point itself, which has no error.
    const noise = t === 0 || t === 1 ? 0 : STANDSTILL * Math.max(...controls.map((p) => hypotenuse(p[0], p[1])));
    if (speed > noise) return [(sign * x) / speed + 0, (sign * y) / speed + 0];
    if (t === 1) sign = -sign;
  }
  return undefined;
}

/** The curves of the same degree before and after `t`, from 0 to 1. Together they trace the original. */
export function splitBezier<C extends Points>(curve: C, t: number): [SameDegree<C>, SameDegree<C>] {
  checkCurve(curve);
  checkParameter(t);
  const before: Position[] = [];
  const after: Position[] = [];
  for (let level: Points = curve; level.length > 0; level = level.slice(1).map((q, i) => between(level[i], q, t))) {
    before.push(level[0].slice());
    after.unshift(level[level.length - 1].slice());
  }
  return [before as SameDegree<C>, after as SameDegree<C>];
}

/** A new curve with as many control points as `C`. */
type SameDegree<C extends Points> = { -readonly [K in keyof C]: Position };

/** The smallest box round the curve itself, which is often smaller than that round its control points. */
export function bezierBox(curve: Points): Box {
  checkCurve(curve);
  const [xs, ys] = [0, 1].map((axis) =>
    [0, 1, ...stationaryParameters(curve, axis)].map((t) => ordinateAt(curve, axis, t)),
  );
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}
