import { path } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { circle, line, segment } from "../src/index.js";
import { apart, dot, expectNear, expectRefusal, forDraws, minus, TAU, wedge } from "./helpers.js";

const at = (x, y, radius) => ({ center: [x, y], radius });
const five = at(0, 0, 5);

test.each([
  ["crossing", at(6, 0, 5), path(3, 4, 3, -4), 2, 0],
  ["apart", at(20, 0, 1), [], 2, 2],
  ["touching outside", at(6, 8, 5), path(3, 4), 2, 1],
  ["touching inside", at(0, 3, 2), path(0, 5), 1, 0],
  ["touching, and the larger", at(0, 3, 8), path(0, -5), 1, 0],
  ["nested", at(1, 0, 1), [], 0, 0],
  ["concentric", at(0, 0, 2), [], 0, 0],
  ["coincident", five, [], 0, 0],
  ["a point on it", at(-5, 0, 0), path(-5, 0), 1, 1],
])("two circles: %s", (_, other, hits, outer, inner) => {
  expect(circle.intersectionsWithCircle(five, other)).toStrictEqual(hits);
  expect([circle.outerTangents(five, other).length, circle.innerTangents(five, other).length]).toEqual([outer, inner]);
});

test.each([
  ["secant", path(-9, 3, 9, 3), path(-4, 3, 4, 3)],
  ["secant, backwards", path(9, 3, -9, 3), path(4, 3, -4, 3)],
  ["very long secant", path(-1e30, 3, 1e30, 3), path(-4, 3, 4, 3)],
  ["tangent", path(-9, 5, 9, 5), path(0, 5)],
  ["just past tangent", path(-9, 5 + 1e-12, 9, 5 + 1e-12), []],
  ["tangent at its end", path(0, 5, 9, 5), path(0, 5)],
  ["short of the tangent point", path(1, 5, 9, 5), []],
  ["inside", path(-1, 0, 1, 0), []],
  ["chord", path(3, 4, 5, 0), path(3, 4, 5, 0)],
  ["from the outline, through", path(-4, 3, 9, 3), path(-4, 3, 4, 3)],
  ["from the outline, away", path(4, 3, 9, 3), path(4, 3)],
  ["of no length", path(3, 4, 3, 4), path(3, 4)],
])("a segment and a circle: %s", (_, given, hits) => {
  expect(segment.intersectionsWithCircle(given, five)).toStrictEqual(hits);
});

test("hits come by rising angle, and a corner on the circle comes once", () => {
  expect(circle.intersectionsWithRect(five, [-5, -5, 5, 5])).toStrictEqual(path(5, 0, 0, 5, -5, 0, 0, -5));
  expect(circle.intersectionsWithRect(five, [-3, -4, 3, 4])).toStrictEqual(path(3, 4, -3, 4, -3, -4, 3, -4));
});

test("a circle with no radius is a point", () => {
  const speck = at(1, 1, 0);
  expect(circle.intersectionsWithLine(speck, path(0, 0, 3, 3))).toEqual([[1, 1]]);
  expect(circle.intersectionsWithCircle(speck, speck)).toEqual([[1, 1]]);
  expect(circle.tangentPoints(speck, [5, 5])).toEqual([[1, 1]]);
  expect(circle.outerTangents(speck, at(2, 3, 0))).toEqual([path(1, 1, 2, 3)]);
  expectRefusal(() => circle.invertPoint(speck, [0, 0]), "INVALID_ARGUMENT", /inversion/);
  expectRefusal(() => circle.area(at(0, 0, -1)), "INVALID_ARGUMENT", /radius/);
  expectRefusal(() => circle.scale(five, [1, 2]), "INVALID_ARGUMENT", /ellipse/);
});

