import { checkNotNegative, hypotenuse } from "@geo/core/kernel";
import { agree, checkMatrix } from "./check.js";
import { handedness } from "./invert.js";
import { put2 } from "./output.js";
import type { Numbers, Out, Vec2 } from "./types.js";

/** Tells whether no two entries differ by more than `tolerance`. The default, 0, asks for equal numbers. */
export function equals(m: Numbers, n: Numbers, tolerance = 0): boolean {
  checkMatrix("m", m);
  checkMatrix("n", n);
  return agree(m, n, 6, tolerance);
}

/** Tells whether a matrix changes nothing, to within `tolerance` in each entry. */
export function isIdentity(matrix: Numbers, tolerance = 0): boolean {
  checkMatrix("matrix", matrix);
  return agree(matrix, [1, 0, 0, 1, 0, 0], 6, tolerance);
}

/** The most and the least that a matrix stretches a length: the half-axes of its image of the unit circle. */
export function singularValues<T extends Out = Vec2>(matrix: Numbers, out?: T): NoInfer<T> {
  checkMatrix("matrix", matrix);
  const a = matrix[0];
  const b = matrix[1];
  const c = matrix[2];
  const d = matrix[3];
  // The matrix is a scaled turn plus a scaled mirror, and stretches most where the two agree.
  const most = hypotenuse(a + d, b - c) / 2 + hypotenuse(a - d, b + c) / 2;
  return put2(most, most && Math.min(most, Math.abs((a / most) * d - (b / most) * c)), out);
}

/**
 * Tells whether a matrix flattens the plane to a line or a point, up to rounding, so that `invert` refuses it.
 *
 * @param tolerance - Also counts a matrix whose least stretch is at most this share of its greatest. Default 0.
 */
export function isDegenerate(matrix: Numbers, tolerance = 0): boolean {
  checkMatrix("matrix", matrix);
  checkNotNegative("tolerance", tolerance);
  if (handedness(matrix) === 0) return true;
  if (tolerance === 0) return false;
  const [most, least] = singularValues(matrix);
  return least <= tolerance * most;
}
