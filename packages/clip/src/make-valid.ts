import type { GeoJson, Position } from "@geo/core";
import { AREAS_ONLY, lineal, polygonal, puntal, samePlace, UNION } from "@geo/core/kernel";
import { select } from "./select.js";
import { reshape, type Reshaped } from "./reshape.js";

/**
 * Makes geometry OGC-valid by GEOS's structure method. A ring holds whatever it winds round, holes are taken from
 * their shell, a hole that does not touch its shell becomes a polygon, and the parts are merged. Lines lose repeated
 * positions. Whatever has collapsed, a ring without area or a line without length, is dropped.
 *
 * Each feature and each member of a collection is repaired on its own, and keeps its id and properties.
 */
export function makeValid<T extends GeoJson>(geometry: T): Reshaped<T> {
  return reshape(geometry, (shape) => {
    if (shape.dimension === 2) return polygonal(select(shape, undefined, UNION | AREAS_ONLY).polygons);
    const paths = shape.parts.map((part) => withoutRepeats(part.paths[0]));
    return shape.dimension === 1 ? lineal(paths.filter((line) => line.length > 1)) : puntal(paths.flat());
  });
}

/** A copy of a path, less the positions that repeat the one before. */
export function withoutRepeats(path: Position[]): Position[] {
  return path.filter((position, i) => i === 0 || !samePlace(position, path[i - 1])).map((position) => position.slice());
}
