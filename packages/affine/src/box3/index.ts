export type { Numbers, Out, Vec2, Vec3 } from "../types.js";
export {
  contains,
  containsPosition,
  equals,
  extend,
  intersection,
  intersects,
  pad,
  transform,
  translate,
  union,
} from "./algebra.js";
export { type Box3, empty, fromBox, fromGeometry, fromPositions, isEmpty, toBox } from "./box.js";
export { center, closestPoint, corners, size, surfaceArea, volume } from "./measure.js";
export { backRect, boundingRect, frontRect, oblique, project, unproject } from "./oblique.js";
