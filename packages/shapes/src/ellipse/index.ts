import type { Ellipse } from "../types.js";

export * from "./hits.js";
export * from "./measures.js";
export * from "./reshape.js";

export type { Ellipse };
