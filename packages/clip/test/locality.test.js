// The shortcuts for large input: polygons that skip their own sweep or every sweep, and doubts that are settled apart.
import * as geo from "@geo/core";
import { families, geos, gridPath, integer, path, pick, rectangle, seeded, star, times, warp } from "@geo/testkit";
import { expect, test } from "vitest";
import * as clip from "../src/index.js";

test("a polygon comes out the same whether or not it can skip the sweep, and as GEOS repairs it", () => {
  const random = seeded(1);
  const ring = (size, x, y) =>
    random() < 0.5
      ? gridPath(random, integer(random, 3, 5), size).map(([p, q]) => [p + x, q + y])
      : warp(star(random, 14, x + size / 2, y + size / 2, size), (p, q) => [
          Math.round(2 * p) / 2,
          Math.round(2 * q) / 2,
        ]).coordinates[0];
  for (let run = 0; run < 800; run++) {
    const holes = times(integer(random, 0, 3), () => ring(pick(random, [1, 2, 4]), ...gridPath(random, 1, 8)[0]));
    const polygon = geo.polygon([ring(10, 0, 0), ...holes]);
    const repaired = clip.makeValid(polygon);
    expect(geos.fault(repaired)).toBeUndefined();
    // GEOS loses lobes of some rings that cross themselves.
    if (polygon.coordinates.some((each) => geos.fault(geo.polygon([each])))) continue;
    expect(geo.area(repaired)).toBeCloseTo(geo.area(geos.makeValid(polygon)), 9);
    // A point inside its box keeps it from being alone.
    const swept = clip.union(polygon, geo.point(polygon.coordinates[0][0]), { polygonsOnly: true });
    if (!geos.fault(polygon)) expect(repaired).toEqual(swept);
  }
});

test.each(["union", "intersection", "difference", "symmetricDifference"])(
  "%s of many near-degenerate pairs, on an island in a lake, is that of each pair",
  (name) => {
    const random = seeded(2);
    for (let run = 0; run < 12; run++) {
      const pairs = times(16, (i) => {
        const pair = pick(random, Object.values(families))(random);
        const [minX, minY, maxX, maxY] = geo.bbox(pair);
        const scale = 2 ** -Math.ceil(Math.log2(Math.max(maxX - minX, maxY - minY)));
        const place = (x, y) => [(x - minX) * scale + 2 * (i % 4), (y - minY) * scale + 2 * (i >> 2)];
        return pair.map((shape) => clip.makeValid(warp(shape, place)));
      });
      const shore = geo.polygon([rectangle(-3, -3, 11, 11).coordinates[0], rectangle(-2, -2, 10, 10).coordinates[0]]);
      pairs.push(run % 2 ? [shore, geo.polygon()] : [rectangle(-3, -3, 11, 11), shore]);
      const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const result = clip[name](a, b, { polygonsOnly: true });
      expect(geos.fault(result)).toBeUndefined();
      const [wholeA, wholeB] = [a, b].map((list) => clip.unionAll(list));
      const shared = geo.area(run % 2 ? pairs.map((pair) => clip.intersection(...pair)) : wholeB);
      const [onlyA, onlyB] = [geo.area(wholeA) - shared, geo.area(wholeB) - shared];
      const expected = {
        union: onlyA + onlyB + shared,
        intersection: shared,
        difference: onlyA,
        symmetricDifference: onlyA + onlyB,
      };
      expect(geo.area(result)).toBeCloseTo(expected[name], 9);
    }
  },
);

