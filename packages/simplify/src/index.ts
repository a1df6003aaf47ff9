export { douglasPeucker } from "./douglas-peucker.js";
export { radial } from "./radial.js";
export { type CoverageOptions, simplify, simplifyCoverage } from "./simplify.js";
export { visvalingam, type VisvalingamOptions } from "./visvalingam.js";
