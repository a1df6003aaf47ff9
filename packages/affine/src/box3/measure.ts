import { checkArgument, finiteResult } from "@geo/core/kernel";
import { checkVec3 } from "../check.js";
import { put3 } from "../output.js";
import type { Numbers, Out, Vec3 } from "../types.js";
import { type Box3, isEmpty } from "./box.js";

/** The sides' lengths along x, y and z. They are 0 for an empty box. */
export function size<T extends Out = Vec3>(box: Readonly<Box3>, out?: T): NoInfer<T> {
  return isEmpty(box) ? put3(0, 0, 0, out) : put3(box[3] - box[0], box[4] - box[1], box[5] - box[2], out);
}

/** The volume, which is 0 for an empty or flat box. */
export function volume(box: Readonly<Box3>): number {
  const [x, y, z] = size(box);
  return finiteResult(x * y * z);
}

/** The area of all six faces, which is 0 for an empty box. */
export function surfaceArea(box: Readonly<Box3>): number {
  const [x, y, z] = size(box);
  return finiteResult(2 * (x * y + y * z + z * x));
}

/** The middle of a box. @throws GeoError if the box is empty, as `boxCenter` of `@geo/core` does. */
export function center<T extends Out = Vec3>(box: Readonly<Box3>, out?: T): NoInfer<T> {
  checkArgument(!isEmpty(box), "box", "not empty", box);
  return put3(box[0] / 2 + box[3] / 2, box[1] / 2 + box[4] / 2, box[2] / 2 + box[5] / 2, out);
}

/** The eight corners, with x changing fastest and z slowest. An empty box has none. */
export function corners(box: Readonly<Box3>): Vec3[] {
  if (isEmpty(box)) return [];
  return Array.from({ length: 8 }, (_, i) => [box[i & 1 ? 3 : 0], box[i & 2 ? 4 : 1], box[i & 4 ? 5 : 2]]);
}

/** The point of a box nearest to a position, which is that position if it lies inside. Undefined for an empty box. */
export function closestPoint<T extends Out = Vec3>(
  box: Readonly<Box3>,
  position: Numbers,
  out?: T,
): NoInfer<T> | undefined {
  checkVec3("position", position);
  if (isEmpty(box)) return undefined;
  const clamp = (axis: number): number => Math.min(Math.max(position[axis], box[axis]), box[axis + 3]);
  return put3(clamp(0), clamp(1), clamp(2), out);
}
