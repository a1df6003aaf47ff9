import type { GeoJson } from "@geo/core";
import {
  AREAS_ONLY,
  lineal,
  overlayShapes,
  polygonal,
  puntal,
  reshape,
  type Reshaped,
  shapeOf,
  UNION,
  withoutRepeats,
} from "@geo/core/kernel";

/**
 * Makes geometry OGC-valid by GEOS's structure method. A ring holds whatever it winds round, holes are taken from
 * their shell, a hole that does not touch its shell becomes a polygon, and the parts are merged. Lines lose repeated
 * positions. Whatever has collapsed, a ring without area or a line without length, is dropped.
 *
 * Each feature and each member of a collection is repaired on its own, and keeps its id and properties.
 */
export function makeValid<T extends GeoJson>(geometry: T): Reshaped<T> {
  return reshape(geometry, (parts, dimension) => {
    if (dimension === 2) return polygonal(overlayShapes(shapeOf(parts, 2), undefined, UNION | AREAS_ONLY).polygons);
    const paths = parts.map((part) => withoutRepeats(part.paths[0]));
    return dimension === 1 ? lineal(paths.filter((line) => line.length > 1)) : puntal(paths.flat());
  });
}
