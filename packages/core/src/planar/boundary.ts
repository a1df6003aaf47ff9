import { assemble, withMeasure } from "../model/assemble.js";
import { type Part, partsOf } from "../model/part.js";
import { closeRing, copyPath } from "../model/path.js";
import type { GeoInput, Geometry, Lineal, Polygonal, Position, Puntal } from "../model/types.js";
import { isList } from "../model/walk.js";

/**
 * The OGC boundary: the rings of polygons as lines, and the points where an odd number of lines end.
 * Points have none. A collection gives the boundaries of its members, which are not merged.
 */
export function boundary(geometry: GeoInput<Polygonal>): Lineal;
export function boundary(geometry: Lineal): Puntal;
export function boundary(geometry: GeoInput): Geometry;
export function boundary(geometry: GeoInput): Geometry {
  const parts = partsOf(geometry).filter((part) => part.dimension > 0);
  const rings: Position[][] = [];
  let measured = parts.length > 0;
  for (const part of parts) {
    measured &&= part.measured;
    if (part.dimension === 2) for (const ring of part.paths) if (ring.length > 1) rings.push(copyPath(closeRing(ring)));
  }

  const ends = oddEnds(parts);
  return withMeasure(assemble(ends, rings, [], rings.length > 0 ? 1 : emptyDimension(geometry, parts)), measured);
}

function oddEnds(parts: Part[]): Position[] {
  let ends: Map<string, Position> | undefined;
  for (const { dimension, paths } of parts) {
    if (dimension === 2) continue;
    for (const end of [paths[0][0], paths[0][paths[0].length - 1]]) {
      const place = `${end[0]} ${end[1]}`;
      if (!(ends ??= new Map()).delete(place)) ends.set(place, end.slice());
    }
  }
  return ends ? [...ends.values()] : [];
}

/** The dimension of the result if it is empty. */
function emptyDimension(geometry: GeoInput, parts: Part[]): number {
  const type = isList(geometry) ? "FeatureCollection" : geometry.type;
  const isLineal = parts.length > 0 ? parts.every((part) => part.dimension === 1) : type.endsWith("LineString");
  return isLineal ? 0 : /Point|GeometryCollection/.test(type) ? -1 : 1;
}
