// Vectors and matrices of safe integers, in plain arrays. A result is exact, or refused if it is not a safe integer.
import { checkArgument } from "@geo/core/kernel";
import { isList, refuseList } from "../check.js";
import type { Numbers, Vec3 } from "../types.js";
import { safeInteger, toInteger } from "./convert.js";
import { multiplyMatrices, sumOfProducts, transformVector } from "./matrix.js";

function integers(name: string, values: Numbers, length?: number): number[] {
  const list = isList(values) ? Array.from(values) : [];
  if (list.length === 0 || !list.every(Number.isSafeInteger)) refuseList(name, "an array of safe integers", values);
  if (length !== undefined) checkArgument(list.length === length, `${name}.length`, `${length}`, list.length);
  return list;
}

function pairwise(a: Numbers, b: Numbers, combine: (x: number, y: number) => number): number[] {
  const left = integers("a", a);
  return integers("b", b, left.length).map((value, i) => safeInteger(combine(left[i], value)));
}

/** a + b, for integer vectors or matrices of one length. @throws GeoError on overflow. */
export function intAdd(a: Numbers, b: Numbers): number[] {
  return pairwise(a, b, (x, y) => x + y);
}

/** a − b, for integer vectors or matrices of one length. @throws GeoError on overflow. */
export function intSubtract(a: Numbers, b: Numbers): number[] {
  return pairwise(a, b, (x, y) => x - y);
}

/** The product of two integer vectors, ordinate by ordinate. @throws GeoError on overflow. */
export function intMultiply(a: Numbers, b: Numbers): number[] {
  return pairwise(a, b, (x, y) => x * y);
}

/**
 * The quotient of two integer vectors, ordinate by ordinate and rounded down: the cell of size `b` that holds `a`.
 *
 * @throws GeoError if `b` has a zero.
 */
export function intDivide(a: Numbers, b: Numbers): number[] {
  return pairwise(a, b, (x, y) => {
    checkArgument(y !== 0, "b", "free of zeros", b);
    // A quotient of safe integers is never rounded up to a whole number.
    return Math.floor(x / y);
  });
}

/** An integer vector or matrix times an integer. @throws GeoError on overflow. */
export function intScale(v: Numbers, factor: number): number[] {
  checkArgument(Number.isSafeInteger(factor), "factor", "a safe integer", factor);
  return integers("v", v).map((value) => safeInteger(value * factor));
}

/** The dot product of two integer vectors. @throws GeoError if the result overflows; its terms may. */
export function intDot(a: Numbers, b: Numbers): number {
  const left = integers("a", a);
  return toInteger(sumOfProducts(left, integers("b", b, left.length)));
}

/** The cross product of two vectors of three integers. @throws GeoError if the result overflows; its terms may. */
export function intCross(a: Numbers, b: Numbers): Vec3 {
  const [x, y, z] = integers("a", a, 3);
  return intTransformVector(integers("b", b, 3), [0, z, -y, -z, 0, x, y, -x, 0]) as Vec3;
}

/** As `multiplyMatrices`, from and to integers. @throws GeoError if the result overflows; its terms may. */
export function intMultiplyMatrices(m: Numbers, n: Numbers): number[] {
  return multiplyMatrices(integers("m", m), integers("n", n)).map(toInteger);
}

/** As `transformVector`, from and to integers. @throws GeoError if the result overflows; its terms may. */
export function intTransformVector(vector: Numbers, matrix: Numbers): number[] {
  return transformVector(integers("vector", vector), integers("matrix", matrix)).map(toInteger);
}
