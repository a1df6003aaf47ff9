import { path } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { circle, line, triangle } from "../src/index.js";
import { apart, dot, expectNear, expectRefusal, forDraws, minus } from "./helpers.js";

const rolled = ([a, b, c]) => [
  [a, b, c],
  [b, c, a],
  [c, a, b],
];

test("each center has its defining property", () => {
  forDraws(500, (draw) => {
    const given = draw.triangle();
    const [outer, inner] = [triangle.circumcircle(given), triangle.incircle(given)];
    const orthocenter = triangle.orthocenter(given);
    expect(triangle.contains(given, inner.center)).toBe(true);
    for (const [a, b, c] of rolled(given)) {
      expectNear(apart(outer.center, a), outer.radius);
      expect(circle.intersectionsWithSegment(outer, [a, b])).toHaveLength(2);
      expectNear(line.distance([b, c], inner.center), inner.radius);
      expect(circle.intersectionsWithSegment(inner, [b, c])).toHaveLength(1);
      expectNear(dot(minus(orthocenter, a), minus(b, c)), 0, 1e-7);
      expectNear(line.distance([a, line.center([b, c])], triangle.centroid(given)), 0);
    }
  });
});

test("corners on one line have no circumcircle, orthocenter or weights", () => {
  for (const flat of [path(0, 0, 3, 3, 1, 1), path(1, 1, 1, 1, 5, 0), path(1, 1, 1, 1, 1, 1)]) {
    expect([triangle.circumcircle(flat), triangle.orthocenter(flat), triangle.barycentric(flat, [1, 1])]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(triangle.incircle(flat)).toEqual({ center: [1, 1], radius: 0 });
    expect([triangle.area(flat), triangle.contains(flat, [1, 1]), triangle.contains(flat, [9, 9])]).toEqual([
      0,
      true,
      false,
    ]);
    expect(triangle.toGeometry(flat).coordinates[0]).toHaveLength(4);
  }
  expect(triangle.angles(path(0, 0, 3, 3, 1, 1))).toEqual([0, 0, Math.PI]);
  expect(triangle.angles(path(1, 1, 1, 1, 5, 0))).toBeUndefined();
});

test("a sliver that plain doubles call flat has its area and its circumcircle", () => {
  const n = 2 ** 30;
  const sliver = path(0, 0, n + 1, n, n, n - 1);
  expect(triangle.area(sliver)).toBe(0.5);
  // The radius is the product of the sides over four times the area.
  expectNear(triangle.circumcircle(sliver).radius / (Math.hypot(n + 1, n) * Math.hypot(n, n - 1)), Math.SQRT1_2);
});

test("angles follow the law of cosines, and weights give the point back", () => {
  forDraws(100, (draw) => {
    const [given, point] = [draw.triangle(), draw.point()];
    rolled(given).forEach(([a, b, c], i) => {
      const [p, q, opposite] = [apart(a, b), apart(a, c), apart(b, c)];
      const expected = Math.acos((p * p + q * q - opposite * opposite) / (2 * p * q));
      expectNear([triangle.angleFromSides(p, q, opposite), triangle.angles(given)[i]], [expected, expected]);
    });
    const weights = triangle.barycentric(given, point);
    const balance = (axis) => given.reduce((sum, corner, i) => sum + weights[i] * corner[axis], 0);
    expectNear([balance(0), balance(1), weights[0] + weights[1] + weights[2]], [...point, 1]);
  });
});

test("the angle from sides holds for needles and flat triangles, and refuses impossible ones", () => {
  expectNear(triangle.angleFromSides(1, 1, 1e-12), 1e-12, 1e-26);
  expect([triangle.angleFromSides(1, 2, 3), triangle.angleFromSides(1, 3, 2)]).toEqual([Math.PI, 0]);
  expect(triangle.angleFromSides(0.1, 0.2, 0.1 + 0.2)).toBe(Math.PI);
  expectRefusal(() => triangle.angleFromSides(1, 1, 3), "INVALID_ARGUMENT", /exceeds the sum/);
  expectRefusal(() => triangle.angleFromSides(5, 1, 3), "INVALID_ARGUMENT", /exceeds the sum/);
  expectRefusal(() => triangle.angleFromSides(0, 1, 1), "INVALID_ARGUMENT", /a must/);
});

test("equilateral triangles have equal sides, run counterclockwise and keep what they were given", () => {
  forDraws(50, (draw) => {
    const [p, q] = draw.line();
    const made = [
      triangle.equilateral(p, apart(p, q), { rotation: line.angle([p, q]) }),
      triangle.equilateralFromCorner(p, q),
      triangle.equilateralFromEdge([p, q]),
    ];
    for (const [a, b, c] of made)
      expectNear([apart(b, c), apart(c, a), line.side([a, b], c)], [apart(a, b), apart(a, b), 1]);
    for (const each of made.slice(0, 2)) expectNear([triangle.centroid(each), each[0]], [p, q]);
    expect(made[2].slice(0, 2)).toEqual([p, q]);
  });
});

test("a mesh has as many unique edges as Euler's formula says", () => {
  const mesh = [];
  for (let x = -2; x < 3; x++) {
    for (let y = 0; y < 4; y++) mesh.push(path(x, y, x + 1, y, x, y + 1), path(x + 1, y, x + 1, y + 1, x, y + 1));
  }
  const edges = triangle.uniqueEdges(mesh);
  expect(edges).toHaveLength(6 * 5 + mesh.length - 1);
  expect(edges.slice(0, 3)).toEqual(triangle.edges(mesh[0]));
  expectRefusal(() => triangle.uniqueEdges([mesh[0], path(0, 0, 1, 1)]), "INVALID_GEOMETRY", /triangles\[1\]/);
});
