import { everyType, path, polygonOf, rectangle } from "@geo/testkit/shapes";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as geo from "../../src/index.js";

const donut = everyType()[4];

test("mapPositions keeps ids, properties and foreign members, and drops a stale bbox", () => {
  const input = {
    type: "Feature",
    id: 7,
    title: "t",
    bbox: [1, 2, 1, 2],
    properties: { a: 1 },
    geometry: geo.point([1, 2]),
  };
  const moved = geo.mapPositions(input, (...args) => [args[0][0] + 1, args.length]);
  expect(moved).toEqual({ type: "Feature", id: 7, title: "t", properties: { a: 1 }, geometry: geo.point([2, 1]) });
  expect(() => geo.mapPositions(input, () => [NaN, 0])).toThrow("the result for [1, 2]");
});

test("clone shares nothing plain, and copes with __proto__, cycles and depth", () => {
  const properties = JSON.parse('{"__proto__":{"x":1},"list":[{"y":[1,2]}]}');
  properties.self = properties;
  properties.when = new Date(0);
  for (let i = 0; i < 50_000; i++) properties.deep = [properties.deep];
  const input = geo.feature(donut, properties);
  const copy = geo.clone(input);
  expect(copy.geometry).toEqual(donut);
  expect(copy.geometry.coordinates[0][0]).not.toBe(donut.coordinates[0][0]);
  expect(copy.properties.list).toEqual(properties.list);
  expect(copy.properties.list[0].y).not.toBe(properties.list[0].y);
  expect(copy.properties.self === copy.properties).toBe(true);
  expect(copy.properties.when).toBe(properties.when);
  expect(Object.hasOwn(copy.properties, "__proto__")).toBe(true);
  expect(copy.properties.x).toBeUndefined();
});

test("reverse and rewind", () => {
  expect(geo.reverse(geo.lineString(path(0, 0, 1, 2))).coordinates).toEqual(path(1, 2, 0, 0));
  const clockwise = geo.reverse(donut);
  expect(clockwise.coordinates.map(geo.ringOrientation)).toEqual(["clockwise", "counterclockwise"]);
  expect(geo.rewind(clockwise)).toEqual(donut);
  expect(geo.rewind(donut, { clockwise: true })).toEqual(clockwise);
  expect(geo.rewind({ type: "Polygon", coordinates: [path(0, 0, 0, 1, 1, 0)] })).toEqual(
    polygonOf(path(0, 0, 1, 0, 0, 1)),
  );
});

test.each([
  ["one ulp wide", path(0.1, 0.1, 24.1, 24.1, 12.1, 12.1 + 2 ** -49), "counterclockwise"],
  ["too small for its area", path(0, 0, 0, 1e-200, 1e-200, 0), "clockwise"],
  ["too large for its area", path(-1e308, 0, 1e308, 0, 0, 1e308), "counterclockwise"],
  ["in line", path(0, 0, 1, 1, 3, 3), "flat"],
  ["empty", [], "flat"],
])("ringOrientation: %s", (_, ring, expected) => {
  expect(geo.ringOrientation(ring)).toBe(expected);
});

test.each([[5], [[9, NaN]], [[Infinity, 9]], [[9, "9"]], [[9, 9, null]], [[9]]])(
  "ringOrientation refuses %j",
  (bad) => {
    for (let at = 0; at <= 3; at++) {
      expect(() => geo.ringOrientation(path(0, 0, 4, 0, 0, 4).toSpliced(at, 0, bad))).toThrow(
        `ring.coordinates[${at}]`,
      );
    }
  },
);

