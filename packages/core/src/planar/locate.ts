import { ABSOLUTE_ERROR, RELATIVE_ERROR } from "../exact/orient-error.js";
import { ringDirection } from "../exact/ring-direction.js";
import { isOnSegment, rayCrossing, sideOf } from "../exact/segments.js";
import { bareGeometry, toPosition } from "../model/input.js";
import { leafParts } from "../model/part.js";
import { closeRing, samePlace } from "../model/path.js";
import type { GeoInput, Location, Position, PositionLike } from "../model/types.js";
import { areFinite, isPlainPath, isPosition, isSound, type Leaf, scanEach, scanLeaves } from "../model/walk.js";

/** Stands for the winding number on a ring, where there is none. */
export const ON_RING = 0x3fffffff;

/** What the parts so far tell of a position. */
interface Findings {
  position: Position;
  isInPolygon: boolean;
  /** The polygons that have it on their boundary. */
  touched: Position[][][] | undefined;
  isOnLineOrPoint: boolean;
  lineEnds: number;
}

/**
 * Tells whether a position lies in a geometry, on its boundary or outside. Planar and exact; takes O(n) time.
 *
 * A collection counts as its union, so the border between two of its polygons is interior. The boundary of lines is
 * where an odd number of them end. A ring that crosses itself holds whatever it winds round.
 */
export function locate(place: PositionLike, geometry: GeoInput): Location {
  return locatePosition(toPosition(place), geometry);
}

/** `locate` for a checked position. `path` is what error messages call the geometry. */
export function locatePosition(position: Position, geometry: GeoInput, path?: string): Location {
  // One polygon is the everyday case, and needs no tally.
  const bare = bareGeometry(geometry);
  const location = bare?.type === "Polygon" ? locateInPolygon(position, bare.coordinates) : undefined;
  return location ?? locateInParts(position, geometry, path);
}

function locateInParts(position: Position, geometry: GeoInput, path?: string): Location {
  const found: Findings = { position, isInPolygon: false, touched: undefined, isOnLineOrPoint: false, lineEnds: 0 };
  scanLeaves(geometry, tryLeaf, found, path);
  if (found.isInPolygon) return "interior";
  if (found.touched) return found.touched.length > 1 && surround(found.touched, position) ? "interior" : "boundary";
  if (found.lineEnds % 2 === 1) return "boundary";
  return found.isOnLineOrPoint ? "interior" : "exterior";
}

function tryLeaf(leaf: Leaf, found: Findings): boolean {
  if (leaf.type === "Polygon") return tryPolygon(leaf.coordinates, found);
  if (leaf.type === "MultiPolygon") return scanEach(leaf.coordinates, tryPolygon, found);
  if (leaf.type === "LineString") return tryLine(leaf.coordinates, found);
  return isSound(leaf) && leafParts(leaf).every(({ paths }) => tryLine(paths[0], found));
}

function tryLine(path: Position[], found: Findings): boolean {
  if (!Array.isArray(path)) return false;
  if (path.length === 0) return true;
  if (!isPlainPath(path) && !scanEach(path, isPosition, undefined)) return false;
  const { position } = found;
  const x = position[0];
  for (let i = 1, fromX = path[0][0] - x; i < path.length; i++) {
    const toX = path[i][0] - x;
    if (!(fromX * toX > 0)) found.isOnLineOrPoint ||= isOnSegment(path[i - 1], path[i], position);
    fromX = toX;
  }
  found.isOnLineOrPoint ||= samePlace(path[0], position);
  found.lineEnds += Number(samePlace(path[0], position)) + Number(samePlace(path[path.length - 1], position));
  return true;
}

function tryPolygon(rings: Position[][], found: Findings): boolean {
  const location = locateInPolygon(found.position, rings);
  if (location === "interior") found.isInPolygon = true;
  if (location === "boundary") (found.touched ??= []).push(rings);
  return location !== undefined;
}

/** Where a position lies in one polygon; undefined if the rings are malformed. */
export function locateInPolygon(position: Position, rings: Position[][]): Location | undefined {
  if (!Array.isArray(rings)) return undefined;
  let location: Location = "exterior";
  for (let i = 0; i < rings.length; i++) {
    const winding = ringWinding(rings[i], position);
    if (winding === undefined) return undefined;
    if (winding === 0 || (i > 0 && location === "exterior")) continue;
    location = winding === ON_RING ? "boundary" : i === 0 ? "interior" : "exterior";
  }
  return location;
}

