import { area, bbox, feature, lineString, multiPoint, point } from "@geo/core";
import { frozen, geos, path, seeded, times } from "@geo/testkit";
import { expect, test } from "vitest";
import { voronoi } from "../src/index.js";
import { checkCells, pointSets } from "./checks.js";

/** Sets whose points may be too close for doubles to part. */
const CROWDED = ["close pairs", "adjacent doubles", "many scales", "extreme scale"];

test.each(Object.entries(pointSets))("cells are valid, hold their sites and tile the box: %s", (name, make) => {
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 6); seed++) {
    const sites = make(seeded(seed));
    const input = frozen(multiPoint(sites));
    const isInGeosRange = name !== "extreme scale";
    const whole = voronoi(input);
    const count = checkCells(sites, whole, bbox(whole), isInGeosRange);
    if (!CROWDED.includes(name)) expect(count).toBe(new Set(sites.map(String)).size);

    // Boxes through the outer sites, and through the middle of the set.
    const [minX, minY, maxX, maxY] = bbox(input);
    for (const box of [bbox(input), [minX / 2 + maxX / 2, minY / 2 + maxY / 2, maxX, maxY]]) {
      if (box[0] < box[2] && box[1] < box[3]) checkCells(sites, voronoi(input, { box }), box, isInGeosRange);
    }
  }
});

test.each(["scattered", "rotated grid", "rotated line", "circle", "close pairs", "many scales"])(
  "no site is nearer to a cell's corner than its own: %s",
  (name) => {
    for (let seed = 0; seed < Number(process.env.SEEDS ?? 6); seed++) {
      const sites = pointSets[name](seeded(seed));
      const cells = voronoi(multiPoint(sites));
      const excesses = cells.features.flatMap(({ geometry }, i) =>
        geometry.coordinates[0].map(([x, y]) => {
          const gaps = sites.map((site) => Math.hypot(site[0] - x, site[1] - y));
          return gaps[i] - Math.min(...gaps);
        }),
      );
      expect(Math.max(...excesses)).toBeLessThan(1e-12 * Math.max(...bbox(cells).map(Math.abs)));
    }
  },
);

test("GEOS finds cells of the same areas", () => {
  const random = seeded(3);
  const sites = multiPoint(times(100, () => [random(), random()]));
  const { geometries } = geos.build("VoronoiDiagram", [sites], 0, 0, 2);
  voronoi(sites, { box: [0, 0, 1, 1] }).features.forEach((cell, i) => {
    expect(area(cell)).toBeCloseTo(area(geos.build("ClipByRect", [geometries[i]], 0, 0, 1, 1)), 12);
  });
});

test("the cells of a rotated grid have four corners", () => {
  const sites = times(100, (i) => [
    0.8 * (i % 10) - 0.6 * Math.floor(i / 10),
    0.6 * (i % 10) + 0.8 * Math.floor(i / 10),
  ]);
  const inner = voronoi(multiPoint(sites)).features.filter((_, i) => i > 10 && i < 90 && i % 10 > 0 && i % 10 < 9);
  expect(inner.map(({ geometry }) => geometry.coordinates[0].length)).toEqual(times(64, () => 5));
});

test("there is a feature for each point, in order, with its id and properties", () => {
  const input = [
    { ...feature(point([1, 1, 9]), { name: "a" }), id: 7, bbox: [1, 1, 1, 1] },
    feature(null, { name: "b" }),
    feature(multiPoint(path(3, 1, 1, 1)), { name: "c" }),
    point([99, 1]),
  ];
  const { features } = voronoi(frozen(input).values(), { box: [0, 0, 0, 4, 2, 0] });
  expect(features.map((cell) => [cell.id, cell.bbox, cell.properties.name, area(cell)])).toEqual([
    [7, undefined, "a", 4],
    [undefined, undefined, "b", 0],
    [undefined, undefined, "c", 4],
    [undefined, undefined, "c", 4],
    [undefined, undefined, undefined, 0],
  ]);
  expect(features[3].geometry).toEqual(features[0].geometry);
  expect(features[3].geometry.coordinates[0][0]).not.toBe(features[0].geometry.coordinates[0][0]);
});

test("one point has the whole box, and none gives no cells", () => {
  expect(bbox(voronoi(point([5, 5])))).toEqual([4, 4, 6, 6]);
  expect(voronoi([]).features).toEqual([]);
  expect(voronoi([], { box: [0, 0, 1, 1] }).features).toEqual([]);
});

test("refuses lines, and boxes without area or without end", () => {
  expect(() => voronoi([point([0, 0]), lineString(path(0, 0, 1, 1))])).toThrow(/LineString, in feature 1/);
  expect(() => voronoi(point([0, 0]), { box: [0, 0, 0, 1] })).toThrow(/area/);
  expect(() => voronoi(point([0, 0]), { box: [0, 0, Infinity, 1] })).toThrow(/within/);
  expect(() => voronoi(point([0, 0]), { bbox: [0, 0, 1, 1] })).toThrow(/box/);
  expect(() => voronoi(point([0, 0]), [0, 0, 1, 1])).toThrow(/options/);
});

test("many equal points amid many others share their large cell", () => {
  const rim = times(5000, (i) => [Math.cos((i * Math.PI) / 2500), Math.sin((i * Math.PI) / 2500)]);
  const { features } = voronoi(multiPoint([...times(50_000, () => [0, 0]), ...rim]));
  expect(area(features[0])).toBeCloseTo(Math.PI / 4, 5);
  expect(features[49_999].geometry.coordinates[0]).toBe(features[0].geometry.coordinates[0]);
});

test("the cells of a fine circle, whose corners all but coincide, are sound", () => {
  const sites = times(3000, (i) => [Math.cos((i * Math.PI) / 1500), Math.sin((i * Math.PI) / 1500)]);
  const box = [-2, -2, 2, 2];
  expect(checkCells(sites, voronoi(multiPoint(sites), { box }), box)).toBe(3000);
});

test("a few twisted edges amid a fine circle cost the other corners no digits", () => {
  const sites = times(30_000, (i) => [Math.cos((i * Math.PI) / 15_000), Math.sin((i * Math.PI) / 15_000)]);
  const { features } = voronoi(multiPoint(sites));
  for (let i = 0; i < sites.length; i += 300) {
    for (const [x, y] of features[i].geometry.coordinates[0]) {
      const gapTo = (site) => Math.sqrt((site[0] - x) ** 2 + (site[1] - y) ** 2);
      expect(gapTo(sites[i]) - sites.reduce((least, site) => Math.min(least, gapTo(site)), 9)).toBeLessThan(1e-13);
    }
  }
});
