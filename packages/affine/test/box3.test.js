import * as geo from "@geo/core";
import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import * as box3 from "../src/box3/index.js";
import { fromRowMajor3x4, perspective } from "../src/mat4/index.js";
import { expectNear, expectRefusal, forRandom } from "./helpers.js";

const BOX = [0, 0, 0, 2, 3, 4];
const EMPTY = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

test("measures and conversions", () => {
  expect([box3.size(BOX), box3.center(BOX), box3.volume(BOX), box3.surfaceArea(BOX)].flat()).toEqual([
    2, 3, 4, 1, 1.5, 2, 24, 52,
  ]);
  expect(box3.corners(BOX).join(" ")).toBe("0,0,0 2,0,0 0,3,0 2,3,0 0,0,4 2,0,4 0,3,4 2,3,4");
  expect([undefined, "xz", "yz"].map((plane) => box3.toBox(BOX, plane)).join(" ")).toBe("0,0,2,3 0,0,2,4 0,0,3,4");
  expect(box3.fromBox([0, 0, 2, 3], 0, 4)).toEqual(BOX);
  expect(box3.closestPoint(BOX, [-1, 1, 9])).toEqual([0, 1, 4]);
  expect(box3.translate(BOX, [1, 2, 3])).toEqual([1, 2, 3, 3, 5, 7]);
  expect([box3.pad(BOX, -1), box3.pad(BOX, [1, 0, 2])]).toEqual([
    [1, 1, 1, 1, 2, 3],
    [-1, 0, -2, 3, 3, 6],
  ]);
  const measured = { ...geo.point([0, 1, 99]), layout: "XYM" };
  expect(box3.fromGeometry(geo.geometryCollection([geo.point([2, 3, 4, 99]), geo.point([1, 0]), measured]))).toEqual(
    BOX,
  );
});

test("set operations agree with their points, where faces often touch", () => {
  forRandom((draw) => {
    const spot = () => draw(3).map((value) => Math.round(value / 3) + 0);
    const [a, b, p] = [box3.fromPositions([spot(), spot()]), box3.fromPositions([spot(), spot()]), spot()];
    const holds = (box, q) => q.every((value, axis) => value >= box[axis] && value <= box[axis + 3]);
    expect(box3.containsPosition(a, p)).toBe(holds(a, p));
    expect(holds(box3.intersection(a, b), p)).toBe(holds(a, p) && holds(b, p));
    expect(box3.intersects(a, b)).toBe(!box3.isEmpty(box3.intersection(a, b)));
    expect(box3.contains(a, b)).toBe(box3.corners(b).every((corner) => holds(a, corner)));
    expect(box3.union(a, b)).toEqual(box3.fromPositions([a, b].flatMap(box3.corners)));
    expect(box3.extend(a, p)).toEqual(box3.fromPositions([...box3.corners(a), p]));
  });
  expect(box3.intersection(BOX, [2, 3, 4, 5, 5, 5])).toEqual([2, 3, 4, 2, 3, 4]);
});

test.each([[EMPTY], [[0, 0, 1, 9, 9, 0]]])("the empty box %j", (empty) => {
  const kept = [box3.pad(empty, 5), box3.translate(empty, [1, 1, 1]), box3.intersection(empty, BOX), box3.pad(BOX, -2)];
  for (const box of [...kept, box3.empty(), box3.fromPositions([]), box3.fromBox(geo.emptyBox(), 0, 1)])
    expect(box).toEqual(EMPTY);
  expect([box3.union(empty, BOX), box3.volume(empty), box3.corners(empty)]).toEqual([BOX, 0, []]);
  expect([box3.contains(BOX, empty), box3.intersects(BOX, empty), box3.equals(empty, BOX)]).toEqual([
    false,
    false,
    false,
  ]);
  expect([box3.equals(empty, EMPTY), box3.closestPoint(empty, [0, 0, 0])]).toEqual([true, undefined]);
  expect([box3.toBox(empty), box3.boundingRect(empty, [1, 1])]).toEqual([geo.emptyBox(), geo.emptyBox()]);
  expectRefusal(() => box3.center(empty), /not empty/);
});

test("a transformed or projected box is the box of its corners", () => {
  forRandom((draw) => {
    const [box, m, projection, p] = [
      box3.fromPositions([draw(3), draw(3)]),
      fromRowMajor3x4(draw(12)),
      draw(2),
      draw(3),
    ];
    const corners = box3.corners(box);
    expectNear(box3.transform(box, m), box3.fromPositions(corners.map((corner) => vec3.transformMat4([], corner, m))));
    const drawn = (some) => geo.bbox(geo.multiPoint(some.map((corner) => box3.project(corner, projection))));
    expect(box3.backRect(box, projection)).toEqual(drawn(corners.slice(0, 4)));
    expect(box3.frontRect(box, projection)).toEqual(drawn(corners.slice(4)));
    expect(box3.boundingRect(box, projection)).toEqual(drawn(corners));
    expectNear(box3.unproject(box3.project(p, projection), p[2], projection), p);
  });
  expect(box3.project([1, 2, 4], box3.oblique(Math.PI / 2, 0.5))).toEqual([1, 4]);
  expectRefusal(() => box3.transform(BOX, perspective(1, 1, 1, 2)), /affine/);
});
