import type { Circle as SharedCircle } from "../types.js";

export * from "./construct.js";
export * from "./invert.js";
export * from "./shape.js";
export * from "./tangents.js";
export * from "./touching.js";

/** `{ center, radius }`. */
export type Circle = SharedCircle;
