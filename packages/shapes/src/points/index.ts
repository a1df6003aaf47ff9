import type { Random } from "../types.js";

export { grid, type GridOptions } from "./grid.js";
export * from "./hits.js";
export { simplexNoise, warp } from "./noise.js";
export * from "./order.js";
export { poissonDisk, type PoissonDiskOptions } from "./poisson.js";
export { seededRandom } from "./random.js";
export * from "./shape.js";
export * from "./uniform.js";

export type { Random };
