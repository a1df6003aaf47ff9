import fc from "fast-check";
import * as gl from "gl-matrix";
import { describe, expect, test } from "vitest";
import * as exact from "../src/exact/index.js";
import { expectNear, expectRefusal, forRandom } from "./helpers.js";

const { add, divide, fromNumber, fromText, multiply, rational, split, subtract, toNumber, toText } = exact;
const MAX = Number.MAX_SAFE_INTEGER;
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 6, numRuns: 500 });
const double = fc.double({ noNaN: true, noDefaultInfinity: true });

describe("rationals", () => {
  test("are in lowest terms, and never overflow", () => {
    expect(rational(6, -8)).toEqual({ numerator: -3n, denominator: 4n });
    expect(rational(0, -5)).toEqual({ numerator: 0n, denominator: 1n });
    expect(toText(add(fromText("0.1"), fromText("0.2")))).toBe("3/10");
    expect(toText(multiply(MAX, MAX))).toBe("81129638414606663681390495662081");
    const loose = { numerator: 2n, denominator: -4n };
    expect([exact.abs, exact.negate, exact.reciprocal].map((f) => toText(f(loose)))).toEqual(["1/2", "1/2", "-2"]);
    expect([1, loose, rational(1, 3), -1n].sort(exact.compare).map(toText)).toEqual(["-1", "-1/2", "1/3", "1"]);
    expect([exact.equals(loose, rational(-1, 2)), exact.equals(loose, 0)]).toEqual([true, false]);
  });

  test("rounded once, their arithmetic is IEEE 754's, down to subnormal numbers", () => {
    check(double, double, (x, y) => {
      const cases = [[add, x + y], [subtract, x - y], [multiply, x * y], ...(y === 0 ? [] : [[divide, x / y]])];
      for (const [operation, expected] of cases) {
        const result = operation(fromNumber(x), fromNumber(y));
        if (Number.isFinite(expected)) expect(toNumber(result)).toBe(expected + 0);
        else expectRefusal(() => toNumber(result), /overflows/);
      }
    });
    expect([1n, 3n].map((odd) => toNumber(2n ** 53n + odd))).toEqual([2 ** 53, 2 ** 53 + 4]);
  });

  test("read decimals as JavaScript does", () => {
    check(double, (x) => toNumber(fromText(String(x))) === x);
    expect([" -6 / 8 ", "+.5", "2.", "1.5E2"].map((text) => toText(fromText(text)))).toEqual([
      "-3/4",
      "1/2",
      "2",
      "150",
    ]);
    for (const text of ["", ".", "1/", "1,5", "0x10", "1e99999999"])
      expectRefusal(() => fromText(text), /fraction/, "INVALID_SYNTAX");
  });

  test("round as Math does", () => {
    for (let n = -9; n <= 9; n++) {
      for (const name of ["floor", "ceil", "round"])
        expect(exact[name](rational(n, 4))).toBe(BigInt(Math[name](n / 4)));
    }
  });

  test("refuse zero denominators and inexact numbers", () => {
    const zeros = [() => rational(1, 0), () => divide(1, 0), () => exact.reciprocal(0n), () => fromText("1/0")];
    for (const call of [...zeros, () => add({ numerator: 1n, denominator: 0n }, 1)]) expectRefusal(call, /denominator/);
    for (const value of [0.1, 2 ** 53]) expectRefusal(() => rational(value), /safe integer/);
    expectRefusal(() => exact.toInteger(rational(1, 2)), /whole number, got "1\/2"/);
    expectRefusal(() => exact.toInteger(2n ** 53n), /overflows a safe integer/);
  });
});

