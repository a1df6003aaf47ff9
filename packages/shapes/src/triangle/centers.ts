import type { Position } from "@geo/core";
import { hypotenuse, planarDistance } from "@geo/core/kernel";
import { checkTriangle } from "../shared/check.js";
import { cross } from "../shared/cross.js";
import { ifFinite, xy } from "../shared/plane.js";
import type { Circle, Triangle } from "../types.js";

/** The mean of the corners, where the medians meet. */
export function centroid(triangle: Triangle): Position {
  checkTriangle(triangle);
  const [a, b, c] = triangle;
  return xy((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3);
}

/** The `centroid`, under the name that every shape has. */
export function center(triangle: Triangle): Position {
  return centroid(triangle);
}

/** The length of the side across from each corner. */
function oppositeSides([a, b, c]: Triangle): number[] {
  return [planarDistance(b, c), planarDistance(c, a), planarDistance(a, b)];
}

/** The corner with the widest angle, from which a needle loses the fewest digits, and its two sides as vectors. */
function fromWidest(triangle: Triangle): { corner: Position; u: Position; v: Position; twiceArea: number } {
  checkTriangle(triangle);
  const sides = oppositeSides(triangle);
  const widest = sides.indexOf(Math.max(...sides));
  const [corner, b, c] = [0, 1, 2].map((i) => triangle[(widest + i) % 3]);
  const [u, v] = [b, c].map(([x, y]) => [x - corner[0], y - corner[1]]);
  return { corner, u, v, twiceArea: cross(corner, b, corner, c) };
}

/** The circle through all three corners. Undefined if they are exactly on one line. */
export function circumcircle(triangle: Triangle): Circle | undefined {
  const { corner, u, v, twiceArea } = fromWidest(triangle);
  const [squareU, squareV] = [u, v].map(([x, y]) => x * x + y * y);
  const dx = (v[1] * squareU - u[1] * squareV) / (2 * twiceArea);
  const dy = (u[0] * squareV - v[0] * squareU) / (2 * twiceArea);
  const center = xy(corner[0] + dx, corner[1] + dy);
  const radius = planarDistance(corner, center);
  return Number.isFinite(radius) ? { center, radius } : undefined;
}

/** The circle that touches all three sides. For corners on one line it is the middle one, with no radius. */
export function incircle(triangle: Triangle): Circle {
  const { corner, u, v, twiceArea } = fromWidest(triangle);
  const [lengthU, lengthV] = [u, v].map(([x, y]) => hypotenuse(x, y));
  const perimeter = oppositeSides(triangle).reduce((sum, side) => sum + side);
  if (twiceArea === 0) return { center: xy(corner[0], corner[1]), radius: 0 };
  // Each corner weighs as much as the side across from it.
  const along = (axis: number): number => corner[axis] + (lengthV * u[axis] + lengthU * v[axis]) / perimeter;
  return { center: xy(along(0), along(1)), radius: Math.abs(twiceArea) / perimeter };
}

/** The point where the three altitudes meet. Undefined if the corners are exactly on one line. */
export function orthocenter(triangle: Triangle): Position | undefined {
  const { corner, u, v, twiceArea } = fromWidest(triangle);
  // It lies off the corner by the opposite side, turned a quarter and scaled by the cotangent of the angle.
  const dot = u[0] * v[0] + u[1] * v[1];
  return ifFinite(xy(corner[0] + (dot * (v[1] - u[1])) / twiceArea, corner[1] + (dot * (u[0] - v[0])) / twiceArea));
}
