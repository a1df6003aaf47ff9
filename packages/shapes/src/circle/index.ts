import type { Circle } from "../types.js";

export * from "./construct.js";
export * from "./invert.js";
export * from "./shape.js";
export * from "./tangents.js";
export * from "./touching.js";

export type { Circle };
