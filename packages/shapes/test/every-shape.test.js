// What every subpath offers under the same names.
import * as core from "@geo/core";
import { geos } from "@geo/testkit";
import { frozen } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import * as shapes from "../src/index.js";
import { apart, expectNear, expectRefusal, forDraws, minus } from "./helpers.js";

const KINDS = ["segment", "line", "circle", "ellipse", "rect", "triangle", "polygon", "points"];
const OUTLINED = KINDS.filter((kind) => kind !== "points");
const TARGETS = ["segment", "line", "circle", "ellipse", "rect", "polygon"];
const hitTest = (kind) => `intersectionsWith${kind === "triangle" ? "Polygon" : kind[0].toUpperCase() + kind.slice(1)}`;
const isRound = (kind) => kind === "circle" || kind === "ellipse";

/** A line becomes a stretch that passes every drawn shape; its whole numbers stay exact. */
function geometryOf(kind, shape) {
  if (kind !== "line") return shapes[kind].toGeometry(shape, isRound(kind) ? { segments: 720 } : undefined);
  const [dx, dy] = minus(shape[1], shape[0]);
  const steps = Math.ceil(100 / Math.hypot(dx, dy));
  return core.lineString([-steps, steps].map((k) => [shape[0][0] + k * dx, shape[0][1] + k * dy]));
}

function outlineOf(kind, shape) {
  const geometry = geometryOf(kind, shape);
  const path = geometry.type === "Polygon" ? geometry.coordinates[0] : geometry.coordinates;
  return path.every((each) => apart(each, path[0]) === 0) ? core.point(path[0]) : core.lineString(path);
}

const toOutline = (kind, shape, point) => shapes[kind].distance(shape, point, { outline: true });
const sorted = (points) => points.toSorted((p, q) => (Math.abs(p[0] - q[0]) > 1e-7 ? p[0] - q[0] : p[1] - q[1]));

describe.each(KINDS)("%s", (kind) => {
  const api = shapes[kind];
  const tolerance = isRound(kind) ? 5e-3 : 1e-9;

  if (kind !== "line")
    test("measures agree with its geometry", () => {
      forDraws(10, (draw) => {
        const shape = frozen(draw[kind]());
        const geometry = geometryOf(kind, shape);
        expect(geos.fault(geometry)).toBeUndefined();
        expectNear(api.area(shape), core.signedArea(geometry), tolerance);
        expectNear(api.length(shape), core.length(geometry), tolerance);
        expectNear(api.bbox(shape), core.bbox(geometry), tolerance);
        expectNear(api.center(shape), core.centroid(geometry).coordinates);
      });
    });

  test("distance, closest point, containment and overlap agree with GEOS", () => {
    forDraws(15, (draw) => {
      const [shape, point, rect, circle] = frozen([draw[kind](), draw.point(), draw.rect(), draw.circle()]);
      const geometry = geometryOf(kind, shape);
      const gapTo = (other) => geos.measure("Distance", geometry, other);
      const gap = gapTo(core.point(point));
      const closest = api.closestPoint(shape, point);
      expectNear([api.distance(shape, point), apart(closest, point)], [gap, gap], tolerance);
      expectNear(gapTo(core.point(closest)), 0, tolerance);
      expect(api.contains(shape, point)).toBe(gap === 0);
      expect(api.intersectsRect(shape, rect)).toBe(gapTo(core.boxToPolygon(rect)) === 0);
      expect(api.intersectsCircle(shape, circle)).toBe(gapTo(core.point(circle.center)) <= circle.radius);
      if (geometry.type !== "Polygon") return;
      const inner = api.center(shape).map((value, axis) => value + point[axis] / 20);
      const depth = geos.measure("Distance", outlineOf(kind, shape), core.point(inner));
      expectNear(toOutline(kind, shape, inner), depth, tolerance);
      expectNear(apart(api.closestPoint(shape, inner, { outline: true }), inner), depth, tolerance);
    });
  });

  test.each(["default", "point", "center"])("moves carry its points along, about the %s origin", (about) => {
    forDraws(10, (draw) => {
      const [shape, offset, angle] = frozen([draw[kind](), draw.point(), draw.angle()]);
      const [x, y] = { default: [0, 0], point: offset, center: api.center(shape) }[about];
      const origin = { default: undefined, point: offset, center: "center" }[about];
      const [cos, sin, k] = [Math.cos(angle), Math.sin(angle), draw.number()];
      const m = kind === "circle" ? -k : draw.number();
      const cases = [
        [kind, api.translate(shape, offset), 1, (p) => [p[0] + offset[0], p[1] + offset[1]]],
        [
          kind === "rect" ? "polygon" : kind,
          api.rotate(shape, angle, origin),
          1,
          (p) => [x + (p[0] - x) * cos - (p[1] - y) * sin, y + (p[0] - x) * sin + (p[1] - y) * cos],
        ],
        [kind, api.scale(shape, k, origin), k * k, (p) => [x + k * (p[0] - x), y + k * (p[1] - y)]],
        [kind, api.scale(shape, [k, m], origin), Math.abs(k * m), (p) => [x + k * (p[0] - x), y + m * (p[1] - y)]],
      ];
      for (const [resultKind, result, growth, move] of cases) {
        expectNear(shapes[resultKind].area(result), growth * api.area(shape));
        for (const point of core.positions(api.toGeometry(shape, isRound(kind) ? { segments: 7 } : undefined))) {
          expectNear(toOutline(resultKind, result, move(point)), 0);
        }
      }
    });
  });

  test("a positive quarter turn takes +x to +y", () => {
    forDraws(5, (draw) => {
      const shape = draw[kind]();
      const [x, y] = api.center(shape);
      const turned = api.rotate(shape, Math.PI / 2);
      expectNear(shapes[kind === "rect" ? "polygon" : kind].center(turned), [-y, x]);
    });
  });

  test("an unknown origin is refused", () => {
    forDraws(1, (draw) => {
      expectRefusal(() => api.rotate(draw[kind](), 1, { x: 1, y: 2 }), "INVALID_ARGUMENT", /origin/);
      expectRefusal(() => api.scale(draw[kind](), 2, "middle"), "INVALID_ARGUMENT", /origin/);
    });
  });
});

