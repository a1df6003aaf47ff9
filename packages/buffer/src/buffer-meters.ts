import { boxToPolygon, type GeoJson, type Polygonal, type Position } from "@geo/core";
import {
  AREAS_ONLY,
  checkArgument,
  checkFinite,
  closedPaths,
  DIFFERENCE,
  lonLatParts,
  overlayShapes,
  type Part,
  polygonal,
  polygonsShape,
  shapeOf,
  SYMMETRIC_DIFFERENCE,
  UNION,
  wrapPolygon,
} from "@geo/core/kernel";
import { type Fineness, followGeodesics } from "./earth-paths.js";
import { HALF_MERIDIAN, localBuffers } from "./local-buffers.js";
import { type ArcOptions, readStyle, type Style } from "./style.js";

/** Each of the four approximations may err by this share of the distance, which keeps their sum under 0.1%. */
const SHARE = 2e-4;
/** Doubles hold a longitude to about 3 nanometres. */
const FINEST_METERS = 1e-7;
/** How closely a buffer of zero follows geodesics, in metres. */
const ZERO_FINENESS = 0.1;
/** Beyond this, the shortest ways from a point on an ellipsoid start to cross each other. */
const LONGEST_METERS = 19_900_000;

/**
 * Everything within a distance in metres of a geometry on WGS84, as valid polygons with round corners. Beyond the arcs'
 * own segmentation it is right to 0.1% of the distance, anywhere. A negative distance shrinks polygons.
 *
 * The input's edges are geodesics, and a ring holds the smaller of its two sides. The result's edges are straight in
 * longitude and latitude; it is cut at the antimeridian and closed over a pole.
 *
 * @throws GeoError for a latitude beyond ±90, or a distance within 104 km of the far side of the Earth.
 */
export function bufferMeters(geometry: GeoJson, meters: number, options?: ArcOptions): Polygonal {
  checkFinite("meters", meters);
  const distance = Math.abs(meters);
  checkArgument(
    distance <= LONGEST_METERS || distance >= HALF_MERIDIAN,
    "meters",
    "at most 19,900,000, or enough to cover the Earth",
    meters,
  );
  const style: Style = { ...readStyle(options), cap: "round", join: "round", side: undefined };
  const parts = lonLatParts(geometry);
  if (distance >= HALF_MERIDIAN)
    return meters > 0 && parts.length > 0 ? boxToPolygon([-180, -90, 180, 90]) : polygonal([]);

  const fineness = {
    meters: meters === 0 ? ZERO_FINENESS : Math.max(SHARE * distance, FINEST_METERS),
    spend: style.spend,
  };
  const bufferAll = (paths: Position[][]): Position[][][] =>
    paths.flatMap((path) => (path.length > 0 ? localBuffers(path, distance, style, fineness) : []));
  const areas = parts.flatMap((part) => (part.dimension === 2 ? onMap(part, fineness) : []));
  if (meters >= 0)
    return polygonal(combine([...areas, ...(meters > 0 ? bufferAll(parts.flatMap(closedPaths)) : [])], [], UNION));

  // Only the outline of the union erodes: not a border between neighbours, nor the edge of the map.
  const merged = combine(areas, [], UNION);
  return polygonal(combine(merged, bufferAll(shores(merged.flat())), DIFFERENCE));
}

function combine(a: Position[][][], b: Position[][][], rule: number): Position[][][] {
  return overlayShapes(polygonsShape(a, false), polygonsShape(b, false), rule | AREAS_ONLY).polygons;
}

/** A polygon with geodesic edges, as polygons on the map. */
function onMap(part: Part, fineness: Fineness): Position[][][] {
  const rings = closedPaths(part)
    .filter((ring) => ring.length > 0)
    .map((ring) => followGeodesics(ring, fineness));
  return wrapPolygon(rings, false, false) ?? [rings];
}

/** The stretches of rings on the map that are outlines on the Earth too. */
function shores(rings: Position[][]): Position[][] {
  const paths: Position[][] = [];
  const seams: Part[][] = [[], []];
  for (const ring of rings) {
    let path = [ring[0]];
    for (let i = 1; i < ring.length; i++) {
      const [from, to] = [ring[i - 1], ring[i]];
      const isSeam = from[0] === to[0] && Math.abs(to[0]) === 180;
      if (isSeam)
        seams[to[0] > 0 ? 1 : 0].push({
          dimension: 1,
          paths: [
            [
              [180, from[1]],
              [180, to[1]],
            ],
          ],
          measured: false,
        });
      if (isSeam || (from[1] === to[1] && Math.abs(to[1]) === 90)) {
        paths.push(path);
        path = [];
      }
      path.push(to);
    }
    paths.push(path);
  }
  // The antimeridian is a shore where only one of its sides is land.
  const { lines } = overlayShapes(shapeOf(seams[0], 1), shapeOf(seams[1], 1), SYMMETRIC_DIFFERENCE);
  return [...paths.filter((path) => path.length > 1), ...lines];
}
