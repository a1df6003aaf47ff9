import { checkArgument } from "@geo/core/kernel";
import { checkMatrix, checkNumbers, isList } from "./check.js";
import { deliver, put6, staged } from "./output.js";
import { stageIdentity } from "./square.js";
import type { Mat3, Mat4, Matrix, Numbers, Out, Vec3 } from "./types.js";

/** The two rows of a matrix, one after the other: `[a, c, e, b, d, f]`. */
export function toRowMajor<T extends Out = number[]>(matrix: Numbers, out?: T): NoInfer<T> {
  checkMatrix("matrix", matrix);
  return put6(matrix[0], matrix[2], matrix[4], matrix[1], matrix[3], matrix[5], out);
}

function checkLastRow(x: number, y: number, w: number): void {
  if (x !== 0 || y !== 0 || w !== 1) checkArgument(false, "The last row", "[0, 0, 1] to be affine", [x, y, w]);
}

/** The matrix of `[a, c, e, b, d, f]`, which may go on with the row `0, 0, 1` and no other. */
export function fromRowMajor<T extends Out = Matrix>(values: Numbers, out?: T): NoInfer<T> {
  checkNumbers("values", values, values?.length === 9 ? 9 : 6);
  if (values.length === 9) checkLastRow(values[6], values[7], values[8]);
  return put6(values[0], values[3], values[1], values[4], values[2], values[5], out);
}

/** A matrix as on paper: `[[a, c, e], [b, d, f], [0, 0, 1]]`. */
export function toRows(matrix: Numbers): [Vec3, Vec3, Vec3] {
  const [a, c, e, b, d, f] = toRowMajor(matrix);
  return [
    [a, c, e],
    [b, d, f],
    [0, 0, 1],
  ];
}

/** The matrix of `[[a, c, e], [b, d, f]]`, which may go on with the row `[0, 0, 1]` and no other. */
export function fromRows<T extends Out = Matrix>(rows: readonly Numbers[], out?: T): NoInfer<T> {
  const isTable = isList(rows) && (rows.length === 2 || rows.length === 3);
  checkArgument(isTable, "rows", "two or three rows", rows);
  for (let i = 0; i < rows.length; i++) checkNumbers(`rows[${i}]`, rows[i], 3);
  if (rows.length === 3) checkLastRow(rows[2][0], rows[2][1], rows[2][2]);
  return put6(rows[0][0], rows[1][0], rows[0][1], rows[1][1], rows[0][2], rows[1][2], out);
}

function embed<T extends Out>(matrix: Numbers, size: number, out: T | undefined): T {
  checkMatrix("matrix", matrix);
  stageIdentity(size);
  for (let row = 0; row < 2; row++) {
    staged[row] = matrix[row];
    staged[size + row] = matrix[2 + row];
    staged[size * (size - 1) + row] = matrix[4 + row];
  }
  return deliver(size * size, out);
}

/** The 3×3 form, column by column: `[a, b, 0, c, d, 0, e, f, 1]`. */
export function toMat3<T extends Out = Mat3>(matrix: Numbers, out?: T): NoInfer<T> {
  return embed(matrix, 3, out);
}

/** The 2D matrix of a 3×3 one. @throws GeoError if that has perspective: a last row other than 0, 0, 1. */
export function fromMat3<T extends Out = Matrix>(matrix: Numbers, out?: T): NoInfer<T> {
  checkNumbers("matrix", matrix, 9);
  checkLastRow(matrix[2], matrix[5], matrix[8]);
  return put6(matrix[0], matrix[1], matrix[3], matrix[4], matrix[6], matrix[7], out);
}

/** The 4×4 form, which leaves z as it is. */
export function toMat4<T extends Out = Mat4>(matrix: Numbers, out?: T): NoInfer<T> {
  return embed(matrix, 4, out);
}

/** Where a 4×4 matrix has zeros if it works in the plane alone. */
const OUT_OF_PLANE = [2, 3, 6, 7, 8, 9, 11, 14];

/** Tells whether a checked 4×4 matrix is one that `toMat4` could give. */
export function isPlanar(matrix: Numbers): boolean {
  return matrix[10] === 1 && matrix[15] === 1 && OUT_OF_PLANE.every((i) => matrix[i] === 0);
}

/** The 2D matrix of a 4×4 one. @throws GeoError if that reads or changes z, or has perspective. */
export function fromMat4<T extends Out = Matrix>(matrix: Numbers, out?: T): NoInfer<T> {
  checkNumbers("matrix", matrix, 16);
  checkArgument(isPlanar(matrix), "matrix", "a transform of x and y alone", matrix);
  return put6(matrix[0], matrix[1], matrix[4], matrix[5], matrix[12], matrix[13], out);
}
