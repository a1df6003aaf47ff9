import * as geo from "@geo/core";
import { frozen, integer, path, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import * as spline from "../src/index.js";
import { expectRefusal, expectWithin, forRandom } from "./helpers.js";

const { bezierBox, bezierDerivative, bezierLength, bezierPoint, bezierTangent, flattenBezier, splitBezier } = spline;
const CUSP = path(0, 0, 1, 1, 0, 1, 1, 0);
const DOT = path(2, 3, 2, 3, 2, 3);

/** The definition, as a sum of Bernstein polynomials. */
function bernstein(curve, t) {
  const s = 1 - t;
  const weights = curve.length === 3 ? [s * s, 2 * s * t, t * t] : [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3];
  return curve[0].map((_, axis) => weights.reduce((sum, weight, i) => sum + weight * curve[i][axis], 0));
}

const sample = (curve, steps) => times(steps + 1, (i) => bernstein(curve, i / steps));

/** A small grid makes repeated, collinear and backtracking control points common. */
const randomCurve = (random) => frozen(times(integer(random, 3, 4), () => times(2, () => integer(random, 0, 3))));

test("points, derivatives and splits follow the definition, in Z too", () => {
  forRandom(200, (random) => {
    const curve = frozen(randomCurve(random).map((p) => [...p, random()]));
    const [t, u] = [random(), random()];
    expectWithin(bezierPoint(curve, t), bernstein(curve, t));
    expect([bezierPoint(curve, 0), bezierPoint(curve, 1)]).toEqual([curve[0], curve.at(-1)]);
    const slope = bernstein(curve, t + 1e-6).map((value, axis) => (value - bernstein(curve, t - 1e-6)[axis]) / 2e-6);
    expectWithin(bezierDerivative(curve, t), slope, 1e-7);
    const speed = Math.hypot(slope[0], slope[1]);
    if (speed > 0.1) expectWithin(bezierTangent(curve, t), [slope[0] / speed, slope[1] / speed], 1e-6);
    const [before, after] = splitBezier(curve, t);
    expectWithin(
      [bernstein(before, u), bernstein(after, u)],
      [bernstein(curve, t * u), bernstein(curve, t + (1 - t) * u)],
    );
  });
  expect(
    bezierPoint(
      [
        [0, 0, 5],
        [1, 1],
        [2, 0, 5],
      ],
      0.5,
    ),
  ).toEqual([1, 0.5]);
});

test.each([
  ["a repeated start", path(0, 0, 0, 0, 3, 4, 9, 9), 0, [0.6, 0.8]],
  ["a start repeated twice", path(0, 0, 0, 0, 0, 0, 0, 2), 0, [0, 1]],
  ["a repeated end", path(9, 0, 0, 0, 3, 4, 3, 4), 1, [0.6, 0.8]],
  ["an end repeated twice", path(0, 0, 0, 2, 0, 2, 0, 2), 1, [0, 1]],
  ["a quadratic's repeated end", path(0, 0, 2, 0, 2, 0), 1, [1, 0]],
  ["a cusp", CUSP, 0.5, [0, -1]],
  ["a single point", DOT, 0.5, undefined],
])("the tangent at %s", (_, curve, t, expected) => expect(bezierTangent(curve, t)).toEqual(expected));

test("box and length agree with dense samples", () => {
  forRandom(150, (random) => {
    const curve = randomCurve(random);
    const line = geo.lineString(sample(curve, 2000));
    expectWithin(bezierBox(curve), geo.bbox(line), 2e-6);
    expectWithin(bezierLength(curve), geo.length(line), 1e-5);
  });
});

test.each([
  ["a parabola", path(0, 0, 0.5, 0, 1, 1), Math.sqrt(5) / 2 + Math.asinh(2) / 4],
  ["a cusp", CUSP, 2 * Math.SQRT2 - 1],
  ["a line that turns back", path(0, 0, 2, 0, 1, 0), 5 / 3],
  ["a single point", DOT, 0],
  ...[1e-2, 1e-4, 1e-6].map((e) => [
    `a turn ${e} wide`,
    path(0, 0, 1, e, 0, 2 * e),
    Math.hypot(1, e) + e * e * Math.asinh(1 / e),
  ]),
])("the length of %s has its closed form, at any scale", (_, curve, length) => {
  for (const size of [1e-200, 1, 1e200]) {
    expectWithin(bezierLength(curve.map(([x, y]) => [x * size, y * size])) / size, length, 1e-10);
  }
});

test("flattening stays within its tolerance, both ways", () => {
  forRandom(100, (random) => {
    const curve = randomCurve(random);
    const tolerance = 10 ** (0.5 - 3 * random());
    const flat = flattenBezier(curve, tolerance);
    expect([flat[0], flat.at(-1)]).toEqual([curve[0], curve.at(-1)]);
    const furthest = (points, line) => Math.max(...points.map((p) => geo.distance(geo.point(p), geo.lineString(line))));
    const dense = sample(curve, 150);
    expect(furthest(dense, flat)).toBeLessThanOrEqual(tolerance + 1e-12);
    const middles = flat.slice(1).map(([x, y], i) => [(x + flat[i][0]) / 2, (y + flat[i][1]) / 2]);
    // The samples' own chords stray by up to 3e-4.
    expect(furthest(middles, dense)).toBeLessThanOrEqual(tolerance + 3e-4);
  });
  expect(flattenBezier(path(0, 0, 0, 0, 1, 0, 9, 0), 1e-9)).toEqual(path(0, 0, 9, 0));
});

test("bad input", () => {
  for (const call of [
    bezierBox,
    bezierDerivative,
    bezierLength,
    bezierPoint,
    bezierTangent,
    flattenBezier,
    splitBezier,
  ]) {
    expectRefusal(() => call(null, 0.5), /curve/);
    expectRefusal(() => call(CUSP.slice(2), 0.5), /Too few points/);
    expectRefusal(() => call([...CUSP, [0, 0]], 0.5), /curve.length/);
    expectRefusal(() => call(CUSP.with(1, [0, "1"]), 0.5), /curve\[1\]/, "INVALID_COORDINATE");
  }
  for (const t of [-0.1, 1.1, NaN, "0", undefined]) expectRefusal(() => bezierPoint(CUSP, t), /t must be/);
  expectRefusal(() => flattenBezier(CUSP, 0), /tolerance/);
  expectRefusal(() => flattenBezier(CUSP, 5e-324), /maxPositions/, "LIMIT_EXCEEDED");
  expectRefusal(() => flattenBezier(CUSP, 1e-3, { maxPositions: 5 }), /maxPositions/, "LIMIT_EXCEEDED");
  expectRefusal(() => bezierLength(path(-1e308, 0, 1e308, 0, 0, 0)), /overflows/);
});
