export type { Aggregate, Aggregated } from "./model/aggregate.js";
export {
  bbox,
  boxCenter,
  boxContains,
  boxContainsPosition,
  boxCorners,
  boxEquals,
  boxIntersection,
  boxIntersects,
  boxToPolygon,
  boxUnion,
  emptyBox,
  extendBox,
  isEmptyBox,
  padBox,
} from "./model/box.js";
export type { PositionLimitOptions } from "./model/check.js";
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
} from "./model/construct.js";
export {
  countParts,
  countPositions,
  countSegments,
  dimension,
  eachPosition,
  isEmpty,
  layout,
  listPositions,
  parts,
  positions,
  segments,
} from "./model/contents.js";
export { clone, mapPositions, reverse, round } from "./model/edit.js";
export { GeoError, type GeoErrorCode, isGeoError } from "./model/error.js";
export { type FeatureInput, mapGeometries } from "./model/features.js";
export {
  isCurve,
  isFeature,
  isFeatureCollection,
  isGeometry,
  isLineal,
  isPolygonal,
  isPosition,
  isPuntal,
} from "./model/guards.js";
export type { MergedProperties } from "./model/properties.js";
export { isClosed } from "./model/is-closed.js";
export type { Reshaped } from "./model/reshape.js";
export type { AnyGeometry, Decoded, DecodeOptions, Encodable, WithSrid } from "./model/simple-features.js";
export type {
  Box,
  BoxLike,
  CircularString,
  CompoundCurve,
  Curve,
  CurveCollection,
  CurvePolygon,
  DistanceFunction,
  Feature,
  FeatureCollection,
  GeoInput,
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
  PositionLike,
  Properties,
  Puntal,
} from "./model/types.js";

export { distanceAlong, pointAlong } from "./planar/along.js";
export { area, signedArea } from "./planar/area.js";
export { boundary } from "./planar/boundary.js";
export { centroid } from "./planar/centroid.js";
export { centroid3d } from "./planar/centroid3d.js";
export { equalsExact, similar } from "./planar/compare.js";
export { convexHull } from "./planar/convex-hull.js";
export { cutLine, sliceLine } from "./planar/cut-line.js";
export { distance, nearestPoints } from "./planar/distance.js";
export { length, length3d, type LengthOptions } from "./planar/length.js";
export { linearize, type Linearized } from "./planar/linearize.js";
export { locate } from "./planar/locate.js";
export { pointOnSurface } from "./planar/point-on-surface.js";
export { densify, resample, type ResampleOptions } from "./planar/resample.js";
export { rewind, type RewindOptions, ringOrientation } from "./planar/rewind.js";
export { vertexCentroid } from "./planar/vertex-centroid.js";

export type { Tile } from "./earth/tile.js";

export type { Bytes, Source, TextOrBytes } from "./codec/source.js";
