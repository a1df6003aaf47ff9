import { nudge, path } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { line, rect, segment } from "../src/index.js";
import { apart, dot, expectNear, expectRefusal, forDraws, minus, wedge } from "./helpers.js";

test.each([
  ["crossing", path(0, 0, 4, 4), path(0, 4, 4, 0), path(2, 2)],
  ["end on the other", path(0, 0, 4, 0), path(1, 0, 1, 5), path(1, 0)],
  ["end to end", path(0, 0, 1, 1), path(1, 1, 2, 2), path(1, 1)],
  ["parallel", path(0, 0, 4, 0), path(0, 1, 4, 1), []],
  ["collinear and apart", path(0, 0, 1, 1), path(2, 2, 3, 3), []],
  ["sharing a stretch", path(4, 4, 0, 0), path(1, 1, 9, 9), path(4, 4, 1, 1)],
  ["equal", path(0, 0, 0, 3), path(0, 3, 0, 0), path(0, 0, 0, 3)],
  ["a point on the other", path(1, 1, 1, 1), path(0, 0, 2, 2), path(1, 1)],
  ["one unit in the last place short", path(0, 0, 2, 2), path(1, nudge(1, 1), 0, 5), []],
])("two segments: %s", (_, first, second, expected) => {
  expect(segment.intersectionsWithSegment(first, second)).toStrictEqual(expected);
});

test.each([
  ["crossing beyond their positions", path(0, 0, 1, 1), path(6, 0, 5, 1), path(3, 3)],
  ["parallel", path(0, 0, 3, 1), path(0, 1, 6, 3), []],
  ["coincident", path(0, 0, 1, 1), path(5, 5, 3, 3), []],
  ["barely converging", path(0, 0, 1, 1), path(0, 1, 1, nudge(2, -1)), path(2 ** 52, 2 ** 52)],
  ["crossing beyond every double", path(0, 0, 1, 1e-300), path(0, 1e100, 1, 1e100), []],
])("two lines: %s", (_, first, second, expected) => {
  expect(line.intersectionsWithLine(first, second)).toStrictEqual(expected);
});

test("parallel and perpendicular are exact where doubles are not", () => {
  // The products are n² − 1 and n², which round to the same double.
  const n = 2 ** 30;
  const first = path(0, 0, n + 1, n);
  expect(line.isParallel(first, path(0, 0, n, n - 1))).toBe(false);
  expect(line.isParallel(first, path(0, 0, n, n - 1), { tolerance: 1e-17 })).toBe(true);
  expect(line.isPerpendicular(first, path(0, 0, 1 - n, n))).toBe(false);
  expect(line.isPerpendicular(first, path(5, 5, 5 - n, 6 + n))).toBe(true);
  expect(line.isParallel(path(0, 0, 1e-200, 0), path(0, 0, 0, 1e-200))).toBe(false);
  expect(line.isParallel(path(0, 0, 1, 0), path(0, 0, -1, 0.1), { tolerance: 0.09 })).toBe(false);
  expect(line.signedDistance(first, [n, n - 1]) * Math.hypot(n + 1, n)).toBeCloseTo(-1, 12);
});

test("constructions have the direction and place that they name", () => {
  forDraws(100, (draw) => {
    const [given, point, amount, angle] = [draw.line(), draw.point(), draw.number(), draw.angle()];
    const along = minus(given[1], given[0]);
    expectNear(line.parallel(given, point), [point, [point[0] + along[0], point[1] + along[1]]]);
    const [start, end] = line.perpendicular(given, point);
    expectNear([start, dot(along, minus(end, start)), wedge(along, minus(end, start))], [point, 0, dot(along, along)]);
    for (const each of line.bisector(given)) expectNear(apart(each, given[0]), apart(each, given[1]));
    for (const each of line.offset(given, amount)) {
      expectNear(wedge(along, minus(each, given[0])) / apart(...given), amount);
      expect(line.side(given, each)).toBe(Math.sign(amount));
    }
    const image = line.reflectPoint(given, point);
    for (const each of given) expectNear(apart(each, image), apart(each, point));
    expect(line.side(given, image)).toBe(-line.side(given, point));
    expectNear(line.angle(line.fromAngle(point, angle)), angle);
  });
});

