// The one form in which circles and ellipses are worked on.
import type { Position } from "@geo/core";
import { hypotenuse } from "@geo/core/kernel";
import type { Circle, Ellipse, Segment } from "../types.js";
import { checkCircle, checkEllipse } from "./check.js";
import { aheadOf, step, unitVector } from "./plane.js";

/** 2⁻⁴⁸, or 16 units in the last place: covers the rounding in constructing a point on a curve and in testing it. */
const ROUNDING = 3.552713678800501e-15;

export interface Oval {
  center: Position;
  radiusX: number;
  radiusY: number;
  /** Its own x axis, as a unit vector. */
  axis: Position;
  /** The largest gap that counts as touching. Few points of a curve are doubles, so an exact test would find none. */
  slack: number;
}

export function slackOf({ center, radius }: Circle): number {
  return ROUNDING * (Math.abs(center[0]) + Math.abs(center[1]) + radius);
}

/** The sign of a gap, or 0 if it counts as touching. */
export function signBeyond(gap: number, slack: number): number {
  return gap > slack ? 1 : gap < -slack ? -1 : 0;
}

export function readCircle(circle: Circle): Oval {
  checkCircle(circle);
  const { center, radius } = circle;
  return { center, radiusX: radius, radiusY: radius, axis: [1, 0], slack: slackOf(circle) };
}

export function readEllipse(ellipse: Ellipse): Oval {
  checkEllipse(ellipse);
  const { center, radiusX, radiusY, rotation = 0 } = ellipse;
  const slack = slackOf({ center, radius: Math.max(radiusX, radiusY) });
  return { center, radiusX, radiusY, axis: unitVector(rotation), slack };
}

export function majorRadius({ radiusX, radiusY }: Oval): number {
  return Math.max(radiusX, radiusY);
}

/** A point in the oval's own axes. */
export function toLocal({ center, axis }: Oval, point: Position): Position {
  return [aheadOf(center, axis, point), aheadOf(center, [-axis[1], axis[0]], point)];
}

/** The point of the outline that matches a point of the unit circle. */
export function fromUnit({ center, axis, radiusX, radiusY }: Oval, [x, y]: Position): Position {
  return step(center, axis, radiusX * x, radiusY * y);
}

/** The segment that an oval is, if it is too thin to have an inside. */
export function asSegment(oval: Oval): Segment | undefined {
  if (Math.min(oval.radiusX, oval.radiusY) > oval.slack) return undefined;
  const [x, y] = oval.radiusX >= oval.radiusY ? [1, 0] : [0, 1];
  return [fromUnit(oval, [x, y]), fromUnit(oval, [-x, -y])];
}

/** -1 for a point inside, 0 on the outline and 1 outside. `slack` may be widened for a point that was computed. */
export function placeOf(oval: Oval, point: Position, slack = oval.slack): number {
  const { radiusX, radiusY } = oval;
  const [x, y] = toLocal(oval, point);
  if (Math.abs(x) - radiusX > slack || Math.abs(y) - radiusY > slack) return 1;
  if (Math.min(radiusX, radiusY) <= oval.slack) return 0;

  // The level is 1 on the outline. Its excess over its slope is the distance, to first order.
  const level = hypotenuse(x / radiusX, y / radiusY);
  if (level === 0) return -1;
  const slope = hypotenuse(x / radiusX / level / radiusX, y / radiusY / level / radiusY);
  return signBeyond((level - 1) / slope, slack);
}
