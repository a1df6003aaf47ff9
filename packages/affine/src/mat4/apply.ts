import { finiteResult } from "@geo/core/kernel";
import { checkNumbers, checkVec3, checkVec4 } from "../check.js";
import { deliver, staged } from "../output.js";
import type { Numbers, Out, Vec3, Vec4 } from "../types.js";

/** Stages the product of a matrix and the vector with v's x, y and z, and this w. */
function stageImage(v: Numbers, w: number, m: Numbers): void {
  checkNumbers("matrix", m, 16);
  for (let row = 0; row < 4; row++)
    staged[row] = m[row] * v[0] + m[row + 4] * v[1] + m[row + 8] * v[2] + m[row + 12] * w;
}

/** The product of a matrix and a vector of four numbers. */
export function transformVector<T extends Out = Vec4>(vector: Numbers, matrix: Numbers, out?: T): NoInfer<T> {
  checkVec4("vector", vector);
  stageImage(vector, vector[3], matrix);
  return deliver(4, out);
}

/**
 * Applies a matrix to a position in space, with perspective. A fourth ordinate is M, and is kept.
 * Undefined where the position has no image, as in the plane of a camera.
 */
export function transformPosition<T extends Out = Vec3>(
  position: Numbers,
  matrix: Numbers,
  out?: T,
): NoInfer<T> | undefined {
  const isMeasured = position?.length > 3;
  if (isMeasured) checkVec4("position", position);
  else checkVec3("position", position);
  stageImage(position, 1, matrix);
  const w = finiteResult(staged[3]);
  if (w === 0) return undefined;
  for (let i = 0; i < 3; i++) staged[i] /= w;
  if (isMeasured) staged[3] = position[3];
  return deliver(isMeasured ? 4 : 3, out);
}

/** Applies a matrix to a direction or an offset, which neither its translation nor its perspective affects. */
export function transformDirection<T extends Out = Vec3>(vector: Numbers, matrix: Numbers, out?: T): NoInfer<T> {
  checkVec3("vector", vector);
  stageImage(vector, 0, matrix);
  return deliver(3, out);
}
