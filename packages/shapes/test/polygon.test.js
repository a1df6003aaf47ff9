import { convexHull, multiPoint } from "@geo/core";
import { geos } from "@geo/testkit";
import { path, polygonOf } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { polygon, segment } from "../src/index.js";
import { apart, expectNear, expectRefusal, forDraws } from "./helpers.js";

test.each([3, 4, 7, 100])("a regular polygon of %i sides lies between its two radii", (sides) => {
  const corners = polygon.regular([1, 2], 3, sides, { rotation: 1 });
  const inradius = polygon.inradius(3, sides);
  expect(corners).toHaveLength(sides);
  expectNear(segment.angle([[1, 2], corners[0]]), 1);
  for (const edge of polygon.edges(corners)) {
    expectNear([apart(edge[0], [1, 2]), segment.distance(edge, [1, 2]), segment.side(edge, [1, 2])], [3, inradius, 1]);
  }
  expectNear(polygon.circumradius(inradius, sides), 3);
});

test.each([
  ["a closed square", path(0, 0, 2, 0, 2, 2, 0, 2, 0, 0), true],
  ["clockwise, with a repeat and a corner along a side", path(0, 1, 0, 2, 0, 2, 2, 0, 0, 0), true],
  ["a segment", path(0, 0, 1, 1, 3, 3), true],
  ["a point", path(1, 1, 1, 1, 1, 1), true],
  ["a dent", path(0, 0, 4, 0, 1, 1, 0, 4), false],
  ["a spike", path(0, 0, 4, 0, 2, 0, 0, 4), false],
  ["a pentagram", [0, 2, 4, 1, 3].map((i) => polygon.regular([0, 0], 1, 5)[i]), false],
  ["twice round", path(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1), false],
])("isConvex: %s", (_, corners, expected) => {
  expect(polygon.isConvex(corners)).toBe(expected);
  if (expected) expect([corners[1], [9, 9]].map(polygon.prepareConvex(corners))).toEqual([true, false]);
  else expectRefusal(() => polygon.convexContains(corners, [0, 0]), "INVALID_GEOMETRY", /convex/);
});

test("convex containment agrees with GEOS on edges and corners too, in either winding", () => {
  const check = (draw) => {
    const hull = convexHull(multiPoint([...draw.points(), ...draw.points()]));
    for (const point of draw.points()) {
      const expected = geos.holds("Intersects", hull, { type: "Point", coordinates: point });
      for (const ring of [hull.coordinates[0], hull.coordinates[0].toReversed()]) {
        expect([polygon.convexContains(ring, point), polygon.contains(ring, point)]).toEqual([expected, expected]);
      }
    }
  };
  forDraws(100, check, { onGrid: true });
});

test("overlap agrees with GEOS, and counts one shape inside the other", () => {
  forDraws(100, (draw) => {
    const [a, b] = [draw.polygon(), draw.polygon()];
    expect(polygon.intersectsPolygon(a, b)).toBe(geos.holds("Intersects", polygonOf(a), polygonOf(b)));
  });
  const [small, large] = [1, 9].map((radius) => polygon.regular([0, 0], radius, 5));
  expect([polygon.intersectsPolygon(small, large), polygon.intersectsPolygon(large, small)]).toEqual([true, true]);
  expect([polygon.intersectsRect(small, [-5, -5, 5, 5]), polygon.intersectsRect(large, [0, 0, 1, 1])]).toEqual([
    true,
    true,
  ]);
});

test("two long outlines, half a step apart, cross twice on each edge, in order", () => {
  const sides = 2000;
  const [a, b] = [0, Math.PI / sides].map((rotation) => polygon.regular([0, 0], 1, sides, { rotation }));
  const angles = polygon.intersectionsWithPolygon(a, b).map(([x, y]) => Math.atan2(-y, -x) + Math.PI);
  const expected = Array.from({ length: 2 * sides }, (_, i) => ((i + 0.5) * Math.PI) / sides);
  expectNear(angles, expected);
});

test("extrema are the first corners that reach each side of the box", () => {
  expect(polygon.extrema(path(0, 1, 3, 0, 3, 2, 1, 5))).toEqual({
    minX: [0, 1],
    minY: [3, 0],
    maxX: [3, 0],
    maxY: [1, 5],
  });
});

test("a clockwise ring is rewound as geometry, and too few corners are refused", () => {
  expect(polygon.toGeometry(path(0, 0, 0, 1, 1, 0))).toEqual(polygonOf(path(0, 0, 1, 0, 0, 1)));
  expectRefusal(() => polygon.area(path(0, 0, 1, 1)), "INVALID_GEOMETRY", /three or more positions, got 2/);
  expectRefusal(() => polygon.regular([0, 0], 1, 1e9), "LIMIT_EXCEEDED", /maxPositions/);
});
