import { everyType, frozen, path, polygonOf } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import * as geo from "../../src/index.js";

const spot = geo.point([1, 1]);
const functions = {
  ...Object.fromEntries(
    `area signedArea bbox boundary centroid clone convexHull countParts countPositions countSegments dimension isEmpty
     layout length length3d listPositions pointOnSurface reverse rewind vertexCentroid`
      .split(/\s+/)
      .map((name) => [name, geo[name]]),
  ),
  positions: (g) => [...geo.positions(g)],
  eachPosition: (g) => {
    const visited = [];
    geo.eachPosition(g, (position) => visited.push(position));
    return visited;
  },
  segments: (g) => [...geo.segments(g)],
  parts: (g) => [...geo.parts(g)],
  round: (g) => geo.round(g, 1),
  mapPositions: (g) => geo.mapPositions(g, (p) => p.reverse()),
  densify: (g) => geo.densify(g, 1),
  resample: (g) => geo.resample(g, { count: 5 }),
  linearize: (g) => geo.linearize(g, 1),
  pointAlong: (g) => geo.pointAlong(g, 1),
  distanceAlong: (g) => geo.distanceAlong(g, [1, 1]),
  locate: (g) => geo.locate([1, 1], g),
  distance: (g) => geo.distance(g, spot),
  nearestPoints: (g) => geo.nearestPoints(spot, g),
  equalsExact: (g) => geo.equalsExact(g, g),
  similar: (g) => geo.similar(g, g),
};
const cyclic = { type: "GeometryCollection", geometries: [] };
cyclic.geometries.push(cyclic);

describe.each(Object.entries(functions))("%s", (name, call) => {
  test("takes every type, bare or wrapped, and leaves it unchanged", () => {
    const odd = [geo.multiPoint([[1, 1], []]), { type: "Polygon", coordinates: [[]] }, geo.lineString([[1, 1]])];
    odd.push({ type: "Polygon", coordinates: [path(0, 0, 2, 0, 0, 2), []] });
    for (const geometry of [...everyType(), ...odd]) {
      const feature = geo.feature(geometry);
      for (const input of [geometry, feature, geo.featureCollection([feature, geo.feature(null)])]) {
        const numbers = [];
        JSON.stringify(call(frozen(input)), (_key, value) => (typeof value === "number" && numbers.push(value), value));
        expect(numbers).not.toContain(NaN);
      }
    }
  });

  test("takes a list or a generator as it takes a collection", () => {
    const features = everyType().map((geometry) => geo.feature(geometry));
    const whole = call(geo.featureCollection(features));
    expect(call(features)).toEqual(whole.features ?? whole);
    if (!/equalsExact|similar/.test(name)) expect(call(features.values())).toEqual(whole.features ?? whole);
  });

  test.each([
    [null, "INVALID_GEOMETRY"],
    [{ type: "Circle" }, "INVALID_GEOMETRY"],
    [{ type: ["Point"], coordinates: [1, 2] }, "INVALID_GEOMETRY"],
    [{ type: "constructor", coordinates: [] }, "INVALID_GEOMETRY"],
    [{ type: "FeatureCollection" }, "INVALID_GEOMETRY"],
    [{ type: "Point" }, "INVALID_COORDINATE"],
    [{ type: "Point", coordinates: [1] }, "INVALID_COORDINATE"],
    [{ type: "Point", coordinates: ["1", 2] }, "INVALID_COORDINATE"],
    [{ type: "Point", coordinates: [1, 2, NaN] }, "INVALID_COORDINATE"],
    [{ type: "LineString", coordinates: [[0, 0], []] }, "INVALID_COORDINATE"],
    [{ type: "Polygon", coordinates: path(0, 0, 1, 1, 1, 0) }, "INVALID_COORDINATE"],
    [{ type: "Polygon", coordinates: [[], [[0, NaN]]] }, "INVALID_COORDINATE"],
    [{ type: "Polygon", coordinates: [path(0, 0, Infinity, 1, -Infinity, 2, 0, 0)] }, "INVALID_COORDINATE"],
    [
      {
        type: "Polygon",
        coordinates: [
          [
            [0, 0],
            [1, null],
            [0, 1],
          ],
        ],
      },
      "INVALID_COORDINATE",
    ],
    [
      {
        type: "Polygon",
        coordinates: [
          [
            [0, 0],
            [1, 0, NaN],
            [0, 1],
          ],
        ],
      },
      "INVALID_COORDINATE",
    ],
    [{ type: "Polygon" }, "INVALID_COORDINATE"],
    [{ type: "MultiPolygon", coordinates: [[path(0, 0, 3, 0, 0, 3)], [null]] }, "INVALID_COORDINATE"],
    [{ type: "MultiPoint", coordinates: [[0, 0], ""] }, "INVALID_COORDINATE"],
    [cyclic, "LIMIT_EXCEEDED"],
  ])("refuses bad input %#", (input, code) => {
    expect(() => call(input)).toThrow(expect.objectContaining({ name: "GeoError", code }));
  });
});

