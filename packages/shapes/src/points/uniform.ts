// Random points that are uniform by area. Each takes two numbers from the generator.
import type { Position, PositionLimitOptions } from "@geo/core";
import { checkCount, positionBudget } from "@geo/core/kernel";
import { checkPoints, checkRect, checkSize, checkTriangle, readOptions } from "../shared/check.js";
import { fromUnit, type Oval, readCircle, readEllipse } from "../shared/oval.js";
import { between, FULL_TURN, movedTo, polar, xy } from "../shared/plane.js";
import type { Circle, Ellipse, Random, Rect, Triangle } from "../types.js";
import { randomBetween, readRandom } from "./random.js";

function sample(
  count: number,
  random: Random,
  options: PositionLimitOptions | undefined,
  draw: (random: Random) => Position,
): Position[] {
  checkCount("count", count, 0);
  positionBudget(readOptions(options))(count);
  const checked = readRandom(random);
  const points: Position[] = [];
  while (points.length < count) points.push(draw(checked));
  return points;
}

function inUnitDisk(random: Random): Position {
  return polar([0, 0], Math.sqrt(random()), FULL_TURN * random());
}

function inOval(oval: Oval, count: number, random: Random, options: PositionLimitOptions | undefined): Position[] {
  return sample(count, random, options, (next) => fromUnit(oval, inUnitDisk(next)));
}

/** `count` random points in a rectangle, uniform by area, or by length if it is flat. */
export function randomInRect(
  rect: Readonly<Rect>,
  count: number,
  random: Random,
  options?: PositionLimitOptions,
): Position[] {
  checkRect(rect);
  const [minX, minY, maxX, maxY] = rect;
  return sample(count, random, options, (next) => xy(randomBetween(next, minX, maxX), randomBetween(next, minY, maxY)));
}

/** `count` random points in a circle, uniform by area. With no radius they are all its center. */
export function randomInCircle(
  circle: Circle,
  count: number,
  random: Random,
  options?: PositionLimitOptions,
): Position[] {
  return inOval(readCircle(circle), count, random, options);
}

/** `count` random points in an ellipse, uniform by area. In a flat one they lie along its segment. */
export function randomInEllipse(
  ellipse: Ellipse,
  count: number,
  random: Random,
  options?: PositionLimitOptions,
): Position[] {
  return inOval(readEllipse(ellipse), count, random, options);
}

/** `count` random points in a triangle, uniform by area. In a flat one they lie along its segment. */
export function randomInTriangle(
  triangle: Triangle,
  count: number,
  random: Random,
  options?: PositionLimitOptions,
): Position[] {
  checkTriangle(triangle);
  const [a, b, c] = triangle;
  return sample(count, random, options, (next) => between(a, between(b, c, next()), Math.sqrt(next())));
}

/** Copies of the points, each moved to a random place within `radius` of it, uniform by area. */
export function jitter(points: Position[], radius: number, random: Random): Position[] {
  checkPoints(points);
  checkSize("radius", radius);
  const checked = readRandom(random);
  return points.map((point) => {
    const [x, y] = inUnitDisk(checked);
    return movedTo(point, point[0] + radius * x, point[1] + radius * y);
  });
}
