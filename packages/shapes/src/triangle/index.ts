import type { Triangle } from "../types.js";

// A triangle is a polygon, and shares those functions that gain nothing from its having three corners.
export * from "../polygon/hits.js";
export { bbox, closestPoint, contains, distance, length } from "../polygon/measures.js";
export { toGeometry } from "../polygon/reshape.js";
export * from "./centers.js";
export * from "./edges.js";
export * from "./measures.js";
export * from "./reshape.js";

export type { Triangle };
