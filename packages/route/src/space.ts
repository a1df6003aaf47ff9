// The plane and the sphere both lie in three dimensions, where a straight line is never longer than a way on the
// surface. So one index and one search serve both, with no case for the poles or the antimeridian.
import type { Position } from "@geo/core";

/** The surface on which a network lies. */
export interface Space {
  /** Refuses what is not a position here. */
  check(position: Position, name: string): void;
  /** Writes a position's point at `points[at]`. Positions that name the same place give the same point. */
  embed(position: Position, points: Float64Array, at: number): void;
  distance(from: Position, to: Position): number;
  /** The most that an edge of this length strays from the straight line between its points. */
  bulge(length: number): number;
  /** How far along an edge, from 0 to 1, its nearest place to `point` lies. Its ends are `points[a]` and `points[b]`. */
  nearestShare(points: Float64Array, a: number, b: number, point: Float64Array): number;
  /** The x and y that lie a share of the way along an edge. */
  along(from: Position, to: Position, share: number): Position;
}

/** The straight distance between the points at two offsets. */
export function chord(first: Float64Array, a: number, second: Float64Array, b: number): number {
  const x = first[a] - second[b];
  const y = first[a + 1] - second[b + 1];
  const z = first[a + 2] - second[b + 2];
  return Math.sqrt(x * x + y * y + z * z);
}
