export type { NearestOptions } from "@geo/core/kernel";
export { RTree } from "./rtree.js";
