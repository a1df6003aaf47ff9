import { integer, seeded, times } from "@geo/testkit/shapes";
import { expect } from "vitest";

export const TAU = 2 * Math.PI;
export const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
export const minus = (p, q) => [p[0] - q[0], p[1] - q[1]];
export const dot = (u, v) => u[0] * v[0] + u[1] * v[1];
export const wedge = (u, v) => u[0] * v[1] - u[1] * v[0];

export function numbersIn(value) {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

/** Compares all the numbers in two values. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  const [found, wanted] = [numbersIn(actual), numbersIn(expected)];
  const isNear = found.length === wanted.length && found.every((each, i) => Math.abs(each - wanted[i]) <= tolerance);
  if (!isNear) expect(actual).toEqual(expected);
}

export function expectRefusal(action, code, message) {
  expect(action).toThrow(expect.objectContaining({ name: "GeoError", code, message: expect.stringMatching(message) }));
}

/** Runs a check on many seeded draws. Those on a small grid are often collinear, tangent or equal. */
export function forDraws(count, check, { onGrid = false } = {}) {
  const random = seeded(count);
  const number = onGrid ? () => integer(random, -3, 3) : () => 20 * random() - 10;
  const size = onGrid ? () => integer(random, 0, 4) : () => 0.5 + 8 * random();
  const angle = onGrid ? () => (integer(random, 0, 3) * Math.PI) / 2 : () => TAU * (random() - 0.5);
  const point = () => [number(), number()];
  const draw = {
    random,
    number,
    size,
    angle,
    point,
    segment: () => times(2, point),
    line() {
      const line = times(2, point);
      return apart(...line) > 0 ? line : draw.line();
    },
    circle: () => ({ center: point(), radius: size() }),
    ellipse: () => ({ center: point(), radiusX: size(), radiusY: size(), rotation: angle() }),
    rect: ([x, y] = point()) => [x, y, x + size(), y + size()],
    triangle: () => times(3, point),
    // Star-shaped, and so simple, unless it is on the grid.
    polygon([x, y] = point()) {
      if (onGrid) return times(integer(random, 3, 6), point);
      return times(7, (i) => {
        const [reach, turn] = [size(), (TAU * (i + random())) / 7];
        return [x + reach * Math.cos(turn), y + reach * Math.sin(turn)];
      });
    },
    points: () => times(6, point),
  };
  for (let i = 0; i < count; i++) check(draw);
}

/** An ellipse's equation: negative inside, zero on it. */
export function ellipseLevel({ center, radiusX, radiusY, rotation = 0 }, point) {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const offset = minus(point, center);
  return (dot(offset, [cos, sin]) / radiusX) ** 2 + (dot(offset, [-sin, cos]) / radiusY) ** 2 - 1;
}
