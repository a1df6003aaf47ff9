// Seeded networks against plain Dijkstra, on a graph of strings and Maps that is cut at the two ends.
import { distance, feature, length, lineString, point } from "@geo/core";
import { haversineDistance, sphericalLength, sphericalPointAlong } from "@geo/core/earth";
import { frozen, integer, pick, seeded, times } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { createNetwork, createSphericalNetwork } from "../src/index.js";

const SPACES = [
  {
    name: "plane",
    create: createNetwork,
    place: (x, y) => [x, y],
    measure: (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]),
    along: (p, q, share) => p.map((ordinate, i) => ordinate + share * (q[i] - ordinate)),
    lengthOf: length,
  },
  ...Object.entries({
    town: (x, y) => [13 + x / 1000, 52 + y / 1000],
    antimeridian: (x, y) => [((x + 355.5) % 360) - 180, y - 20],
    "polar cap": (x, y) => [33 * x - 160, 60 + 3 * y],
  }).map(([name, place]) => ({
    name,
    create: createSphericalNetwork,
    place,
    measure: haversineDistance,
    along: (p, q, share) => sphericalPointAlong(lineString([p, q]), share * haversineDistance(p, q)).coordinates,
    lengthOf: sphericalLength,
  })),
];
const RULES = { speed: ({ properties }) => properties.speeds, direction: ({ properties }) => properties.direction };

/** Random walks between the points of a jittered grid. They cross, overlap and double back. */
function randomRoads(random, place) {
  const spots = times(9, (x) => times(9, (y) => place(x + 0.6 * random(), y + 0.6 * random())));
  const step = (at) => Math.min(8, Math.max(0, at + integer(random, -1, 1)));
  return times(integer(random, 15, 90), () => {
    let [x, y] = times(2, () => integer(random, 0, 8));
    const path = times(integer(random, 2, 7), () => spots[(x = step(x))][(y = step(y))].slice());
    const direction = pick(random, ["both", "both", "both", "forward", "backward", "none"]);
    return feature(lineString(path), { direction, speeds: times(2, () => pick(random, [1, 2, 30])) });
  });
}

function arcsOf(roads) {
  return roads.flatMap(({ geometry: { coordinates }, properties: { direction, speeds } }) =>
    coordinates.slice(1).flatMap((to, i) => {
      const from = coordinates[i];
      if (`${from}` === `${to}`) return [];
      const forward = ["both", "forward"].includes(direction) ? [{ from, to, speed: speeds[0] }] : [];
      return ["both", "backward"].includes(direction)
        ? [...forward, { from: to, to: from, speed: speeds[1] }]
        : forward;
    }),
  );
}

/** Cuts every arc that has one of the stops on it. */
function cutAt(arcs, stops, measure) {
  return arcs.flatMap(({ from, to, speed }) => {
    const inner = stops.filter(({ ends }) => ends.includes(`${from}`) && ends.includes(`${to}`)).map(({ at }) => at);
    const path = [from, ...inner.sort((p, q) => measure(from, p) - measure(from, q)), to];
    return path.slice(1).map((next, i) => ({ from: path[i], to: next, speed }));
  });
}

function dijkstra(arcs, source, costOf) {
  const settled = new Map();
  const open = new Map([[`${source}`, 0]]);
  const leaving = new Map();
  for (const arc of arcs) leaving.set(`${arc.from}`, [...(leaving.get(`${arc.from}`) ?? []), arc]);
  while (open.size > 0) {
    const [key, cost] = [...open].reduce((least, entry) => (entry[1] < least[1] ? entry : least));
    open.delete(key);
    settled.set(key, cost);
    for (const arc of leaving.get(key) ?? []) {
      const next = `${arc.to}`;
      if (!settled.has(next)) open.set(next, Math.min(open.get(next) ?? Infinity, cost + costOf(arc)));
    }
  }
  return settled;
}

function expectNear(value, wanted) {
  if (value !== wanted) expect(Math.abs(value - wanted)).toBeLessThan(1e-7 + 1e-9 * wanted);
}

