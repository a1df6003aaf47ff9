// Random points that are uniform by area. Each takes two numbers from the generator.
import type { BoxLike, Position, PositionLike, PositionLimitOptions } from "@geo/core";
import { checkArgument, checkCount, positionBudget } from "@geo/core/kernel";
import { checkSize, checkTriangle, readBox, readOptions, readPoints } from "../shared/check.js";
import { fromUnit, type Oval, readCircle, readEllipse } from "../shared/oval.js";
import { between, FULL_TURN, movedTo, polar, xy } from "../shared/plane.js";
import type { Circle, Ellipse, Random, Triangle } from "../types.js";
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
  const points = new Array<Position>(count);
  for (let i = 0; i < count; i++) points[i] = draw(checked);
  return points;
}

function inUnitDisk(random: Random): Position {
  return polar([0, 0], Math.sqrt(random()), FULL_TURN * random());
}

function inOval(oval: Oval, count: number, random: Random, options: PositionLimitOptions | undefined): Position[] {
  return sample(count, random, options, (next) => fromUnit(oval, inUnitDisk(next)));
}

/** `count` random points in a rectangle, uniform by area, or by length if it is flat. */
export function randomInRect(rect: BoxLike, count: number, random: Random, options?: PositionLimitOptions): Position[] {
  rect = readBox(rect);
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

/**
 * A random radius from `min` to `max`. Larger ones are likelier, so that with a random angle it gives points that are
 * uniform by area in the ring between the two. It takes one number from the generator.
 */
export function randomRadius(min: number, max: number, random: Random): number {
  checkSize("min", min);
  checkSize("max", max);
  checkArgument(min <= max, "max", "at least min", max);
  // In units of `max`, so that no square underflows.
  const inner = max > 0 ? min / max : 0;
  return Math.max(min, max * Math.sqrt(randomBetween(readRandom(random), inner * inner, 1)));
}

/** Copies of the points, each moved to a random place within `radius` of it, uniform by area. */
export function jitter(points: Iterable<PositionLike>, radius: number, random: Random): Position[] {
  const list = readPoints(points);
  checkSize("radius", radius);
  const checked = readRandom(random);
  return list.map((point) => {
    const [x, y] = inUnitDisk(checked);
    return movedTo(point, point[0] + radius * x, point[1] + radius * y);
  });
}