test("rings that share vertices are repaired as GEOS does, whether they touch there or cross", () => {
  const random = seeded(6);
  const isSimple = (ring) => !geos.fault(geo.polygon([ring]));
  let touchCount = 0;
  for (let run = 0; run < 2500; run++) {
    const shell = pick(random, [
      path(0, 0, 6, 0, 12, 0, 12, 12, 6, 8, 0, 12),
      path(0, 0, 6, 3, 12, 0, 9, 6, 12, 12, 0, 12),
    ]);
    const corners = [...shell, ...gridPath(random, 2, 12)];
    const holes = times(integer(random, 1, 3), () => {
      const [x, y] = pick(random, corners);
      const hole = [[x, y], ...gridPath(random, 2, 8).map(([p, q]) => [x + p - 4, y + q - 4])];
      if (random() < 0.3) hole.push(pick(random, corners));
      return random() < 0.5 ? hole : [...hole.slice(1), hole[0]];
    }).filter(isSimple);
    const polygon = geo.polygon([random() < 0.5 ? shell : shell.toReversed(), ...holes]);
    if (holes.length > 0 && !geos.fault(polygon)) touchCount++;
    // A ring that wrongly went in unrepaired would have a negative winding number, and cut a hole in the cover.
    const cover = geo.polygon([rectangle(-9, -9, 5, 21).coordinates[0], rectangle(-8, -8, -7, -7).coordinates[0]]);
    const result = clip.unionAll([polygon, cover]);
    expect(geos.fault(result), `run ${run}`).toBeUndefined();
    expect(geo.area(result), `run ${run}`).toBeCloseTo(
      geo.area(geos.build("Union", [geos.makeValid(polygon), cover])),
      9,
    );
  }
  expect(touchCount).toBeGreaterThan(100);
});

/** A mainland with a lake, and small things strewn over and round it. It is large enough for edges to be asked. */
function archipelago(random) {
  const ring = (size, x, y) => star(random, integer(random, 3, 24), x, y, size).coordinates[0];
  const shore = geo.densify(star(random, 12, 0, 0, 30), 0.1).coordinates[0];
  const lake = ring(10, pick(random, [0, 0, 0, 28]), 0);
  const things = times(integer(random, 1, 12), () => {
    const [x, y] = gridPath(random, 1, 60)[0].map((ordinate) => ordinate - 30);
    const size = pick(random, [0.5, 1, 4]);
    return pick(random, [
      () => geo.polygon([ring(size, x, y)]),
      () => geo.polygon([ring(size, x, y)]),
      () => geo.polygon([ring(size, x / 8, y / 8)]),
      () => geo.polygon([ring(4, x, y), ring(1, x, y)]),
      () => geo.polygon([ring(1, x, y), ring(size, -y, x), ring(size, -y, x)]),
      () => geo.polygon([gridPath(random, 5, 4).map(([p, q]) => [x + p, y + q])]),
      () => geo.polygon([[pick(random, shore), [x, y], [x + 1, y]]]),
      () => rectangle(x, y, x + 4, y + 4),
      () => rectangle(x, y, x + 4, y + 4),
      () => geo.lineString(ring(size, x, y).slice(1)),
      () => geo.point([x, y]),
    ])();
  });
  things.splice(integer(random, 0, things.length), 0, geo.polygon([shore, lake]));
  return things;
}

test("islands, in lakes and on land too, give what a sweep of everything gives", () => {
  const random = seeded(4);
  // With heights, nothing skips the sweep.
  const raised = (list) => geo.mapPositions(list, ([x, y]) => [x, y, 1]);
  for (let run = 0; run < 250; run++) {
    const things = archipelago(random);
    const split = integer(random, 0, things.length);
    const [a, b] = [things.slice(0, split), things.slice(split)];
    const name = pick(random, ["union", "intersection", "difference", "symmetricDifference"]);
    const result = clip[name](a, b);
    const swept = geo.mapPositions(clip[name](raised(a), raised(b)), ([x, y]) => [x, y]);
    expect(geos.fault(result), `run ${run}`).toBeUndefined();
    expect([...geo.parts(result)].length, `run ${run}`).toBe([...geo.parts(swept)].length);
    expect(geo.area(result), `run ${run}`).toBeCloseTo(geo.area(swept), 9);
    expect(geo.length(result), `run ${run}`).toBeCloseTo(geo.length(swept), 9);
  }
});