test.each([
  [1, 0],
  [1e-9, 0],
  [1e9, 0],
  [1, 1e6],
])("what is built to touch is found to touch, at scale %d and %d away", (scale, away) => {
  forDraws(300, (draw) => {
    const place = () => circle.translate(circle.scale(draw.circle(), scale), [away, -away]);
    const [given, other, angle, radius] = [place(), place(), draw.angle(), scale * draw.size()];
    expect(circle.contains(given, circle.pointAt(given, angle))).toBe(true);
    expect(circle.intersectionsWithLine(given, circle.tangentAt(given, angle))).toHaveLength(1);
    for (const tangent of [...circle.outerTangents(given, other), ...circle.innerTangents(given, other)]) {
      for (const each of [given, other]) expect(circle.intersectionsWithLine(each, tangent)).toHaveLength(1);
    }
    for (const internal of [false, true]) {
      expect(
        circle.intersectionsWithCircle(given, circle.touchingOne(given, radius, angle, { internal })),
      ).toHaveLength(1);
      for (const made of circle.touchingTwo(given, other, radius, { internal })) {
        for (const each of [given, other]) expect(circle.intersectionsWithCircle(each, made)).toHaveLength(1);
      }
    }
  });
});

test("common tangents are square to both radii, and on the sides that they name", () => {
  forDraws(200, (draw) => {
    const [a, b] = [draw.circle(), draw.circle()];
    for (const [sign, tangents] of [
      [1, circle.outerTangents(a, b)],
      [-1, circle.innerTangents(a, b)],
    ]) {
      expect(tangents).toHaveLength(apart(a.center, b.center) > Math.abs(a.radius - sign * b.radius) ? 2 : 0);
      tangents.forEach(([p, q], i) => {
        const [u, v] = [minus(p, a.center), minus(q, b.center)];
        expectNear([dot(u, u), dot(v, v), dot(u, v)], [a.radius ** 2, b.radius ** 2, sign * a.radius * b.radius]);
        expectNear(dot(u, minus(q, p)), 0);
        expect(wedge(minus(b.center, a.center), u) > 0).toBe(i === 0);
      });
    }
    const touches = circle.tangentPoints(a, b.center);
    expect(touches).toHaveLength(apart(a.center, b.center) > a.radius ? 2 : 0);
    for (const p of touches)
      expectNear([apart(p, a.center), dot(minus(p, a.center), minus(p, b.center))], [a.radius, 0]);
    expect(circle.containsCircle(a, b)).toBe(apart(a.center, b.center) + b.radius <= a.radius);
  });
  expect(circle.tangentPoints(five, [0, 5])).toEqual([[0, 5]]);
});

test("touching circles are the sum or the difference of the radii apart", () => {
  forDraws(200, (draw) => {
    const [a, b, radius, angle] = [draw.circle(), draw.circle(), draw.size(), draw.angle()];
    const internal = [draw.random() < 0.5, draw.random() < 0.5];
    const [toA, toB] = [a, b].map((each, i) => Math.abs(each.radius + (internal[i] ? -radius : radius)));
    const one = circle.touchingOne(a, radius, angle, { internal: internal[0] });
    expectNear([apart(one.center, a.center), apart(one.center, circle.pointAt(a, angle))], [toA, radius]);
    const gap = apart(a.center, b.center);
    const two = circle.touchingTwo(a, b, radius, { internal });
    expect(two.map(({ center }) => line.side([a.center, b.center], center))).toEqual(
      Math.abs(toA - toB) < gap && gap < toA + toB ? [1, -1] : [],
    );
    for (const { center } of two) expectNear([apart(center, a.center), apart(center, b.center)], [toA, toB]);
    expectNear(circle.touchingWithCenter(a, b.center), { center: b.center, radius: Math.abs(gap - a.radius) });
  });
  expect(circle.touchingTwo(at(0, 0, 1), at(6, 0, 1), 2)).toEqual([at(3, 0, 2)]);
  expect(circle.touchingTwo(at(0, 0, 1), five, 2, { internal: [false, true] })).toEqual([]);
});

