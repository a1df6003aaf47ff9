import * as geo from "@geo/core";
import { everyType, frozen, path, polygonOf, times } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { bezierDerivative, bezierPoint, bezierTangent, catmullRom, chaikin, smooth } from "../src/index.js";
import { expectRefusal, expectWithin, forRandom } from "./helpers.js";

const SQUARE = frozen(path(0, 0, 4, 0, 4, 4, 0, 4));

/** A walk whose steps differ in length by up to six orders of magnitude. */
function unevenPath(random, count) {
  let [x, y] = [0, 0];
  return times(count, () => {
    const [step, angle] = [10 ** (6 * random() - 3), 2 * Math.PI * random()];
    return [(x += step * Math.cos(angle)), (y += step * Math.sin(angle))];
  });
}

/** The definition: Barry and Goldman's pyramid, between the middle two of four points. */
function pyramid(points, alpha, share) {
  const knots = [0];
  for (let i = 1; i < 4; i++)
    knots.push(knots[i - 1] + geo.length(geo.lineString(points.slice(i - 1, i + 1))) ** alpha);
  const t = knots[1] + share * (knots[2] - knots[1]);
  const blend = (p, q, i, j) =>
    p.map((value, axis) => value + ((q[axis] - value) * (t - knots[i])) / (knots[j] - knots[i]));
  const [a, b, c] = times(3, (i) => blend(points[i], points[i + 1], i, i + 1));
  return blend(blend(a, b, 0, 2), blend(b, c, 1, 3), 1, 2);
}

describe("catmullRom", () => {
  test.each([0, 0.5, 1])("with alpha %d follows the definition", (alpha) => {
    forRandom(100, (random) => {
      const [points, t] = [times(4, () => [random(), random()]), random()];
      expectWithin(bezierPoint(catmullRom(points, { alpha })[1], t), pyramid(points, alpha, t));
      const seam = catmullRom([...points.slice(1), points[0]], { alpha, closed: true })[0];
      expectWithin(bezierPoint(seam, t), pyramid(points, alpha, t));
    });
  });

  test("makes no loop or cusp on uneven spacing, where the uniform kind does", () => {
    // A curve that always advances along its chord has neither.
    const advances = (curve) =>
      times(41, (i) => bezierDerivative(curve, i / 40)).every(
        ([dx, dy]) => dx * (curve[3][0] - curve[0][0]) + dy * (curve[3][1] - curve[0][1]) > 0,
      );
    forRandom(200, (random) => {
      const curves = catmullRom(unevenPath(random, 6));
      expect(curves.every(advances)).toBe(true);
      curves.slice(1).forEach((curve, i) => expectWithin(bezierTangent(curve, 0), bezierTangent(curves[i], 1), 1e-4));
    });
    expect(catmullRom(path(0, 0, 10, 10, 11, 10, 21, 0), { alpha: 0 }).every(advances)).toBe(false);
  });

  test("repeats, two points, and a way straight back", () => {
    expect(catmullRom([SQUARE[0], ...SQUARE, SQUARE[0]], { closed: true })).toEqual(
      catmullRom(SQUARE, { closed: true }),
    );
    expectWithin(
      catmullRom([
        [0, 0, 0],
        [3, 6, 9],
      ]),
      [times(4, (i) => [i, 2 * i, 3 * i])],
    );
    expect(bezierDerivative(catmullRom(path(0, 0, 4, 0, 0, 0))[0], 1)).toEqual([0, 0]);
    expectRefusal(() => catmullRom(path(1, 1, 1, 1)), /Too few points/);
    expectRefusal(() => catmullRom(SQUARE, { alpha: 2 }), /alpha/);
    expectRefusal(() => catmullRom(SQUARE, { closed: "yes" }), /closed/);
  });
});

