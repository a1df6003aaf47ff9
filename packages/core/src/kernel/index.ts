// What the @geo packages share. Applications want the main entry point.

// Checking input, and giving results their shape.
export { assemble, lineal, polygonal, puntal, withMeasure } from "../assemble.js";
export {
  checkArgument,
  checkBox,
  checkCount,
  checkDecimals,
  checkFinite,
  checkLimit,
  checkNotNegative,
  checkOptions,
  checkPosition,
  checkPositive,
  checkReach,
  finiteResult,
  inflationBudget,
  positionBudget,
} from "../check.js";
export { checkLonLat, lonLatParts, RADIANS, wrapDegrees } from "../earth/degrees.js";
export { distanceOption, pathLength } from "../length.js";
export { mapLeaves } from "../map-leaves.js";
export { mapPaths } from "../map-paths.js";
export {
  closedPaths,
  closeRing,
  leafParts,
  mix,
  newPosition,
  type Part,
  partsOf,
  samePlace,
  sizeOf,
  withoutRepeats,
} from "../part.js";
export { reshape, type Reshaped } from "../reshape.js";
export { setOwn } from "../set-own.js";
export { asBytes, concatBytes, iterate, type Source } from "../source.js";
export { checkGeoJson, eachLeaf, type Leaf, MAX_NESTING } from "../walk.js";

// What WKB and WKT have in common.
export { checkType, containerOf, isCurveType, mayHold, readDecodeOptions, TYPE_NAMES } from "../simple-features.js";
export { checkSrid, surveyForWriting } from "../survey.js";
export { roundNumber } from "../edit.js";

// What the tile packages have in common, and the indexes of users' items.
export { checkTile, checkZoom, isTile, mapLat, mapLon, mapX, mapY } from "../earth/tile.js";
export { boxDistance, collectNearest, ItemSlots, listOf, type NearestOptions, withRoom } from "../item-index.js";
export { MinQueue } from "./min-queue.js";

// Exact predicates, indexes and steps on single paths.
export { polygonArea, ringArea } from "../area.js";
export { nearestSegments } from "../distance.js";
export { wrapPolygon } from "../earth/wrap-polygon.js";
export { findHeldVertex } from "../held-vertex.js";
export { ringDirection, windRing } from "../orientation.js";
export { BoxIndex } from "./box-index.js";
export { boxCovers, boxesMeet, boxOf, commonBox, growBox } from "./boxes.js";
export { clipLine, clippedLines } from "./clip-line.js";
export { RingClipper } from "./clip-ring.js";
export { furthestVertex, markDouglasPeucker } from "./douglas-peucker.js";
export { hypotenuse } from "./hypotenuse.js";
export { orient } from "./orient.js";
export { eachSegment, SegmentIndex } from "./segment-index.js";
export { SegmentSearch } from "./segment-search.js";
export { isOnSegment, planarDistance, positionOnSegment, properCrossing, segmentsMeet } from "./segments.js";

// The pipeline: read, pack, snap if asked, resolve, unpack. Or pack and inspect.
export { addAreas } from "./add-areas.js";
export { A, B, LINE_END, POINT } from "./edge.js";
export { inspect, type SweepView, type SweepVisitor } from "./inspect.js";
export { borrowLinework, largestOrdinate, type Linework, releaseLinework } from "./linework.js";
export { packPolygons } from "./pack.js";
export { addRingEdges } from "./pack-path.js";
export { resolve, resolveOnIntegers } from "./resolve.js";
export {
  AREAS_ONLY,
  DIFFERENCE,
  INTERSECTION,
  KEEP_A,
  KEEP_ALL,
  POSITIVE_FILL,
  SYMMETRIC_DIFFERENCE,
  UNION,
  WALLS,
} from "./rule.js";
export { overlayShapes } from "./overlay-shapes.js";
export { polygonsShape, readList, readShape, type Shape, shapeOf } from "./shape.js";
export { snapToGrid } from "./snap-round.js";
export { traceRings } from "./trace-rings.js";
export { unpack, unpackPolygons } from "./unpack.js";
