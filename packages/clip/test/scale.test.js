// Real data, and shapes on which a quadratic or recursive step would not end in time.
import * as geo from "@geo/core";
import { geos, polygonOf, rectangle, regularPolygon, seeded, star, times } from "@geo/testkit";
import { counties, countries } from "@geo/testkit/atlas";
import { expect, test } from "vitest";
import * as clip from "../src/index.js";

const grid = (size, make) => times(size * size, (i) => make(i % size, Math.floor(i / size)));

function expectSameArea(got, expected) {
  expect(geos.fault(got)).toBeUndefined();
  expect(geo.area(got)).toBeCloseTo(geos.measure("Area", expected), 8);
}

test("the US counties dissolve as in GEOS", () => {
  const { features } = counties();
  const repaired = features.map(({ geometry }) => (geos.fault(geometry) ? geos.makeValid(geometry) : geometry));
  expectSameArea(clip.unionAll(features), geos.build("UnaryUnion", [geo.geometryCollection(repaired)]));
});

test("countries are repaired, clipped and cut as in GEOS", () => {
  const random = seeded(1);
  for (const { geometry } of countries("50m").features) {
    const repaired = geos.makeValid(geometry);
    expectSameArea(clip.makeValid(geometry), repaired);
    const [x, y] = [...geo.positions(geometry)].at(-2);
    const window = star(random, 9, x, y, 2);
    expectSameArea(clip.intersection(geometry, window), geos.build("Intersection", [repaired, window]));
    expectSameArea(clip.difference(window, geometry), geos.build("Difference", [window, repaired]));
    const box = geo.bbox(window);
    expectSameArea(clip.clipToBox(geometry, box), geos.build("Intersection", [repaired, rectangle(...box)]));
  }
});

test.each([0.5, 2, 10])("discs of radius %s unite as in GEOS", (radius) => {
  const random = seeded(2);
  const discs = times(600, () => regularPolygon(16, 20 * random(), 20 * random(), radius));
  expectSameArea(clip.unionAll(discs), geos.build("UnaryUnion", [geo.geometryCollection(discs)]));
});

test("a checkerboard stays in squares", () => {
  const squares = grid(200, (x, y) => (x + y) % 2 && rectangle(x, y, x + 1, y + 1)).filter(Boolean);
  const result = clip.unionAll(squares);
  expect([geo.countParts(result), geo.area(result)]).toEqual([20_000, 20_000]);
  expect(geo.countParts(clip.difference(rectangle(-1, -1, 201, 201), result))).toBe(198 ** 2 / 2 + 1);
});

test("40,000 holes find their shell", () => {
  const holes = grid(200, (x, y) => rectangle(x, y, x + 0.5, y + 0.5).coordinates[0]);
  const result = clip.difference(
    geo.polygon([rectangle(-1, -1, 200, 200).coordinates[0], ...holes]),
    rectangle(99.75, -2, 201, 201),
  );
  expect([result.coordinates.length, geo.area(result)]).toEqual([20_001, 100.75 * 201 - 5000]);
});

test("long diagonals, whose boxes all overlap", () => {
  const strips = (shift) =>
    times(20_000, (i) =>
      polygonOf([
        [i + shift, 0],
        [i + shift + 0.5, 0],
        [i + shift + 30_000.5, 30_000],
        [i + shift + 30_000, 30_000],
      ]),
    );
  const result = clip.intersection(geo.geometryCollection(strips(0)), geo.geometryCollection(strips(0.25)));
  expect([geo.countParts(result), geo.area(result)]).toEqual([20_000, 20_000 * 0.25 * 30_000]);
});

test("a fan of lines through one point, and many equal points", () => {
  const fan = times(20_000, (i) =>
    geo.lineString([
      [-1, -i],
      [1, i],
    ]),
  );
  expect(geo.countParts(clip.unionAll(fan))).toBe(40_000);
  expect(clip.unionAll(geo.multiPoint(times(200_000, () => [1, 1])))).toEqual(geo.point([1, 1]));
});

test("20,000 nested rings", () => {
  const faces = clip.polygonize(times(20_000, (i) => rectangle(-i - 1, -i - 1, i + 1, i + 1)));
  expect(faces.map(geo.area).sort((a, b) => a - b)).toEqual(times(20_000, (i) => 8 * i + 4));
});
