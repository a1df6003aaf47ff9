import { checkArray, checkMatrix, hasMatrixShape } from "./check.js";
import { put6 } from "./output.js";
import type { Matrix, Numbers, Out } from "./types.js";

/** The product m·n: the transform that applies `n`, then `m`. */
export function multiply<T extends Out = Matrix>(m: Numbers, n: Numbers, out?: T): NoInfer<T> {
  if (!hasMatrixShape(m) || !hasMatrixShape(n)) checkBoth(m, n);
  const a = m[0] * n[0] + m[2] * n[1];
  const b = m[1] * n[0] + m[3] * n[1];
  const c = m[0] * n[2] + m[2] * n[3];
  const d = m[1] * n[2] + m[3] * n[3];
  const e = m[0] * n[4] + m[2] * n[5] + m[4];
  const f = m[1] * n[4] + m[3] * n[5] + m[5];
  if (!Number.isFinite(a + b + c + d + e + f)) checkBoth(m, n);
  return put6(a, b, c, d, e, f, out);
}

function checkBoth(m: Numbers, n: Numbers): void {
  checkMatrix("m", m);
  checkMatrix("n", n);
}

function checkEach(matrices: readonly Numbers[]): void {
  for (let i = 0; i < matrices.length; i++) checkMatrix(`matrices[${i}]`, matrices[i]);
}

/**
 * The product of a list of matrices. As in a CSS or SVG transform list, the last one is applied first.
 * An empty list gives the identity.
 */
export function compose<T extends Out = Matrix>(matrices: readonly Numbers[], out?: T): NoInfer<T> {
  checkArray("matrices", matrices, "matrices");
  let a = 1;
  let b = 0;
  let c = 0;
  let d = 1;
  let e = 0;
  let f = 0;
  for (let i = 0; i < matrices.length; i++) {
    const m = matrices[i];
    if (!hasMatrixShape(m)) checkMatrix(`matrices[${i}]`, m);
    e += a * m[4] + c * m[5];
    f += b * m[4] + d * m[5];
    const nextA = a * m[0] + c * m[1];
    const nextB = b * m[0] + d * m[1];
    c = a * m[2] + c * m[3];
    d = b * m[2] + d * m[3];
    a = nextA;
    b = nextB;
  }
  // A number that is not finite spoils every later product, so one test at the end finds it.
  if (!Number.isFinite(a + b + c + d + e + f)) checkEach(matrices);
  return put6(a, b, c, d, e, f, out);
}
