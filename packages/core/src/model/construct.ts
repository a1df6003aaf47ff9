import { checkArgument, checkOptions } from "./check.js";
import { lonePosition } from "./input.js";
import { closeRing } from "./path.js";
import type {
  Feature,
  FeatureCollection,
  GeoJson,
  Geometry,
  GeometryCollection,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  Position,
  Properties,
} from "./types.js";
import { checkGeoJson, isPlainPath, isPosition } from "./walk.js";

function checked<T extends GeoJson>(object: T): T {
  checkGeoJson(object);
  return object;
}

/** A checked Point, empty without a position. Like all constructors, it shares the arrays it is given. */
export function point(coordinates: Position = []): Point {
  const made: Point = { type: "Point", coordinates };
  return isPosition(coordinates) ? made : checked(made);
}

/** A checked MultiPoint. */
export function multiPoint(coordinates: Position[] = []): MultiPoint {
  const made: MultiPoint = { type: "MultiPoint", coordinates };
  return isPlainPath(coordinates) ? made : checked(made);
}

/** A checked LineString. */
export function lineString(coordinates: Position[] = []): LineString {
  const made: LineString = { type: "LineString", coordinates };
  return isPlainPath(coordinates) ? made : checked(made);
}

/** A checked MultiLineString. */
export function multiLineString(coordinates: Position[][] = []): MultiLineString {
  return checked({ type: "MultiLineString", coordinates });
}

/** A checked Polygon from a shell and its holes. Open rings are closed. */
export function polygon(coordinates: Position[][] = []): Polygon {
  checkGeoJson({ type: "Polygon", coordinates });
  return { type: "Polygon", coordinates: coordinates.map(closeRing) };
}

/** A checked MultiPolygon. Open rings are closed. */
export function multiPolygon(coordinates: Position[][][] = []): MultiPolygon {
  checkGeoJson({ type: "MultiPolygon", coordinates });
  return { type: "MultiPolygon", coordinates: coordinates.map((rings) => rings.map(closeRing)) };
}

/** A checked GeometryCollection. */
export function geometryCollection<G extends Geometry = Geometry>(geometries: G[] = []): GeometryCollection<G> {
  return checked({ type: "GeometryCollection", geometries });
}

/** Options of `feature`. */
export interface FeatureOptions {
  id?: string | number | undefined;
}

/** A checked Feature. Its properties default to `{}`. */
export function feature<G extends Geometry | null, P = NonNullable<Properties>>(
  geometry: G,
  properties: P = {} as P,
  options?: FeatureOptions,
): Feature<G, P> {
  if (options === undefined && lonePosition(geometry)) return { type: "Feature", geometry, properties };
  checkOptions(options);
  const id = options?.id;
  checkArgument(id === undefined || typeof id === "string" || Number.isFinite(id), "id", "a string or a number", id);
  if (id === undefined) return checked({ type: "Feature", geometry, properties });
  return checked({ type: "Feature", id, geometry, properties });
}

/** A checked FeatureCollection. */
export function featureCollection<G extends Geometry | null = Geometry, P = Properties>(
  features: Feature<G, P>[] = [],
): FeatureCollection<G, P> {
  return checked({ type: "FeatureCollection", features });
}
