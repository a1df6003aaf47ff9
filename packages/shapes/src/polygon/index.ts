import type { Ring } from "../types.js";

export * from "./convex.js";
export * from "./hits.js";
export * from "./measures.js";
export * from "./regular.js";
export * from "./reshape.js";

export type { Ring };
