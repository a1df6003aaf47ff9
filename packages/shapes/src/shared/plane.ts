// Unchecked steps on points, directions and straight lines.
import type { Position } from "@geo/core";
import { newPosition, orient, planarDistance } from "@geo/core/kernel";
import { cross } from "./cross.js";

export const FULL_TURN = 6.283185307179586;

/** A new position, without the negative zeros that would show in a comparison or a printout. */
export function xy(x: number, y: number): Position {
  return newPosition(x + 0, y + 0);
}

/** A copy of a position with another x and y. */
export function movedTo(position: Position, x: number, y: number): Position {
  const moved = position.slice();
  moved[0] = x + 0;
  moved[1] = y + 0;
  return moved;
}

/** The point, unless it lies beyond what a double holds. */
export function ifFinite(point: Position): Position | undefined {
  return Number.isFinite(point[0]) && Number.isFinite(point[1]) ? point : undefined;
}

/** The cosine and sine of an angle, exact at quarter turns. */
export function unitVector(angle: number): Position {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const isQuarterTurn = Math.abs(angle) < 1e6 && Number.isInteger((4 * angle) / FULL_TURN);
  return isQuarterTurn ? xy(Math.round(cos), Math.round(sin)) : xy(cos, sin);
}

/** The point at a distance and an angle from another. */
export function polar(center: Position, radius: number, angle: number): Position {
  const [cos, sin] = unitVector(angle);
  return xy(center[0] + radius * cos, center[1] + radius * sin);
}

/** The unit vector from `a` to `b`; +x if they are equal. */
export function direction(a: Position, b: Position): Position {
  const length = planarDistance(a, b);
  return length === 0 ? xy(1, 0) : xy((b[0] - a[0]) / length, (b[1] - a[1]) / length);
}

/** The point `ahead` of `from` along a unit vector, and `left` of that. */
export function step(from: Position, unit: Position, ahead: number, left = 0): Position {
  return xy(from[0] + (ahead * unit[0] - left * unit[1]), from[1] + (ahead * unit[1] + left * unit[0]));
}

/** How far `to` lies ahead of `from` along a unit vector. */
export function aheadOf(from: Position, unit: Position, to: Position): number {
  return (to[0] - from[0]) * unit[0] + (to[1] - from[1]) * unit[1];
}

/** The point a share `t` of the way from `a` to `b`, exact at both. */
export function between(a: Position, b: Position, t: number): Position {
  return t === 1 ? xy(b[0], b[1]) : xy(a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]));
}

/** 1 if `point` is left of a→b, -1 if right, 0 if on its line. Exact. */
export function turn(a: Position, b: Position, point: Position): number {
  return orient(a[0], a[1], b[0], b[1], point[0], point[1]);
}

/** How far `point` is to the left of the line through two different positions. */
export function leftOf(a: Position, b: Position, point: Position): number {
  if (a[1] === b[1]) return Math.sign(b[0] - a[0]) * (point[1] - a[1]) + 0;
  if (a[0] === b[0]) return Math.sign(b[1] - a[1]) * (a[0] - point[0]) + 0;
  return cross(a, b, a, point) / planarDistance(a, b);
}

/** Puts a point that was computed to lie on a–b exactly on it, where a–b runs along an axis. */
export function alignTo(a: Position, b: Position, point: Position): Position {
  if (a[0] === b[0]) point[0] = a[0] + 0;
  if (a[1] === b[1]) point[1] = a[1] + 0;
  return point;
}

/** The point of the line through two different positions that is nearest to `point`. */
export function footOn(a: Position, b: Position, point: Position): Position {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const squared = dx * dx + dy * dy;
  // Without a root, simple input gives exact results. Only a tiny line needs one.
  const isTiny = squared < 1e-200;
  const foot = isTiny
    ? step(point, direction(a, b), 0, -leftOf(a, b, point))
    : step(point, [dx, dy], 0, -cross(a, b, a, point) / squared);
  return alignTo(a, b, foot);
}

/** The point of a box that is nearest to `point`. `a` and `b` are opposite corners. */
export function clampTo(a: Position, b: Position, point: Position): Position {
  const clamp = (axis: number): number =>
    Math.max(Math.min(a[axis], b[axis]), Math.min(point[axis], Math.max(a[axis], b[axis])));
  return xy(clamp(0), clamp(1));
}

/** The points, less those at the place of an earlier one. */
export function distinct(points: Position[]): Position[] {
  if (points.length < 2) return points.slice();
  const seen = new Set<string>();
  return points.filter(([x, y]) => seen.size < seen.add(`${x} ${y}`).size);
}

/** Orders points by x, and those of equal x by y. */
export function byXThenY(p: Position, q: Position): number {
  return p[0] - q[0] || p[1] - q[1];
}
