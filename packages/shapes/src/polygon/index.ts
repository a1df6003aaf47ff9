import type { Ring as SharedRing } from "../types.js";

export * from "./convex.js";
export * from "./hits.js";
export * from "./measures.js";
export * from "./regular.js";
export * from "./reshape.js";

/** Three or more corners in either winding, open or closed. */
export type Ring = SharedRing;
