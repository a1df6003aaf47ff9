import { area, isGeometry, positions, similar } from "@geo/core";
import {
  families,
  geos,
  integer,
  overlayFault,
  path,
  pick,
  polygonOf,
  seeded,
  tangle,
  times,
  warp,
} from "@geo/testkit";
import { expect, test } from "vitest";
import * as clip from "../src/index.js";

const OPERATIONS = [clip.union, clip.intersection, clip.difference, clip.symmetricDifference];

test.each(Object.keys(families))("valid results with the right areas: %s", (name) => {
  for (let seed = 0; seed < 300; seed++) {
    expect(overlayFault(clip, families[name](seeded(seed))), `seed ${seed}`).toBeUndefined();
  }
});

test("a vertex too near an edge for GEOS to tell them apart is snapped", () => {
  const a = path(
    -0.7071067811865477,
    0.7071067811865477,
    2.8284271247461907,
    4.242640687119285,
    4.440892098500628e-16,
    5.656854249492379,
  );
  const b = path(
    -0.7071067811865476,
    0.7071067811865478,
    2.82842712474619,
    4.2426406871192865,
    4.440892098500628e-16,
    5.656854249492382,
  );
  expect(overlayFault(clip, [polygonOf(a), polygonOf(b)])).toBeUndefined();
});

test("a result's vertex is an input's, bit for bit, or else lies on both outlines", () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const pair = pick(random, Object.values(families))(random);
    if (pair.some(geos.fault)) continue;
    const given = new Set(pair.flatMap((shape) => [...positions(shape)].map(String)));
    const outlines = pair.map((shape) => geos.build("Boundary", [shape]));
    for (const coordinates of positions(clip.symmetricDifference(...pair))) {
      if (given.has(String(coordinates))) continue;
      const bound = 1e-14 * Math.max(10, ...coordinates.map(Math.abs));
      for (const outline of outlines)
        expect(geos.measure("Distance", { type: "Point", coordinates }, outline)).toBeLessThan(bound);
    }
  }
});

test("bundles of near copies dissolve, and their outlines are fully noded", () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = seeded(seed);
    const [shape] = families["turned grid"](random);
    const spread = 10 ** -(13 + 3 * random());
    const copies = times(8, () => warp(shape, (x, y) => [x + spread * random(), y + spread * random()]));
    const dissolved = clip.unionAll(copies);
    expect(geos.fault(dissolved)).toBeUndefined();
    expect(area(dissolved)).toBeCloseTo(geos.measure("Area", shape), 9);

    const noded = clip.unionAll(copies.map((copy) => geos.build("Boundary", [copy])));
    const lines = noded.type === "LineString" ? [noded.coordinates] : noded.coordinates;
    const coordinates = lines.flatMap((line) => line.slice(1).map((end, i) => [line[i], end]));
    expect(geos.holds("isSimple", { type: "MultiLineString", coordinates })).toBe(true);
  }
});

test("scaling by a power of two scales the result, far beyond where products overflow or vanish", () => {
  for (let seed = 0; seed < 100; seed++) {
    const pair = families["small grid"](seeded(seed));
    const expected = geos.measure("Area", geos.build("SymDifference", pair));
    for (const scale of [2 ** -1000, 2 ** -520, 2 ** 520, 2 ** 1020]) {
      const result = clip.symmetricDifference(
        ...pair.map((shape) => warp(shape, (x, y) => [(x - 4) * scale, (y - 4) * scale])),
      );
      const restored = warp(result, (x, y) => [x / scale, y / scale]);
      expect(geos.fault(restored)).toBeUndefined();
      expect(area(restored)).toBeCloseTo(expected, 10);
    }
  }
});

test("any mix of finite doubles gives a result that repair leaves alone", () => {
  const sizes = [0, 5e-324, 1e-310, 1e-160, 1e-20, 1, 1e20, 1e160, 1e308, Number.MAX_VALUE];
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed);
    const wild = () =>
      warp(tangle(random), () => times(2, () => pick(random, sizes) * pick(random, [1, -1, random()])));
    const result = pick(random, OPERATIONS)(wild(), wild(), { polygonsOnly: true });
    expect(isGeometry(result)).toBe(true);
    expect(similar(result, clip.makeValid(result))).toBe(true);
  }
});

test("gridSize gives valid results on the grid, with nearly the exact area", () => {
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const pair = pick(random, Object.values(families))(random);
    const decimals = integer(random, 0, 4);
    const gridSize = Number(`1e-${decimals}`);
    const operation = pick(random, OPERATIONS);
    const result = operation(...pair, { gridSize });
    expect(geos.fault(result)).toBeUndefined();
    expect([...positions(result)].flat().filter((value) => value !== Number(value.toFixed(decimals)))).toEqual([]);
    const outline = geos.measure("Length", pair[0]) + geos.measure("Length", pair[1]);
    expect(Math.abs(area(result) - area(operation(...pair)))).toBeLessThanOrEqual(gridSize * outline + 1e-6);
  }
});
