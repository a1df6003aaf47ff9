import { roundQuotient, toIntegers } from "../exact/arithmetic.js";
import { distanceToSegment, isOnSegment, planarDistance, sideOf } from "../exact/segments.js";
import { closedPaths, type Part, partsOf } from "../model/part.js";
import type { GeoInput, Point, Position } from "../model/types.js";

/** An area below this share of the terms that cancel in it has lost too many digits to divide by. */
const LEAST_AREA_SHARE = 1e-5;

/** The centre of mass of the highest dimension that has any; `[]` without parts. */
export function centroidOf(parts: Part[]): Position {
  if (parts.length === 0) return [];
  if (parts.every((part) => part.dimension === 0)) return pointCenter(parts);
  const polygons = parts.filter((part) => part.dimension === 2);
  const center = polygons.length > 0 ? areaCenter(polygons) : undefined;
  // Loops that wind both ways, and stray holes, weigh negatively and can put it anywhere.
  return center && isInHull(center, polygons) ? center : (lineCenter(parts) ?? pointCenter(parts));
}

/** Each ring is a fan of triangles from its first vertex. Measuring from there keeps the digits of a small one. */
function areaCenter(polygons: Part[]): Position | undefined {
  const origin = polygons[0].paths[0][0];
  let x = 0;
  let y = 0;
  let weight = 0;
  let terms = 0;
  for (const { paths } of polygons) {
    for (let index = 0; index < paths.length; index++) {
      const ring = paths[index];
      if (ring.length < 3) continue;
      const x0 = ring[0][0];
      const y0 = ring[0][1];
      let ax = 0;
      let ay = 0;
      let ringX = 0;
      let ringY = 0;
      let ringWeight = 0;
      for (let i = 1; i < ring.length; i++) {
        const bx = ring[i][0] - x0;
        const by = ring[i][1] - y0;
        const triangle = ax * by - bx * ay;
        ringX += triangle * (ax + bx);
        ringY += triangle * (ay + by);
        ringWeight += triangle;
        terms += Math.abs(ax * by) + Math.abs(bx * ay);
        ax = bx;
        ay = by;
      }
      const sign = (index === 0 ? 1 : -1) * Math.sign(ringWeight);
      x += sign * (ringX / 3 + ringWeight * (x0 - origin[0]));
      y += sign * (ringY / 3 + ringWeight * (y0 - origin[1]));
      weight += sign * ringWeight;
    }
  }
  const isSure = Math.abs(weight) > LEAST_AREA_SHARE * terms && Number.isFinite(x + y);
  return isSure ? [origin[0] + x / weight, origin[1] + y / weight] : exactAreaCenter(polygons);
}

/** For slivers, and for rings that go out and back, whose area is nothing but rounding. */
function exactAreaCenter(polygons: Part[]): Position | undefined {
  const rings = polygons.flatMap((part) => closedPaths(part).map((ring, index) => ({ ring, isHole: index > 0 })));
  const { integers, exponent } = toIntegers(rings.flatMap(({ ring }) => ring.flatMap(([x, y]) => [x, y])));
  let [x, y, weight] = [0n, 0n, 0n];
  let at = 0;
  for (const { ring, isHole } of rings) {
    let [ringX, ringY, ringWeight] = [0n, 0n, 0n];
    for (let i = 1; i < ring.length; i++) {
      const [ax, ay, bx, by] = integers.slice(at + 2 * i - 2, at + 2 * i + 2);
      const triangle = ax * by - bx * ay;
      ringX += triangle * (ax + bx);
      ringY += triangle * (ay + by);
      ringWeight += triangle;
    }
    const sign = ringWeight === 0n ? 0n : ringWeight > 0n === isHole ? -1n : 1n;
    [x, y, weight] = [x + sign * ringX, y + sign * ringY, weight + sign * ringWeight];
    at += 2 * ring.length;
  }
  return weight > 0n ? [x, y].map((sum) => roundQuotient(sum, 3n * weight, exponent)[0]) : undefined;
}

/** Tells whether a position lies in the hull of some polygons, or as near to it as rounding leaves it. */
function isInHull(center: Position, polygons: Part[]): boolean {
  // Seen from outside, all vertices lie in a wedge of less than half a turn.
  let left = polygons[0].paths[0][0];
  let right = left;
  for (const { paths } of polygons) {
    for (const ring of paths) {
      for (const vertex of ring) {
        const ofLeft = sideOf(center, left, vertex);
        const ofRight = sideOf(center, right, vertex);
        if (ofLeft > 0 && ofRight > 0) left = vertex;
        else if (ofLeft < 0 && ofRight < 0) right = vertex;
        else if (ofLeft > 0 || ofRight < 0 || (ofLeft === 0 && isOnSegment(left, vertex, center))) return true;
      }
    }
  }
  const size = Math.max(Math.abs(left[0]), Math.abs(left[1]), Math.abs(right[0]), Math.abs(right[1]));
  return distanceToSegment(left, right, center) <= 8 * Number.EPSILON * size;
}

function lineCenter(parts: Part[]): Position | undefined {
  const [originX, originY] = parts[0].paths[0][0];
  let x = 0;
  let y = 0;
  let weight = 0;
  for (const part of parts) {
    for (const path of closedPaths(part)) {
      for (let i = 1; i < path.length; i++) {
        const length = planarDistance(path[i - 1], path[i]);
        x += length * (path[i - 1][0] - originX + (path[i][0] - originX));
        y += length * (path[i - 1][1] - originY + (path[i][1] - originY));
        weight += 2 * length;
      }
    }
  }
  return weight > 0 ? [originX + x / weight, originY + y / weight] : undefined;
}

function pointCenter(parts: Part[]): Position {
  const origin = parts[0].paths[0][0];
  let x = 0;
  let y = 0;
  for (const { paths } of parts) {
    x += paths[0][0][0] - origin[0];
    y += paths[0][0][1] - origin[1];
  }
  return [origin[0] + x / parts.length, origin[1] + y / parts.length];
}

/**
 * The planar centre of mass: of the polygons if they have area, else of the lines and rings, else of the points.
 * It lies within the convex hull, but may be outside the geometry; `pointOnSurface` never is. An invalid polygon whose
 * areas cancel so far that their centre would leave the hull gets that of its rings. An empty geometry gives an empty
 * point.
 */
export function centroid(geometry: GeoInput): Point {
  return { type: "Point", coordinates: centroidOf(partsOf(geometry)) };
}
