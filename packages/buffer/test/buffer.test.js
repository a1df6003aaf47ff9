import * as geo from "@geo/core";
import {
  everyType,
  families,
  frozen,
  geos,
  gridGeometry,
  integer,
  path,
  pick,
  polygonOf,
  rectangle,
  regularPolygon,
  seeded,
  star,
  times,
  track,
} from "@geo/testkit";
import { countries } from "@geo/testkit/atlas";
import { describe, expect, test } from "vitest";
import { buffer, offsetCurve } from "../src/index.js";

const line = (...ordinates) => geo.lineString(path(...ordinates));
const square = rectangle(0, 0, 10, 10);
const asPoints = (geometry) => [...geo.positions(geometry)].map((position) => geo.point(position));

/** The defining property: the outline keeps the distance, and places nearer or further lie on their own sides of it. */
function expectRoundBuffer(random, geometry, distance, quadrantSegments = 8) {
  const result = buffer(geometry, distance, { quadrantSegments });
  const note = JSON.stringify([distance, geometry]).slice(0, 900);
  expect(geos.fault(result), note).toBeUndefined();
  const reach = Math.abs(distance);
  const [least, most] = [reach * (Math.cos(Math.PI / 4 / quadrantSegments) - 3e-4), reach * 1.0003];
  const source = distance < 0 ? geo.boundary(geometry) : geometry;
  if (!geo.isEmpty(result))
    expect(geos.measure("DistanceIndexed", geo.boundary(result), source), note).toBeGreaterThan(least);
  const vertices = asPoints(result);
  for (const vertex of times(Math.min(20, vertices.length), () => pick(random, vertices)))
    expect(geo.distance(vertex, source), note).toBeLessThan(most);

  const [minX, minY, maxX, maxY] = geo.padBox(geo.bbox(geometry), Math.max(0, distance));
  for (const position of times(20, () => [minX + random() * (maxX - minX), minY + random() * (maxY - minY)])) {
    const gap = geo.distance(geo.point(position), source);
    if (gap > least && gap < most) continue;
    const belongs = distance > 0 ? gap < reach : gap > reach && geo.locate(position, geometry) === "interior";
    expect(geo.locate(position, result) === "interior", note).toBe(belongs);
  }
  return result;
}

test("round buffers of grid shapes keep their distance", () => {
  for (let seed = 0; seed < 1200; seed++) {
    const random = seeded(seed);
    const geometry = gridGeometry(random);
    const size = pick(random, [0.25, 0.5, 1, 2 * random(), 30 * random(), 0.01]);
    expectRoundBuffer(
      random,
      geometry,
      geo.isPolygonal(geometry) && random() < 0.5 ? -size : size,
      pick(random, [8, 8, 1, 2, 30]),
    );
  }
});

test("round buffers of jagged rings, holes and tracks keep their distance", () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const ring =
      seed % 3 ? star(random, integer(random, 5, 300), 0, 0, 1) : regularPolygon(integer(random, 3, 200), 0, 0, 1);
    const distance = pick(random, [0.3 * random(), 1.1 * random(), 0.99, 1, 40 * random()]);
    expectRoundBuffer(random, ring, -distance);
    expectRoundBuffer(random, geo.polygon([rectangle(-2, -2, 2, 2).coordinates[0], ring.coordinates[0]]), distance);
    expectRoundBuffer(random, track(random, 80, pick(random, [0.01, 0.1, 1]), pick(random, [0.2, 1, 3])), distance);
  }
});

test("a ring whose arms are all too narrow closes up, and leaves no island", () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed);
    const [arms, core] = [integer(random, 3, 9), pick(random, [0.01, 0.3, 0.9])];
    const ring = regularPolygon(2 * arms, 0, 0, 1).coordinates[0].slice(1);
    const starfish = ring.map(([x, y], i) => [x, y].map((v) => v * (i % 2 ? core : 2 + random())));
    const turn = integer(random, 0, 1);
    const shape = polygonOf([...starfish.slice(turn), ...starfish.slice(0, turn)]);
    const distance = 0.91 + random();
    expect(geo.isEmpty(buffer(shape, -distance)), `seed ${seed}`).toBe(true);
    const holed = geo.polygon([rectangle(-9, -9, 9, 9).coordinates[0], shape.coordinates[0]]);
    expect(buffer(holed, distance).coordinates, `seed ${seed}`).toHaveLength(1);
  }
});