test("an island a hair off an edge that rounding bends stays clear of it", () => {
  const random = seeded(5);
  const filler = geo.densify(rectangle(20, 0, 30, 10), 0.03);
  for (let run = 0; run < 100; run++) {
    const [rise, at] = [3 + 7 * random(), 3 + random()];
    const wedge = geo.polygon([path(0, 0, 10, 0, 10, rise)]);
    const blade = rectangle(5 + random(), 1, 7, 12);
    const island = geo.polygon([path(at, (at * rise) / 10, at + 0.1, 9, at - 0.1, 9)]);
    // Far from the origin, the island's tip is rounded to either side of the edge.
    const far = geo.mapPositions([wedge, blade, island, filler], ([x, y]) => [x + 1e6, y + 1e6]);
    expect(geos.fault(clip.unionAll(far)), `run ${run}`).toBeUndefined();
  }
});

test("an island within two holes that lie off their shell is swallowed by them", () => {
  const shell = geo.densify(rectangle(0, 0, 10, 10), 0.03);
  const land = geo.polygon([shell, rectangle(20, 0, 26, 6), rectangle(21, 1, 27, 7)].map((it) => it.coordinates[0]));
  expect(geo.area(clip.unionAll([land, rectangle(22, 2, 23, 3)]))).toBeCloseTo(100 + 36 + 36 - 25, 9);
});

test("a doubt in one polygon leaves another as it is", () => {
  const random = seeded(3);
  const fine = geo.densify(star(random, 40, 0, 0, 1), 0.05);
  for (let run = 0; run < 50; run++) {
    const pair = pick(random, Object.values(families))(random);
    const [x, y] = geo.bbox(pair).slice(2);
    const beside = warp(fine, (p, q) => [x + 3 + p, y + q]);
    const inner = geo.point([x + 3, y]);
    const parts = [...geo.parts(clip.unionAll([...pair, beside, inner]))];
    expect(parts.filter((part) => geo.similar(part, beside))).toHaveLength(1);
  }
});

test.each(["union", "intersection", "difference", "symmetricDifference"])(
  "%s of an archipelago that is swept in batches gives what one sweep gives",
  (name) => {
    const random = seeded(7);
    const islands = () => times(2600, () => star(random, 30, 200 * random(), 200 * random(), 1.5));
    const tracks = times(40, () => geo.lineString(star(random, 9, 200 * random(), 200 * random(), 4).coordinates[0]));
    const [a, b] = [
      [...islands(), ...tracks],
      [...islands(), geo.point([300, 300]), geo.point([-9, -9])],
    ];
    const raised = (list) => geo.mapPositions(list, ([x, y]) => [x, y, 1]);
    expect(clip[name](a, b)).toEqual(geo.mapPositions(clip[name](raised(a), raised(b)), ([x, y]) => [x, y]));
  },
);

test("cells that share long borders unite and intersect as their counts say, however they wind or repeat", () => {
  const random = seeded(8);
  const cell = (i) => {
    const [x, y] = [i % 8, i >> 3];
    const ring = geo.densify(rectangle(x, y, x + 1, y + 1), 1 / 8).coordinates[0];
    return geo.polygon([random() < 0.5 ? ring : ring.toReversed()]);
  };
  for (let run = 0; run < 30; run++) {
    const [a, b] = times(2, () => times(60, () => integer(random, 0, 63)));
    const border = geo.lineString(cell(a[0]).coordinates[0]);
    const union = clip.unionAll([...a.map(cell), border]);
    const shared = clip.intersection(a.map(cell), b.map(cell), { polygonsOnly: true });
    expect([geos.fault(union), geos.fault(shared)], `run ${run}`).toEqual([undefined, undefined]);
    expect(geo.area(union), `run ${run}`).toBe(new Set(a).size);
    expect(geo.area(shared), `run ${run}`).toBe(new Set(a.filter((i) => b.includes(i))).size);
  }
});
