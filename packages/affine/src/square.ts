// What 3×3 and 4×4 matrices share. `size` is the number of rows.
import { agree, checkArray, checkNumbers } from "./check.js";
import { deliver, putCopy, staged } from "./output.js";
import { unitScale } from "./scalar.js";
import { refuseSingular } from "./singular.js";
import type { Numbers, Out } from "./types.js";

export function stageIdentity(size: number): void {
  for (let i = 0; i < size * size; i++) staged[i] = 0;
  for (let i = 0; i < size; i++) staged[i * (size + 1)] = 1;
}

export function copySquare<T extends Out>(matrix: Numbers, size: number, out: T | undefined): T {
  checkNumbers("matrix", matrix, size * size);
  return putCopy(matrix, size * size, out);
}

export function equalSquares(m: Numbers, n: Numbers, size: number, tolerance: number): boolean {
  checkNumbers("m", m, size * size);
  checkNumbers("n", n, size * size);
  return agree(m, n, size * size, tolerance);
}

export function transposeSquare<T extends Out>(matrix: Numbers, size: number, out: T | undefined): T {
  checkNumbers("matrix", matrix, size * size);
  for (let column = 0; column < size; column++) {
    for (let row = 0; row < size; row++) staged[column * size + row] = matrix[row * size + column];
  }
  return deliver(size * size, out);
}

/** The product of a list. `stageProduct` must read each row of its first matrix before it stages that row. */
export function composeSquares<T extends Out>(
  matrices: readonly Numbers[],
  size: number,
  stageProduct: (m: Numbers, n: Numbers) => void,
  out: T | undefined,
): T {
  checkArray("matrices", matrices, "matrices");
  stageIdentity(size);
  for (const matrix of matrices) {
    checkNumbers("Each of matrices", matrix, size * size);
    stageProduct(staged, matrix);
  }
  return deliver(size * size, out);
}

/** Tells whether a sum, such as that of the terms of a determinant, is far from overflow and underflow. */
export function isWellScaled(sum: number): boolean {
  return sum > 1e-100 && sum < 1e100;
}

/** Scales each column, or each row, by the power of two that brings it near 1, and returns those powers. */
function balance(values: number[], size: number, lineStep: number, entryStep: number): number[] {
  return Array.from({ length: size }, (_, line) => {
    const indices = Array.from({ length: size }, (_, entry) => line * lineStep + entry * entryStep);
    const factor = unitScale(Math.max(...indices.map((i) => Math.abs(values[i]))));
    for (const i of indices) values[i] *= factor;
    return factor;
  });
}

/**
 * Inverts a square matrix of any scale.
 *
 * @param stageInverse - Stages the inverse and says `true`, unless the determinant vanishes or is not well scaled.
 */
export function invertSquare<T extends Out>(
  matrix: Numbers,
  size: number,
  stageInverse: (m: Numbers) => boolean,
  out: T | undefined,
): T {
  checkNumbers("matrix", matrix, size * size);
  // A huge entry could make up for products that have underflowed, and hide their lost digits.
  let squares = 0;
  for (let i = 0; i < size * size; i++) squares += matrix[i] * matrix[i];
  if (!isWellScaled(squares) || !stageInverse(matrix)) {
    const balanced = Array.from(matrix);
    const ofColumns = balance(balanced, size, size, 1);
    const ofRows = balance(balanced, size, 1, size);
    if (!stageInverse(balanced)) refuseSingular();
    for (let i = 0; i < size * size; i++) staged[i] = staged[i] * ofColumns[i % size] * ofRows[Math.floor(i / size)];
  }
  return deliver(size * size, out);
}
