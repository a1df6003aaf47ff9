// What the @geo packages share. Applications want the main entry point.

// Checking input, and giving results their shape.
export { assemble, lineal, polygonal, puntal, withMeasure } from "../assemble.js";
export { checkArgument, checkBox, checkCount, checkPositive } from "../check.js";
export { mapLeaves } from "../map-leaves.js";
export { mapPaths } from "../map-paths.js";
export { closedPaths, closeRing, leafDimension, leafParts, type Part, partsOf, samePlace } from "../part.js";
export { checkGeoJson, type Leaf, MAX_NESTING } from "../walk.js";
export type { WithGeometry } from "../types.js";

// Exact predicates, indexes and steps on single paths.
export { BoxIndex, searchNear } from "./box-index.js";
export { clipRing } from "./clip-ring.js";
export { markDouglasPeucker } from "./douglas-peucker.js";
export { orient } from "./orient.js";
export { SegmentIndex } from "./segment-index.js";
export { isOnSegment, positionOnSegment, properCrossing } from "./segments.js";

// The pipeline: read, pack, snap if asked, resolve, unpack.
export { A, B } from "./edge.js";
export { borrowLinework, type Linework, releaseLinework } from "./linework.js";
export { pack } from "./pack.js";
export { resolve } from "./resolve.js";
export { AREAS_ONLY, DIFFERENCE, INTERSECTION, KEEP_A, KEEP_ALL, SYMMETRIC_DIFFERENCE, UNION, WALLS } from "./rule.js";
export { readList, readShape, type Shape, shapeOf } from "./shape.js";
export { snapToGrid } from "./snap-round.js";
export { unpack, type Unpacked } from "./unpack.js";
