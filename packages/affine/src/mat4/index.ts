export type { Mat4, Numbers, Out, Vec3, Vec4 } from "../types.js";
export { compose, copy, determinant, equals, invert, isAffine, multiply, transpose } from "./algebra.js";
export { transformDirection, transformPosition, transformVector } from "./apply.js";
export { type BytesOptions, fromBytes, toBytes } from "./bytes.js";
export { frustum, lookAt, orthographic, perspective, toZeroToOneDepth } from "./camera.js";
export { identity, rotate, rotateX, rotateY, rotateZ, scale, translate } from "./construct.js";
export { fromMat3, fromRowMajor3x4, toFloat32Array, toRowMajor3x4 } from "./convert.js";
