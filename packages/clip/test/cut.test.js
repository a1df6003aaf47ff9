import * as geo from "@geo/core";
import {
  everyType,
  families,
  frozen,
  geos,
  gridPath,
  integer,
  path,
  pick,
  polygonOf,
  rectangle,
  seeded,
  star,
  tangle,
  times,
} from "@geo/testkit";
import { describe, expect, test } from "vitest";
import {
  clipToBox,
  intersection,
  makeValid,
  mergeLines,
  polygonize,
  split,
  subdivide,
  unionAll,
} from "../src/index.js";

const square = rectangle(0, 0, 4, 4);
const line = (...ordinates) => geo.lineString(path(...ordinates));
const coordinatesOf = (list) => list.map(({ coordinates }) => coordinates);
const areasOf = (list) => list.map(geo.area).sort((a, b) => a - b);

function expectPartition(pieces, whole) {
  expect(pieces.map(geos.fault).filter(Boolean)).toEqual([]);
  const size = Math.max(1, ...geo.bbox(whole).filter(Number.isFinite).map(Math.abs));
  const tolerance = 1e-11 * size * (1 + geo.length(whole));
  expect(Math.abs(geo.area(geo.geometryCollection(pieces)) - geo.area(makeValid(whole)))).toBeLessThan(tolerance);
  expect(Math.abs(geo.area(unionAll(pieces)) - geo.area(makeValid(whole)))).toBeLessThan(tolerance);
}

test("every function takes every type and leaves it unchanged", () => {
  for (const g of frozen(everyType())) {
    expect(geo.area(clipToBox(g, [-Infinity, -Infinity, Infinity, Infinity]))).toBe(geo.area(g));
    expect(geo.isEmpty(clipToBox(g, geo.emptyBox()))).toBe(true);
    expect(geo.area(geo.geometryCollection(split(g, line(-9, 2.5, 9, 2.5))))).toBe(geo.area(g));
    expect(geo.area(geo.geometryCollection(subdivide(g, { maxVertices: 5 })))).toBe(geo.area(g));
    expect(geo.length(mergeLines(g))).toBeCloseTo(geo.length(g), 12);
    expect(polygonize(g).map(geos.fault).filter(Boolean)).toEqual([]);
  }
});

