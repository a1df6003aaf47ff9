import { checkArgument } from "@geo/core/kernel";
import { checkNumbers } from "../check.js";
import { deliver, staged } from "../output.js";
import { copySquare, stageIdentity } from "../square.js";
import type { Mat4, Numbers, Out } from "../types.js";
import { isAffine } from "./algebra.js";

/** The matrix as WebGL and WebGPU take it. @throws GeoError if an entry is too large for 32 bits. */
export function toFloat32Array(matrix: Numbers): Float32Array {
  return copySquare(matrix, 4, new Float32Array(16));
}

/**
 * The 3×4 form of an affine matrix: three rows of four numbers, each ending with its translation.
 *
 * @throws GeoError if the matrix has perspective, which that form cannot hold.
 */
export function toRowMajor3x4<T extends Out = number[]>(matrix: Numbers, out?: T): NoInfer<T> {
  checkArgument(isAffine(matrix), "matrix", "affine, with a last row of 0, 0, 0, 1", matrix);
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 4; column++) staged[4 * row + column] = matrix[4 * column + row];
  }
  return deliver(12, out);
}

/** The 4×4 matrix of three rows of four numbers, each ending with its translation. */
export function fromRowMajor3x4<T extends Out = Mat4>(values: Numbers, out?: T): NoInfer<T> {
  checkNumbers("values", values, 12);
  stageIdentity(4);
  for (let i = 0; i < 12; i++) staged[4 * (i % 4) + (i >> 2)] = values[i];
  return deliver(16, out);
}

/** The 4×4 matrix that does what a 3×3 linear one does. */
export function fromMat3<T extends Out = Mat4>(matrix: Numbers, out?: T): NoInfer<T> {
  checkNumbers("matrix", matrix, 9);
  stageIdentity(4);
  for (let i = 0; i < 9; i++) staged[i + Math.floor(i / 3)] = matrix[i];
  return deliver(16, out);
}
