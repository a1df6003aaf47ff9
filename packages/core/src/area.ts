import type { GeoJson, Position } from "./types.js";
import { eachPolygon } from "./walk.js";

/** The area of a ring, open or closed: positive if it runs counter-clockwise. */
export function ringArea(ring: Position[]): number {
  // Measuring from the first vertex keeps the digits of a small ring far from the origin.
  let sum = 0;
  for (let i = 2; i < ring.length; i++) {
    sum +=
      (ring[i - 1][0] - ring[0][0]) * (ring[i][1] - ring[0][1]) -
      (ring[i][0] - ring[0][0]) * (ring[i - 1][1] - ring[0][1]);
  }
  return sum / 2;
}

/** The area of a shell less that of its holes, however they wind. */
export function polygonArea(rings: Position[][]): number {
  return rings.reduce((sum, ring, i) => sum + (i === 0 ? 1 : -1) * Math.abs(ringArea(ring)), 0);
}

/**
 * The planar area of all polygons, less their holes, in the square of the coordinates' unit.
 * Either winding works. Polygons that overlap are counted twice.
 */
export function area(geometry: GeoJson): number {
  let total = 0;
  eachPolygon(geometry, (rings) => (total += polygonArea(rings)));
  return total;
}

/** As `area`, but a polygon whose shell runs clockwise counts as negative. */
export function signedArea(geometry: GeoJson): number {
  let total = 0;
  eachPolygon(geometry, (rings) => (total += Math.sign(ringArea(rings[0] ?? [])) * polygonArea(rings)));
  return total;
}
