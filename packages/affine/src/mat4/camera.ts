// OpenGL's conventions: the camera looks along -z with +y up, and what it sees lands in the cube from -1 to 1.
import { checkArgument, checkFinite, checkPositive, finiteResult } from "@geo/core/kernel";
import { checkNumbers, checkVec3 } from "../check.js";
import { deliver, staged } from "../output.js";
import { stageIdentity } from "../square.js";
import type { Mat4, Numbers, Out } from "../types.js";
import { cross, dot, length, normalize, subtract } from "../vec3.js";

/** Below this sine of the angle between `up` and the line of sight, rounding would choose which way is right. */
const PARALLEL = 1e-14;

// The camera's axes, kept between calls so that `lookAt` allocates nothing.
const right = [0, 0, 0];
const upward = [0, 0, 0];
const back = [0, 0, 0];

function stageAxis(row: number, axis: Numbers, eye: Numbers): void {
  for (let column = 0; column < 3; column++) staged[4 * column + row] = axis[column];
  staged[12 + row] = -dot(axis, eye);
}

/**
 * The view matrix of a camera at `eye`: it takes `eye` to the origin, `target` onto -z, and `up` towards +y.
 *
 * @throws GeoError if `target` is `eye`, or `up` is zero or along the line of sight.
 */
export function lookAt<T extends Out = Mat4>(eye: Numbers, target: Numbers, up: Numbers, out?: T): NoInfer<T> {
  checkVec3("eye", eye);
  checkVec3("target", target);
  checkVec3("up", up);
  normalize(subtract(eye, target, back), back);
  checkArgument(length(back) > 0, "target", "apart from eye", target);
  cross(normalize(up, upward), back, right);
  checkArgument(length(right) > PARALLEL, "up", "neither zero nor along the line of sight", up);
  // Crossing twice keeps the axes at right angles, however near `up` is to the line of sight.
  normalize(cross(back, right, upward), upward);
  cross(upward, back, right);

  stageIdentity(4);
  stageAxis(0, right, eye);
  stageAxis(1, upward, eye);
  stageAxis(2, back, eye);
  return deliver(16, out);
}

/** The way from one side of a view to the other, which may be negative but not zero. */
function span(lowName: string, low: number, highName: string, high: number): number {
  checkFinite(lowName, low);
  checkFinite(highName, high);
  if (low === high) checkArgument(false, highName, `different from ${lowName}`, high);
  return finiteResult(high - low);
}

/** Stages all of a perspective but what it does to x and y. */
function stageDepth(near: number, far: number): void {
  checkPositive("near", near);
  checkArgument(typeof far === "number" && far > near, "far", "greater than near", far);
  const ratio = far === Infinity ? 0 : near / (far - near);
  stageIdentity(4);
  staged[10] = -1 - 2 * ratio;
  staged[11] = -1;
  staged[14] = -2 * near * (1 + ratio);
  staged[15] = 0;
}

/**
 * A perspective projection.
 *
 * @param fieldOfView - From the bottom of the view to its top, between 0 and π.
 * @param aspect - Width over height.
 * @param near - The least distance seen, above 0.
 * @param far - The greatest distance seen, which may be `Infinity`.
 */
export function perspective<T extends Out = Mat4>(
  fieldOfView: number,
  aspect: number,
  near: number,
  far: number,
  out?: T,
): NoInfer<T> {
  checkPositive("fieldOfView", fieldOfView);
  checkArgument(fieldOfView < Math.PI, "fieldOfView", "in radians and less than π", fieldOfView);
  checkPositive("aspect", aspect);
  stageDepth(near, far);
  staged[5] = 1 / Math.tan(fieldOfView / 2);
  staged[0] = staged[5] / aspect;
  return deliver(16, out);
}

/** A perspective projection through a window at the distance `near`, which may be off center. `far` may be `Infinity`. */
export function frustum<T extends Out = Mat4>(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  out?: T,
): NoInfer<T> {
  const width = span("left", left, "right", right);
  const height = span("bottom", bottom, "top", top);
  stageDepth(near, far);
  staged[0] = (2 * near) / width;
  staged[5] = (2 * near) / height;
  staged[8] = (left + right) / width;
  staged[9] = (bottom + top) / height;
  return deliver(16, out);
}

/** A parallel projection of a box. Opposite sides may be swapped, as for pixels with y down, but must differ. */
export function orthographic<T extends Out = Mat4>(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  out?: T,
): NoInfer<T> {
  const width = span("left", left, "right", right);
  const height = span("bottom", bottom, "top", top);
  const depth = span("near", near, "far", far);
  stageIdentity(4);
  staged[0] = 2 / width;
  staged[5] = 2 / height;
  staged[10] = -2 / depth;
  staged[12] = -(left + right) / width;
  staged[13] = -(bottom + top) / height;
  staged[14] = -(near + far) / depth;
  return deliver(16, out);
}

/** A projection whose depth runs from 0 to 1, as WebGPU wants, from one whose depth runs from -1 to 1. */
export function toZeroToOneDepth<T extends Out = Mat4>(projection: Numbers, out?: T): NoInfer<T> {
  checkNumbers("projection", projection, 16);
  for (let i = 0; i < 16; i++) staged[i] = i % 4 === 2 ? (projection[i] + projection[i + 1]) / 2 : projection[i];
  return deliver(16, out);
}
