import type { Box, Position, PositionLimitOptions } from "@geo/core";

/** The straight stretch between two positions, which may be equal. */
export type Segment = [start: Position, end: Position];

/** The endless line through two different positions, directed from the first to the second. */
export type Line = [from: Position, towards: Position];

/** A circle and its inside. With a radius of zero it is a point. */
export interface Circle {
  center: Position;
  radius: number;
}

/** An ellipse and its inside, in the terms of a canvas. With a radius of zero it is a segment or a point. */
export interface Ellipse {
  center: Position;
  /** Half its extent along its own x axis. It need not be the larger radius. */
  radiusX: number;
  /** Half its extent along its own y axis. */
  radiusY: number;
  /** The angle from +x to its own x axis, in radians. Default 0. */
  rotation?: number | undefined;
}

/** A rectangle along the axes: a finite box that is not empty. Its width and height may be zero. */
export type Rect = Box;

/** Three corners in either winding. They may lie on one line. */
export type Triangle = [a: Position, b: Position, c: Position];

/** A polygon without holes, as three or more corners in either winding. The last may repeat the first. */
export type Ring = Position[];

/** A source of numbers from 0 to 1, such as `Math.random` or what `seededRandom` gives. */
export type Random = () => number;

/** The point that a move leaves in place, or `"center"` for what the shape's `center` gives. Default `[0, 0]`. */
export type Origin = Position | "center";

/** Options of `closestPoint` and `distance` for shapes that have an inside. */
export interface OutlineOptions {
  /** Measures to the outline from the inside too. Default false: a point inside is its own closest point. */
  outline?: boolean | undefined;
}

/** Options of the functions that lay things out round a center. */
export interface RotationOptions {
  /** The angle at which the first one lies, in radians. Default 0. */
  rotation?: number | undefined;
}

/** How a curved outline becomes a polygon. Give at most one of `segments` and `tolerance`. */
export interface FlattenOptions extends PositionLimitOptions {
  /** How many edges the polygon has, from 3. Default 64. */
  segments?: number | undefined;
  /** The furthest that an edge may lie from the curve. The count of edges is then a multiple of 4. */
  tolerance?: number | undefined;
}

/** The corners that lie furthest along each axis. */
export interface Extrema {
  minX: Position;
  minY: Position;
  maxX: Position;
  maxY: Position;
}

/** Options of `isParallel` and `isPerpendicular`. */
export interface AngleToleranceOptions {
  /** The angle, in radians, by which the lines may be off. Default 0: the test is exact. */
  tolerance?: number | undefined;
}
