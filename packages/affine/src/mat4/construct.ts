import { checkArgument, checkFinite } from "@geo/core/kernel";
import { checkOrigin, checkVec3 } from "../check.js";
import { deliver, staged } from "../output.js";
import { cosine, norm, safeScale, sine } from "../scalar.js";
import { stageIdentity } from "../square.js";
import type { Mat4, Numbers, Out } from "../types.js";

/** The matrix that changes nothing. */
export function identity<T extends Out = Mat4>(out?: T): NoInfer<T> {
  stageIdentity(4);
  return deliver(16, out);
}

/** Stages the identity with three numbers in it, `step` apart from `start` on. */
function stageTriple(x: number, y: number, z: number, start: number, step: number): void {
  checkFinite("x", x);
  checkFinite("y", y);
  checkFinite("z", z);
  stageIdentity(4);
  staged[start] = x;
  staged[start + step] = y;
  staged[start + 2 * step] = z;
}

/** The matrix that moves by (x, y, z). */
export function translate<T extends Out = Mat4>(x: number, y: number, z: number, out?: T): NoInfer<T> {
  stageTriple(x, y, z, 12, 1);
  return deliver(16, out);
}

/** Hands over the staged linear part, with the translation that leaves `origin` in its place. */
function deliverAbout<T extends Out>(origin: Numbers | undefined, out: T | undefined): T {
  if (origin !== undefined) {
    checkOrigin(origin, checkVec3);
    for (let row = 0; row < 3; row++) {
      const moved = staged[row] * origin[0] + staged[row + 4] * origin[1] + staged[row + 8] * origin[2];
      staged[row + 12] = origin[row] - moved;
    }
  }
  return deliver(16, out);
}

/** The matrix that scales about `origin`, by default [0, 0, 0]. Give three factors, or one for all axes. */
export function scale<T extends Out = Mat4>(x: number, y?: number, z?: number, origin?: Numbers, out?: T): NoInfer<T> {
  if (y === undefined && z === undefined) y = z = x;
  stageTriple(x, y as number, z as number, 0, 5);
  return deliverAbout(origin, out);
}

/**
 * The matrix that turns about the line through `origin` along `axis`, by the right-hand rule.
 *
 * @param axis - It may have any length but zero.
 */
export function rotate<T extends Out = Mat4>(angle: number, axis: Numbers, origin?: Numbers, out?: T): NoInfer<T> {
  checkFinite("angle", angle);
  checkVec3("axis", axis);
  const k = safeScale(axis[0], axis[1], axis[2]);
  const size = norm(axis[0] * k, axis[1] * k, axis[2] * k);
  checkArgument(size > 0, "axis", "a vector other than zero", axis);
  const cos = cosine(angle);
  const sin = sine(angle);

  // Rodrigues' formula, for each axis i and the two that follow it.
  stageIdentity(4);
  for (let i = 0; i < 3; i++) {
    const next = (i + 1) % 3;
    const own = (axis[i] * k) / size;
    const shared = own * ((axis[next] * k) / size) * (1 - cos);
    const turn = ((axis[(i + 2) % 3] * k) / size) * sin;
    staged[5 * i] = own * own + (1 - own * own) * cos;
    staged[4 * i + next] = shared + turn;
    staged[4 * next + i] = shared - turn;
  }
  return deliverAbout(origin, out);
}

/** The matrix that turns the axis `from` towards the axis `to`. */
function turnInPlane<T extends Out>(angle: number, from: number, to: number, origin?: Numbers, out?: T): T {
  checkFinite("angle", angle);
  stageIdentity(4);
  staged[5 * from] = staged[5 * to] = cosine(angle);
  staged[4 * from + to] = sine(angle);
  staged[4 * to + from] = -staged[4 * from + to];
  return deliverAbout(origin, out);
}

/** The matrix that turns +y towards +z, about `origin`. */
export function rotateX<T extends Out = Mat4>(angle: number, origin?: Numbers, out?: T): NoInfer<T> {
  return turnInPlane(angle, 1, 2, origin, out);
}

/** The matrix that turns +z towards +x, about `origin`. */
export function rotateY<T extends Out = Mat4>(angle: number, origin?: Numbers, out?: T): NoInfer<T> {
  return turnInPlane(angle, 2, 0, origin, out);
}

/** The matrix that turns +x towards +y, about `origin`. */
export function rotateZ<T extends Out = Mat4>(angle: number, origin?: Numbers, out?: T): NoInfer<T> {
  return turnInPlane(angle, 0, 1, origin, out);
}
