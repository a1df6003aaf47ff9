// Steps of the tests that ask only whether two shapes share a point.
import type { Position } from "@geo/core";
import { orient } from "@geo/core/kernel";
import type { Circle, Rect } from "../types.js";
import { checkCircle } from "./check.js";
import { slackOf } from "./oval.js";

/** Tells whether a shape shares a point with a circle, given how to measure from a point to the shape. */
export function reachesCircle(circle: Circle, distanceFrom: (point: Position) => number): boolean {
  checkCircle(circle);
  return distanceFrom(circle.center) - circle.radius <= slackOf(circle);
}

/** Tells whether the line a–b has a rectangle wholly on neither side. Exact. */
export function lineMeetsRect(a: Position, b: Position, [minX, minY, maxX, maxY]: Readonly<Rect>): boolean {
  // The two corners that lie furthest to each side of it.
  const [leftY, rightY] = a[0] < b[0] ? [maxY, minY] : [minY, maxY];
  const [leftX, rightX] = a[1] < b[1] ? [minX, maxX] : [maxX, minX];
  return orient(a[0], a[1], b[0], b[1], leftX, leftY) >= 0 && orient(a[0], a[1], b[0], b[1], rightX, rightY) <= 0;
}

/** Tells whether the segment a–b has a point in a rectangle. Exact. */
export function edgeMeetsRect(a: Position, b: Position, rect: Readonly<Rect>): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(a[axis], b[axis]) < rect[axis] || Math.min(a[axis], b[axis]) > rect[axis + 2]) return false;
  }
  return lineMeetsRect(a, b, rect);
}

export function rectHolds(rect: Readonly<Rect>, point: Position): boolean {
  return rect[0] <= point[0] && point[0] <= rect[2] && rect[1] <= point[1] && point[1] <= rect[3];
}
