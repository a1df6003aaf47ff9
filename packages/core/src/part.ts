import type { GeoJson, Position } from "./types.js";
import { eachLeaf, type Leaf } from "./walk.js";

/** One non-empty point, line or polygon of a checked input. */
export interface Part {
  dimension: 0 | 1 | 2;
  /** A polygon's rings, a line's one path, or a point as a path of one position. */
  paths: Position[][];
  /** Whether a third ordinate is M rather than Z. */
  measured: boolean;
}

/** The dimension that a geometry's type declares. */
export function leafDimension({ type }: Leaf): 0 | 1 | 2 {
  if (type === "Polygon" || type === "MultiPolygon") return 2;
  return type === "LineString" || type === "MultiLineString" ? 1 : 0;
}

/** Appends the non-empty parts of a checked geometry to `parts`. */
export function leafParts(leaf: Leaf, parts: Part[] = []): Part[] {
  const dimension = leafDimension(leaf);
  const measured = leaf.layout === "XYM";
  const add = (paths: Position[][]): void => {
    if (paths.length > 0 && paths[0].length > 0) parts.push({ dimension, paths, measured });
  };
  const addPoint = (position: Position): void => add(position.length > 0 ? [[position]] : []);

  if (leaf.type === "Polygon") add(leaf.coordinates);
  else if (leaf.type === "MultiPolygon") leaf.coordinates.forEach(add);
  else if (leaf.type === "LineString") add([leaf.coordinates]);
  else if (leaf.type === "MultiLineString") for (const line of leaf.coordinates) add([line]);
  else if (leaf.type === "MultiPoint") leaf.coordinates.forEach(addPoint);
  else addPoint(leaf.coordinates);
  return parts;
}

/** Checks the input and lists its non-empty parts. They share the input's arrays. */
export function partsOf(input: GeoJson, path?: string): Part[] {
  const parts: Part[] = [];
  eachLeaf(input, (leaf) => leafParts(leaf, parts), path);
  return parts;
}

/** Tells whether two positions agree in x and y. */
export function samePlace(p: Position, q: Position): boolean {
  return p[0] === q[0] && p[1] === q[1];
}

/** The ring itself where it is closed, else a closed copy. */
export function closeRing(ring: Position[]): Position[] {
  return ring.length === 0 || samePlace(ring[0], ring[ring.length - 1]) ? ring : [...ring, ring[0].slice()];
}

/** A part's paths, with a polygon's rings closed. */
export function closedPaths({ dimension, paths }: Part): Position[][] {
  return dimension === 2 ? paths.map(closeRing) : paths;
}

/** The position a share `t` of the way from `p` to `q`, in every ordinate that both have. */
export function interpolate(p: Position, q: Position, t: number): Position {
  const position = p.slice(0, q.length);
  for (let i = 0; i < position.length; i++) position[i] = lerp(p[i], q[i], t);
  return position;
}

/** The number a share `t` of the way from `from` to `to`: exact at both ends, and safe from overflow. */
export function lerp(from: number, to: number, t: number): number {
  const span = to - from;
  return t === 1 || !Number.isFinite(span) ? from * (1 - t) + to * t : from + span * t;
}

/** As `lerp`, always as a weighted sum, which treats both ends alike. Equal ends give that very number. */
export function mix(from: number, to: number, t: number): number {
  return from === to ? from : from * (1 - t) + to * t;
}

/** A copy of a path, less the positions that repeat the one before. */
export function withoutRepeats(path: Position[]): Position[] {
  return path.filter((position, i) => i === 0 || !samePlace(position, path[i - 1])).map((position) => position.slice());
}

/**
 * `[x, y]`, for code that makes positions in bulk. Once a batch from one array literal has survived, V8 allocates all
 * later ones in its old space, which is several times slower. It does not do that for the constructor.
 */
export function newPosition(x: number, y: number): Position {
  return new Array<number>(x, y);
}

/** How many positions some paths have. */
export function sizeOf(paths: Position[][]): number {
  return paths.reduce((sum, path) => sum + path.length, 0);
}
