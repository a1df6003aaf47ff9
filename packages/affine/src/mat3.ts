// 3×3 matrices: linear transforms of space, and projective transforms of the plane.
import type { Position } from "@geo/core";
import { finiteResult } from "@geo/core/kernel";
import { checkNumbers, checkVec2, checkVec3 } from "./check.js";
import { deliver, put3, staged } from "./output.js";
import { putPosition } from "./position.js";
import { vanishes } from "./singular.js";
import {
  composeSquares,
  copySquare,
  equalSquares,
  invertSquare,
  isWellScaled,
  stageIdentity,
  transposeSquare,
} from "./square.js";
import type { Mat3, Numbers, Out, Vec3 } from "./types.js";

export type { Mat3, Numbers, Out, Vec3 };

/** The matrix that changes nothing. */
export function identity<T extends Out = Mat3>(out?: T): NoInfer<T> {
  stageIdentity(3);
  return deliver(9, out);
}

/** A copy. With `out`, it converts to or from a typed array. */
export function copy<T extends Out = Mat3>(matrix: Numbers, out?: T): NoInfer<T> {
  return copySquare(matrix, 3, out);
}

/** Tells whether no two entries differ by more than `tolerance`. The default, 0, asks for equal numbers. */
export function equals(m: Numbers, n: Numbers, tolerance = 0): boolean {
  return equalSquares(m, n, 3, tolerance);
}

/** Swaps rows and columns, which also converts to and from row-major order. */
export function transpose<T extends Out = Mat3>(matrix: Numbers, out?: T): NoInfer<T> {
  return transposeSquare(matrix, 3, out);
}

function stageProduct(m: Numbers, n: Numbers): void {
  for (let row = 0; row < 3; row++) {
    const x = m[row];
    const y = m[row + 3];
    const z = m[row + 6];
    staged[row] = x * n[0] + y * n[1] + z * n[2];
    staged[row + 3] = x * n[3] + y * n[4] + z * n[5];
    staged[row + 6] = x * n[6] + y * n[7] + z * n[8];
  }
}

/** The product m·n: the transform that applies `n`, then `m`. */
export function multiply<T extends Out = Mat3>(m: Numbers, n: Numbers, out?: T): NoInfer<T> {
  checkNumbers("m", m, 9);
  checkNumbers("n", n, 9);
  stageProduct(m, n);
  return deliver(9, out);
}

/** The product of a list of matrices, of which the last is applied first. An empty list gives the identity. */
export function compose<T extends Out = Mat3>(matrices: readonly Numbers[], out?: T): NoInfer<T> {
  return composeSquares(matrices, 3, stageProduct, out);
}

/** Stages the adjugate, whose rows are cross products of the columns, and returns the determinant. */
function stageAdjugate(m: Numbers): number {
  for (let row = 0; row < 3; row++) {
    const u = 3 * ((row + 1) % 3);
    const v = 3 * ((row + 2) % 3);
    staged[row] = m[u + 1] * m[v + 2] - m[u + 2] * m[v + 1];
    staged[row + 3] = m[u + 2] * m[v] - m[u] * m[v + 2];
    staged[row + 6] = m[u] * m[v + 1] - m[u + 1] * m[v];
  }
  return m[0] * staged[0] + m[1] * staged[3] + m[2] * staged[6];
}

/** The factor by which a matrix multiplies volumes. It is negative where the matrix mirrors. */
export function determinant(matrix: Numbers): number {
  checkNumbers("matrix", matrix, 9);
  return finiteResult(stageAdjugate(matrix));
}

function stageInverse(m: Numbers): boolean {
  const volume = stageAdjugate(m);
  const terms =
    Math.abs(m[0]) * (Math.abs(m[4] * m[8]) + Math.abs(m[5] * m[7])) +
    Math.abs(m[1]) * (Math.abs(m[5] * m[6]) + Math.abs(m[3] * m[8])) +
    Math.abs(m[2]) * (Math.abs(m[3] * m[7]) + Math.abs(m[4] * m[6]));
  if (!isWellScaled(terms) || vanishes(volume, terms)) return false;
  for (let i = 0; i < 9; i++) staged[i] /= volume;
  // Rounding must not give the inverse of an affine matrix a perspective.
  if (m[2] === 0 && m[5] === 0) staged[8] = 1 / m[8];
  return true;
}

/** The matrix that undoes another. @throws GeoError if it is singular, up to rounding. A tiny scale is not. */
export function invert<T extends Out = Mat3>(matrix: Numbers, out?: T): NoInfer<T> {
  return invertSquare(matrix, 3, stageInverse, out);
}

/** The upper left corner of a 4×4 matrix: what it does to directions. */
export function linearPart<T extends Out = Mat3>(matrix: Numbers, out?: T): NoInfer<T> {
  checkNumbers("matrix", matrix, 16);
  for (let column = 0; column < 3; column++) {
    for (let row = 0; row < 3; row++) staged[3 * column + row] = matrix[4 * column + row];
  }
  return deliver(9, out);
}

/** Holds the steps of `normalMatrix` in full precision, whatever its `out`. */
const interim = /* @__PURE__ */ new Float64Array(9);

/**
 * What a 4×4 matrix does to the normals of surfaces: the transposed inverse of its linear part.
 *
 * @throws GeoError if that part is singular.
 */
export function normalMatrix<T extends Out = Mat3>(matrix: Numbers, out?: T): NoInfer<T> {
  return transpose(invert(linearPart(matrix, interim), interim), out);
}

/** The product of a matrix and a vector of three numbers. */
export function transformVector<T extends Out = Vec3>(vector: Numbers, matrix: Numbers, out?: T): NoInfer<T> {
  checkVec3("vector", vector);
  checkNumbers("matrix", matrix, 9);
  const x = vector[0];
  const y = vector[1];
  const z = vector[2];
  return put3(
    matrix[0] * x + matrix[3] * y + matrix[6] * z,
    matrix[1] * x + matrix[4] * y + matrix[7] * z,
    matrix[2] * x + matrix[5] * y + matrix[8] * z,
    out,
  );
}

/** Applies a matrix to a position in the plane, with perspective. Z and M are kept. Undefined on the horizon. */
export function transformPosition<T extends Out = Position>(
  position: Numbers,
  matrix: Numbers,
  out?: T,
): NoInfer<T> | undefined {
  checkVec2("position", position);
  checkNumbers("matrix", matrix, 9);
  const x = position[0];
  const y = position[1];
  const w = finiteResult(matrix[2] * x + matrix[5] * y + matrix[8]);
  if (w === 0) return undefined;
  const movedX = (matrix[0] * x + matrix[3] * y + matrix[6]) / w;
  const movedY = (matrix[1] * x + matrix[4] * y + matrix[7]) / w;
  return putPosition(movedX, movedY, position, out);
}