test("round agrees with toFixed", () => {
  const halves = fc.integer({ min: -1e7, max: 1e7 }).map((n) => (n * 5) / 1000);
  const value = fc.oneof(halves, fc.double({ noNaN: true, noDefaultInfinity: true }));
  const property = fc.property(value, fc.nat(20), (x, decimals) => {
    expect(geo.round(geo.point([x, 0]), decimals).coordinates[0]).toBe(Number(x.toFixed(decimals)) + 0);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("iteration and counts", () => {
  const open = { type: "Polygon", coordinates: [path(0, 0, 1, 0, 0, 1)] };
  const measured = { type: "MultiPoint", layout: "XYM", coordinates: [[5, 5, 1], []] };
  const all = geo.geometryCollection([open, geo.lineString(), measured]);
  expect([...geo.positions(all)]).toEqual([...open.coordinates[0], [5, 5, 1]]);
  expect(geo.listPositions(all)).toEqual([...open.coordinates[0], [5, 5, 1]]);
  expect(geo.listPositions(open)).not.toBe(open.coordinates[0]);
  const visited = [];
  geo.eachPosition(all, (position, index) => (visited[index] = position));
  expect(visited).toEqual([...open.coordinates[0], [5, 5, 1]]);
  expect(() => geo.eachPosition(all)).toThrow("visit must be a function");
  expect([...geo.segments(all)]).toEqual([path(0, 0, 1, 0), path(1, 0, 0, 1), path(0, 1, 0, 0)]);
  expect([...geo.parts(all)]).toEqual([open, { type: "Point", layout: "XYM", coordinates: [5, 5, 1] }]);
  expect([geo.countPositions(all), geo.countSegments(all), geo.countParts(all)]).toEqual([4, 3, 2]);
  expect(everyType().map(geo.dimension)).toEqual([0, 0, 1, 1, 2, 2, -1, -1, -1, -1, -1, -1, -1, 2]);
});

test.each([
  [geo.point([1, 2]), "XY"],
  [geo.point([1, 2, 3]), "XYZ"],
  [geo.point([1, 2, 3, 4]), "XYZM"],
  [{ ...geo.point([1, 2, 3]), layout: "XYM" }, "XYM"],
  [{ ...geo.polygon(), layout: "XYZM" }, "XYZM"],
  [{ ...geo.geometryCollection(), layout: "XYZ" }, "XYZ"],
])("layout %#", (geometry, expected) => {
  expect(geo.layout(geo.feature(geometry))).toBe(expected);
});

test("equalsExact tells every type from every other", () => {
  everyType().forEach((a, i) =>
    everyType().forEach((b, k) => expect(geo.equalsExact(geo.feature(a), b)).toBe(i === k)),
  );
  expect(geo.equalsExact(geo.point([1, 2, 3]), { ...geo.point([1, 2, 3]), layout: "XYM" })).toBe(false);
  expect(geo.equalsExact(donut, geo.reverse(donut))).toBe(false);
});

test("similar ignores ring start, winding and the order of parts", () => {
  const a = geo.multiPolygon([rectangle(0, 0, 1, 1).coordinates, donut.coordinates]);
  const b = geo.multiPolygon([geo.reverse(donut).coordinates, [path(1, 1.01, 0, 1, 0, 0, 1, 0)]]);
  expect([0, 0.009, 0.011].map((tolerance) => geo.similar(a, b, tolerance))).toEqual([false, false, true]);
  expect(geo.similar(donut, rectangle(0, 0, 4, 4), 1)).toBe(false);
  expect(geo.similar(everyType()[2], geo.reverse(everyType()[2]))).toBe(false);
  // The first point could take either partner, but the second has only one.
  expect(geo.similar(geo.multiPoint(path(1, 0, 0, 0)), geo.multiPoint(path(0.5, 0, 2, 0)), 1)).toBe(true);
  expect(geo.similar(geo.multiPoint(path(0, 0, 0, 0)), geo.multiPoint(path(0, 0, 5, 0)), 1)).toBe(false);
});

test("positions and segments behave as generators do", () => {
  const lines = geo.multiLineString([path(0, 0, 1, 1), path(2, 2), path(3, 3, 4, 4)]);
  const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const [walk, count] of [
    [geo.positions, 5],
    [geo.segments, 2],
  ]) {
    const items = walk(lines);
    expect(Object.prototype.isPrototypeOf.call(iterators, items)).toBe(true);
    expect([...items]).toHaveLength(count);
    expect(items.next()).toEqual({ value: undefined, done: true });

    for (const stop of [(it) => it.return(), (it) => expect(() => it.throw(new Error("mine"))).toThrow("mine")]) {
      const [fresh, begun] = [walk(lines), walk(lines)];
      begun.next();
      [fresh, begun].forEach(stop);
      expect([...fresh, ...begun]).toEqual([]);
    }

    const bad = walk({ type: "LineString", coordinates: [[0, NaN]] });
    expect(() => bad.next()).toThrow(geo.GeoError);
    expect(bad.next().done).toBe(true);
  }
});
