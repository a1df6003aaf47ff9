import { type BoxLike, GeoError, isPosition, type Position, type PositionLike } from "@geo/core";
import {
  checkArgument,
  checkOptions,
  checkPlanarUnits,
  closeRing,
  samePlace,
  toBox,
  toPosition,
  toPositions,
} from "@geo/core/kernel";
import type { Circle, Ellipse, Line, Rect, Ring, Segment, Triangle } from "../types.js";

/** The largest size of a number. A product of three cannot overflow, so no sum of such products is NaN. */
const LARGEST = 1e100;

function isInRange(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= LARGEST;
}

function isPoint(value: unknown): value is Position {
  // What is in range is finite, so a pair needs no other test.
  return (
    Array.isArray(value) && isInRange(value[0]) && isInRange(value[1]) && (value.length === 2 || isPosition(value))
  );
}

function refusePoint(name: string): never {
  throw new GeoError("INVALID_COORDINATE", `Expected ${name} to be two or more finite numbers, x and y within ±1e100`);
}

export function checkNumber(name: string, value: unknown): asserts value is number {
  checkArgument(isInRange(value), name, "a number within ±1e100", value);
}

export function checkSize(name: string, value: unknown): asserts value is number {
  checkArgument(isInRange(value) && value >= 0, name, "a number from 0 to 1e100", value);
}

export function checkPositiveSize(name: string, value: unknown): asserts value is number {
  checkArgument(isInRange(value) && value > 0, name, "a positive number up to 1e100", value);
}

function checkPoint(point: Position, name: string): void {
  if (!isPoint(point)) refusePoint(name);
}

/** The checked position of a position or a Point. */
export function readPoint(point: PositionLike, name = "point"): Position {
  const position = Array.isArray(point) ? point : toPosition(point, name);
  checkPoint(position, name);
  return position;
}

/** The checked positions of a list or other iterable of positions or Points. A plain list of them is not copied. */
export function readPoints(points: Iterable<PositionLike>): Position[] {
  const list = toPositions(points, "points");
  checkPoints(list);
  return list;
}

/** Refuses anything but a list of `least` to `most` points. `expected` says that in words. */
export function checkPoints(
  points: Position[],
  name = "points",
  expected = "an array of positions",
  least = 0,
  most = Infinity,
): void {
  if (!Array.isArray(points) || points.length < least || points.length > most) {
    const found = Array.isArray(points) ? `, got ${points.length}` : "";
    throw new GeoError("INVALID_GEOMETRY", `Expected ${name} to be ${expected}${found}`);
  }
  for (let i = 0; i < points.length; i++) if (!isPoint(points[i])) refusePoint(`${name}[${i}]`);
}

export function checkSegment(segment: Segment, name = "segment"): void {
  checkPoints(segment, name, "two positions", 2, 2);
}

export function checkLine(line: Line, name = "line"): void {
  checkSegment(line, name);
  if (samePlace(line[0], line[1])) {
    throw new GeoError("INVALID_GEOMETRY", `Expected ${name} to have a direction, but its two positions are equal`);
  }
}

export function checkTriangle(triangle: Triangle, name = "triangle"): void {
  checkPoints(triangle, name, "three positions", 3, 3);
}

export function checkRing(ring: Ring): void {
  checkPoints(ring, "polygon", "three or more positions", 3);
}

/** Checks a ring, and gives it as a closed path. */
export function readRing(ring: Ring): Position[] {
  checkRing(ring);
  return closeRing(ring);
}

/** The checked rectangle of four numbers, or of the six of a box with heights. */
export function readBox(box: BoxLike): Readonly<Rect> {
  const rect = (box?.length === 6 ? toBox(box) : box) as Readonly<Rect>;
  const isFour = Array.isArray(rect) && rect.length === 4;
  const isBox = isFour && isInRange(rect[0]) && isInRange(rect[1]) && isInRange(rect[2]) && isInRange(rect[3]);
  checkArgument(isBox, "rect", "[minX, minY, maxX, maxY], each within ±1e100", rect);
  checkArgument(rect[0] <= rect[2] && rect[1] <= rect[3], "rect", "of no negative width or height", rect);
  return rect;
}

export function checkCircle(circle: Circle): void {
  checkArgument(isRecord(circle), "circle", "{ center, radius }", circle);
  checkPoint(circle.center, "circle.center");
  checkSize("circle.radius", circle.radius);
}

export function checkEllipse(ellipse: Ellipse): void {
  checkArgument(isRecord(ellipse), "ellipse", "{ center, radiusX, radiusY, rotation }", ellipse);
  checkPoint(ellipse.center, "ellipse.center");
  checkSize("ellipse.radiusX", ellipse.radiusX);
  checkSize("ellipse.radiusY", ellipse.radiusY);
  if (ellipse.rotation !== undefined) checkNumber("ellipse.rotation", ellipse.rotation);
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The options, or none. A bare value in their place is refused, since ignoring it would give a wrong result. */
export function readOptions<T extends object>(options: T | undefined): Partial<T> {
  checkOptions(options);
  checkPlanarUnits(options);
  return options ?? {};
}

/** The value of an option that is true or false, and false by default. */
export function readFlag<Name extends string>(
  options: Partial<Record<Name, boolean>> | undefined,
  name: Name,
): boolean {
  const { [name]: flag = false } = readOptions(options);
  checkArgument(typeof flag === "boolean", name, "true or false", flag);
  return flag;
}
