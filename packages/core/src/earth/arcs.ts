import { closedPaths, type Part } from "../model/part.js";
import { interpolate } from "../model/path.js";
import type { Position } from "../model/types.js";
import { ArcIndex, chord } from "../search/arc-index.js";
import { BoxIndex } from "../search/box-index.js";
import { withRoom } from "../search/item-index.js";
import { alongGreatCircle, EARTH_RADIUS } from "./great-circle.js";
import { followsParallel, PARALLEL_PIECES } from "./laps.js";
import { chordToMeters, writeVector } from "./vectors.js";

/** The chord of a quarter circle. A longer edge is halved, since vectors tell little of the way between opposite ends. */
const LONGEST_CHORD = 9_010_000;
/** After so many searches, the arcs are worth sorting. */
const SEARCHES_BEFORE_SORTING = 16;

/** A line or closed ring, or a point as a path of one position. */
export interface Track {
  path: Position[];
  isRing: boolean;
}

/** The tracks of some parts, less the empty ones. */
export function tracksOf(parts: Part[]): Track[] {
  const tracks: Track[] = [];
  for (const part of parts) {
    for (const path of closedPaths(part)) if (path.length > 0) tracks.push({ path, isRing: part.dimension === 2 });
  }
  return tracks;
}

/** The position a share of the way along the edge that ends at `path[i]`. */
export function alongEdge({ path, isRing }: Track, i: number, share: number): Position {
  return (followsParallel(path, i, isRing) ? interpolate : alongGreatCircle)(path[i - 1], path[i], share);
}

/**
 * The edges of some tracks as arcs between vectors, each at most a quarter circle long. Edges without length are left
 * out, but a track that has no other is one arc from a vertex to itself. It keeps numbers only, none of the input.
 */
export class Arcs {
  count = 0;
  /** x, y and z of each vertex. */
  points: Float64Array;
  /** The two vertices of each arc. */
  ends: Int32Array;
  /** For each arc: its track, the segment of that, which piece of the segment it is, and of how many. */
  origins: Int32Array;
  /** The metres along all tracks to the start of each arc, and to the end of the last. */
  along: Float64Array;
  private vertexCount = 0;
  private searches = 0;
  private index: ArcIndex | undefined = undefined;

  constructor(tracks: Track[]) {
    const size = tracks.reduce((sum, { path }) => sum + path.length, 0);
    this.points = new Float64Array(3 * size);
    this.ends = new Int32Array(2 * size);
    this.origins = new Int32Array(4 * size);
    this.along = new Float64Array(size + 1);
    tracks.forEach((track, number) => this.addTrack(track, number));
  }

  /** As `ArcIndex.searchNear`. */
  searchNear(query: Float64Array, a: number, b: number, reach: number, visit: (arc: number) => number): void {
    // The tracks' own order is good for most, and costs nothing.
    if (!this.index || ++this.searches === SEARCHES_BEFORE_SORTING) {
      const order = this.index ? this.sorted() : new Int32Array(this.count).map((_, arc) => arc);
      this.index = new ArcIndex(this.points, this.ends, order, EARTH_RADIUS);
    }
    this.index.searchNear(query, a, b, reach, visit);
  }

  /** The arcs, with those together whose middles are near. */
  private sorted(): Int32Array {
    const { points, ends, count } = this;
    const middles = new Float64Array(4 * count);
    for (let arc = 0; arc < count; arc++) {
      const [x, y, z] = [0, 1, 2].map((i) => points[3 * ends[2 * arc] + i] + points[3 * ends[2 * arc + 1] + i]);
      middles[4 * arc] = middles[4 * arc + 2] = Math.atan2(y, x);
      middles[4 * arc + 1] = middles[4 * arc + 3] = Math.atan2(z, Math.sqrt(x * x + y * y));
    }
    return new BoxIndex(middles).order;
  }

  private addTrack(track: Track, number: number): void {
    const { path, isRing } = track;
    const firstArc = this.count;
    this.addVertex(path[0]);
    for (let i = 1; i < path.length; i++) {
      const straight = this.addVertex(path[i]);
      const pieces = followsParallel(path, i, isRing) ? PARALLEL_PIECES : straight > LONGEST_CHORD ? 2 : 1;
      if (pieces === 1 && straight > 0) {
        this.addArc(straight, number, i - 1, 0, 1);
        continue;
      }
      this.vertexCount--;
      for (let k = 0; pieces > 1 && k < pieces; k++) {
        this.addArc(this.addVertex(alongEdge(track, i, (k + 1) / pieces)), number, i - 1, k, pieces);
      }
    }
    if (this.count === firstArc) this.addArc(0, number, 0, 0, 1);
  }

  /** Returns the chord from the vertex before. */
  private addVertex(position: Position): number {
    const at = 3 * this.vertexCount++;
    if (at === this.points.length) this.points = withRoom(this.points, at + 3);
    writeVector(position, this.points, at);
    return at && chord(this.points, at - 3, this.points, at);
  }

  /** Adds the arc that ends at the last vertex. */
  private addArc(straight: number, track: number, segment: number, piece: number, pieces: number): void {
    const arc = this.count++;
    if (2 * arc === this.ends.length) {
      this.ends = withRoom(this.ends, 2 * arc + 2);
      this.origins = withRoom(this.origins, 2 * this.ends.length);
      this.along = withRoom(this.along, this.ends.length / 2 + 1);
    }
    const { ends, origins, along } = this;
    ends[2 * arc] = this.vertexCount - (straight > 0 ? 2 : 1);
    ends[2 * arc + 1] = this.vertexCount - 1;
    origins[4 * arc] = track;
    origins[4 * arc + 1] = segment;
    origins[4 * arc + 2] = piece;
    origins[4 * arc + 3] = pieces;
    along[arc + 1] = along[arc] + chordToMeters(straight);
  }
}
