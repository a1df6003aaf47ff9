import { GeoError, type PositionLike } from "@geo/core";
import { checkArgument, checkOneOf, checkOptions, finiteResult } from "@geo/core/kernel";
import { checkVec2 } from "./check.js";
import { put6 } from "./output.js";
import { readPositions } from "./position.js";
import { safeScale } from "./scalar.js";
import type { Matrix, Numbers, Vec4 } from "./types.js";

/** Options of `fitPoints`. */
export interface FitPointsOptions {
  /**
   * What the matrix may do. `"affine"`, the default, allows anything and needs three pairs. `"similarity"` moves, turns
   * and scales evenly, and `"rigid"` moves and turns; they need two pairs, and never mirror. `"translation"` needs one.
   */
  model?: "affine" | "similarity" | "rigid" | "translation" | undefined;
}

const PAIRS_NEEDED = { affine: 3, similarity: 2, rigid: 2, translation: 1 };

/** One ordinate of some positions as its mean and the offsets from it, so that far-away ones lose no digits. */
interface Spread {
  mean: number;
  /** The offsets, times the cloud's `scale`. */
  offsets: number[];
  /** The sum of their squares that rounding the ordinates could account for. */
  noise: number;
}

interface Cloud {
  x: Spread;
  y: Spread;
  /** Keeps the squares of the offsets in range. */
  scale: number;
}

function center(name: string, positions: readonly Numbers[]): Cloud {
  for (let i = 0; i < positions.length; i++) checkVec2(`${name}[${i}]`, positions[i]);
  const ordinates = [0, 1].map((axis) => positions.map((position) => position[axis]));
  const sizes = ordinates.map((values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
  const scale = safeScale(sizes[0], sizes[1]);
  const [x, y] = ordinates.map((values, axis) => {
    const mean = finiteResult(values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length);
    const noise = values.length * (4 * Number.EPSILON * sizes[axis] * scale) ** 2;
    return { mean, offsets: values.map((value) => (value - mean) * scale), noise };
  });
  return { x, y, scale };
}

function dot(u: number[], v: number[]): number {
  return u.reduce((sum, value, i) => sum + value * v[i], 0);
}

/** Splits `u` into a multiple of `base` and a rest at right angles to it. The second pass removes rounding error. */
function projectOut(u: number[], base: number[]): [share: number, rest: number[]] {
  const squared = dot(base, base);
  let share = 0;
  for (let pass = 0; pass < 2; pass++) {
    const step = dot(u, base) / squared;
    u = u.map((value, i) => value - step * base[i]);
    share += step;
  }
  return [share, u];
}

/** Least squares by Gram-Schmidt, since the normal equations would lose twice the digits on a thin cloud. */
function fitAffine(from: Cloud, to: Cloud): Vec4 {
  const { x, y } = from;
  const [lean, across] = projectOut(y.offsets, x.offsets);
  const width = dot(across, across);
  if (!(dot(x.offsets, x.offsets) > x.noise && width > y.noise + lean * lean * x.noise)) {
    throw new GeoError("INVALID_ARGUMENT", "The positions in from lie on one line, so they fix no affine matrix");
  }
  const unscale = from.scale / to.scale;
  const [[a, c], [b, d]] = [to.x, to.y].map((target) => {
    const [along, rest] = projectOut(target.offsets, x.offsets);
    const ofY = dot(rest, across) / width;
    return [(along - ofY * lean) * unscale, ofY * unscale];
  });
  return [a, b, c, d];
}

function fitTurn(from: Cloud, to: Cloud, isRigid: boolean): Vec4 {
  const [x, y, toX, toY] = [from.x.offsets, from.y.offsets, to.x.offsets, to.y.offsets];
  const spread = dot(x, x) + dot(y, y);
  if (!(spread > from.x.noise + from.y.noise)) {
    throw new GeoError("INVALID_ARGUMENT", "The positions in from coincide, so they fix no angle");
  }
  const cos = dot(x, toX) + dot(y, toY);
  const sin = dot(x, toY) - dot(y, toX);
  const divisor = isRigid ? Math.hypot(cos, sin) : spread * (to.scale / from.scale);
  // Where every angle fits equally well, there is no turn.
  return isRigid && divisor === 0 ? [1, 0, 0, 1] : [cos / divisor, sin / divisor, -sin / divisor, cos / divisor];
}

/**
 * The matrix that takes each position of `fromPoints` nearest to its partner in `toPoints`, by least squares. Z is ignored.
 *
 * @throws GeoError if there are too few pairs, or the positions of `fromPoints` coincide or, for `"affine"`, are collinear.
 */
export function fitPoints(
  fromPoints: Iterable<Numbers | PositionLike>,
  toPoints: Iterable<Numbers | PositionLike>,
  options?: FitPointsOptions,
): Matrix {
  checkOptions(options);
  const { model = "affine" } = options ?? {};
  const models = Object.keys(PAIRS_NEEDED);
  checkOneOf("model", model, models);
  const from = readPositions(fromPoints, "from");
  const to = readPositions(toPoints, "to");
  checkArgument(to.length === from.length, "to.length", `${from.length}, the length of from`, to.length);
  checkArgument(
    from.length >= PAIRS_NEEDED[model],
    "The number of pairs",
    `at least ${PAIRS_NEEDED[model]}`,
    to.length,
  );

  const source = center("from", from);
  const target = center("to", to);
  let linear: Vec4 = [1, 0, 0, 1];
  if (model === "affine") linear = fitAffine(source, target);
  else if (model !== "translation") linear = fitTurn(source, target, model === "rigid");
  const [a, b, c, d] = linear;
  const [meanX, meanY] = [source.x.mean, source.y.mean];
  return put6<Matrix>(a, b, c, d, target.x.mean - (a * meanX + c * meanY), target.y.mean - (b * meanX + d * meanY));
}
