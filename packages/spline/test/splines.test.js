import { frozen, path, times } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { cubicSpline, linearSpline, monotoneSpline } from "../src/index.js";
import { expectRefusal, expectWithin, forRandom } from "./helpers.js";

const POINTS = frozen(path(3, -2, 0, 1, 7, 0, 1, 4, 2.5, 4.5));

// From SciPy 1.17's CubicSpline and PchipInterpolator.
test.each([
  [
    cubicSpline,
    {},
    [1.99905362776, 7.077374693305, -0.642063091483, -11.257097791798],
    [2.689011566772, -0.954258675079, -13.872991587802, 2.209516298633],
  ],
  [
    cubicSpline,
    { startSlope: -1 },
    [1.408149333333, 7.229580246914, -0.649248, -11.202666666667],
    [2.760497777778, -1.305037037037, -13.805315555556, 2.200444444444],
  ],
  [
    cubicSpline,
    { startSlope: 0, endSlope: 2 },
    [1.579216494845, 7.2183085147, -0.672109965636, -8.384450171821],
    [2.730721649485, -1.211053837342, -13.67295532646, 3.442225085911],
  ],
  [
    monotoneSpline,
    {},
    [2.580754929577, 4.440792905582, -1.324, -1.75],
    [3.629183098592, 0.233176838811, -12.48, 0.375],
  ],
])("%o with %j has SciPy's values and slopes", (fit, options, values, slopes) => {
  const spline = fit(POINTS, options);
  expectWithin([0.4, 2, 2.9, 5].map(spline), values);
  expectWithin([0.4, 2, 2.9, 5].map(spline.derivative), slopes);
});

test("a cubic spline with the right end slopes is the cubic that it samples", () => {
  const cubic = (x) => x ** 3 - 2 * x + 1;
  const spline = cubicSpline(
    [-1, 0.1, 0.2, 2].map((x) => [x, cubic(x)]),
    { startSlope: 1, endSlope: 10 },
  );
  expectWithin([-0.5, 0.15, 1].map(spline), [-0.5, 0.15, 1].map(cubic));
  expectWithin([spline(-3), spline(3)], [cubic(-1) - 2, cubic(2) + 10]);
});

test("a linear spline's values, and its slopes at corners", () => {
  const spline = linearSpline(path(0, 0, 1, 2, 3, 1));
  expect([-1, 0.25, 2, 5].map(spline)).toEqual([-2, 0.5, 1.5, 0]);
  expect([-1, 0, 1, 3, 5].map(spline.derivative)).toEqual([2, 2, -0.5, -0.5, -0.5]);
});

test("a monotone spline never overshoots, nor turns between points", () => {
  forRandom(200, (random) => {
    let x = 0;
    const points = times(8, () => [(x += 10 ** (6 * random() - 3)), Math.round(4 * random()) ** 5 / 10]);
    const spline = monotoneSpline(points);
    points.slice(1).forEach(([toX, toY], i) => {
      const [fromX, fromY] = points[i];
      const values = [fromY, ...times(19, (k) => spline(fromX + ((k + 1) / 20) * (toX - fromX))), toY];
      expect(values).toEqual(values.toSorted((a, b) => (toY < fromY ? b - a : a - b)));
    });
    expect([spline(-1e9), spline(1e9)]).toEqual([points[0][1], points[7][1]]);
  });
});

describe.each([linearSpline, cubicSpline, monotoneSpline])("%o", (fit) => {
  test("passes exactly through points in any order, and its derivative is its slope", () => {
    forRandom(50, (random) => {
      const points = times(9, (i) => [((i * 4) % 9) + random() / 2, random()]);
      const spline = fit(points, { extrapolate: "linear" });
      expect(points.map(([x]) => [x, spline(x)])).toEqual(points);
      const x = 12 * random() - 2;
      expectWithin(spline.derivative(x), (spline(x + 1e-6) - spline(x - 1e-6)) / 2e-6, 1e-7);
    });
  });

  test("can stay level beyond its ends, and keeps its own copy", () => {
    const points = path(0, 1, 2, 5);
    const spline = fit(points, { extrapolate: "constant" });
    points[1][1] = 99;
    expect([[-9, 1, 9].map(spline), [-9, 1, 9].map(spline.derivative)]).toEqual([
      [1, 3, 5],
      [0, 2, 0],
    ]);
  });

  test("works at any scale, and with 200,000 points", () => {
    for (const size of [1e-300, 1e300]) {
      expectWithin(fit(POINTS.map(([x, y]) => [x * size, y * size]))(2 * size) / size, fit(POINTS)(2));
    }
    expectWithin(fit(times(200_000, (i) => [-i, Math.sin(i / 1000)]))(-5000.5), Math.sin(5.0005), 1e-6);
  });

  test("says what is impossible", () => {
    expectRefusal(() => fit(path(1, 1)), /Too few points/);
    expectRefusal(() => fit(path(2, 0, 1, 1, 2, 0)), /Repeated x: points\[0\] and points\[2\] both have x = 2/);
    expectRefusal(() => fit(path(0, 0, 1, NaN)), /points\[1\]/, "INVALID_COORDINATE");
    expectRefusal(() => fit(path(0, 0, 1e-300, 1e300)), /overflows/);
    expectRefusal(() => fit(null), /points/);
    expectRefusal(() => fit(POINTS, { extrapolate: "cubic" }), /extrapolate/);
    expectRefusal(() => fit(POINTS, 3), /options/);
    for (const x of [NaN, Infinity, "1", null]) {
      expectRefusal(() => fit(POINTS)(x), /x must be/);
      expectRefusal(() => fit(POINTS).derivative(x), /x must be/);
    }
  });
});

test("refuses a bad slope", () => expectRefusal(() => cubicSpline(POINTS, { endSlope: NaN }), /endSlope/));
