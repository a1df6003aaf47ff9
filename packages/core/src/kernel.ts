// What the @geo packages share. Applications want the main entry point.

export { readAggregate } from "./model/aggregate.js";
export { assemble, lineal, polygonal, puntal, withMeasure } from "./model/assemble.js";
export { checkedBbox } from "./model/box.js";
export {
  budget,
  checkArgument,
  checkBox,
  checkCount,
  checkDecimals,
  checkFinite,
  checkLimit,
  checkNotNegative,
  checkOneOf,
  checkOptions,
  checkPosition,
  checkPositive,
  checkReach,
  finiteResult,
  inflationBudget,
  positionBudget,
} from "./model/check.js";
export { checkFeature, inFeature, mapFeatures, membersOf, readLayer, withGeometry } from "./model/features.js";
export { type Grid, toExtent, toGrid } from "./model/grid.js";
export { planeThrough } from "./model/plane.js";
export { lonePosition, toBox, toPosition, toPositions } from "./model/input.js";
export { mapLeaves } from "./model/map-leaves.js";
export { mapPaths } from "./model/map-paths.js";
export { hypotenuse, lerp, mix, roundNumber } from "./model/numbers.js";
export { closedPaths, closedPathsOf, leafParts, type Part, partsOf } from "./model/part.js";
export {
  closeRing,
  copyPath,
  interpolate,
  newPosition,
  polygonArea,
  ringArea,
  samePlace,
  sizeOf,
  withoutEqualRepeats,
  withoutRepeats,
} from "./model/path.js";
export { eachPoint, type PointsInput } from "./model/points.js";
export { propertyMerger, propertyNames, propertyOf } from "./model/properties.js";
export { reshape, type Reshaped, reshapeWithin } from "./model/reshape.js";
export { growableCopy, setOwn } from "./model/set-own.js";
export {
  checkType,
  containerOf,
  isCurveType,
  mayHold,
  readDecodeOptions,
  TYPE_NAMES,
} from "./model/simple-features.js";
export { boxCovers, boxesMeet, boxMagnitude, boxOf, commonBox, growBox, surveyPath } from "./model/unchecked-box.js";
export { checkPlanarUnits, checkUnits, type UnitsOptions } from "./model/units.js";
export { checkedInput, checkGeoJson, eachLeaf, isList, type Leaf, MAX_NESTING, rewalkable } from "./model/walk.js";

export { findCircumcenter, isInCircle } from "./exact/circle.js";
export { toIntegers } from "./exact/arithmetic.js";
export { orient, orientAt } from "./exact/orient.js";
export { ringDirection, windRing } from "./exact/ring-direction.js";
export {
  distanceToSegment,
  isOnSegment,
  nearestShare,
  planarDistance,
  positionOnSegment,
  properCrossing,
  rayCrossing,
  segmentMeetsBox,
  segmentsMeet,
  sideOf,
} from "./exact/segments.js";

export { ArcIndex, chord } from "./search/arc-index.js";
export { BoxIndex, indexOfBoxes, LEAF_SIZE } from "./search/box-index.js";
export { DisjointSets } from "./search/disjoint-sets.js";
export {
  boxDistance,
  collectNearest,
  type IfLoose,
  ItemSlots,
  listOf,
  type NearestOptions,
  withRoom,
} from "./search/item-index.js";
export { MinQueue } from "./search/min-queue.js";
export { Runs } from "./search/runs.js";
export { eachSegment, SegmentIndex } from "./search/segment-index.js";
export { SegmentSearch } from "./search/segment-search.js";
export { PointSorter } from "./search/sort-points.js";

export { type Allocate, pooled, pooledToKeep } from "./model/pool.js";
export { Triangulation } from "./mesh/triangulation.js";

export { A, B, LINE_END, POINT, UNRANKED } from "./overlay/linework/edge.js";
export { keepRankedEdges } from "./overlay/linework/keep-ranked.js";
export { borrowLinework, largestOrdinate, type Linework, releaseLinework } from "./overlay/linework/linework.js";
export { overlayShapes } from "./overlay/overlay-shapes.js";
export { addAreas } from "./overlay/pack/add-areas.js";
export { divideShape } from "./overlay/pack/batches.js";
export { addLine, addRingEdges } from "./overlay/pack/pack-path.js";
export { byStart, copyPlainPolygon, lonerTest } from "./overlay/pack/loners.js";
export { squareLaps } from "./overlay/pack/prune.js";
export { addPlainPolygon, isPlainShell } from "./overlay/pack/plain-polygon.js";
export { dissolveTail } from "./overlay/pack/pack-polygon.js";
export { pack, packPolygons } from "./overlay/pack/pack.js";
export { polygonsShape, readList, readShape, type Shape, shapeOf } from "./overlay/pack/shape.js";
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
} from "./overlay/select/rule.js";
export { resolve, resolveOnIntegers } from "./overlay/settle/resolve.js";
export { snapToGrid } from "./overlay/settle/snap-round.js";
export { sweepEach } from "./overlay/sweep/engine.js";
export { inspect, type SweepView, type SweepVisitor } from "./overlay/sweep/inspect.js";
export { eachWall, traceRings } from "./overlay/trace/trace-rings.js";
export { eachEdge } from "./overlay/trace/each-edge.js";
export { unpack, unpackPolygons } from "./overlay/trace/unpack.js";

export { clipLine, clippedLines } from "./planar/clip-line.js";
export { RingClipper } from "./planar/clip-ring.js";
export { nearestSegments } from "./planar/distance.js";
export { furthestVertex, markDouglasPeucker } from "./planar/douglas-peucker.js";
export { type Circle, discFits, discInPolygon, largestDisc, wallsOf } from "./planar/disc/largest-disc.js";
export { findHeldVertex } from "./planar/held-vertex.js";
export { distanceOption, pathLength } from "./planar/length.js";
export { locatePosition, ON_RING, ringWinding } from "./planar/locate.js";

export { sphericalBoxDistance } from "./earth/boxes.js";
export { checkLonLat, isLonLat, lonLatParts, RADIANS, toLonLat, wrapDegrees } from "./earth/degrees.js";
export { alongGreatCircle, arcMeters, edgeMeters, keepMeridian } from "./earth/great-circle.js";
export { followsParallel, staysOnMap } from "./earth/laps.js";
export { checkTile, checkZoom, isTile, mapLat, mapLon, mapX, mapY } from "./earth/tile.js";
export { nearestArcShare, writeVector } from "./earth/vectors.js";
export { wrapPolygon } from "./earth/wrap-polygon.js";

export { ByteWriter } from "./codec/byte-writer.js";
export { Losses } from "./codec/losses.js";
export { gzip, inflate } from "./codec/gzip.js";
export { dropMissingOrdinates } from "./codec/missing-ordinates.js";
export { asBytes, concatBytes, iterate, type Source } from "./codec/source.js";
export { decodeUtf8, encodeUtf8, putUtf8 } from "./codec/utf8.js";
export { checkSrid, surveyForWriting } from "./codec/writable.js";