describe("clipToBox", () => {
  test("agrees with GEOS, and stays in the box", () => {
    const box = [1, 2, 4, 5];
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed);
      const shape = tangle(random);
      const clipped = clipToBox(shape, box);
      expect(geos.fault(clipped)).toBeUndefined();
      expect(geo.area(clipped)).toBeCloseTo(
        geo.area(geos.build("Intersection", [geos.makeValid(shape), rectangle(...box)])),
        9,
      );
      const track = geo.lineString(times(6, (x) => [x, integer(random, 0, 7)]));
      const stretches = clipToBox(track, box);
      expect(geo.length(stretches)).toBeCloseTo(geo.length(geos.build("Intersection", [track, rectangle(...box)])), 12);
      expect([clipped, stretches].every((g) => geo.isEmpty(g) || geo.boxContains(box, geo.bbox(g)))).toBe(true);
    }
  });

  test("cuts a ring as an intersection with the box does, also through its corners and along its sides", () => {
    const random = seeded(1);
    for (let run = 0; run < 6000; run++) {
      const ordinate = pick(random, [() => integer(random, 0, 8), () => 7 + integer(random, 0, 8) / 10, random]);
      const ring = times(integer(random, 3, 8), () => [ordinate(), ordinate()]);
      const [x, y] = [ordinate(), ordinate()];
      if (run % 2) ring.sort((p, q) => Math.atan2(p[1] - y, p[0] - x) - Math.atan2(q[1] - y, q[0] - x));
      const box = geo.bbox(geo.multiPoint(times(2, () => [ordinate(), ordinate()])));
      const shape = { type: "Polygon", coordinates: [run % 3 ? [...ring, ring[0]] : ring] };
      const [clipped, expected] = [
        clipToBox(shape, box),
        intersection(shape, rectangle(...box), { polygonsOnly: true }),
      ];
      if (run % 3 && !geos.fault(shape)) expect(clipped, `run ${run}`).toEqual(expected);
      expect(geo.area(clipped), `run ${run}`).toBeCloseTo(geo.area(expected), 12);
      expect(geo.length(clipped), `run ${run}`).toBeCloseTo(geo.length(expected), 12);
    }
  });

  test("drops a spike that leads along a cut edge", () => {
    const spiked = polygonOf(path(5, 5, 7, 2, 3, 8, 8, 4));
    expect(clipToBox(spiked, [3, 1, 8, 7])).toEqual(polygonOf(path(11 / 3, 7, 5, 5, 8, 4, 4.25, 7)));
  });

  test("keeps features, the run of a line, Z and M", () => {
    const track = {
      type: "LineString",
      layout: "XYM",
      coordinates: [
        [6, 1, 0],
        [2, 1, 40],
        [2, 5, 80],
        [3, 5, 90],
        [3, 3, 110],
      ],
    };
    const input = geo.featureCollection([
      geo.feature(track, { a: 1 }, { id: 1 }),
      geo.feature(geo.multiPoint(path(4, 4, 5, 5))),
      geo.feature(rectangle(4, 0, 5, 1)),
    ]);
    const stretches = [
      [
        [4, 1, 20],
        [2, 1, 40],
        [2, 4, 70],
      ],
      [
        [3, 4, 100],
        [3, 3, 110],
      ],
    ];
    expect(clipToBox(input, [0, 0, 4, 4]).features).toEqual([
      geo.feature({ type: "MultiLineString", layout: "XYM", coordinates: stretches }, { a: 1 }, { id: 1 }),
      geo.feature(geo.point([4, 4])),
      geo.feature(geo.polygon()),
    ]);
    const raise = (g) => geo.mapPositions(g, ([x, y]) => [x, y, 7]);
    expect(clipToBox(raise(square), [1, 1, 2, 2])).toEqual(raise(rectangle(1, 1, 2, 2)));
  });

  const ring = (...box) => rectangle(...box).coordinates[0];
  test.each([
    ["one shore", [[path(-1, 1, 5, 1)]], 12],
    ["round a corner", [[path(-1, 1, 1, 1, 1, -1)]], 15],
    ["out by the side it came in", [[path(1, 0, 1, 1, 2, 1, 2, 0)]], 15],
    ["two shores of a strip", [[path(-1, 1, 5, 1)], [path(5, 2, -1, 2)]], 4],
    ["two shores of a strait", [[path(5, 1, -1, 1)], [path(-1, 2, 5, 2)]], 12],
  ])("closes partial rings: %s", (_, coordinates, area) => {
    const clipped = (partialRings) => clipToBox({ type: "MultiPolygon", coordinates }, [0, 0, 4, 4], { partialRings });
    expect([geo.area(clipped("left")), geo.area(clipped("right"))]).toEqual([area, 16 - area]);
  });

  test("partial rings go with closed holes, islands and shells", () => {
    const areaOf = (...coordinates) =>
      geo.area(clipToBox({ type: "MultiPolygon", coordinates }, [0, 0, 4, 4], { partialRings: "left" }));
    expect(areaOf([path(-1, 2, 5, 2), ring(1, 2.5, 2, 3.5)], [ring(1, 1, 1.5, 1.5)])).toBe(7.25);
    expect(areaOf([ring(-9, -9, 9, 9), path(-1, 1, 5, 1)])).toBe(12);
  });

  test("a ring opened anywhere outside the box clips as the whole ring does", () => {
    const random = seeded(1);
    for (let run = 0; run < 200; run++) {
      const whole = star(random, 30, 0, 0, 6);
      const box = [-5 * random(), -6 * random(), 2, 6];
      const open = { type: "Polygon", coordinates: [whole.coordinates[0].slice(1, -2)] };
      expect(geo.area(clipToBox(open, box, { partialRings: "left" }))).toBeCloseTo(
        geo.area(geos.build("Intersection", [whole, rectangle(...box)])),
        10,
      );
    }
  });

  test("refuses a bad box or option", () => {
    expect(() => clipToBox(square, [0, 0, NaN, 1])).toThrow("box must be");
    expect(() => clipToBox(square, [170, 0, -170, 1])).toThrow("minimum first");
    expect(() => clipToBox(square, [0, 0, 1, 1], { partialRings: true })).toThrow("partialRings");
  });
});

