import { checkArray, checkMatrix } from "./check.js";
import { put6 } from "./output.js";
import type { Matrix, Numbers, Out } from "./types.js";

/** The product m·n: the transform that applies `n`, then `m`. */
export function multiply<T extends Out = Matrix>(m: Numbers, n: Numbers, out?: T): NoInfer<T> {
  checkMatrix("m", m);
  checkMatrix("n", n);
  return put6(
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    m[0] * n[4] + m[2] * n[5] + m[4],
    m[1] * n[4] + m[3] * n[5] + m[5],
    out,
  );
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
  let i = 0;
  for (; i < matrices.length; i++) {
    const m = matrices[i];
    if (m?.length !== 6) break;
    const ma = m[0];
    const mb = m[1];
    const mc = m[2];
    const md = m[3];
    const me = m[4];
    const mf = m[5];
    // These tests cost next to nothing. Any call in the loop, even one never made, slows it by half.
    if (typeof ma !== "number" || typeof mb !== "number" || typeof mc !== "number") break;
    if (typeof md !== "number" || typeof me !== "number" || typeof mf !== "number") break;
    e += a * me + c * mf;
    f += b * me + d * mf;
    const nextA = a * ma + c * mb;
    const nextB = b * ma + d * mb;
    c = a * mc + c * md;
    d = b * mc + d * md;
    a = nextA;
    b = nextB;
  }
  // A number that is not finite spoils every later product, so one test at the end finds it.
  if (i < matrices.length || !Number.isFinite(a + b + c + d + e + f)) checkEach(matrices);
  return put6(a, b, c, d, e, f, out);
}