/** How often a ring winds counter-clockwise round a position; `ON_RING` on it, and undefined if it is malformed. */
export function ringWinding(ring: Position[], position: Position): number | undefined {
  if (!Array.isArray(ring)) return undefined;
  if (ring.length === 0) return 0;
  return plainWinding(ring, position) ?? exactWinding(ring, position);
}

/**
 * The winding number by plain arithmetic, unless the ring is open, a position is no `[x, y]` or an edge passes too close
 * to tell. That is nearly every ring, and a loop without calls is twice as fast.
 */
function plainWinding(ring: Position[], position: Position): number | undefined {
  const first = ring[0];
  if (!Array.isArray(first) || first.length !== 2 || !areFinite(first[0], first[1])) return undefined;
  const x = position[0];
  const y = position[1];
  let fromX = first[0] - x;
  let fromY = first[1] - y;
  let winding = 0;
  let sum = 0;
  for (let i = 1; i < ring.length; i++) {
    const to = ring[i];
    if (!Array.isArray(to) || to.length !== 2 || typeof to[0] !== "number" || typeof to[1] !== "number")
      return undefined;
    const toX = to[0] - x;
    const toY = to[1] - y;
    sum += toX + toY;
    if (!(fromY * toY > 0)) {
      const left = fromX * toY;
      const right = toX * fromY;
      if (!(Math.abs(left - right) > RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + ABSOLUTE_ERROR))
        return undefined;
      // The ray runs towards +x. A vertex level with it counts as below, so a ray through one counts once.
      const rise = Number(toY > 0) - Number(fromY > 0);
      winding += rise & (0 - Number((left - right) * rise > 0));
    }
    fromX = toX;
    fromY = toY;
  }
  // A sum is finite only if all its terms are.
  return sum - sum === 0 && samePlace(first, ring[ring.length - 1]) ? winding : undefined;
}

function exactWinding(ring: Position[], position: Position): number | undefined {
  if (!scanEach(ring, isPosition, undefined)) return undefined;
  let winding = 0;
  for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
    if ((from[1] - position[1]) * (ring[i][1] - position[1]) > 0) continue;
    if (isOnSegment(from, ring[i], position)) return ON_RING;
    winding += rayCrossing(from, ring[i], position);
  }
  return winding;
}

/** An edge of a polygon, seen from a point on it. Turning counter-clockwise past it enters (1) or leaves (-1). */
interface Spoke {
  end: Position;
  change: number;
  polygon: number;
}

/** Tells whether polygons that all have `center` on their boundary leave no gap round it. */
function surround(polygons: Position[][][], center: Position): boolean {
  const spokes: Spoke[] = [];
  polygons.forEach((rings, polygon) => {
    rings.map(closeRing).forEach((ring, index) => {
      const change = (index === 0 ? 1 : -1) * ringDirection(ring);
      for (let i = 1; i < ring.length && change !== 0; i++) {
        if (!isOnSegment(ring[i - 1], ring[i], center)) continue;
        if (!samePlace(ring[i], center)) spokes.push({ end: ring[i], change, polygon });
        if (!samePlace(ring[i - 1], center)) spokes.push({ end: ring[i - 1], change: -change, polygon });
      }
    });
  });
  const halfOf = ({ end }: Spoke): number => ((end[1] - center[1] || end[0] - center[0]) > 0 ? 0 : 1);
  const byAngle = (p: Spoke, q: Spoke): number => halfOf(p) - halfOf(q) || sideOf(center, q.end, p.end);
  spokes.sort(byAngle);

  // A polygon whose first spoke leaves it was covering the start.
  const met = new Set<number>();
  let depth = 0;
  for (const { polygon, change } of spokes) {
    if (!met.has(polygon) && change < 0) depth++;
    met.add(polygon);
  }
  return (
    depth > 0 &&
    spokes.every((spoke, i) => {
      depth += spoke.change;
      return depth > 0 || (i + 1 < spokes.length && byAngle(spoke, spokes[i + 1]) === 0);
    })
  );
}
