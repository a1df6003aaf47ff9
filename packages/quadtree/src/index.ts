export type { NearestOptions } from "@geo/core/kernel";
export { Quadtree } from "./quadtree.js";
