// Buffers that are not wholly round, against their definition: a strip for each segment, and a piece for each corner.
import * as geo from "@geo/core";
import { geos, integer, path, pick, rectangle, seeded, star, times, track, turned } from "@geo/testkit";
import { describe, expect, test } from "vitest";
import { buffer, offsetCurve } from "../src/index.js";

const JOINS = ["round", "miter", "bevel"];
const line = (...ordinates) => geo.lineString(path(...ordinates));

/** Whether a place is in a strip or outer corner on a path's right, with a miter limit of 5. */
function isOnRight(positions, reach, join, [x, y]) {
  const legs = positions.slice(1).map(([bx, by], i) => {
    const [ax, ay] = positions[i];
    const length = Math.hypot(bx - ax, by - ay);
    const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
    return { dx, dy, length, along: (x - ax) * dx + (y - ay) * dy, aside: (x - ax) * dy - (y - ay) * dx };
  });
  const isClosed = String(positions[0]) === String(positions.at(-1));
  return legs.some((leg, i) => {
    if (leg.along >= 0 && leg.along <= leg.length) return leg.aside >= 0 && leg.aside <= reach;
    const next = legs[i + 1] ?? (isClosed && legs[0]);
    if (!next || leg.along < 0 || next.along > 0 || leg.dx * next.dy - leg.dy * next.dx <= 0) return false;
    if (join === "round") return Math.hypot(next.along, next.aside) <= reach;
    const cosHalf = Math.hypot(leg.dx + next.dx, leg.dy + next.dy) / 2;
    const out = (leg.aside + next.aside) / 2 / cosHalf;
    return join === "bevel" ? out <= reach * cosHalf : Math.max(leg.aside, next.aside, out / 5) <= reach;
  });
}

/** Compares a result with `holds(reach, place)` at random places, apart from those within 1% of the outline. */
function expectArea(random, result, source, distance, holds, note) {
  expect(geos.fault(result), note).toBeUndefined();
  const [minX, minY, maxX, maxY] = geo.padBox(geo.bbox(source), 1.2 * distance);
  const wrong = times(60, () => [minX + random() * (maxX - minX), minY + random() * (maxY - minY)]).filter((place) => {
    const isIn = geo.locate(place, result) === "interior";
    return holds(0.99 * distance, place) !== isIn && holds(1.01 * distance, place) !== isIn;
  });
  expect(wrong, note).toEqual([]);
}

/** Part or all of an ellipse, with some noise. */
function oval(random, count, share, noise) {
  const height = pick(random, [1, 0.5]);
  const positions = times(count, (i) => {
    const [angle, radius] = [(2 * Math.PI * share * i) / count, 1 + noise * random()];
    return [radius * Math.cos(angle), height * radius * Math.sin(angle)];
  });
  return geo.lineString(share === 1 ? [...positions, positions[0]] : positions);
}

/** The same line or rings with more vertices, as far as rounding allows. Some fall on the old ones. */
function withMoreVertices(random, geometry) {
  const divide = (positions) =>
    positions.flatMap((to, i) => {
      const from = positions[i - 1];
      const shares = from ? times(integer(random, 0, 4), () => pick(random, [0.5, 1, random(), random()])).sort() : [];
      return [...shares.map((t) => [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]), to];
    });
  const { type, coordinates } = geometry;
  return { type, coordinates: type === "Polygon" ? coordinates.map(divide) : divide(coordinates) };
}

test("vertices along the legs change no buffer and no offset curve", () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const shape = star(random, integer(random, 5, 9), pick(random, [0, 1e6]), 0, 9);
    const onGrid = geo.lineString(times(5, () => [integer(random, 0, 8), integer(random, 0, 8)]));
    const geometry = pick(random, [shape, geo.boundary(shape), onGrid, track(random, 6, 9, 3)]);
    const denser = withMoreVertices(random, geometry);
    const distance = pick(random, [1, -1]) * pick(random, [0.5, 2, 12 * random()]);
    const options = {
      join: pick(random, JOINS),
      cap: pick(random, ["round", "flat", "square"]),
      side: pick(random, [undefined, "left", "right"]),
    };
    for (const draw of [buffer, offsetCurve]) {
      const [plain, dense] = [geometry, denser].map((one) => draw(one, distance, options));
      expect(geo.similar(dense, plain, 1e-7), JSON.stringify([denser, distance, options])).toBe(true);
    }
  }
});

