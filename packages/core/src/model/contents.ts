import { withMeasure } from "./assemble.js";
import { checkArgument } from "./check.js";
import { closedPathsOf, eachPath, type Part, partsOf } from "./part.js";
import { PathWalker } from "./path-walker.js";
import type { GeoInput, Layout, LineString, Point, Polygon, Position } from "./types.js";
import { eachLeaf, rewalkable } from "./walk.js";

/** Yields every position in order, the closing ones of rings too. They are the input's own arrays. */
export function positions(geometry: GeoInput): Generator<Position, void> {
  return new PathWalker(() => pathsOf(geometry), 0, positionAt);
}

function pathsOf(geometry: GeoInput): Position[][] {
  const all: Position[][] = [];
  eachPath(geometry, (path) => all.push(path));
  return all;
}

/** What `positions` yields, as an array. That is quicker than spreading it. */
export function listPositions(geometry: GeoInput): Position[] {
  let all: Position[] = [];
  eachPath(geometry, (path) => {
    if (all.length === 0) all = path.slice();
    else for (let i = 0; i < path.length; i++) all.push(path[i]);
  });
  return all;
}

/** Visits what `positions` yields, with its number. Each geometry is checked before its first position is visited. */
export function eachPosition(geometry: GeoInput, visit: (position: Position, index: number) => void): void {
  checkArgument(typeof visit === "function", "visit", "a function", visit);
  let index = 0;
  eachPath(geometry, (path) => {
    for (let i = 0; i < path.length; i++) visit(path[i], index++);
  });
}

function positionAt(path: Position[], index: number): Position {
  return path[index];
}

/** Yields the ends of every segment of the lines and rings. An open ring gets its closing segment. */
export function segments(geometry: GeoInput): Generator<[start: Position, end: Position], void> {
  return new PathWalker(() => closedPathsOf(partsOf(geometry)), 1, segmentTo);
}

function segmentTo(path: Position[], index: number): [start: Position, end: Position] {
  return [path[index - 1], path[index]];
}

function partGeometry({ dimension, paths }: Part): Point | LineString | Polygon {
  if (dimension === 2) return { type: "Polygon", coordinates: paths };
  return dimension === 1 ? { type: "LineString", coordinates: paths[0] } : { type: "Point", coordinates: paths[0][0] };
}

/** Yields every Point, LineString and Polygon that is not empty. They share the input's coordinates. */
export function parts(geometry: GeoInput): Generator<Point | LineString | Polygon, void> {
  return new PathWalker(() => [partsOf(geometry)], 0, partAt);
}

function partAt(list: Part[], index: number): Point | LineString | Polygon {
  return withMeasure(partGeometry(list[index]), list[index].measured);
}

/** How many items `positions` yields. */
export function countPositions(geometry: GeoInput): number {
  let count = 0;
  eachPath(geometry, (path) => (count += path.length));
  return count;
}

/** How many items `segments` yields. */
export function countSegments(geometry: GeoInput): number {
  return closedPathsOf(partsOf(geometry)).reduce((count, path) => count + Math.max(0, path.length - 1), 0);
}

/** How many items `parts` yields. */
export function countParts(geometry: GeoInput): number {
  return partsOf(geometry).length;
}

/** Tells whether a geometry has no part. */
export function isEmpty(geometry: GeoInput): boolean {
  return countParts(geometry) === 0;
}

/** The highest dimension of any part: 0 for points, 1 for lines, 2 for polygons, and -1 for an empty geometry. */
export function dimension(geometry: GeoInput): -1 | 0 | 1 | 2 {
  return partsOf(geometry).reduce<-1 | 0 | 1 | 2>((most, part) => (part.dimension > most ? part.dimension : most), -1);
}

/** The layout that covers every position, or the declared one of an empty geometry. */
export function layout(input: GeoInput): Layout {
  const geometry = rewalkable(input);
  let z = "";
  let m = "";
  const include = (own: unknown): void => {
    if (own === "XYZ" || own === "XYZM") z = "Z";
    if (own === "XYM" || own === "XYZM") m = "M";
  };
  const all = partsOf(geometry);
  for (const { paths, measured } of all) {
    for (const path of paths) {
      for (const { length } of path) if (length > 2) include(length > 3 ? "XYZM" : measured ? "XYM" : "XYZ");
    }
  }
  if (all.length === 0) {
    eachLeaf(geometry, (leaf) => include(leaf.layout));
    for (const object of [geometry].flat()) {
      const bare = object.type === "Feature" ? object.geometry : object;
      if (bare?.type === "GeometryCollection") include(bare.layout);
    }
  }
  return `XY${z}${m}` as Layout;
}
