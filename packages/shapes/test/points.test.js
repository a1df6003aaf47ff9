import { path, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { circle, ellipse, points, rect, triangle } from "../src/index.js";
import { apart, expectNear, expectRefusal, forDraws, TAU } from "./helpers.js";

const { seededRandom } = points;

/** Checks that pairs of numbers fill the unit square evenly: χ² with 63 degrees of freedom passes 115 once in 10⁴. */
function expectUniform(pairs) {
  const counts = Array(64).fill(0);
  for (const [u, v] of pairs) counts[8 * Math.floor(8 * u) + Math.floor(8 * v)]++;
  const mean = pairs.length / 64;
  expect(counts.reduce((sum, count) => sum + count)).toBe(pairs.length);
  expect(counts.reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0)).toBeLessThan(115);
}

/** Takes the unit disk to the unit square, keeping shares of area. */
const unrolled = ([x, y]) => [x * x + y * y, Math.atan2(y, x) / TAU + 0.5];
const leastGap = (list) => Math.min(...list.map((p, i) => points.distance(list.slice(0, i), p)));

test("a seed repeats its numbers, and both successive numbers and successive seeds are independent", () => {
  expect(times(5, seededRandom(7))).toEqual(times(5, seededRandom("7")));
  const random = seededRandom("sketch");
  expectUniform(times(20000, () => [random(), random()]));
  const firsts = times(20000, (seed) => seededRandom(seed)());
  expectUniform(times(10000, (i) => firsts.slice(2 * i, 2 * i + 2)));
  expect(seededRandom(0.25)()).not.toBe(seededRandom(0.5)());
});

test("the numbers of a seed never change", () => {
  // From sfc32 worked in unbounded integers.
  expect(times(3, seededRandom(42)).map((value) => value * 2 ** 32)).toEqual([4089136142, 2146079167, 2445437511]);
});

test("random points are uniform by area", () => {
  const [random, count] = [seededRandom(1), 20000];
  expectUniform(points.randomInRect([2, 3, 6, 4], count, random).map(([x, y]) => [(x - 2) / 4, y - 3]));
  const inCircle = points.randomInCircle({ center: [2, 3], radius: 4 }, count, random);
  expectUniform(inCircle.map(([x, y]) => unrolled([(x - 2) / 4, (y - 3) / 4])));
  const inEllipse = points.randomInEllipse(
    { center: [0, 0], radiusX: 4, radiusY: 1, rotation: TAU / 4 },
    count,
    random,
  );
  expectUniform(inEllipse.map(([x, y]) => unrolled([x, y / 4])));
  // With its image under a half turn, this triangle tiles a rectangle.
  const inTriangle = points.randomInTriangle(path(4, 0, 0, 0, 0, 2), count, random);
  expect(inTriangle.every(([x, y]) => x / 4 + y / 2 <= 1)).toBe(true);
  expectUniform(inTriangle.map(([x, y], i) => (i % 2 ? [x / 4, y / 2] : [1 - x / 4, 1 - y / 2])));
  const jittered = points.jitter(Array(count).fill([5, 5]), 2, random);
  expectUniform(jittered.map(([x, y]) => unrolled([(x - 5) / 2, (y - 5) / 2])));
});

test.each([0, 0.5, 1])("a generator stuck at %d still gives points inside", (value) => {
  const stuck = () => value;
  const [box, round, corners] = [[0.1, 0.1, 0.3, 9], { center: [1, 1], radius: 2 }, path(0, 0, 4, 0, 0, 4)];
  expect(rect.contains(box, points.randomInRect(box, 1, stuck)[0])).toBe(true);
  expect(circle.contains(round, points.randomInCircle(round, 1, stuck)[0])).toBe(true);
  expect(ellipse.contains(ellipse.fromRect(box), points.randomInEllipse(ellipse.fromRect(box), 1, stuck)[0])).toBe(
    true,
  );
  expect(triangle.contains(corners, points.randomInTriangle(corners, 1, stuck)[0])).toBe(true);
  expect(points.poissonDisk(box, 1, stuck).every((point) => rect.contains(box, point))).toBe(true);
});

test.each([
  ["a square", [-10, 5, 10, 25]],
  ["a strip", [0, 0, 0.01, 200]],
  ["a wider strip", [0, 0, 200, 2]],
  ["a segment", [0, 3, 200, 3]],
  ["a point", [1, 1, 1, 1]],
])("Poisson-disk points keep their distance and leave no hole two spacings deep in %s", (_, box) => {
  const made = points.poissonDisk(box, 1, seededRandom(2));
  expect(points.intersectionsWithRect(made, box)).toEqual(made);
  expect(leastGap(made)).toBeGreaterThanOrEqual(1);
  expect(Math.max(...points.grid(box, 0.5).map((probe) => points.distance(made, probe)))).toBeLessThan(2);
  expect(made.length).toBeGreaterThan(0.6 * rect.area(box));
  expect(points.poissonDisk(box, 1, seededRandom(2))).toEqual(made);
});