describe("split", () => {
  test.each([
    ["right through", square, line(1, -1, 1, 5), [4, 12]],
    ["half way", square, line(1, -1, 1, 2), [16]],
    ["along a side", square, line(0, -1, 0, 5), [16]],
    ["by a ring inside", square, rectangle(1, 1, 2, 2), [1, 15]],
    ["from the shell to a hole", everyType()[4], line(2, -1, 2, 2), [12]],
    ["across a hole", everyType()[4], line(2, -1, 2, 5), [6, 6]],
  ])("a polygon, %s", (_, polygon, blade, areas) => {
    expect(areasOf(split(polygon, blade))).toEqual(areas);
  });

  test("the pieces of a polygon are valid and add up", () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed);
      const [shape, blade] = pick(random, Object.values(families))(random);
      if (!geos.fault(shape)) expectPartition(split(shape, blade), shape);
    }
  });

  test("a line is cut by lines, rings and points, but not by itself", () => {
    expect(coordinatesOf(split(line(6, 1, -2, 1), square))).toEqual([
      path(6, 1, 4, 1),
      path(4, 1, 0, 1),
      path(0, 1, -2, 1),
    ]);
    const loop = line(0, 0, 2, 2, 2, 0, 0, 2);
    expect(coordinatesOf(split(loop, geo.multiPoint(path(0, 0, 2, 2, 2, 1, 9, 9))))).toEqual([
      path(0, 0, 2, 2),
      path(2, 2, 2, 1),
      path(2, 1, 2, 0, 0, 2),
    ]);
    expect(
      split(
        geo.lineString([
          [0, 0, 0],
          [4, 0, 8],
        ]),
        line(1, -1, 1, 1),
      )[1].coordinates,
    ).toEqual([
      [1, 0, 2],
      [4, 0, 8],
    ]);
  });
});

test("subdivide keeps to the limit, and the pieces add up", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const [shape] = seed % 4 ? pick(random, Object.values(families))(random) : [star(random, 200, 0, 0, 5)];
    if (geos.fault(shape)) continue;
    const maxVertices = pick(random, [5, 6, 8, 30]);
    const pieces = subdivide(shape, { maxVertices });
    expect(pieces.filter((piece) => geo.countPositions(piece) > maxVertices)).toEqual([]);
    expectPartition(pieces, shape);
  }
  const track = times(10, (i) => [i, i % 2]);
  expect(coordinatesOf(subdivide(geo.lineString(track), { maxVertices: 5 }))).toEqual([
    track.slice(0, 5),
    track.slice(4, 9),
    track.slice(8),
  ]);
  expect(() => subdivide(square, { maxVertices: 4 })).toThrow("maxVertices");
});

describe("polygonize", () => {
  test("gives faces that do not overlap, and whose outlines are the lines", () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const rings = times(3, () =>
        rectangle(...gridPath(random, 1, 4)[0], integer(random, 5, 8), integer(random, 5, 8)),
      );
      const lines = unionAll([...rings.map(geo.boundary), line(-1, 3, 9, 3), line(2, 9, 2, 6)]);
      const faces = polygonize(lines);
      expectPartition(faces, geos.build("UnaryUnion", [geo.geometryCollection(rings)]));
      const inside = faces.map(geo.pointOnSurface);
      expect(faces.every((face) => inside.filter((spot) => geos.holds("Within", spot, face)).length === 1)).toBe(true);
      expect(geos.holds("CoveredBy", geo.geometryCollection(faces.map(geo.boundary)), lines)).toBe(true);
      expect(
        geos.holds(
          "CoveredBy",
          geo.geometryCollection(rings.map(geo.boundary)),
          geo.geometryCollection(faces.map(geo.boundary)),
        ),
      ).toBe(true);
    }
  });

  test("leaves out dangles and bridges, and lists what fills a hole", () => {
    const lines = [geo.boundary(square), polygonOf(path(1, 1, 2, 1, 1, 2)), line(0, 0, 1, 1), line(4, 4, 5, 5, 6, 4)];
    expect(areasOf(polygonize(lines))).toEqual([0.5, 15.5]);
    const hash = [line(0, 1, 3, 1), line(0, 2, 3, 2), line(1, 0, 1, 3), line(2, 0, 2, 3)];
    expect(polygonize(hash)).toEqual([]);
    expect(polygonize(unionAll(hash))).toEqual([rectangle(1, 1, 2, 2)]);
  });
});

describe("mergeLines", () => {
  test("agrees with GEOS", () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed);
      const lines = geo.multiLineString(times(6, (i) => gridPath(random, 2, 2).toSpliced(1, 0, [9, i])));
      for (const [directed, theirs] of [
        [false, "LineMerge"],
        [true, "LineMergeDirected"],
      ]) {
        const lengths = (merged) => [...geo.parts(merged)].map((part) => geo.length(part).toFixed(9)).sort();
        expect(lengths(mergeLines(lines, { directed }))).toEqual(lengths(geos.build(theirs, [lines])));
      }
    }
  });

  test("follows the first piece", () => {
    expect(mergeLines([line(1, 0, 2, 0), line(3, 0, 2, 0), line(1, 0, 0, 0)])).toEqual(line(0, 0, 1, 0, 2, 0, 3, 0));
    expect(mergeLines([line(1, 0, 2, 2), line(1, 0, 0, 0, 2, 2)])).toEqual(line(1, 0, 2, 2, 0, 0, 1, 0));
  });
});