describe("one side", () => {
  test.each([0, 1e-9, 0.01, -0.01])("a vertex %d off a leg puts nothing on the other side", (off) => {
    const result = buffer(line(0, 0, 40, 40, 40 + off, 35, 40, -20), 8, { side: "right" });
    expect(geo.locate([42, 37], result)).toBe("exterior");
    // GEOS's area without the vertex.
    expect(Math.abs(geo.area(result) - 778.039)).toBeLessThan(0.001 + 30 * Math.abs(off));
  });

  test.each([
    ["a narrow hairpin", line(0, 0, 9, 0, 9, 1, 0, 1), rectangle(0, 0, 9, 1)],
    ["a narrow ring", geo.boundary(rectangle(0, 0, 9, 1)), rectangle(0, 0, 9, 1)],
    ["there and back", line(0, 0, 9, 0, 0, 0), rectangle(0, -2, 9, 2)],
  ])("the left of %s", (_, source, expected) => {
    for (const angle of [0, 0.3]) {
      const result = buffer(turned(source, angle), 2, { side: "left", join: "bevel" });
      expect(geos.measure("HausdorffDistance", result, turned(expected, angle))).toBeLessThan(1e-12);
    }
  });

  test("a line that crosses itself keeps what is nearest to its right side", () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const source = track(random, integer(random, 3, 12), 1, 3);
      const result = buffer(source, 0.7, { side: "right" });
      const lost = times(40, () => {
        const leg = integer(random, 1, source.coordinates.length - 1);
        const [[ax, ay], [bx, by]] = source.coordinates.slice(leg - 1);
        const [along, gap] = [random(), 0.7 * random()];
        const aside = gap / Math.hypot(bx - ax, by - ay);
        const place = [ax + along * (bx - ax) + aside * (by - ay), ay + along * (by - ay) - aside * (bx - ax)];
        return geo.distance(geo.point(place), source) > gap - 1e-9 && geo.locate(place, result) === "exterior";
      });
      expect(lost, `seed ${seed}`).not.toContain(true);
    }
  });

  test("each side of a simple ring stays on that side", () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const ring = oval(random, pick(random, [7, 30, 200]), 1, pick(random, [0, 0.02, 0.5]));
      const [distance, join] = [pick(random, [0.2, 0.9, 3]), pick(random, JOINS)];
      const inside = geo.polygon([ring.coordinates]);
      for (const side of ["left", "right"]) {
        const positions = (side === "right" ? ring : geo.reverse(ring)).coordinates;
        const holds = (reach, place) =>
          (geo.locate(place, inside) === "interior") === (side === "left") && isOnRight(positions, reach, join, place);
        expectArea(random, buffer(ring, distance, { side, join }), ring, distance, holds, `seed ${seed}, ${side}`);
      }
    }
  });
});

