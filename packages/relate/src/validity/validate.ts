import { type GeoInput, isGeoError, isPosition, type Position } from "@geo/core";
import { eachLeaf, type Leaf, leafParts, rewalkable, samePlace } from "@geo/core/kernel";
import { type Fault, findPolygonFault, type InvalidReason } from "./polygon-faults.js";

/** What `validate` finds. */
export type Validity = { valid: true } | { valid: false; reason: InvalidReason; position: Position };

/**
 * Checks a geometry by the OGC rules, exactly, and gives the reason and a position if it breaks one. Features and the
 * members of a collection are each checked alone. Open rings, too few points and non-finite numbers are reported too.
 *
 * @throws GeoError only if the input does not have the structure of GeoJSON.
 */
export function validate(input: GeoInput): Validity {
  const geometry = rewalkable(input);
  let fault: Fault | undefined;
  try {
    eachLeaf(geometry, (leaf) => (fault ??= findFault(leaf)));
  } catch (error) {
    const position = isGeoError(error) && error.code === "INVALID_COORDINATE" ? findBadPosition(geometry) : undefined;
    if (!position) throw error;
    fault ??= { reason: "Invalid Coordinate", position };
  }
  return fault ? { valid: false, ...fault } : { valid: true };
}

/** `validate(geometry).valid`. */
export function isValid(geometry: GeoInput): boolean {
  return validate(geometry).valid;
}

function findFault(leaf: Leaf): Fault | undefined {
  if (leaf.type !== "Polygon" && leaf.type !== "MultiPolygon") {
    const line = leafParts(leaf).find(({ dimension, paths }) => dimension === 1 && !hasSteps(paths[0], 1));
    return line && faultAt("Too few points in geometry component", line.paths[0]);
  }

  const polygons: Position[][][] = [];
  for (const all of leaf.type === "Polygon" ? [leaf.coordinates] : leaf.coordinates) {
    const rings = all.filter((ring) => ring.length > 0);
    for (const ring of rings) {
      if (!samePlace(ring[0], ring[ring.length - 1])) return faultAt("Ring is not closed", ring);
      if (!hasSteps(ring, 3)) return faultAt("Too few points in geometry component", ring);
    }
    if (rings.length > 0 && rings[0] !== all[0]) return faultAt("Hole lies outside shell", rings[0]);
    polygons.push(rings);
  }
  return findPolygonFault(polygons);
}

function faultAt(reason: InvalidReason, path: Position[]): Fault {
  return { reason, position: path[0].slice(0, 2) };
}

/** Tells whether a path moves at least this many times. */
function hasSteps(path: Position[], count: number): boolean {
  for (let i = 1; i < path.length && count > 0; i++) if (!samePlace(path[i - 1], path[i])) count--;
  return count === 0;
}

/** The first list of two or more scalars that is no position. JSON turns NaN into null, so that counts too. */
function findBadPosition(root: unknown): Position | undefined {
  const seen = new Set<unknown>();
  for (const pending = [root]; pending.length > 0;) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    if (!Array.isArray(value)) {
      const { features, geometry, geometries, coordinates } = value as Record<string, unknown>;
      pending.push(features, geometry, geometries, coordinates);
    } else if (value.length > 1 && value.every((item) => item === null || typeof item !== "object")) {
      if (!isPosition(value)) return value.slice() as Position;
    } else {
      for (let i = value.length - 1; i >= 0; i--) pending.push(value[i]);
    }
  }
  return undefined;
}
