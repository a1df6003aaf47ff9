import { isGeoError } from "./error.js";
import type {
  Curve,
  Feature,
  FeatureCollection,
  GeoJson,
  Geometry,
  Lineal,
  Polygonal,
  Position,
  Puntal,
} from "./types.js";
import { checkGeoJson, isPosition as isSoundPosition } from "./walk.js";

function hasType(value: unknown, pattern: RegExp): boolean {
  const type = (value as { type?: unknown } | null | undefined)?.type;
  return typeof type === "string" && pattern.test(type);
}

function passesCheck(value: unknown): boolean {
  try {
    checkGeoJson(value as GeoJson);
    return true;
  } catch (error) {
    if (isGeoError(error)) return false;
    throw error;
  }
}

function holdsOnlyGeometry(value: unknown): boolean {
  if (hasType(value, /^Feature/)) return false;
  const object = value as Geometry;
  return object.type !== "GeometryCollection" || object.geometries.every(holdsOnlyGeometry);
}

function isShapedAsFeature(value: unknown): boolean {
  if (!hasType(value, /^Feature$/)) return false;
  const { geometry } = value as Feature<Geometry | null>;
  return geometry === null || (geometry !== undefined && holdsOnlyGeometry(geometry));
}

/** Tells whether a value is a geometry with well-formed, finite coordinates. It need not be OGC-valid. */
export function isGeometry(value: unknown): value is Geometry {
  return passesCheck(value) && holdsOnlyGeometry(value);
}

/** Tells whether a value is a Feature whose geometry is null or passes `isGeometry`. */
export function isFeature(value: unknown): value is Feature<Geometry | null> {
  return passesCheck(value) && isShapedAsFeature(value);
}

/** Tells whether a value is a FeatureCollection whose features pass `isFeature`. */
export function isFeatureCollection(value: unknown): value is FeatureCollection<Geometry | null> {
  return (
    hasType(value, /^FeatureCollection$/) &&
    passesCheck(value) &&
    (value as FeatureCollection).features.every(isShapedAsFeature)
  );
}

/** Tells a Point or MultiPoint by its `type` alone. */
export function isPuntal(value: unknown): value is Puntal {
  return hasType(value, /^(Multi)?Point$/);
}

/** Tells a LineString or MultiLineString by its `type` alone. */
export function isLineal(value: unknown): value is Lineal {
  return hasType(value, /^(Multi)?LineString$/);
}

/** Tells a Polygon or MultiPolygon by its `type` alone. */
export function isPolygonal(value: unknown): value is Polygonal {
  return hasType(value, /^(Multi)?Polygon$/);
}

/** Tells the five curved types by their `type` alone. */
export function isCurve(value: unknown): value is Curve {
  return hasType(value, /^(CircularString|CompoundCurve|CurvePolygon|MultiCurve|MultiSurface)$/);
}

/** Tells whether a value is an array of two or more finite numbers. */
export function isPosition(value: unknown): value is Position {
  // Users tell positions from rings with this, and the shared check must see no ring. Unlike `[0]`, `at` boxes nothing.
  return Array.isArray(value) && typeof value.at(0) === "number" && isSoundPosition(value);
}
