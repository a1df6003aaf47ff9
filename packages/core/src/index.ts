export { distanceAlong, pointAlong } from "./along.js";
export { area, signedArea } from "./area.js";
export { boundary } from "./boundary.js";
export {
  bbox,
  boxCenter,
  boxContains,
  boxContainsPosition,
  boxCorners,
  boxIntersection,
  boxIntersects,
  boxToPolygon,
  boxUnion,
  emptyBox,
  extendBox,
  isEmptyBox,
  padBox,
} from "./box.js";
export { centroid } from "./centroid.js";
export type { PositionLimitOptions } from "./check.js";
export { equalsExact, similar } from "./compare.js";
export {
  feature,
  featureCollection,
  type FeatureOptions,
  geometryCollection,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
} from "./construct.js";
export { convexHull } from "./convex-hull.js";
export { distance, nearestPoints } from "./distance.js";
export type { Tile } from "./earth/tile.js";
export { clone, mapPositions, reverse, rewind, type RewindOptions, round } from "./edit.js";
export { GeoError, type GeoErrorCode, isGeoError } from "./error.js";
export { isCurve, isFeature, isFeatureCollection, isGeometry, isLineal, isPolygonal, isPuntal } from "./guards.js";
export {
  countParts,
  countPositions,
  countSegments,
  dimension,
  isEmpty,
  layout,
  parts,
  positions,
  segments,
} from "./inspect.js";
export { length, length3d, type LengthOptions } from "./length.js";
export { linearize, type Linearized } from "./linearize.js";
export { locate } from "./locate.js";
export { ringOrientation } from "./orientation.js";
export { pointOnSurface } from "./point-on-surface.js";
export { densify, resample, type ResampleOptions } from "./resample.js";
export type { Reshaped } from "./reshape.js";
export type { AnyGeometry, Decoded, DecodeOptions, Encodable, WithSrid } from "./simple-features.js";
export type { Bytes, Source, TextOrBytes } from "./source.js";
export type {
  Box,
  CircularString,
  CompoundCurve,
  Curve,
  CurveCollection,
  CurvePolygon,
  DistanceFunction,
  Feature,
  FeatureCollection,
  GeoJson,
  Geometry,
  GeometryCollection,
  Layout,
  Lineal,
  LineString,
  Location,
  MultiCurve,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  MultiSurface,
  Point,
  Polygon,
  Polygonal,
  Position,
  Properties,
  Puntal,
} from "./types.js";
export { isPosition } from "./walk.js";