test("Poisson-disk sampling tries no more places for each point as the area grows", () => {
  const [small, large] = [30, 95].map((side) => {
    const random = seededRandom(3);
    let draws = 0;
    const { length } = points.poissonDisk([0, 0, side, side], 1, () => (draws++, random()));
    return draws / length;
  });
  expectNear(large / small, 1, 0.1);
});

test("a grid goes row by row and reaches the far sides", () => {
  expect(points.grid([0, 0, 2, 1], [2, 1])).toEqual(path(0, 0, 2, 0, 0, 1, 2, 1));
  expect(points.grid([0, 0, 0.3, 0], 0.1)).toEqual(path(0, 0, 0.1, 0, 0.2, 0, 0.3, 0));
  const honeycomb = points.grid([0, 0, 6, 6], 1, { pattern: "hexagonal" });
  const middle = points.closestPoint(honeycomb, [3, 3]);
  expect(honeycomb.filter((point) => Math.abs(apart(point, middle) - 1) < 1e-9)).toHaveLength(6);
  expectNear(leastGap(honeycomb), 1);
});

test("too many points are refused before any is made", () => {
  const never = () => expect.unreachable();
  expectRefusal(() => points.grid([0, 0, 1, 1], 1e-6), "LIMIT_EXCEEDED", /maxPositions/);
  expectRefusal(() => points.poissonDisk([0, 0, 1, 1], 1e-6, never), "LIMIT_EXCEEDED", /maxPositions/);
  expectRefusal(() => points.randomInRect([0, 0, 1, 1], 5, never, { maxPositions: 4 }), "LIMIT_EXCEEDED", /4/);
  expect(points.grid([0, 0, 1, 1], 1, { maxPositions: 4 })).toHaveLength(4);
  expectRefusal(() => points.jitter([[0, 0]], 1, () => 7), "INVALID_ARGUMENT", /result of random/);
});

test("noise is smooth, balanced and spans -1 to 1", () => {
  const noise = points.simplexNoise(seededRandom(4));
  const places = points.randomInRect([-300, -300, 300, 300], 20000, seededRandom(5));
  const values = places.map((place) => noise(place));
  expectNear([Math.min(...values), Math.max(...values)], [-0.95, 0.95], 0.05);
  expectNear(values.reduce((sum, value) => sum + value) / values.length, 0, 0.02);
  // A walk crosses many borders of the lattice, where a fault would show as a jump or a kink.
  const walk = times(20000, (i) => noise([i / 1000 - 10, i / 2700 - 3]));
  expect(Math.max(...walk.slice(2).map((value, i) => Math.abs(value - 2 * walk[i + 1] + walk[i])))).toBeLessThan(1e-4);
});

test("a warp moves neighbors alike, by at most its amount, and keeps Z", () => {
  const row = times(500, (i) => [i, 0, 9]);
  const warped = points.warp(row, 3, 50, seededRandom(6));
  const pushes = warped.map(([x, y], i) => [x - i, y]);
  expectNear(Math.max(...pushes.flat().map(Math.abs)), 2.5, 0.5);
  expect(pushes.every((push, i) => i === 0 || apart(push, pushes[i - 1]) < 0.6)).toBe(true);
  expect(points.warp([row[77]], 3, 50, seededRandom(6))).toEqual([[warped[77][0], warped[77][1], 9]]);
});

test("each sort orders by its key", () => {
  const check = (draw) => {
    const [list, origin] = [[...draw.points(), ...draw.points()], draw.point()];
    const by = (key) => list.toSorted((p, q) => key(p) - key(q));
    const squared = ([x, y]) => (x - origin[0]) ** 2 + (y - origin[1]) ** 2;
    const angle = ([x, y]) => (Math.atan2(y - origin[1], x - origin[0]) + TAU) % TAU;
    expect(points.sortByX(list)).toEqual(by(([x, y]) => 10 * x + y));
    expect(points.sortByY(list)).toEqual(by(([x, y]) => 10 * y + x));
    expect(points.sortByDistance(list, origin)).toEqual(by(squared));
    expect(points.sortByAngle(list, origin)).toEqual(by((p) => 1e6 * angle(p) + squared(p)));
  };
  forDraws(200, check, { onGrid: true });
});

test.each([0, 1, 2.5])("unique keeps what a search of all pairs keeps, at a tolerance of %d", (tolerance) => {
  const check = (draw) => {
    const list = times(5, draw.points).flat();
    const kept = [];
    for (const point of list) if (kept.every((other) => apart(point, other) > tolerance)) kept.push(point);
    expect(points.unique(list, { tolerance })).toEqual(kept);
  };
  for (const onGrid of [false, true]) forDraws(50, check, { onGrid });
});

test("no points have no center and no closest point", () => {
  expect([points.center([]), points.closestPoint([], [0, 0]), points.distance([], [0, 0])]).toEqual([
    undefined,
    undefined,
    Infinity,
  ]);
  expect(points.rotate([], 1, "center")).toEqual([]);
});
