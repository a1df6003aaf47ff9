import { geos } from "@geo/testkit";
import { integer, seeded, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { Paths } from "../src/paths.js";
import { Repairer } from "../src/repair/repairer.js";

const repairer = new Repairer();

function repaired(polygons) {
  const paths = new Paths();
  for (const rings of polygons) {
    for (const [i, ring] of rings.entries()) {
      for (const [x, y] of ring) paths.addVertex(x, y);
      if (!paths.endWoundRing(i > 0, true) && i === 0) break;
    }
  }
  repairer.repair(paths);
  const coordinates = [];
  paths.ends.forEach((end, ring) => {
    const start = paths.ends[ring - 1] ?? 0;
    const vertexAt = (i) => [...paths.xy.subarray(2 * i, 2 * i + 2)];
    const positions = times(end - start + 1, (i) => vertexAt(start + (i % (end - start))));
    if (paths.holes[ring]) coordinates.at(-1).push(positions);
    else coordinates.push([positions]);
  });
  return coordinates;
}

const edgesOf = (ring) => ring.map((to, i) => [ring.at(i - 1), to]);

function winding(ring, [x, y]) {
  let sum = 0;
  for (const [[ax, ay], [bx, by]] of edgesOf(ring)) {
    const way = Number(by > y) - Number(ay > y);
    if (way * ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) > 0) sum += way;
  }
  return sum;
}

const holds = (polygons, at) =>
  polygons.some(([shell, ...holes]) => winding(shell, at) !== 0 && holes.every((hole) => winding(hole, at) === 0));

function gap([x, y], [[ax, ay], [bx, by]]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0;
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(ax + t * (bx - ax) - x, ay + t * (by - ay) - y);
}

/** The result is valid, wound as the format asks, and fills the probes that the input does. */
function check(polygons, probes, label) {
  const coordinates = repaired(polygons);
  if (coordinates.length > 0) expect(geos.fault({ type: "MultiPolygon", coordinates }), label).toBeUndefined();
  const turnsAt = (at) => coordinates.flat().reduce((sum, ring) => sum + winding(ring, at), 0);
  const isWrong = (at) => turnsAt(at) !== Number(holds(polygons, at)) || holds(coordinates, at) !== holds(polygons, at);
  expect(probes.filter(isWrong), label).toEqual([]);
}

const polygonsOf = (random, ring) => times(integer(random, 1, 4), () => times(integer(random, 1, 3), ring));

test.each([1, 3, 2 ** 20])("level and upright edges, %i units a step, keep exactly what they fill", (step) => {
  const random = seeded(step);
  for (let run = 0; run < 1000; run++) {
    const size = integer(random, 2, 12);
    const ring = () =>
      times(integer(random, 2, 5), () => times(2, () => step * (integer(random, 0, size) - 3))).flatMap(
        ([x, y], i, corners) => [
          [x, corners.at(i - 1)[1]],
          [x, y],
        ],
      );
    const middles = times(size * size, (i) => [step * ((i % size) - 2.5), step * (Math.floor(i / size) - 2.5)]);
    check(polygonsOf(random, ring), middles, `run ${run}`);
  }
});

test.each([4, 12, 40, 400, 2 ** 24])("any rings within %i units keep what they fill, but for rounding", (size) => {
  const random = seeded(size);
  for (let run = 0; run < 700; run++) {
    const ring = () => {
      const reach = Math.ceil((size * (0.1 + random())) / 2);
      const middle = times(2, () => integer(random, 0, size));
      return times(integer(random, 3, run % 10 ? 6 : 30), () =>
        middle.map((at) => at + integer(random, -reach, reach)),
      );
    };
    const polygons = polygonsOf(random, ring);
    const edges = polygons.flat().flatMap(edgesOf);
    const probes = times(30, () => times(2, () => size * random()));
    const isClear = (at) => edges.every((edge) => gap(at, edge) > 2);
    check(polygons, probes.filter(isClear), `run ${run}`);
  }
});

test("long rings that wander, and touch and cross themselves by chance", () => {
  const random = seeded(5);
  for (let run = 0; run < 100; run++) {
    const ring = () => {
      const radius = integer(random, 5, 200);
      const [x, y] = times(2, () => integer(random, 0, 300));
      const near = (value) => Math.round(value) + integer(random, -3, 3);
      return times(2 * radius, (i) => {
        const angle = (Math.PI * i) / radius;
        return [near(x + radius * Math.cos(angle)), near(y + radius * Math.sin(angle))];
      });
    };
    const polygons = polygonsOf(random, ring);
    const edges = polygons.flat().flatMap(edgesOf);
    const probes = times(20, () => times(2, () => 300 * random()));
    check(
      polygons,
      probes.filter((at) => edges.every((edge) => gap(at, edge) > 2)),
      `run ${run}`,
    );
  }
});

test("a fan of slivers through one point, which is left to the kernel, comes out whole", () => {
  const polygons = times(400, (i) => [
    [
      [0, 0],
      [4000, 10 * i],
      [4000, 10 * i + 5],
    ],
  ]);
  check(
    polygons,
    times(800, (i) => [3999.9, 5 * i + 2.5]),
  );
});