test("coordinates are sound though their sum overflows", () => {
  const huge = polygonOf(path(1e308, 1e308, 1.7e308, 1e308, 1e308, 1.7e308));
  expect(geo.bbox(huge)).toEqual([1e308, 1e308, 1.7e308, 1.7e308]);
  expect(geo.countPositions(geo.lineString(huge.coordinates[0]))).toBe(4);
  expect(geo.locate([1.1e308, 1.1e308], huge)).toBe("interior");
});

test("an error gives the JSON path", () => {
  const bad = { type: "Feature", properties: {}, geometry: polygonOf(path(0, 0, 1, 0, Infinity, 1)) };
  const collection = { type: "FeatureCollection", features: [geo.feature(spot), bad] };
  expect(() => geo.area(collection)).toThrow("$.features[1].geometry.coordinates[0][2]");
});

test.each([
  ["decimals", () => geo.round(spot, 1.5)],
  ["maxLength", () => geo.densify(spot, 0)],
  ["tolerance", () => geo.linearize(spot, NaN)],
  ["tolerance", () => geo.similar(spot, spot, -1)],
  ["count and interval", () => geo.resample(spot, {})],
  ["count and interval", () => geo.resample(spot)],
  ["count", () => geo.resample(spot, { count: 1 })],
  ["distance", () => geo.pointAlong(spot, NaN)],
  ["distance", () => geo.length(everyType()[2], { distance: () => NaN })],
  ["units", () => geo.distance(spot, spot, { units: "miles" })],
  ["units", () => geo.nearestPoints(spot, spot, { units: "meters" })],
  ["units", () => geo.length(spot, { units: "kilometers" })],
  ["box", () => geo.boxUnion([0, 0, 1], [0, 0, 1, 1])],
  ["box", () => geo.boxCenter(geo.emptyBox())],
  ["id", () => geo.feature(null, {}, { id: {} })],
])("a bad %s is named", (name, call) => {
  expect(call).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(name) }));
});

test("constructors check, and close rings", () => {
  const open = frozen(path(0, 0, 1, 0, 0, 1));
  expect(geo.polygon([open])).toEqual(polygonOf(open));
  expect(geo.multiPolygon([[open]]).coordinates).toEqual([polygonOf(open).coordinates]);
  expect(geo.point()).toEqual({ type: "Point", coordinates: [] });
  expect(geo.feature(spot, { a: 1 }, { id: 0 })).toEqual({
    type: "Feature",
    id: 0,
    geometry: spot,
    properties: { a: 1 },
  });
  expect(() => geo.multiLineString([[[0, NaN]]])).toThrow(geo.GeoError);
  expect(() => geo.geometryCollection([undefined])).toThrow(geo.GeoError);
});

test("guards", () => {
  const feature = geo.feature(spot);
  const values = [spot, feature, geo.featureCollection([feature]), null, 5, { type: "Point", coordinates: [NaN, 0] }];
  values.push({ type: "FeatureCollection", features: [spot] }, { type: "GeometryCollection", geometries: [feature] });
  expect(values.filter(geo.isGeometry)).toEqual([spot]);
  expect(values.filter(geo.isFeature)).toEqual([feature]);
  expect(values.filter(geo.isFeatureCollection)).toEqual([values[2]]);
  const types = (guard) =>
    everyType()
      .slice(0, 6)
      .filter(guard)
      .map(({ type }) => type);
  expect(types(geo.isPuntal)).toEqual(["Point", "MultiPoint"]);
  expect(types(geo.isLineal)).toEqual(["LineString", "MultiLineString"]);
  expect(types(geo.isPolygonal)).toEqual(["Polygon", "MultiPolygon"]);
  expect([{ type: "CurvePolygon" }, spot].map(geo.isCurve)).toEqual([true, false]);
  expect([new geo.GeoError("INVALID_SYNTAX", ""), new Error(""), null].map(geo.isGeoError)).toEqual([
    true,
    false,
    false,
  ]);
});
