// A point has no outline to cross, so it hits whatever contains it.
import { locate, type Position } from "@geo/core";
import { isOnSegment } from "@geo/core/kernel";
import { contains as circleContains } from "../circle/shape.js";
import { checkCircle, checkLine, checkPoints, checkRect, checkRing, checkSegment } from "../shared/check.js";
import { placeOf, readEllipse } from "../shared/oval.js";
import { reachesCircle, rectHolds } from "../shared/overlap.js";
import { turn } from "../shared/plane.js";
import type { Circle, Ellipse, Line, Rect, Ring, Segment } from "../types.js";
import { distance } from "./shape.js";

function select(points: Position[], isHit: (point: Position) => boolean): Position[] {
  checkPoints(points);
  return points.filter(isHit).map((point) => point.slice());
}

/** Copies of the points that lie exactly on a segment, in their order. */
export function intersectionsWithSegment(points: Position[], segment: Segment): Position[] {
  checkSegment(segment);
  return select(points, (point) => isOnSegment(...segment, point));
}

/** Copies of the points that lie exactly on a line, in their order. */
export function intersectionsWithLine(points: Position[], line: Line): Position[] {
  checkLine(line);
  return select(points, (point) => turn(...line, point) === 0);
}

/** Copies of the points in or on a circle, in their order. */
export function intersectionsWithCircle(points: Position[], circle: Circle): Position[] {
  checkCircle(circle);
  return select(points, (point) => circleContains(circle, point));
}

/** Copies of the points in or on an ellipse, in their order. */
export function intersectionsWithEllipse(points: Position[], ellipse: Ellipse): Position[] {
  const oval = readEllipse(ellipse);
  return select(points, (point) => placeOf(oval, point) <= 0);
}

/** Copies of the points in or on a rectangle, in their order. */
export function intersectionsWithRect(points: Position[], rect: Readonly<Rect>): Position[] {
  checkRect(rect);
  return select(points, (point) => rectHolds(rect, point));
}

/** Copies of the points in or on a polygon or triangle, in their order. Each point is tried against every edge. */
export function intersectionsWithPolygon(points: Position[], polygon: Ring): Position[] {
  checkRing(polygon);
  return select(points, (point) => locate(point, { type: "Polygon", coordinates: [polygon] }) !== "exterior");
}

/** Tells whether any of the points lies in or on a rectangle. */
export function intersectsRect(points: Position[], rect: Readonly<Rect>): boolean {
  checkPoints(points);
  checkRect(rect);
  return points.some((point) => rectHolds(rect, point));
}

/** Tells whether any of the points lies in or on a circle. */
export function intersectsCircle(points: Position[], circle: Circle): boolean {
  return reachesCircle(circle, (point) => distance(points, point));
}
