/** Circles, as `{ center, radius }`. Also `@geo/shapes/circle`. */
export * as circle from "./circle/index.js";
/** Ellipses, as `{ center, radiusX, radiusY, rotation }`. Also `@geo/shapes/ellipse`. */
export * as ellipse from "./ellipse/index.js";
/** Endless, directed lines through two positions. Also `@geo/shapes/line`. */
export * as line from "./line/index.js";
/** Lists of positions, and ways to scatter and sort them. Also `@geo/shapes/points`. */
export * as points from "./points/index.js";
/** Polygons without holes, as their corners. Also `@geo/shapes/polygon`. */
export * as polygon from "./polygon/index.js";
/** Rectangles, as `[minX, minY, maxX, maxY]`. Also `@geo/shapes/rect`. */
export * as rect from "./rect.js";
/** Segments, as `[start, end]`. Also `@geo/shapes/segment`. */
export * as segment from "./segment.js";
/** Triangles, as their three corners. Also `@geo/shapes/triangle`. */
export * as triangle from "./triangle/index.js";
export type * from "./types.js";
