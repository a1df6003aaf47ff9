import { finiteResult } from "@geo/core/kernel";
import { checkMatrix } from "./check.js";
import { put6 } from "./output.js";
import { safeScale } from "./scalar.js";
import { refuseSingular, vanishes } from "./singular.js";
import type { Matrix, Numbers, Out } from "./types.js";

/** The factor by which a matrix multiplies areas. It is negative where the matrix mirrors. */
export function determinant(matrix: Numbers): number {
  checkMatrix("matrix", matrix);
  return finiteResult(matrix[0] * matrix[3] - matrix[1] * matrix[2]);
}

/** The sign of a checked matrix's determinant at any scale, and 0 where it is singular. */
export function handedness(m: Numbers): number {
  const first = safeScale(m[0], m[1]);
  const second = safeScale(m[2], m[3]);
  const ad = m[0] * first * (m[3] * second);
  const bc = m[1] * first * (m[2] * second);
  return vanishes(ad - bc, Math.abs(ad) + Math.abs(bc)) ? 0 : Math.sign(ad - bc);
}

/**
 * The matrix that undoes another.
 *
 * @throws GeoError if the matrix is singular, which `isDegenerate` tells beforehand. A tiny scale is not singular.
 */
export function invert<T extends Out = Matrix>(matrix: Numbers, out?: T): NoInfer<T> {
  checkMatrix("matrix", matrix);
  if (handedness(matrix) === 0) refuseSingular();
  // Scaling a column of a matrix divides that row of its inverse.
  const first = safeScale(matrix[0], matrix[1]);
  const second = safeScale(matrix[2], matrix[3]);
  const area = matrix[0] * first * (matrix[3] * second) - matrix[1] * first * (matrix[2] * second);
  const a = ((matrix[3] * second) / area) * first;
  const b = ((-matrix[1] * first) / area) * second;
  const c = ((-matrix[2] * second) / area) * first;
  const d = ((matrix[0] * first) / area) * second;
  return put6(a, b, c, d, -a * matrix[4] - c * matrix[5], -b * matrix[4] - d * matrix[5], out);
}
