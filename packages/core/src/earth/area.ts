import { bareGeometry } from "../model/input.js";
import { leafParts } from "../model/part.js";
import type { GeoInput, Position } from "../model/types.js";
import { isPosition, isSound, type Leaf, scanEach, scanLeaves } from "../model/walk.js";
import { checkLonLats, RADIANS } from "./degrees.js";
import { EARTH_RADIUS, trapezium } from "./great-circle.js";
import { readRings, ringShares, type Trapezium } from "./rings.js";

/** About 4 km² on a sphere of radius 1. */
const TINY = 1e-7;

/**
 * The area of all polygons in square metres, with great circles as edges. Rings may wind either way, cross the
 * antimeridian or circle a pole. It is from 0.9% under the area on WGS84, at the poles, to 0.45% over, at the equator.
 */
export function sphericalArea(geometry: GeoInput): number {
  return sumAreas(geometry, trapezium) * EARTH_RADIUS ** 2;
}

/** A sum of areas on the surface that `measure` stands for. */
interface Sum {
  total: number;
  measure: Trapezium;
}

/** The area of all polygons less their holes, on the surface that `measure` stands for. */
export function sumAreas(geometry: GeoInput, measure: Trapezium): number {
  const sum = { total: 0, measure };
  // One polygon is the everyday case, and needs a walk only to name its fault.
  const bare = bareGeometry(geometry);
  if (bare?.type !== "Polygon" || !addPolygon(bare.coordinates, sum)) scanLeaves(geometry, addLeaf, sum);
  return sum.total;
}

function addLeaf(leaf: Leaf, sum: Sum): boolean {
  if (leaf.type === "Polygon") return addPolygon(leaf.coordinates, sum);
  if (leaf.type === "MultiPolygon") return scanEach(leaf.coordinates, addPolygon, sum);
  if (!isSound(leaf)) return false;
  for (const { paths } of leafParts(leaf)) paths.forEach(checkLonLats);
  return true;
}

function addPolygon(paths: Position[][], sum: Sum): boolean {
  if (!Array.isArray(paths)) return false;
  let area = 0;
  for (let i = 0; i < paths.length; i++) area += (i === 0 ? 1 : -1) * plainArea(paths[i], sum.measure);
  if (Number.isNaN(area) || (area < TINY && paths[0]?.length > 0 && isPolar(paths[0][0]))) {
    if (!isSound({ type: "Polygon", coordinates: paths })) return false;
    paths.forEach(checkLonLats);
    const measure = sum.measure === trapezium ? nearestMeasure(paths.flat()) : sum.measure;
    area = ringShares(readRings(paths), measure).reduce((all, ring) => all + ring.sign * Math.abs(ring.area), 0);
  }
  // Without a shell there is no polygon.
  if (paths[0]?.length > 0) sum.total += Math.abs(area);
  return true;
}

function isPolar(position: Position): boolean {
  return Math.abs(position[1]) > 89;
}

/** Near a pole, a small area is lost in the rounding of those down to the equator. So it is measured from the pole. */
function nearestMeasure(positions: Position[]): Trapezium {
  const pole = Math.sign(positions[0]?.[1]);
  if (!positions.every((position) => isPolar(position) && position[1] * pole > 0)) return trapezium;
  const tangent = (lat: number): number => Math.tan(((90 - pole * lat) * RADIANS) / 2);
  return (fromLat, toLat, step) => {
    const product = tangent(fromLat) * tangent(toLat);
    return -2 * pole * Math.atan2(product * Math.sin(step * RADIANS), 1 + product * Math.cos(step * RADIANS));
  };
}

/** The area of a ring, open or closed. NaN if it is malformed or jumps across the map, as few do. */
function plainArea(ring: Position[], measure: Trapezium): number {
  if (!Array.isArray(ring)) return NaN;
  if (ring.length === 0) return 0;
  const last = ring[ring.length - 1];
  if (!isPosition(last)) return NaN;
  let fromLon = last[0];
  let fromLat = last[1];
  let sum = 0;
  for (let i = 0; i < ring.length; i++) {
    const position = ring[i];
    if (!Array.isArray(position) || (position.length !== 2 && !isPosition(position))) return NaN;
    const lon = position[0];
    const lat = position[1];
    if (typeof lon !== "number" || typeof lat !== "number") return NaN;
    // Written out, since this loop is all that most calls do. Any other longitude is checked on the slow way.
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90 && Math.abs(lon - fromLon) <= 180)) return NaN;
    if (lon !== fromLon) sum += measure(fromLat, lat, lon - fromLon);
    fromLon = lon;
    fromLat = lat;
  }
  return Math.abs(sum);
}
