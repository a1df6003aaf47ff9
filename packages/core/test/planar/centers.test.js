// Centroids and label points of shapes at the limit of what doubles can hold.
import {
  families,
  geos,
  gridPath,
  integer,
  nudge,
  path,
  pick,
  polygonOf,
  seeded,
  tangle,
  times,
  turned,
  warp,
} from "@geo/testkit";
import { expect, test } from "vitest";
import * as geo from "../../src/index.js";

const isInside = (position, polygon) => geo.locate(position, polygon) === "interior";
const lattice = (size) => times((size + 1) ** 2, (i) => [i % (size + 1), Math.floor(i / (size + 1))]);

/** A valid polygon with whole coordinates from 0 to 8. */
function latticePolygon(random) {
  const [polygon] = families["small grid"](random);
  return [...geo.positions(polygon)].flat().every(Number.isInteger) ? polygon : latticePolygon(random);
}

test("a label is inside a block, however long its hairline spike", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const [x, height] = [random() + 0.1, 3 + 99 * random()];
    const spiked = polygonOf(path(x, 0, nudge(x, 1), height, 4, height, 4, height + 2, x, height + 2));
    const shape = seed % 2 ? spiked : warp(spiked, (p, q) => [q, -p]);
    expect(geos.holds("Within", geo.pointOnSurface(shape), shape)).toBe(true);
  }
});

test("a label is interior exactly when some double is, in polygons a few doubles wide", () => {
  const outcomes = new Set();
  for (let seed = 0; seed < 160; seed++) {
    const random = seeded(seed);
    const small = latticePolygon(random);
    // Counting down from a power of two, the spacing of doubles changes on the way.
    const [baseX, baseY] = times(2, () => pick(random, [1.5, -0.3, nudge(1, -3), 1e300]));
    const place = (x, y) => [nudge(baseX, x), nudge(baseY, y)];
    const tiny = warp(small, place);
    if (baseX < 1e300 && baseY < 1e300 ? geos.fault(tiny) : [baseX, baseY].includes(nudge(1, -3))) continue;
    const exists = lattice(8).some(([x, y]) => isInside(place(x, y), tiny));
    const label = geo.pointOnSurface(tiny);
    expect(geo.locate(label, tiny), JSON.stringify(tiny)).toBe(exists ? "interior" : "boundary");
    outcomes.add(exists);
  }
  expect(outcomes.size).toBe(2);
});

test("a label finds the few doubles in a sliver a billion doubles long", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed);
    const small = latticePolygon(random);
    // Shears map the lattice onto itself, so the sliver holds as many of its points as the small polygon.
    const [a, b, c] = times(3, () => integer(random, 300, 3000));
    const sliver = warp(small, (x, y) => {
      const u = x + a * y;
      const v = y + b * u;
      return [nudge(1.25, u + c * v), nudge(-40, v)];
    });
    const exists = lattice(8).some((position) => isInside(position, small));
    expect(geo.locate(geo.pointOnSurface(sliver), sliver)).toBe(exists ? "interior" : "boundary");
  }
});

test("a ring that goes out and back has the centroid of its line", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const out = times(integer(random, 2, 9), () => [9 * random(), 9 * random()]);
    const ring = [...out, ...out.slice(0, -1).reverse()];
    const expected = geos.build("GetCentroid", [geo.lineString(ring)]);
    expect(geo.distance(geo.centroid(geo.polygon([ring])), expected)).toBeLessThan(1e-12);
  }
});

test("a thin triangle has the mean of its corners, and a thin rectangle its middle", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const thickness = 10 ** -(3 + 12 * random());
    const triangle = turned(polygonOf(path(0, 0, 3, 0, random(), thickness)), 7 * random());
    const corners = geo.multiPoint(triangle.coordinates[0].slice(1));
    if (geo.ringOrientation(corners.coordinates) === "flat") continue;
    expect(geo.distance(geo.centroid(triangle), geos.build("GetCentroid", [corners]))).toBeLessThan(1e-14);
  }
  const [long, short] = [2 ** 40 + 1, 3];
  const strip = polygonOf(path(0, 0, long, long, long - short, long + short, -short, short));
  expect(geo.centroid(strip).coordinates).toEqual([(long - short) / 2, (long + short) / 2]);
});

test("a centroid lies within the hull, valid polygon or not", () => {
  for (let seed = 0; seed < 900; seed++) {
    const random = seeded(seed);
    const shape = pick(random, [
      () => turned(tangle(random), pick(random, [0, random()])),
      () => turned(polygonOf(gridPath(random, 4, 3)), random()),
      () => families.slivers(random)[0],
    ])();
    const gap = geos.measure("Distance", geo.centroid(shape), geo.convexHull(shape));
    expect(gap, JSON.stringify(shape)).toBeLessThan(1e-13);
  }
});

test.each([
  ["a closed ring", polygonOf(path(0, 0, 6, 0, 6, 1, 4, 3)), [4, 1]],
  ["an open ring", { type: "Polygon", coordinates: [path(0, 0, 6, 0, 6, 1, 4, 3)] }, [4, 1]],
  ["a closed line, whose ends both count", geo.lineString(path(0, 0, 8, 0, 0, 4, 0, 0)), [2, 1]],
  ["a mix", [geo.point([4, 8, 99]), polygonOf(path(0, 0, 4, 0, 0, 4))], [2, 3]],
  ["points far from the origin", geo.multiPoint(times(1000, (i) => [1e15 + (i % 2), 0])), [1e15 + 0.5, 0]],
  ["nothing", geo.polygon(), []],
])("vertexCentroid of %s", (_, geometry, expected) => {
  expect(geo.vertexCentroid(geometry)).toEqual(geo.point(expected));
});
