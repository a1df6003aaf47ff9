// Pairs of polygons on which floating-point overlay is known to go wrong.
import type { Geometry, MultiPolygon, Polygon, Position } from "geojson";
import { geos } from "./geos.js";
import { integer, nudge, pick, type Random, times } from "./random.js";
import { polygonOf, positionsOf, star, turned, warp } from "./shapes.js";

export type Area = Polygon | MultiPolygon;
export type Pair = [Area, Area];

/** Positions on a small grid, where shared vertices and collinear edges are common. */
export function gridPath(random: Random, count: number, size: number): Position[] {
  return times(count, () => [integer(random, 0, size), integer(random, 0, size)]);
}

/** Random rings on a small grid, as shells and holes: nearly always invalid. */
export function tangle(random: Random, size = integer(random, 3, 8)): MultiPolygon {
  const ring = (): Position[] => gridPath(random, integer(random, 3, 7), size);
  const part = (): Position[][] => polygonOf(...times(pick(random, [1, 1, 2, 3]), ring)).coordinates;
  return { type: "MultiPolygon", coordinates: times(integer(random, 1, 3), part) };
}

/** A valid polygon on a small grid: one ring, or GEOS's union of half cells, with holes and touching corners. */
function gridPolygon(random: Random, size: number): Area {
  for (;;) {
    const halfCell = (): Polygon => {
      const [x, y] = gridPath(random, 1, Math.min(size, 4) - 1)[0];
      const corners = [
        [x, y],
        [x + 1, y],
        [x + 1, y + 1],
        [x, y + 1],
      ];
      corners.splice(integer(random, 0, 5), 1);
      return polygonOf(corners);
    };
    const candidate =
      random() < 0.6
        ? polygonOf(gridPath(random, integer(random, 3, 7), size))
        : geos.build("UnaryUnion", [
            { type: "GeometryCollection", geometries: times(integer(random, 3, 16), halfCell) },
          ]);
    if (candidate && !geos.fault(candidate)) return candidate as Area;
  }
}

function gridPair(random: Random): Pair {
  const size = integer(random, 3, 8);
  return [gridPolygon(random, size), gridPolygon(random, size)];
}

function anyPolygon(random: Random): Area {
  return random() < 0.5
    ? star(random, integer(random, 5, 14), random(), random(), 3)
    : turned(gridPolygon(random, 5), 7 * random());
}

function both([a, b]: Pair, change: (area: Area) => Area): Pair {
  return [change(a), change(b)];
}

function turnedPair(random: Random): Pair {
  const angle = random() < 0.2 ? (integer(random, 1, 8) * Math.PI) / 4 : 2 * Math.PI * random();
  return both(gridPair(random), (area) => turned(area, angle));
}

function jiggled(random: Random, area: Area): Area {
  return warp(area, (x, y) => [nudge(x, integer(random, -3, 3)), nudge(y, integer(random, -3, 3))]);
}

function pointOnEdge(random: Random, area: Area): Position {
  const all = positionsOf(area);
  const i = integer(random, 1, all.length - 1);
  const share = pick(random, [random(), random(), 1 / 3, 0.5, 0.1]);
  return [0, 1].map((axis) => all[i - 1][axis] + share * (all[i][axis] - all[i - 1][axis]));
}

/** Each family makes a pair from a generator. Rounding may leave an operand invalid, which is part of the test. */
export const families: Record<string, (random: Random) => Pair> = {
  "small grid": gridPair,
  "turned grid": turnedPair,
  "grid far from the origin": (random) => {
    const [dx, dy] = times(2, () => (random() - 0.5) * 10 ** integer(random, 3, 9));
    const scale = pick(random, [1, 0.1, 1 / 3]);
    const pair = random() < 0.5 ? gridPair(random) : turnedPair(random);
    return both(pair, (area) => warp(area, (x, y) => [x * scale + dx, y * scale + dy]));
  },
  "copy turned by a hair": (random) => {
    const area = anyPolygon(random);
    return [area, turned(area, 10 ** -(9 + 7 * random()))];
  },
  "vertices moved by ulps": (random) => {
    const [a, b] = turnedPair(random);
    return [jiggled(random, a), jiggled(random, random() < 0.5 ? a : b)];
  },
  "vertices along edges": (random) => {
    const area = anyPolygon(random);
    const corner = (): Position => (random() < 0.8 ? pointOnEdge(random, area) : [6 * random() - 3, 6 * random() - 3]);
    return [area, polygonOf(times(integer(random, 3, 8), corner))];
  },
  slivers: (random) => {
    const angle = 7 * random();
    const sliver = (): Area => {
      const thickness = 10 ** -(8 + 9 * random());
      const ring = warp(star(random, integer(random, 5, 9), random(), 0, 3), (x, y) => [x, 1 + y * thickness]);
      return turned(ring, angle + pick(random, [0, thickness, 1e-15, random()]));
    };
    return [sliver(), random() < 0.7 ? sliver() : anyPolygon(random)];
  },
  "long rings and a small polygon": (random) => {
    const wander = (): Position[] => {
      let [x, y] = gridPath(random, 1, 8)[0];
      return times(integer(random, 25, 45), () => [(x += integer(random, -2, 2)), (y += integer(random, -2, 2))]);
    };
    const part = (): Position[][] =>
      polygonOf(wander(), ...times(integer(random, 0, 1), () => gridPath(random, 4, 8))).coordinates;
    const long: Area = { type: "MultiPolygon", coordinates: times(integer(random, 1, 2), part) };
    const small = warp(gridPolygon(random, 4), (x, y) => [x + 2, y + 2]);
    const angle = pick(random, [0, 7 * random()]);
    return both(random() < 0.5 ? [long, small] : [small, long], (area) => turned(area, angle));
  },
  "tangled rings": (random) => {
    const angle = pick(random, [0, 7 * random()]);
    return both([tangle(random), tangle(random)], (area) => turned(area, angle));
  },
};

/** Points, lines or a valid polygon on a small grid. */
export function gridGeometry(random: Random, size = 5): Geometry {
  const line = (): Position[] => {
    const path = gridPath(random, integer(random, 2, 5), size);
    return path.some(([x, y]) => x !== path[0][0] || y !== path[0][1]) ? path : line();
  };
  return pick<() => Geometry>(random, [
    () => ({ type: "MultiPoint", coordinates: gridPath(random, integer(random, 1, 4), size) }),
    () => ({ type: "MultiLineString", coordinates: times(integer(random, 1, 3), line) }),
    () => gridPolygon(random, size),
    () => gridPolygon(random, size),
  ])();
}