test("countries buffer as in GEOS", () => {
  const random = seeded(1);
  for (const { geometry } of countries("110m").features.filter((feature) => !geos.fault(feature.geometry))) {
    for (const distance of [0.1, -0.3, 20]) {
      const result = expectRoundBuffer(random, geometry, distance);
      const theirs = geos.build("Buffer", [geometry], distance, 8);
      expect(Math.abs(geo.area(result) - geo.area(theirs))).toBeLessThanOrEqual(
        0.01 * Math.abs(distance) * geo.length(theirs),
      );
    }
  }
});

const CAPS = { round: 1, flat: 2, square: 3 };
const JOINS = { round: 1, miter: 2, bevel: 3 };

test.each(Object.keys(CAPS).flatMap((cap) => Object.keys(JOINS).map((join) => [cap, join])))(
  "cap %s with join %s agrees with GEOS",
  (cap, join) => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const miterLimit = pick(random, [1.2, 2, 5]);
      const zigzag = geo.lineString(times(6, (i) => [4 * i + random(), 9 * random()]));
      const [geometry, distance] = pick(random, [
        [zigzag, 0.5],
        [star(random, 9, 0, 0, 20), pick(random, [0.5, -0.5])],
        [geo.boundary(star(random, 6, 0, 0, 20)), 0.5],
      ]);
      const result = buffer(geometry, distance, { cap, join, miterLimit, quadrantSegments: 64 });
      const theirs = geos.build("BufferWithStyle", [geometry], distance, 64, CAPS[cap], JOINS[join], miterLimit);
      expect(geos.fault(result)).toBeUndefined();
      expect(geos.measure("HausdorffDistance", result, theirs), JSON.stringify([geometry, distance])).toBeLessThan(
        1e-3,
      );
    }
  },
);

test("any style on near-degenerate input is valid, and a miter holds a round holds a bevel", () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const [shape] = pick(random, Object.values(families))(random);
    const geometry = pick(random, [shape, geo.boundary(shape), track(random, 30, 0.3, 3)]);
    const distance = pick(random, [0.5, random(), 1e-13]);
    const results = ["bevel", "round", "miter"].map((join) => buffer(geometry, distance, { join, cap: "square" }));
    results.push(
      buffer(geometry, -distance, { join: "miter" }),
      buffer(geometry, distance, { cap: "flat" }),
      buffer(geometry, distance, { side: "left" }),
    );
    expect(results.map(geos.fault).filter(Boolean)).toEqual([]);
    const [bevel, round, miter] = results.map(geo.area);
    if (distance > 1e-3)
      expect([bevel <= 1.001 * round, round <= 1.001 * miter], JSON.stringify([geometry, distance])).toEqual([
        true,
        true,
      ]);
  }
});

test.each([
  ["a mitered square", square, 1, { join: "miter" }, rectangle(-1, -1, 11, 11)],
  ["a shrunken square", square, -1, {}, rectangle(1, 1, 9, 9)],
  ["an eroded square", square, -5, {}, geo.polygon()],
  ["an eroded triangle", polygonOf(path(0, 0, 10, 0, 5, 9)), -3, {}, geo.polygon()],
  [
    "neighbours, as one",
    geo.geometryCollection([rectangle(0, 0, 5, 10), rectangle(5, 0, 10, 10)]),
    -4,
    {},
    rectangle(4, 4, 6, 6),
  ],
  ["a flat cap", line(0, 0, 4, 0), 1, { cap: "flat" }, rectangle(0, -1, 4, 1)],
  ["a square point", geo.point([0, 0]), 1, { cap: "square" }, rectangle(-1, -1, 1, 1)],
  ["a flat point", geo.point([0, 0]), 1, { cap: "flat" }, geo.polygon()],
  ["the left side", line(0, 0, 4, 0), 1, { side: "left" }, rectangle(0, 0, 4, 1)],
  ["the left side, negated", line(0, 0, 4, 0), -1, { side: "left" }, rectangle(0, -1, 4, 0)],
  [
    "the outside of a ring",
    geo.boundary(square),
    1,
    { side: "right", join: "miter" },
    geo.polygon([...rectangle(-1, -1, 11, 11).coordinates, ...square.coordinates]),
  ],
  ["a line by zero", line(0, 0, 4, 0), 0, {}, geo.polygon()],
  ["a line by less", line(0, 0, 4, 0), -1, {}, geo.polygon()],
  ["a polygon by zero", square, 0, {}, square],
  ["a flat polygon", polygonOf(path(0, 0, 4, 0, 2, 0)), 1, { join: "bevel" }, rectangle(0, -1, 4, 1)],
])("%s", (_, geometry, distance, options, expected) => {
  const result = buffer(geometry, distance, options);
  expect([result.type, geos.holds("Equals", result, expected)]).toEqual(["Polygon", true]);
});

