import { path, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { ellipse } from "../src/index.js";
import { apart, ellipseLevel, expectNear, forDraws, TAU } from "./helpers.js";

const at = (x, y, radiusX, radiusY, rotation = 0) => ({ center: [x, y], radiusX, radiusY, rotation });
const wide = at(0, 0, 5, 3);
// With x² + (y − 1)² = 16, its equation gives 8y² + 9y − 45 = 0, so y is -3 or 1.875.
const TOUCH_X = Math.sqrt(16 - 0.875 ** 2);

test.each([1, 0.999, 0.6, 0.1, 0.003])("the length at a ratio of %d is the integral of the speed", (ratio) => {
  // The trapezoid rule converges exponentially on a periodic function.
  const steps = 20000;
  const speeds = times(steps, (i) => Math.hypot(Math.sin((TAU * i) / steps), ratio * Math.cos((TAU * i) / steps)));
  expectNear(ellipse.length(at(0, 0, ratio, 1)), (TAU * speeds.reduce((sum, each) => sum + each)) / steps, 1e-12);
});

test("a very thin ellipse is twice as long as its axis", () => {
  for (const ratio of [2e-9, 1e-12, 0]) expectNear(ellipse.length(at(0, 0, 1, ratio)), 4, 1e-13);
});

test("its points solve its equation, and their distances from the foci add up to the long axis", () => {
  forDraws(200, (draw) => {
    const given = draw.ellipse();
    const point = ellipse.pointAt(given, draw.angle());
    const [first, second] = ellipse.foci(given);
    expectNear(ellipseLevel(given, point), 0);
    expectNear(apart(point, first) + apart(point, second), 2 * Math.max(given.radiusX, given.radiusY));
    expect(ellipse.contains(given, point)).toBe(true);
  });
});

test.each([
  ["the center", [0, 0], [0, 3]],
  ["on the long axis, outside", [9, 0], [5, 0]],
  ["on the short axis", [0, -1], [0, -3]],
  ["on the long axis, near the tip", [-4, 0], [-5, 0]],
  // The normal at x meets the axis at e²x, and e² is 16 / 25.
  ["on the long axis, near the center", [1.92, 0], [3, 2.4]],
])("the outline's closest point from %s", (_, point, expected) => {
  expectNear(ellipse.closestPoint(wide, point, { outline: true }), expected, 1e-14);
});

test.each([
  ["four crossings", at(0, 0, 3, 5), path(1, 1, -1, 1, -1, -1, 1, -1).map((p) => p.map((v) => (15 * v) / 34 ** 0.5))],
  ["touching outside", at(7, 0, 2, 1), path(5, 0)],
  ["touching inside twice", at(0, 0, 1, 3), path(0, 3, 0, -3)],
  ["a touch and two crossings", at(0, 1, 4, 4), path(TOUCH_X, 1.875, -TOUCH_X, 1.875, 0, -3)],
  ["its circle of curvature at the tip", at(3.2, 0, 1.8, 1.8), path(5, 0)],
  ["concentric", at(0, 0, 2.5, 1.5), []],
  ["coincident", wide, []],
  ["coincident, with its axes swapped", at(0, 0, 3, 5, Math.PI / 2), []],
  ["flat", at(0, 0, 0, 9), path(0, 3, 0, -3)],
  ["a point on it", at(5, 0, 0, 0), path(5, 0)],
])("two ellipses: %s", (_, other, meetings) => {
  // The same holds wherever the pair is turned and moved to.
  forDraws(20, (draw) => {
    const [angle, origin] = [draw.angle(), draw.point()];
    const turn = (given) => ellipse.rotate(given, angle, origin);
    const hits = ellipse.intersectionsWithEllipse(turn(wide), turn(other));
    const expected = meetings.map((point) => turn(at(...point, 0, 0)).center);
    expectNear(hits, expected, 1e-4);
  });
});

test.each([1, 1e-3, 1e-7])("crossings are where the equation changes sign, with one radius scaled by %d", (squeeze) => {
  forDraws(60, (draw) => {
    const [walked, other] = [draw.ellipse(), draw.ellipse()];
    walked.radiusY *= squeeze;
    const signs = times(2001, (i) => ellipseLevel(other, ellipse.pointAt(walked, (TAU * i) / 2000)) > 0);
    const hits = ellipse.intersectionsWithEllipse(other, walked);
    expect(hits).toHaveLength(signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length);
    for (const hit of hits) expectNear(ellipseLevel(other, hit), 0, 1e-11);
  });
});

test("a tangent line or a mirror image in it touches once", () => {
  forDraws(300, (draw) => {
    const [given, t] = [draw.ellipse(), draw.angle()];
    const point = ellipse.pointAt(given, t);
    // The tangent runs along the conjugate radius.
    const [dx, dy] = ellipse.pointAt({ ...given, center: [0, 0] }, t + Math.PI / 2);
    expectNear(ellipse.intersectionsWithLine(given, [point, [point[0] + dx, point[1] + dy]]), [point]);
    expectNear(ellipse.intersectionsWithEllipse(given, ellipse.scale(given, -0.7, point)), [point], 1e-6);
  });
});

test("a flat ellipse is a segment", () => {
  const flat = at(0, 0, 2, 0);
  expect([ellipse.area(flat), ellipse.distance(flat, [1, 3]), ellipse.contains(flat, [2, 0])]).toEqual([0, 3, true]);
  expect(ellipse.intersectionsWithLine(flat, path(1, -1, 1, 1))).toEqual(path(1, 0));
  expect(ellipse.intersectionsWithLine(flat, path(0, 0, 1, 0))).toEqual(path(2, 0, -2, 0));
});

test("scaling keeps the axes where it can", () => {
  expect(ellipse.scale(at(1, 1, 1, 2), [3, 5])).toEqual(at(3, 5, 3, 10));
  expect(ellipse.scale(at(0, 0, 1, 2, Math.PI / 2), [3, 5])).toEqual(at(0, 0, 5, 6, Math.PI / 2));
  expect(ellipse.scale(at(0, 0, 1, 2, 0.5), [-2, 2])).toEqual(at(0, 0, 2, 4, -0.5));
});

test("ellipses are made from circles and rectangles", () => {
  expect(ellipse.fromCircle({ center: [1, 2], radius: 3 })).toEqual(at(1, 2, 3, 3));
  expect(ellipse.bbox(ellipse.fromRect([1, 2, 9, 4]))).toEqual([1, 2, 9, 4]);
});