describe("matrices", () => {
  test.each([
    [4, "mat2", "vec2", 2],
    [6, "mat2d", "vec2", 2],
    [9, "mat3", "vec3", 3],
    [16, "mat4", "vec4", 4],
  ])("of %d small integers agree with gl-matrix", (length, type, vectorType, size) => {
    forRandom((draw) => {
      const [m, n, v] = [length, length, size].map((count) => draw(count).map((value) => Math.round(value / 2)));
      expectNear(exact.intMultiplyMatrices(m, n), gl[type].multiply([], m, n), 0);
      expectNear(exact.intTransformVector(v, m), gl[vectorType][`transformM${type.slice(1)}`]([], v, m), 0);
      expectNear(exact.toInteger(exact.determinant(m)), gl[type].determinant(m), 0);
      if (gl[type].determinant(m) === 0) expectRefusal(() => exact.invertMatrix(m), /singular/);
      else
        expect(exact.multiplyMatrices(m, exact.invertMatrix(m)).map(exact.toInteger)).toEqual([...gl[type].create()]);
    });
  });

  test("the Hilbert matrix has its known inverse", () => {
    const hilbert = (n) => Array.from({ length: n * n }, (_, i) => rational(1, 1 + (i % n) + Math.floor(i / n)));
    expect(exact.invertMatrix(hilbert(3)).map(exact.toInteger)).toEqual([9, -36, 30, -36, 192, -180, 30, -180, 180]);
    expect(toText(exact.determinant(hilbert(5)))).toBe("1/266716800000");
  });

  test("3×4 affine, and sizes that do not fit", () => {
    const m = [2, 0, 0, 0, 3, 0, 0, 0, 4, 1, 1, 1];
    expect(exact.transformVector([2, 2, 2], exact.invertMatrix(m)).map(toText)).toEqual(["1/2", "1/3", "1/4"]);
    expectRefusal(() => exact.transformVector([1, 2], m), /vector.length/);
    expectRefusal(() => exact.multiplyMatrices(m, m.slice(0, 9)), /n.length/);
    expectRefusal(() => exact.determinant(m.slice(0, 5)), /matrix.length/);
  });
});

test("integer vectors are exact or refused", () => {
  const results = ["intAdd", "intSubtract", "intMultiply", "intDivide"].map((name) =>
    exact[name]([7, -7, 0], [2, 2, -1]),
  );
  expect(results).toEqual([
    [9, -5, -1],
    [5, -9, 1],
    [14, -14, 0],
    [3, -4, 0],
  ]);
  expect([exact.intScale([1, -2], 3), exact.intCross([1, 2, 3], [4, 5, 7])].flat()).toEqual([3, -6, -1, 5, -3]);
  expect(exact.intDot([MAX, MAX - 1], [MAX, -MAX])).toBe(MAX);
  expect(exact.intDivide([MAX - 1, -MAX], [MAX, MAX - 1])).toEqual([0, -2]);
  const overflows = [
    () => exact.intAdd([MAX], [1]),
    () => exact.intScale([MAX], -2),
    () => exact.intTransformVector([MAX], [1, 1]),
  ];
  for (const call of overflows) expectRefusal(call, /overflows a safe integer/);
  expectRefusal(() => exact.intDivide([1], [0]), /zeros/);
  expectRefusal(() => exact.intAdd([1], [1, 2]), /b.length/);
});

describe("split numbers", () => {
  const parts = (whole, fraction) => ({ whole, fraction });

  test("keep the fraction in [0, 1)", () => {
    expect([-1.25, -1e-20, -0, rational(-1, 4)].map(split)).toEqual([
      parts(-2, 0.75),
      parts(0, 0),
      parts(0, 0),
      parts(-1, 0.75),
    ]);
  });

  test("agree with plain numbers where those are exact", () => {
    forRandom((draw) => {
      const [x, y] = draw(2).map((value) => Math.round(8 * value) / 8);
      const [a, b] = [split(x), split(y)];
      const results = [
        exact.splitAdd(a, b),
        exact.splitSubtract(a, b),
        exact.splitMultiply(a, b),
        exact.splitNegate(a),
      ];
      expectNear(results.map(exact.splitToNumber), [x + y, x - y, x * y, -x], 0);
      if (y !== 0) expectNear(exact.splitToNumber(exact.splitDivide(a, b)), x / y, 1e-15);
      expect(exact.splitCompare(a, b)).toBe(Math.sign(x - y) + 0);
    });
  });

  test("keep a fraction that a plain number loses, up to the last safe integer", () => {
    expect(exact.splitAdd(split(MAX - 1), split(1.25))).toEqual(parts(MAX, 0.25));
    expect(exact.splitAdd(parts(-MAX, 0.5), parts(-1, 0.5))).toEqual(parts(-MAX, 0));
    expect(toText(exact.splitToRational(parts(MAX, 0.5)))).toBe("18014398509481983/2");
    expectRefusal(() => exact.splitAdd(parts(MAX, 0.5), split(0.5)), /overflows/);
    expectRefusal(() => split(1e300), /overflows/);
    expectRefusal(() => exact.splitDivide(split(1), split(0)), /zero/);
  });
});