test("a point gives a regular polygon, and a bow-tie keeps both halves", () => {
  expect(geo.similar(buffer(geo.point([3, 4, 5]), 2), regularPolygon(32, 3, 4, 2), 1e-14)).toBe(true);
  const bowTie = polygonOf(path(0, 0, 20, 20, 20, 0, 0, 20));
  expect([0, -1].map((distance) => geo.countParts(buffer(bowTie, distance)))).toEqual([2, 2]);
});

test("every type, bare or wrapped, is left unchanged", () => {
  for (const geometry of frozen(everyType())) {
    for (const distance of [0.7, 0, -0.2]) {
      const result = buffer(geo.featureCollection([geo.feature(geometry), geo.feature(null)]), distance);
      expect(geo.area(result)).toBeCloseTo(geo.area(geos.build("Buffer", [geometry], distance, 8)), 1);
      expect(geos.fault(offsetCurve(geometry, distance))).toBeUndefined();
    }
  }
});

test("a crowd of points and a dense track by a large distance", () => {
  const random = seeded(1);
  expectRoundBuffer(random, geo.multiPoint(times(5000, () => [random(), random()])), 1);
  expectRoundBuffer(random, track(random, 30_000, 0.001, 0.5), 2);
  expectRoundBuffer(random, track(random, 20_000, 1, 3), 5);
});

test.each([
  ["distance", NaN, {}],
  ["distance", "1", {}],
  ["distance", 1e308, {}],
  ["cap", 1, { cap: "butt" }],
  ["join", 1, { join: "mitre" }],
  ["side", 1, { side: "both" }],
  ["miterLimit", 1, { miterLimit: -1 }],
  ["quadrantSegments", 1, { quadrantSegments: 0 }],
  ["maxPositions", 1, { quadrantSegments: 1e12 }],
])("a bad %s is named", (name, distance, options) => {
  expect(() => buffer(square, distance, options)).toThrow(
    expect.objectContaining({ name: "GeoError", message: expect.stringContaining(name) }),
  );
});

describe("offsetCurve", () => {
  test.each([
    ["left", line(0, 0, 10, 0, 10, 10), 1, line(0, 1, 9, 1, 9, 10)],
    ["right", line(0, 0, 10, 0, 10, 10), -1, line(0, -1, 11, -1, 11, 10)],
    ["zero", line(0, 0, 10, 0), 0, line(0, 0, 10, 0)],
    ["inside a ring", geo.boundary(square), 1, geo.boundary(rectangle(1, 1, 9, 9))],
    ["inside a hairpin", line(0, 0, 9, 0, 9, 1, 0, 1), 2, geo.lineString()],
    ["a polygon", square, 1, geo.boundary(rectangle(-1, -1, 11, 11))],
  ])("%s", (_, geometry, distance, expected) => {
    const curve = offsetCurve(geometry, distance, { join: "miter" });
    expect(geo.isEmpty(expected) ? geo.isEmpty(curve) : geos.holds("Equals", curve, expected)).toBe(true);
    if (geo.countPositions(expected) < 4) expect(curve).toEqual(expected);
  });

  test("keeps its distance, and is as long as GEOS's", () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const source = geo.lineString(times(12, (i) => [2 * i + random(), 3 * random()]));
      const distance = pick(random, [0.3, -0.3, 1, -1]);
      const curve = offsetCurve(source, distance, { quadrantSegments: 32 });
      for (const vertex of asPoints(curve))
        expect(geos.measure("Distance", vertex, source)).toBeCloseTo(Math.abs(distance), 2);
      const theirs = geos.build("OffsetCurve", [source], distance, 32, 1, 5);
      expect(geo.length(curve), JSON.stringify([source, distance])).toBeCloseTo(geo.length(theirs), 1);
    }
  });
});

test.each([{}, { cap: "square", join: "bevel" }, { join: "miter", miterLimit: 4 }])(
  "the buffers of many things join where they meet, though they are swept in batches: %o",
  (style) => {
    const random = seeded(9);
    // Straight legs have many vertices and few corners.
    const things = times(1800, (i) => {
      const [x, y] = [300 * random(), 300 * random()];
      const corners = times(3, () => [x + 3 * random(), y + 3 * random()]);
      const thing = i % 2 ? geo.lineString(corners) : geo.polygon([corners]);
      return geo.densify(thing, geo.length(thing) / 90);
    });
    const result = buffer(things, 0.7, style);
    const expected = geos.build("UnaryUnion", [geo.geometryCollection(things.map((one) => buffer(one, 0.7, style)))]);
    expect(geos.fault(result)).toBeUndefined();
    // Polygons that overlap are merged before their corners are drawn.
    expect(geo.area(result) / geo.area(expected)).toBeCloseTo(1, style.join ? 2 : 4);
  },
);
