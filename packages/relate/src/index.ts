export { disjoint, intersects } from "./intersects.js";
export { isSimple } from "./is-simple.js";
export type { InvalidReason } from "./polygon-faults.js";
export {
  contains,
  coveredBy,
  covers,
  crosses,
  equals,
  matchesPattern,
  overlaps,
  relate,
  relateMatches,
  touches,
  within,
  withinDistance,
} from "./predicates.js";
export { prepare, type Prepared, type Probe } from "./prepare.js";
export { isValid, validate, type Validity } from "./validate.js";