describe.each(SPACES)("$name", ({ create, place, measure, along, lengthOf }) => {
  test("routes cost what Dijkstra's do, and are made of open roads", () => {
    const outcomes = { true: 0, false: 0 };
    for (let seed = 0; seed < 15; seed++) {
      const random = seeded(seed);
      const roads = frozen(randomRoads(random, place));
      const network = create(roads, RULES);
      const arcs = arcsOf(roads);
      const stopOn = ({ from, to }) =>
        random() < 0.3 ? { at: from, ends: [] } : { at: along(from, to, random()), ends: [`${from}`, `${to}`] };

      for (let query = 0; query < 12; query++) {
        const first = pick(random, arcs);
        const stops = [first, query % 3 ? pick(random, arcs) : first].map(stopOn);
        const [from, to] = stops.map(({ at }) => at);
        const pieces = cutAt(arcs, stops, measure);
        for (const [method, total] of [
          ["shortestPath", "distance"],
          ["fastestPath", "time"],
        ]) {
          const costOf = (arc) => measure(arc.from, arc.to) / (total === "time" ? arc.speed : 1);
          const wanted = dijkstra(pieces, from, costOf).get(`${to}`) ?? Infinity;
          const route = network[method](from, to);
          outcomes[route.found]++;
          expect(route.found).toBe(wanted < Infinity);
          if (!route.found) continue;

          expectNear(route[total], wanted);
          expectNear(lengthOf(route.line), route.distance);
          const { coordinates } = route.line;
          expect([coordinates[0], coordinates.at(-1)]).toEqual([from, to]);
          expectNear(
            route.legs.reduce((sum, leg) => sum + leg[total], 0),
            wanted,
          );
          for (const { road, startIndex, endIndex } of route.legs) {
            const open = new Set(cutAt(arcsOf([road]), stops, measure).map((arc) => `${arc.from} ${arc.to}`));
            for (let i = startIndex; i < endIndex; i++)
              expect(open).toContain(`${coordinates[i]} ${coordinates[i + 1]}`);
          }
        }
      }
    }
    expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(25);
  });

  test("a snap lies on its road, and no place on any road is nearer", () => {
    const random = seeded(100);
    const roads = randomRoads(random, place);
    const network = create(roads, RULES);
    const samples = arcsOf(roads).flatMap(({ from, to }) => times(21, (i) => along(from, to, i / 20)));
    for (let query = 0; query < 60; query++) {
      const position = query % 4 ? place(9 * random(), 9 * random()) : [360 * random() - 180, 180 * random() - 90];
      const snap = network.snap(position);
      expectNear(snap.distance, measure(position, snap.position));
      const nearestSample = samples.reduce((least, sample) => Math.min(least, measure(position, sample)), Infinity);
      expect(snap.distance).toBeLessThan(nearestSample + 1e-7);
      const detours = arcsOf([snap.road]).map(
        ({ from, to }) => (measure(from, snap.position) + measure(snap.position, to)) / measure(from, to),
      );
      expectNear(Math.min(...detours), 1);
    }
  });
});

test("a planar snap is as far as core's distance says", () => {
  const random = seeded(200);
  const lines = times(500, () => lineString(times(2, () => [100 * random(), 100 * random()])));
  const network = createNetwork(lines);
  for (const position of times(60, () => [140 * random() - 20, 140 * random() - 20])) {
    expectNear(
      network.snap(position).distance,
      distance(point(position), { type: "GeometryCollection", geometries: lines }),
    );
  }
});

test("largestComponent keeps the most vertices that all reach each other", () => {
  for (let seed = 0; seed < 12; seed++) {
    const roads = randomRoads(seeded(seed), (x, y) => [x, y]);
    const arcs = arcsOf(roads);
    const reached = new Map(arcs.map(({ from }) => [`${from}`, from]));
    for (const key of reached.keys())
      reached.set(
        key,
        dijkstra(arcs, key, () => 1),
      );
    const sizes = [...reached].map(
      ([key, others]) => [...others.keys()].filter((other) => reached.get(other)?.has(key)).length,
    );

    const network = createNetwork(roads, { ...RULES, largestComponent: true });
    expect(network.vertexCount).toBe(Math.max(...sizes));
    for (const { from, to } of arcs) expect(network.shortestPath(to, [9 - from[0], from[1]]).found).toBe(true);
  }
});