test.each([false, true])("a clip holds just the points that are in the rectangle (grid: %s)", (onGrid) => {
  const check = (draw) => {
    const [given, box] = [draw.line(), draw.rect()];
    for (const api of [segment, line]) {
      const clipped = api.clipToRect(given, box);
      expect(clipped !== undefined).toBe(api.intersectsRect(given, box));
      if (!clipped) continue;
      for (const end of clipped)
        expect([rect.contains(box, end), api.distance(given, end) < 1e-9]).toEqual([true, true]);
      expect(dot(minus(...clipped), minus(...given))).toBeGreaterThanOrEqual(0);
      for (let share = -2; share <= 3; share += 0.125) {
        const point = api.pointAt(given, share);
        expect(segment.distance(clipped, point) < 1e-9).toBe(rect.contains(box, point));
      }
    }
  };
  forDraws(200, check, { onGrid });
});

test("a touch clips to a segment of no length", () => {
  expect(line.clipToRect(path(-1, 1, 1, -1), [0, 0, 2, 2])).toEqual(path(0, 0, 0, 0));
  expect(segment.clipToRect(path(1, 1, 1, 1), [1, 1, 1, 1])).toEqual(path(1, 1, 1, 1));
});

test("the distance between segments is the least between their points", () => {
  forDraws(50, (draw) => {
    const [first, second] = [draw.segment(), draw.segment()];
    const samples = Array.from({ length: 401 }, (_, i) => segment.distance(second, segment.pointAt(first, i / 400)));
    expectNear(segment.distanceToSegment(first, second), Math.min(...samples), 0.04);
  });
});

test("points on a segment interpolate its Z and M", () => {
  const ramp = [
    [0, 0, 10, 0],
    [4, 0, 50, 8],
  ];
  expect(segment.center(ramp)).toEqual([2, 0, 30, 4]);
  expect(segment.closestPoint(ramp, [1, 9])).toEqual([1, 0, 20, 2]);
  expect(segment.intersectionsWithCircle(ramp, { center: [0, 0], radius: 3 })).toEqual([[3, 0, 40, 6]]);
  expect(segment.clipToRect(ramp, [1, -1, 9, 1])).toEqual([[1, 0, 20, 2], ramp[1]]);
});

test("a segment of no length is a point, without a direction", () => {
  const still = path(1, 2, 1, 2);
  expect([segment.length(still), segment.distance(still, [4, 6]), segment.contains(still, [1, 2])]).toEqual([
    0,
    5,
    true,
  ]);
  expectRefusal(() => segment.offset(still, 1), "INVALID_GEOMETRY", /direction/);
  expectRefusal(() => line.distance(still, [0, 0]), "INVALID_GEOMETRY", /direction/);
  expectRefusal(() => line.scale(path(0, 0, 1, 0), [0, 1]), "INVALID_GEOMETRY", /result/);
});

test("a line has no end", () => {
  const level = path(0, 2, 1, 2);
  expect([line.area(level), line.length(level)]).toEqual([0, Infinity]);
  expect(line.bbox(level)).toEqual([-Infinity, 2, Infinity, 2]);
  expect(line.toGeometry(level, { rect: [-5, 0, 5, 5] }).coordinates).toEqual(path(-5, 2, 5, 2));
  expect(line.toGeometry(level, { rect: [-5, 3, 5, 5] }).coordinates).toEqual([]);
});

test("rectangles are made from corners, a size or a center", () => {
  for (const made of [rect.fromCorners([5, 2], [1, 4]), rect.fromSize([1, 2], 4, 2), rect.fromCenter([3, 3], 4, 2)]) {
    expect(made).toEqual([1, 2, 5, 4]);
  }
  expect(rect.corners([1, 2, 5, 4])).toEqual(path(1, 2, 5, 2, 5, 4, 1, 4));
  expect(rect.edges([1, 2, 5, 4]).map(segment.length)).toEqual([4, 2, 4, 2]);
  expect([rect.containsRect([0, 0, 2, 2], [0, 1, 2, 1]), rect.containsRect([0, 0, 2, 2], [1, 1, 3, 2])]).toEqual([
    true,
    false,
  ]);
  expect(rect.intersectionsWithRect([0, 0, 2, 2], [2, 1, 4, 5])).toEqual(path(2, 1, 2, 2));
  expectRefusal(() => rect.area([2, 0, 1, 1]), "INVALID_ARGUMENT", /negative width/);
});
