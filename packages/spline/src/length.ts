import { finiteResult, hypotenuse } from "@geo/core/kernel";
import { type Points } from "./check.js";
import { checkCurve, hodograph, ordinateAt, stationaryParameters } from "./controls.js";

/** The nodes and weights of five-point Gauss-Legendre quadrature on [-1, 1]. */
const NODES = [-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664];
const WEIGHTS = [
  0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908,
];

/** The error allowed on each stretch, as a share of the curve's greatest speed. It lies just above rounding error. */
const ACCURACY = 1e-15;
/** A stretch halved this often is too short to matter. */
const MAX_DEPTH = 40;

function estimate(velocity: Points, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    const t = from + half * (1 + NODES[i]);
    sum += WEIGHTS[i] * hypotenuse(ordinateAt(velocity, 0, t), ordinateAt(velocity, 1, t));
  }
  return half * sum;
}

/** Halves a stretch until its halves add up to the estimate for the whole. */
function integrate(velocity: Points, from: number, to: number, whole: number, depth: number): number {
  const middle = (from + to) / 2;
  const left = estimate(velocity, from, middle);
  const right = estimate(velocity, middle, to);
  if (depth === MAX_DEPTH || Math.abs(left + right - whole) <= ACCURACY) return left + right;
  return integrate(velocity, from, middle, left, depth + 1) + integrate(velocity, middle, to, right, depth + 1);
}

/** The length of a quadratic or cubic curve in the plane, to about ten digits, with cusps and loops too. */
export function bezierLength(curve: Points): number {
  checkCurve(curve);
  const controls = hodograph(curve);
  const scale = Math.max(...controls.flatMap(([x, y]) => [Math.abs(x), Math.abs(y)]));
  if (scale === 0) return 0;
  const velocity = controls.map(([x, y]) => [x / scale, y / scale]);

  // The speed has a kink at a cusp, where both ordinates stop. Quadrature must not straddle one.
  const cuts = [0, ...stationaryParameters(curve, 0), ...stationaryParameters(curve, 1), 1].sort((s, t) => s - t);
  let length = 0;
  for (let i = 1; i < cuts.length; i++) {
    length += integrate(velocity, cuts[i - 1], cuts[i], estimate(velocity, cuts[i - 1], cuts[i]), 0);
  }
  return finiteResult(length * scale);
}