describe.each(OUTLINED.flatMap((kind) => TARGETS.map((target) => [kind, target])))("%s hits %s", (kind, target) => {
  const hitsOf = (shape, other) => shapes[kind][hitTest(target)](frozen(shape), frozen(other));

  test.each([false, true])("each hit is on both outlines, once, whichever comes first (grid: %s)", (onGrid) => {
    const check = (draw) => {
      const [shape, other] = [draw[kind](), draw[target]()];
      const hits = hitsOf(shape, other);
      for (const hit of hits) expectNear([toOutline(kind, shape, hit), toOutline(target, other, hit)], [0, 0]);
      expect(new Set(hits.map(String)).size).toBe(hits.length);
      expectNear(sorted(shapes[target][hitTest(kind)](other, shape)), sorted(hits), 1e-7);
    };
    forDraws(100, check, { onGrid });
  });

  // Two lines may cross beyond the stretches that stand for them.
  if (kind === "line" && target === "line") return;
  test("GEOS finds the same crossings", () => {
    forDraws(8, (draw) => {
      const [shape, other] = [draw[kind](), draw[target]()];
      const crossings = geos.build("Intersection", [outlineOf(kind, shape), outlineOf(target, other)]);
      const hits = hitsOf(shape, other);
      expect(hits.length).toBe(core.countPositions(crossings));
      for (const hit of hits) expectNear(core.distance(crossings, core.point(hit)), 0, 0.01);
    });
  });
});

test.each(["segment", "line", "rect", "triangle"])("on a grid, %s touches exactly what GEOS says", (kind) => {
  const check = (draw) => {
    const [shape, segment, rect] = [draw[kind](), draw.segment(), draw.rect()];
    const [outline, other] = [outlineOf(kind, shape), outlineOf("segment", segment)];
    expect(shapes[kind].intersectionsWithSegment(shape, segment).length > 0).toBe(
      geos.holds("Intersects", outline, other),
    );
    const hulls = [outline, outlineOf("rect", rect)].map((geometry) => geos.build("ConvexHull", [geometry]));
    expect(shapes[kind].intersectsRect(shape, rect)).toBe(geos.holds("Intersects", ...hulls));
  };
  forDraws(150, check, { onGrid: true });
});

test.each(TARGETS)("points hit the %s that contains them", (target) => {
  const check = (draw) => {
    const [points, other] = [draw.points(), draw[target]()];
    const expected = points.filter((point) => shapes[target].contains(other, point));
    expect(shapes.points[hitTest(target)](points, other)).toEqual(expected);
  };
  forDraws(50, check, { onGrid: true });
});

test("a quarter turn is exact, and keeps Z and M", () => {
  expect(shapes.points.rotate([[2, 0, 7, 8]], Math.PI / 2)).toStrictEqual([[0, 2, 7, 8]]);
});
