// The transform functions and units of CSS Transforms and SVG.
import { rotate, scale, skew, translate } from "./construct.js";
import { fromMat4, isPlanar } from "./convert.js";
import type { Numbers } from "./types.js";

/** What an argument measures. Angles are read into radians, and lengths into pixels. */
export type Quantity = "number" | "factor" | "length" | "angle";

export interface TransformFunction {
  /** What each argument measures. The last goes for all further ones. */
  takes: Quantity[];
  /** How many arguments there may be. */
  counts: number[];
  /** The matrix, or undefined if these arguments leave the plane. */
  make: (...values: number[]) => Numbers | undefined;
}

/** The functions by their names in lower case. */
export const FUNCTIONS: Record<string, TransformFunction> = {
  matrix: { takes: ["number"], counts: [6], make: (...values) => values },
  matrix3d: { takes: ["number"], counts: [16], make: (...values) => (isPlanar(values) ? fromMat4(values) : undefined) },
  translate: { takes: ["length"], counts: [1, 2], make: (x, y = 0) => translate(x, y) },
  translatex: { takes: ["length"], counts: [1], make: (x) => translate(x, 0) },
  translatey: { takes: ["length"], counts: [1], make: (y) => translate(0, y) },
  translatez: { takes: ["length"], counts: [1], make: (z) => (z === 0 ? translate(0, 0) : undefined) },
  translate3d: { takes: ["length"], counts: [3], make: (x, y, z) => (z === 0 ? translate(x, y) : undefined) },
  scale: { takes: ["factor"], counts: [1, 2], make: (x, y) => scale(x, y) },
  scalex: { takes: ["factor"], counts: [1], make: (x) => scale(x, 1) },
  scaley: { takes: ["factor"], counts: [1], make: (y) => scale(1, y) },
  scale3d: { takes: ["factor"], counts: [3], make: (x, y, z) => (z === 1 ? scale(x, y) : undefined) },
  rotate: { takes: ["angle", "length"], counts: [1, 3], make: (angle, x = 0, y = 0) => rotate(angle, [x, y]) },
  rotatez: { takes: ["angle"], counts: [1], make: (angle) => rotate(angle) },
  skew: { takes: ["angle"], counts: [1, 2], make: (x, y) => skew(x, y) },
  skewx: { takes: ["angle"], counts: [1], make: (x) => skew(x, 0) },
  skewy: { takes: ["angle"], counts: [1], make: (y) => skew(0, y) },
};

/** How many of each unit make a half turn, an inch, or one. The empty name is a number without a unit. */
export const UNITS: Record<Quantity, Record<string, number>> = {
  number: { "": 1 },
  factor: { "": 1, "%": 100 },
  length: { "": 96, px: 96, in: 1, cm: 2.54, mm: 25.4, q: 101.6, pt: 72, pc: 6 },
  angle: { "": 180, deg: 180, rad: 3.141592653589793, grad: 200, turn: 0.5 },
};

/** A value in one of the `UNITS`, as radians, pixels or a plain number. */
export function convertUnit(value: number, unit: string, quantity: Quantity): number {
  const whole = quantity === "angle" ? Math.PI : quantity === "length" ? 96 : 1;
  const count = UNITS[quantity][unit];
  return count === whole ? value : (value / count) * whole;
}