test("smooth keeps every position, and stays within its tolerance of the curve", () => {
  forRandom(20, (random) => {
    const points = times(6, () => [random(), random()]);
    const line = smooth(geo.lineString(points), 0.002);
    const ring = geo.lineString(smooth(polygonOf(points), 0.002).coordinates[0]);
    for (const [result, closed] of [
      [line, false],
      [ring, true],
    ]) {
      expect(result.coordinates).toEqual(expect.arrayContaining(points));
      const samples = catmullRom(points, { closed }).flatMap((curve) => times(20, (i) => bezierPoint(curve, i / 20)));
      expect(Math.max(...samples.map((p) => geo.distance(geo.point(p), result)))).toBeLessThanOrEqual(0.002);
    }
  });
});

test("chaikin cuts quarters, and tends to the quadratic B-spline", () => {
  const once = (geometry) => chaikin(geometry, { iterations: 1 }).coordinates;
  expect(once(geo.lineString(SQUARE))).toEqual(path(0, 0, 3, 0, 4, 1, 4, 3, 3, 4, 0, 4));
  expect(once(polygonOf(SQUARE))).toEqual([path(1, 0, 3, 0, 4, 1, 4, 3, 3, 4, 1, 4, 0, 3, 0, 1, 1, 0)]);
  // Each parabola takes a third of its corner's triangle.
  expectWithin(geo.area(chaikin(polygonOf(SQUARE), { iterations: 10 })), 16 - 8 / 3, 1e-5);
});

describe.each([
  ["smooth", (geometry, options) => smooth(geometry, 0.01, options)],
  ["chaikin", chaikin],
])("%s", (_, round) => {
  test.each(everyType())("keeps the kind of a $type feature", (geometry) => {
    const feature = frozen({ type: "Feature", id: 1, properties: { a: 1 }, geometry });
    expect(round(feature)).toMatchObject({ ...feature, geometry: { type: geometry.type } });
    expect(geo.countParts(round(feature))).toBe(geo.countParts(geometry));
  });

  test("closes an open ring, rounds a closed line alike, and leaves what has no corner", () => {
    const [ring] = round({ type: "Polygon", coordinates: [SQUARE] }).coordinates;
    expect([ring.at(-1), geo.ringOrientation(ring)]).toEqual([ring[0], "counterclockwise"]);
    expect(round(geo.lineString([...SQUARE, SQUARE[0]])).coordinates).toEqual(ring);
    for (const plain of [geo.multiPoint(SQUARE), geo.lineString(path(0, 0, 1, 1, 1, 1))])
      expect(round(plain)).toEqual(plain);
  });

  test("a measure never runs backwards, on a round trip too", () => {
    const coordinates = [...SQUARE, SQUARE[0]].map((p, i) => [...p, 7, [0, 1, 100, 101, 102][i]]);
    const result = round(geo.lineString(coordinates)).coordinates;
    const measures = result.map((p) => p[3]);
    expect(measures).toEqual(measures.toSorted((a, b) => a - b));
    expect([measures[0], measures.at(-1), result.every((p) => p[2] === 7)]).toEqual([0, 102, true]);
  });

  test("counts positions exactly against maxPositions", () => {
    for (const geometry of [geo.lineString(SQUARE), polygonOf(SQUARE)]) {
      const count = geo.countPositions(round(geometry));
      expect(round(geometry, { maxPositions: count })).toEqual(round(geometry));
      expectRefusal(() => round(geometry, { maxPositions: count - 1 }), /maxPositions/, "LIMIT_EXCEEDED");
    }
    expectRefusal(() => round(null), /GeoJSON/, "INVALID_GEOMETRY");
  });
});

test("refuses bad amounts at once", () => {
  expectRefusal(() => chaikin(polygonOf(SQUARE), { iterations: 5000 }), /maxPositions/, "LIMIT_EXCEEDED");
  expectRefusal(() => chaikin(polygonOf(SQUARE), { iterations: 1.5 }), /iterations/);
  expectRefusal(() => smooth(polygonOf(SQUARE)), /tolerance/);
});
