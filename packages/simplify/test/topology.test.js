import * as geo from "@geo/core";
import {
  everyType,
  frozen,
  geos,
  gridGeometry,
  path,
  pick,
  polygonOf,
  rectangle,
  seeded,
  tangle,
  times,
  track,
} from "@geo/testkit";
import { counties, countries } from "@geo/testkit/atlas";
import { expect, test } from "vitest";
import { simplify, simplifyCoverage } from "../src/index.js";

const pathsOf = (geometry) =>
  [...geo.parts(geometry)].flatMap((part) =>
    part.type === "Polygon" ? part.coordinates.map((ring) => geo.lineString(ring)) : [part],
  );

function expectFaithful(before, after, tolerance) {
  const [given, kept] = [pathsOf(before), pathsOf(after)];
  expect(kept).toHaveLength(given.length);
  given.forEach((original, i) => {
    const own = new Set([...geo.positions(original)].map(String));
    expect([...geo.positions(kept[i])].every((position) => own.has(String(position)))).toBe(true);
    if (geo.length(original) > 0)
      expect(geos.measure("HausdorffDistance", original, kept[i])).toBeLessThanOrEqual(tolerance * (1 + 1e-12) + 1e-12);
  });
}

test.each([0.05, 0.5, 1000])("countries stay valid, whole and within %s", (tolerance) => {
  const { features } = countries("50m");
  const result = simplify(geo.featureCollection(features), tolerance);
  features.forEach(({ geometry, id, properties }, i) => {
    expect(result.features[i]).toMatchObject({ properties, geometry: { type: geometry.type }, ...(id && { id }) });
    expectFaithful(geometry, result.features[i].geometry, tolerance);
    if (!geos.fault(geometry)) expect(geos.fault(result.features[i].geometry)).toBeUndefined();
  });
  const theirs = features.reduce(
    (sum, { geometry }) => sum + geo.countPositions(geos.build("TopologyPreserveSimplify", [geometry], tolerance)),
    0,
  );
  expect(geo.countPositions(result)).toBeLessThan(1.1 * theirs);
});

test("members keep their matrices, validity and simplicity", () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed);
    const make = () =>
      pick(random, [gridGeometry(random, 7), geo.densify(gridGeometry(random, 4), 1), track(random, 15, 1, 1)]);
    const before = geo.geometryCollection(times(3, make));
    const tolerance = pick(random, [0, 0.5, 1, 99]);
    const after = simplify(frozen(before), tolerance);
    expectFaithful(before, after, tolerance);
    const facts = ({ geometries: members }) =>
      members.map((a, i) => [
        !geos.fault(a),
        geos.holds("isSimple", a),
        geos.holds("Intersects", a, members[(i + 1) % 3]),
      ]);
    expect(facts(after), JSON.stringify([before, tolerance])).toEqual(facts(before));
    const [a, b] = before.geometries;
    if ([a, b].every((g) => geo.isPolygonal(g) && !geos.fault(g)))
      expect(geos.relate(...after.geometries.slice(0, 2))).toBe(geos.relate(a, b));
  }
});

test("it ends on tangled rings, and stays within the tolerance", () => {
  for (let seed = 0; seed < 500; seed++) {
    const before = geo.densify(tangle(seeded(seed)), 1);
    expectFaithful(before, simplify(before, 2), 2);
  }
});

test("a bump that holds a hole stays, and one that does not goes", () => {
  const shell = path(0, 0, 5, 0, 10, 0, 10, 10, 5, 12, 0, 10);
  const withHole = polygonOf(shell, path(4, 10.5, 5, 11, 6, 10.5));
  expect(simplify(polygonOf(shell), 3)).toEqual(rectangle(0, 0, 10, 10));
  expect(simplify(withHole, 3).coordinates[0]).toContainEqual([5, 12]);
});

test("a line that touches another twice does not come to lie along it", () => {
  for (const base of [path(-5, 0, 9, 0), path(-5, 0, 4, 0, 9, -9), path(-9, -9, 0, 0, 9, 0)]) {
    const input = geo.multiLineString([base, path(0, 0, 2, 1, 4, 0)]);
    expect(simplify(input, 2)).toEqual(input);
  }
});

test("a ring's start is not spared, and Z stays", () => {
  const ring = [
    [5, 0, 1],
    [10, 0, 2],
    [10, 10, 3],
    [0, 10, 4],
    [0, 0, 5],
  ];
  expect(simplify(polygonOf(ring), 0)).toEqual(polygonOf(ring.slice(1)));
});

test("every type keeps its shape when there is nothing to drop", () => {
  for (const geometry of frozen([
    ...everyType(),
    geo.lineString(path(1, 1, 1, 1)),
    geo.polygon([path(0, 0, 1, 1, 0, 0), []]),
  ])) {
    expect(simplify(geometry, 0)).toEqual(geometry);
    expect(simplifyCoverage([geometry, geo.feature(null)], 0)).toEqual([geometry, geo.feature(null)]);
  }
  expect(() => simplify(geo.point(), -1)).toThrow("tolerance");
  expect(() => simplifyCoverage([null], 1)).toThrow("$[0]");
});

test.each([0.02, 0.3])("the US counties at %s get no gap and no overlap", (tolerance) => {
  const before = counties().features.filter(({ geometry }) => !geos.fault(geometry));
  const after = simplifyCoverage(geo.featureCollection(before), tolerance).features;
  expect(after.map(({ geometry }) => geos.fault(geometry)).filter(Boolean)).toEqual([]);
  expect(geo.countPositions(geo.featureCollection(after))).toBeLessThan(
    0.7 * geo.countPositions(geo.featureCollection(before)),
  );

  const facts = (features) => {
    const all = geo.geometryCollection(features.map(({ geometry }) => geometry));
    const union = geos.build("UnaryUnion", [all]);
    return { rings: pathsOf(union).length, overlap: geo.area(all) - geo.area(union) };
  };
  const [was, is] = [facts(before), facts(after)];
  expect(is.rings).toBe(was.rings);
  expect(is.overlap).toBeCloseTo(was.overlap, 8);
});

test("a border that only one neighbour has a vertex on stays shared, and keepOutline spares the outside", () => {
  const top = polygonOf(path(0, 0, 4, 0.5, 8, 0, 8, 5, 4, 4.5, 0, 5));
  const tee = [top, polygonOf(path(0, 0, 0, -5, 2, -5, 2, 0.25)), polygonOf(path(2, 0.25, 2, -5, 8, -5, 8, 0, 4, 0.5))];
  const result = simplifyCoverage(tee, 1);
  expect([geos.relate(result[0], result[1]), geos.relate(result[0], result[2])]).toEqual(["FF2F11212", "FF2F11212"]);
  expect(result[0].coordinates[0]).not.toContainEqual([4, 4.5]);

  const pair = [top, polygonOf(path(0, 0, 4, -5, 8, 0, 4, 0.5))];
  expect(simplifyCoverage(pair, 1, { keepOutline: true })).toEqual([
    polygonOf(path(0, 0, 8, 0, 8, 5, 4, 4.5, 0, 5)),
    polygonOf(path(0, 0, 4, -5, 8, 0)),
  ]);
});
