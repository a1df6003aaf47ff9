// What a list of points has in common with every shape.
import type { Box, MultiPoint, Position } from "@geo/core";
import { boxOf, planarDistance, samePlace } from "@geo/core/kernel";
import { checkPoint, checkPoints } from "../shared/check.js";
import { rotation, scaling, translation } from "../shared/moves.js";
import { xy } from "../shared/plane.js";
import type { Origin } from "../types.js";

/** Zero, as for any shape without an inside. */
export function area(points: Position[]): number {
  checkPoints(points);
  return 0;
}

/** Zero: the points are not joined. */
export function length(points: Position[]): number {
  checkPoints(points);
  return 0;
}

/** The box round the points; core's empty box if there are none. */
export function bbox(points: Position[]): Box {
  checkPoints(points);
  return boxOf(points);
}

/** The mean of the points; undefined if there are none. */
export function center(points: Position[]): Position | undefined {
  checkPoints(points);
  if (points.length === 0) return undefined;
  // Summing from the first point keeps the digits of a small cloud far from the origin.
  const mean = (axis: number): number =>
    points[0][axis] + points.reduce((sum, point) => sum + (point[axis] - points[0][axis]), 0) / points.length;
  return xy(mean(0), mean(1));
}

/** Tells whether one of the points has exactly the x and y of `point`. */
export function contains(points: Position[], point: Position): boolean {
  checkPoints(points);
  checkPoint(point);
  return points.some((each) => samePlace(each, point));
}

/** A copy of the first of the points that are nearest to `point`; undefined if there are none. Takes O(n) time. */
export function closestPoint(points: Position[], point: Position): Position | undefined {
  const least = distance(points, point);
  return points.find((each) => planarDistance(each, point) === least)?.slice();
}

/** The distance from `point` to the nearest of the points; Infinity if there are none. */
export function distance(points: Position[], point: Position): number {
  checkPoints(points);
  checkPoint(point);
  return points.reduce((least, each) => Math.min(least, planarDistance(each, point)), Infinity);
}

/** Copies moved by `[dx, dy]`. */
export function translate(points: Position[], offset: Position): Position[] {
  checkPoints(points);
  return points.map(translation(offset));
}

/** Copies turned about `origin`. */
export function rotate(points: Position[], angle: number, origin?: Origin): Position[] {
  checkPoints(points);
  return points.map(rotation(angle, origin, () => center(points) ?? [0, 0]));
}

/** Copies scaled about `origin`, by one factor or one for each axis. A negative factor reflects. */
export function scale(points: Position[], factor: number | [x: number, y: number], origin?: Origin): Position[] {
  checkPoints(points);
  return points.map(scaling(factor, origin, () => center(points) ?? [0, 0]));
}

/** The points as a MultiPoint, however many there are. */
export function toGeometry(points: Position[]): MultiPoint {
  checkPoints(points);
  return { type: "MultiPoint", coordinates: points.map((point) => point.slice()) };
}
