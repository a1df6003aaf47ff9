export * from "./degenerate.js";
export * from "./geos.js";
export * from "./overlay-check.js";
export * from "./shapes.js";
