export type { Ellipse, FlattenOptions, Origin, OutlineOptions } from "../types.js";
export * from "./hits.js";
export * from "./measures.js";
export * from "./reshape.js";