test.each([
  ["innerRing", 2, -1],
  ["innerRing", 7, -1],
  ["outerRing", 3, 1],
  ["outerRing", 50, 1],
])("%s of %i touch the circle and their neighbors", (name, count, outwards) => {
  const given = at(2, 3, 5);
  const ring = circle[name](given, count, { rotation: 0.3 });
  expect(ring).toHaveLength(count);
  expectNear(line.angle([given.center, ring[0].center]), 0.3);
  ring.forEach(({ center, radius }, i) => {
    expectNear(apart(center, given.center), 5 + outwards * radius);
    expectNear(apart(center, ring[(i + 1) % count].center), 2 * radius);
  });
  expectRefusal(() => circle[name](given, outwards > 0 ? 2 : 1), "INVALID_ARGUMENT", /count/);
});

test("an arc passes through both ends and rises by its height", () => {
  forDraws(100, (draw) => {
    const [chord, height] = [draw.line(), draw.number()];
    const { center, radius } = circle.fromArcHeight(chord, height);
    const top = segment.center(segment.offset(chord, height));
    for (const point of [...chord, top]) expectNear(apart(center, point), radius);
    expectNear(circle.fromDiameter(chord), circle.fromArcHeight(chord, apart(...chord) / 2));
  });
  expect(circle.fromArcHeight(path(0, 0, 1, 0), 0)).toBeUndefined();
  expectRefusal(() => circle.fromArcHeight(path(1, 1, 1, 1), 1), "INVALID_GEOMETRY", /chord/);
});

test("inversion keeps the ray, makes the distances multiply to r², and maps circles and lines pointwise", () => {
  forDraws(100, (draw) => {
    const [mirror, point, other, straight] = [draw.circle(), draw.point(), draw.circle(), draw.line()];
    const [u, v] = [point, circle.invertPoint(mirror, point)].map((each) => minus(each, mirror.center));
    expectNear([wedge(u, v), dot(u, v)], [0, mirror.radius ** 2]);

    const through = { center: point, radius: apart(point, mirror.center) };
    const [round, flat] = [circle.invertCircle(mirror, other), circle.invertCircle(mirror, through)];
    const bent = circle.invertLine(mirror, straight);
    for (const t of [0, 2, 4]) {
      const image = (each) => circle.invertPoint(mirror, each);
      expectNear(apart(image(circle.pointAt(other, t)), round.center), round.radius, 1e-6);
      expectNear(apart(image(line.pointAt(flat, t)), through.center), through.radius);
      expectNear(apart(image(line.pointAt(straight, t)), bent.center), bent.radius, 1e-6);
    }
  });
  expect(circle.invertPoint(five, [0, 0])).toBeUndefined();
  expect(circle.invertCircle(five, at(0, 0, 0))).toBeUndefined();
  expect(circle.invertCircle(five, at(0, 0, 1))).toEqual(at(0, 0, 25));
  expect(circle.invertLine(five, path(1, 1, 2, 2))).toEqual(path(1, 1, 2, 2));
});

test("a polygon stays within its tolerance, with no more edges than that needs", () => {
  for (const tolerance of [100, 1, 0.01, 1e-5]) {
    const count = circle.toGeometry(five, { tolerance }).coordinates[0].length - 1;
    const sagitta = (edges) => 5 * (1 - Math.cos(TAU / edges / 2));
    expect(sagitta(count)).toBeLessThanOrEqual(tolerance);
    expect(count === 4 || sagitta(count - 4) > tolerance).toBe(true);
  }
  expect(circle.toGeometry(five).coordinates[0]).toHaveLength(65);
  expectRefusal(() => circle.toGeometry(five, { tolerance: 1e-300 }), "LIMIT_EXCEEDED", /maxPositions/);
  expectRefusal(() => circle.toGeometry(five, { tolerance: 1, segments: 8 }), "INVALID_ARGUMENT", /segments/);
});
