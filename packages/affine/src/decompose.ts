import { checkArgument, checkFinite, finiteResult, hypotenuse } from "@geo/core/kernel";
import { checkMatrix, isList } from "./check.js";
import { put2, put6 } from "./output.js";
import { cosine, direction, sine } from "./scalar.js";
import type { Matrix, Numbers, Out, Vec2 } from "./types.js";

/** A matrix as four steps: a point is sheared, then scaled, then turned, then moved. */
export interface Decomposition {
  /** The move along x. */
  translateX: number;
  /** The move along y. */
  translateY: number;
  /** The turn, in (-π, π]. */
  angle: number;
  /** The factor along x. `decompose` never makes it negative. */
  scaleX: number;
  /** The factor along y. It is negative where the matrix mirrors. */
  scaleY: number;
  /** The multiple of y that is added to x: the tangent of a skew angle. */
  shear: number;
}

/** The angle by which a matrix turns the x axis, in (-π, π]. Where that collapses, it goes by the y axis. */
export function angle(matrix: Numbers): number {
  checkMatrix("matrix", matrix);
  return matrix[0] !== 0 || matrix[1] !== 0 ? direction(matrix[0], matrix[1]) : direction(matrix[3], -matrix[2]);
}

/** `[scaleX, scaleY]` as `decompose` gives them. Their product is the determinant. */
export function scaleFactors<T extends Out = Vec2>(matrix: Numbers, out?: T): NoInfer<T> {
  checkMatrix("matrix", matrix);
  const x = hypotenuse(matrix[0], matrix[1]);
  const y = x === 0 ? hypotenuse(matrix[2], matrix[3]) : (matrix[0] / x) * matrix[3] - (matrix[1] / x) * matrix[2];
  return put2(x, y, out);
}

/** Takes a matrix apart, so that `recompose` gives it back up to rounding. It may shear, mirror or be singular. */
export function decompose(matrix: Numbers): Decomposition {
  const [scaleX, scaleY] = scaleFactors(matrix);
  const shear = scaleX && ((matrix[0] / scaleX) * matrix[2] + (matrix[1] / scaleX) * matrix[3]) / scaleX;
  return {
    translateX: matrix[4] + 0,
    translateY: matrix[5] + 0,
    angle: angle(matrix),
    scaleX,
    scaleY,
    shear: finiteResult(shear),
  };
}

/** The matrix of the steps given. One that is left out changes nothing. */
export function recompose<T extends Out = Matrix>(parts: Partial<Decomposition>, out?: T): NoInfer<T> {
  checkArgument(typeof parts === "object" && parts !== null && !isList(parts), "parts", "an object", parts);
  const { translateX = 0, translateY = 0, angle = 0, scaleX = 1, scaleY = 1, shear = 0 } = parts;
  checkFinite("translateX", translateX);
  checkFinite("translateY", translateY);
  checkFinite("angle", angle);
  checkFinite("scaleX", scaleX);
  checkFinite("scaleY", scaleY);
  checkFinite("shear", shear);
  const cos = cosine(angle);
  const sin = sine(angle);
  const a = cos * scaleX;
  const b = sin * scaleX;
  return put6(a, b, a * shear - sin * scaleY, b * shear + cos * scaleY, translateX, translateY, out);
}

/** A matrix as one that leaves [0, 0] in its place, and the move that follows it. */
export function splitTranslation(matrix: Numbers): { linear: Matrix; translation: Vec2 } {
  checkMatrix("matrix", matrix);
  return { linear: [matrix[0], matrix[1], matrix[2], matrix[3], 0, 0], translation: [matrix[4], matrix[5]] };
}