describe("a distance larger than the bends", () => {
  test("lines with flat caps have their strips and corners, and no cracks", () => {
    for (let seed = 0; seed < 50; seed++) {
      const random = seeded(seed);
      const source = pick(random, [oval(random, 150, 1, 0), oval(random, 150, 0.7, 0.05), track(random, 150, 0.1, 1)]);
      const [distance, join] = [pick(random, [0.3, 1, 1.5, 4]), pick(random, JOINS)];
      const sides = [source.coordinates, geo.reverse(source).coordinates];
      const holds = (reach, place) => sides.some((side) => isOnRight(side, reach, join, place));
      const result = buffer(source, distance, { cap: "flat", join });
      expectArea(random, result, source, distance, holds, `seed ${seed}`);
      const rings = [...geo.parts(result)].flatMap(({ coordinates }) => coordinates);
      expect(
        rings.filter((ring) => geo.area(geo.polygon([ring])) < 1e-14),
        `seed ${seed}`,
      ).toEqual([]);
    }
  });

  test("rough polygons grow and shrink by theirs", () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      const ring = oval(random, 300, 1, 0.05);
      const shape = geo.polygon([ring.coordinates]);
      const [distance, join] = [pick(random, [0.1, 0.4, 2]), pick(random, JOINS)];
      const isIn = (place) => geo.locate(place, shape) === "interior";
      const inwards = geo.reverse(ring).coordinates;
      const grown = (reach, place) => isIn(place) || isOnRight(ring.coordinates, reach, join, place);
      const shrunk = (reach, place) => isIn(place) && !isOnRight(inwards, reach, join, place);
      expectArea(random, buffer(shape, distance, { join }), shape, distance, grown, `seed ${seed}`);
      expectArea(random, buffer(shape, -distance, { join }), shape, distance, shrunk, `seed ${seed}`);
    }
  });

  test("a closed line's outer offset is one loop, that runs the same way and is as long as GEOS's outline", () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seeded(seed);
      const ring = oval(random, 400, 1, pick(random, [0, 0.05]));
      const distance = pick(random, [0.9, 1.5, 9]);
      const { type, coordinates } = offsetCurve(ring, -distance);
      expect([type, coordinates[0]], `seed ${seed}`).toEqual(["LineString", coordinates.at(-1)]);
      expect(geo.rewind(geo.polygon([coordinates])).coordinates[0]).toEqual(coordinates);
      const theirs = geos.build("Buffer", [geo.polygon([ring.coordinates])], distance, 8);
      expect(geo.length(geo.lineString(coordinates)) / geo.length(theirs)).toBeCloseTo(1, 2);
      expect(geo.isEmpty(offsetCurve(ring, 1.1))).toBe(true);
    }
  });
});

describe("the offset of a gentle line", () => {
  test("has a corner for each of its own, at the distance from both legs", () => {
    for (let seed = 0; seed < 50; seed++) {
      const random = seeded(seed);
      const corners = times(12, (i) => [10 * i, 4 * random()]);
      const distance = pick(random, [-1, 0.25, 1]);
      const { type, coordinates } = offsetCurve(geo.lineString(corners), distance, { join: "miter" });
      expect([type, coordinates.length], `seed ${seed}`).toEqual(["LineString", corners.length]);
      corners.slice(1).forEach(([bx, by], leg) => {
        const [ax, ay] = corners[leg];
        for (const [x, y] of coordinates.slice(leg, leg + 2)) {
          const toLeft = ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay);
          expect(toLeft, `seed ${seed}`).toBeCloseTo(distance, 9);
        }
      });
    }
  });

  test("is broken where only the line's own end comes near it", () => {
    // The end lies 1.6 from the first leg, so its disc covers that leg's offset from 9.2 to 10.8.
    const hook = line(0, 0, 20, 0, 20, 10, 10, 10, 10, 1.6);
    const { coordinates } = offsetCurve(hook, 1, { join: "miter", quadrantSegments: 200 });
    expect([coordinates[0].at(-1), coordinates[1][0]]).toEqual([9.2, 10.8].map((x) => [expect.closeTo(x, 3), 1]));
  });
});

test.each([buffer, offsetCurve])("%o takes any iterable, and refuses units", (draw) => {
  const members = [line(0, 0, 4, 0), geo.feature(rectangle(5, 5, 9, 9))];
  const expected = draw(geo.geometryCollection([members[0], members[1].geometry]), 1);
  for (const list of [members, new Set(members), members.values()]) expect(draw(list, 1)).toEqual(expected);
  for (const units of ["kilometers", "meters"]) expect(() => draw(members[0], 1, { units })).toThrow(/units/);
});
