import { finiteResult } from "@geo/core/kernel";
import { checkNumbers } from "../check.js";
import { deliver, staged } from "../output.js";
import { vanishes } from "../singular.js";
import { composeSquares, copySquare, equalSquares, invertSquare, isWellScaled, transposeSquare } from "../square.js";
import type { Mat4, Numbers, Out } from "../types.js";

/** A copy. With `out`, it converts to or from a typed array. */
export function copy<T extends Out = Mat4>(matrix: Numbers, out?: T): NoInfer<T> {
  return copySquare(matrix, 4, out);
}

/** Tells whether no two entries differ by more than `tolerance`. The default, 0, asks for equal numbers. */
export function equals(m: Numbers, n: Numbers, tolerance = 0): boolean {
  return equalSquares(m, n, 4, tolerance);
}

/** Swaps rows and columns, which also converts to and from row-major order. */
export function transpose<T extends Out = Mat4>(matrix: Numbers, out?: T): NoInfer<T> {
  return transposeSquare(matrix, 4, out);
}

/** Tells whether a matrix has no perspective: its last row is exactly 0, 0, 0, 1. */
export function isAffine(matrix: Numbers): boolean {
  checkNumbers("matrix", matrix, 16);
  return matrix[3] === 0 && matrix[7] === 0 && matrix[11] === 0 && matrix[15] === 1;
}

function stageProduct(m: Numbers, n: Numbers): void {
  for (let row = 0; row < 4; row++) {
    const x = m[row];
    const y = m[row + 4];
    const z = m[row + 8];
    const w = m[row + 12];
    staged[row] = x * n[0] + y * n[1] + z * n[2] + w * n[3];
    staged[row + 4] = x * n[4] + y * n[5] + z * n[6] + w * n[7];
    staged[row + 8] = x * n[8] + y * n[9] + z * n[10] + w * n[11];
    staged[row + 12] = x * n[12] + y * n[13] + z * n[14] + w * n[15];
  }
}

/** The product m·n: the transform that applies `n`, then `m`. */
export function multiply<T extends Out = Mat4>(m: Numbers, n: Numbers, out?: T): NoInfer<T> {
  checkNumbers("m", m, 16);
  checkNumbers("n", n, 16);
  stageProduct(m, n);
  return deliver(16, out);
}

/** The product of a list of matrices, of which the last is applied first. An empty list gives the identity. */
export function compose<T extends Out = Mat4>(matrices: readonly Numbers[], out?: T): NoInfer<T> {
  return composeSquares(matrices, 4, stageProduct, out);
}

/**
 * Stages the adjugate and returns the determinant. Row r of the adjugate is the four-dimensional cross product of the
 * other columns: of r's neighbor `u`, and the pair `p`, `q`, whose 2×2 minors serve two rows.
 */
function stageAdjugate(m: Numbers): number {
  for (let pair = 0; pair < 2; pair++) {
    const p = 8 - 8 * pair;
    const q = p + 4;
    const xy = m[p] * m[q + 1] - m[p + 1] * m[q];
    const xz = m[p] * m[q + 2] - m[p + 2] * m[q];
    const xw = m[p] * m[q + 3] - m[p + 3] * m[q];
    const yz = m[p + 1] * m[q + 2] - m[p + 2] * m[q + 1];
    const yw = m[p + 1] * m[q + 3] - m[p + 3] * m[q + 1];
    const zw = m[p + 2] * m[q + 3] - m[p + 3] * m[q + 2];
    for (let row = 2 * pair, sign = 1; sign >= -1; row++, sign -= 2) {
      const u = 4 * (row + sign);
      staged[row] = sign * (m[u + 1] * zw - m[u + 2] * yw + m[u + 3] * yz);
      staged[row + 4] = sign * (m[u + 2] * xw - m[u] * zw - m[u + 3] * xz);
      staged[row + 8] = sign * (m[u] * yw - m[u + 1] * xw + m[u + 3] * xy);
      staged[row + 12] = sign * (m[u + 1] * xz - m[u] * yz - m[u + 2] * xy);
    }
  }
  return m[0] * staged[0] + m[1] * staged[4] + m[2] * staged[8] + m[3] * staged[12];
}

/** The determinant. For an affine matrix, it is the factor for volumes, and negative where the matrix mirrors. */
export function determinant(matrix: Numbers): number {
  checkNumbers("matrix", matrix, 16);
  return finiteResult(stageAdjugate(matrix));
}

/** The sum of the sizes of the determinant's 24 terms: rows i and j of two columns, by the other rows of the rest. */
function sumOfTerms(m: Numbers): number {
  let sum = 0;
  for (let i = 0; i < 3; i++) {
    for (let j = i + 1; j < 4; j++) {
      const k = i > 0 ? 0 : j > 1 ? 1 : 2;
      const l = 6 - i - j - k;
      const left = Math.abs(m[i] * m[j + 4]) + Math.abs(m[j] * m[i + 4]);
      sum += left * (Math.abs(m[k + 8] * m[l + 12]) + Math.abs(m[l + 8] * m[k + 12]));
    }
  }
  return sum;
}

function stageInverse(m: Numbers): boolean {
  const volume = stageAdjugate(m);
  const terms = sumOfTerms(m);
  if (!isWellScaled(terms) || vanishes(volume, terms)) return false;
  for (let i = 0; i < 16; i++) staged[i] /= volume;
  // Rounding must not give the inverse of an affine matrix a perspective.
  if (m[3] === 0 && m[7] === 0 && m[11] === 0) staged[15] = 1 / m[15];
  return true;
}

/** The matrix that undoes another. @throws GeoError if it is singular, up to rounding. A tiny scale is not. */
export function invert<T extends Out = Mat4>(matrix: Numbers, out?: T): NoInfer<T> {
  return invertSquare(matrix, 4, stageInverse, out);
}
