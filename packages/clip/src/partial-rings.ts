import { type Box, boxCorners, type Position } from "@geo/core";
import {
  AREAS_ONLY,
  DIFFERENCE,
  INTERSECTION,
  overlayShapes,
  polygonsShape,
  samePlace,
  type Shape,
} from "@geo/core/kernel";
import { clipLine } from "./clip-line.js";

/**
 * Closes the partial rings of polygons along a box. The result is right within the box. Partial shells close together,
 * since one coast may come in many pieces. A partial ring that misses the box says nothing about it, and is dropped.
 */
export function closePartialRings({ parts }: Shape, box: Readonly<Box>, inside: "left" | "right"): Shape {
  const measured = parts[0]?.measured ?? false;
  const corners = boxCorners(box);
  const close = (rings: Position[][]): Position[][][] =>
    closeAlongBox(inside === "left" ? rings : rings.map((ring) => [...ring].reverse()), box, corners).map((ring) => [
      ring,
    ]);
  const combine = (a: Position[][][], b: Position[][][], rule: number): Position[][][] =>
    overlayShapes(polygonsShape(a, measured), polygonsShape(b, measured), rule | AREAS_ONLY).polygons;

  const coast: Position[][][] = [];
  const lakes: Position[][][] = [];
  const withClosedShells = parts.flatMap(({ paths }) => {
    const partial = paths.filter((ring) => isPartial(ring, box));
    const closed = paths.filter((ring) => !isPartial(ring, box));
    if (partial[0] === paths[0]) {
      coast.push(partial);
      for (const hole of closed) lakes.push([hole]);
      return [];
    }
    const clearOfHoles = close(partial);
    return clearOfHoles.length > 0 ? combine([closed], clearOfHoles, INTERSECTION) : [closed];
  });
  return polygonsShape([...combine(close(coast.flat()), lakes, DIFFERENCE), ...withClosedShells], measured);
}

/** Tells whether a ring is open, with neither end strictly inside the box. */
function isPartial(ring: Position[], box: Readonly<Box>): boolean {
  const isInside = ([x, y]: Position): boolean => x > box[0] && y > box[1] && x < box[2] && y < box[3];
  const last = ring[ring.length - 1];
  return ring.length > 1 && !samePlace(ring[0], last) && !isInside(ring[0]) && !isInside(last);
}

/**
 * Closes partial rings along the edge of a box, and returns the rings that makes.
 *
 * @param rings - Partial rings, with the inside on their left.
 * @param corners - The box's corners, counter-clockwise from the lower left.
 */
function closeAlongBox(rings: Position[][], box: Readonly<Box>, corners: Position[]): Position[][] {
  /** The side that a place on the edge lies on, numbered like the corner that starts it. */
  const sideOf = ([x, y]: Position): number =>
    y === box[1] && x < box[2] ? 0 : x === box[2] && y < box[3] ? 1 : y === box[3] && x > box[0] ? 2 : 3;
  const counterclockwise = (p: Position, q: Position): number => {
    const side = sideOf(p);
    return side - sideOf(q) || (side < 2 ? 1 : -1) * Math.sign(p[side & 1] - q[side & 1]);
  };

  const stretches = rings.flatMap((ring) => clipLine(ring, box, corners));
  const gates = stretches
    .flatMap((stretch) => [
      { place: stretch[stretch.length - 1], stretch, isExit: true },
      { place: stretch[0], stretch, isExit: false },
    ])
    .sort((p, q) => counterclockwise(p.place, q.place) || Number(q.isExit) - Number(p.isExit));

  // Each exit leads along the edge to the next entry. Two laps match those that wrap past the first corner.
  const following = new Map<Position[], { stretch: Position[]; wraps: boolean }>();
  const entered = new Set<Position[]>();
  const exits: Position[][] = [];
  for (const wraps of [false, true]) {
    for (const { stretch, isExit } of gates) {
      if (isExit && !wraps) exits.push(stretch);
      if (isExit || entered.has(stretch) || exits.length === 0) continue;
      following.set(exits.pop() as Position[], { stretch, wraps });
      entered.add(stretch);
    }
  }

  const closed: Position[][] = [];
  for (let stretch of stretches) {
    const ring: Position[] = [];
    for (let next = following.get(stretch); next; next = following.get(stretch)) {
      following.delete(stretch);
      for (const position of stretch) ring.push(position);
      const lastSide = sideOf(next.stretch[0]) + (next.wraps ? 4 : 0);
      for (let side = sideOf(ring[ring.length - 1]) + 1; side <= lastSide; side++) ring.push(corners[side % 4]);
      stretch = next.stretch;
    }
    if (ring.length > 0) closed.push(ring);
  }
  return closed;
}
