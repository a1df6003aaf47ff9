export type { Numbers, Vec3 } from "../types.js";
export { fromNumber, fromText, toInteger, toNumber, toText } from "./convert.js";
export {
  intAdd,
  intCross,
  intDivide,
  intDot,
  intMultiply,
  intMultiplyMatrices,
  intScale,
  intSubtract,
  intTransformVector,
} from "./integer.js";
export { determinant, invertMatrix, multiplyMatrices, transformVector } from "./matrix.js";
export {
  abs,
  add,
  ceil,
  compare,
  divide,
  equals,
  type Exact,
  floor,
  multiply,
  negate,
  rational,
  type Rational,
  reciprocal,
  round,
  subtract,
} from "./rational.js";
export {
  split,
  type Split,
  splitAdd,
  splitCompare,
  splitDivide,
  splitMultiply,
  splitNegate,
  splitSubtract,
  splitToNumber,
  splitToRational,
} from "./split.js";
