export * from "./degenerate.js";
export * from "./examples.js";
export * from "./geos.js";
export * from "./overlay-check.js";
export * from "./shapes.js";
export * from "./simple-features.js";
