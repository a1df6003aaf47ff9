import type { Box } from "@geo/core";
import type { Attributes } from "../attributes.js";

/** What all pieces of a figure share. */
export interface Origin {
  layer: number;
  /** The feature's place in the whole input. */
  order: number;
  dimension: number;
  /** Thinning keeps the higher. */
  rank: number;
  /** A place on the map. The one tile of each zoom that holds it counts the feature. Off the map, none does. */
  homeX: number;
  homeY: number;
  packedAttributes: Uint8Array;
  /** Unpacked when a tile first needs them. */
  attributes: Attributes | undefined;
}

/** A point, a line, or a ring without its closing vertex. */
export interface Path {
  xy: Float64Array;
  /** Whether it is a hole in the shell before it. */
  isHole: boolean;
  /** Measured when it is first needed. */
  box: Box | undefined;
}

/** One point of a feature, or its lines, or its polygons, as far as they lie in some tile. */
export interface Figure {
  origin: Origin;
  paths: Path[];
  /** 0 for coordinates on the map. Otherwise they are a tile's, and snapped to cells of this size. */
  grid: number;
}

/** Holds the vertices of paths that end their lives together. A buffer for each would cost more than their work. */
export class PathMemory {
  private slab = new Float64Array(64);
  private used = 0;

  /** A path with a copy of `xy` up to `length`. */
  newPath(xy: ArrayLike<number>, length: number, isHole: boolean): Path {
    if (this.used + length > this.slab.length) {
      this.slab = new Float64Array(Math.max(length, 2 * this.slab.length));
      this.used = 0;
    }
    const copy = this.slab.subarray(this.used, (this.used += length));
    for (let at = 0; at < length; at++) copy[at] = xy[at];
    return { xy: copy, isHole, box: undefined };
  }

  /** Gives the room of all paths so far to the next ones. */
  reuse(): this {
    this.used = 0;
    return this;
  }
}

export function boxOfPath(path: Path): Box {
  if (path.box) return path.box;
  const { xy } = path;
  let [minX, minY, maxX, maxY] = [xy[0], xy[1], xy[0], xy[1]];
  for (let at = 2; at < xy.length; at += 2) {
    if (xy[at] < minX) minX = xy[at];
    if (xy[at] > maxX) maxX = xy[at];
    if (xy[at + 1] < minY) minY = xy[at + 1];
    if (xy[at + 1] > maxY) maxY = xy[at + 1];
  }
  return (path.box = [minX, minY, maxX, maxY]);
}

/**
 * The paths that `change` gives for each. Holes go with their shell. It gets `how` as an argument, since V8 compiles a
 * short-lived closure again after every full collection.
 */
export function changePaths<How>(paths: Path[], change: (path: Path, how: How) => Path | undefined, how: How): Path[] {
  const changed: Path[] = [];
  let hasShell = false;
  for (const path of paths) {
    const result: Path | undefined = path.isHole && !hasShell ? undefined : change(path, how);
    if (!path.isHole) hasShell = result !== undefined;
    if (result) changed.push(result);
  }
  return changed;
}
