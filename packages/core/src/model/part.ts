import { closeRing } from "./path.js";
import type { GeoInput, Position } from "./types.js";
import { isPlainPath, isPosition, isSound, type Leaf, scanLeaves } from "./walk.js";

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
  const measured = leaf.layout === "XYM";
  if (leaf.type === "Polygon") addPart(parts, 2, leaf.coordinates, measured);
  else if (leaf.type === "Point") addPoint(parts, leaf.coordinates, measured);
  else if (leaf.type === "LineString") addPart(parts, 1, [leaf.coordinates], measured);
  else if (leaf.type === "MultiPolygon") for (const rings of leaf.coordinates) addPart(parts, 2, rings, measured);
  else if (leaf.type === "MultiPoint") for (const position of leaf.coordinates) addPoint(parts, position, measured);
  else for (const line of leaf.coordinates) addPart(parts, 1, [line], measured);
  return parts;
}

function addPart(parts: Part[], dimension: 0 | 1 | 2, paths: Position[][], measured: boolean): void {
  if (paths.length > 0 && paths[0].length > 0) parts.push({ dimension, paths, measured });
}

function addPoint(parts: Part[], position: Position, measured: boolean): void {
  if (position.length > 0) addPart(parts, 0, [[position]], measured);
}

/** Checks the input and lists its non-empty parts. They share the input's arrays. */
export function partsOf(input: GeoInput, path?: string): Part[] {
  const parts: Part[] = [];
  scanLeaves(input, addCheckedParts, parts, path);
  return parts;
}

function addCheckedParts(leaf: Leaf, parts: Part[]): boolean {
  if (!isSound(leaf)) return false;
  leafParts(leaf, parts);
  return true;
}

type PathVisit = (path: Position[], isRing: boolean) => void;

/** Checks the input and visits the paths of its parts, without making the parts. The points of a MultiPoint may be one. */
export function eachPath(input: GeoInput, visit: PathVisit): void {
  scanLeaves(input, visitCheckedPaths, visit);
}

function visitCheckedPaths(leaf: Leaf, visit: PathVisit): boolean {
  if (leaf.type === "Point" && isPosition(leaf.coordinates)) visit([leaf.coordinates], false);
  else if ((leaf.type === "LineString" || leaf.type === "MultiPoint") && isPlainPath(leaf.coordinates))
    visit(leaf.coordinates, false);
  else if (!isSound(leaf)) return false;
  else if (leaf.type === "Polygon") visitPaths(leaf.coordinates, true, visit);
  else for (const { dimension, paths } of leafParts(leaf)) visitPaths(paths, dimension === 2, visit);
  return true;
}

function visitPaths(paths: Position[][], areRings: boolean, visit: PathVisit): void {
  if (paths[0]?.length > 0) for (let i = 0; i < paths.length; i++) visit(paths[i], areRings);
}

/** A part's paths, with a polygon's rings closed. */
export function closedPaths({ dimension, paths }: Part): Position[][] {
  return dimension === 2 ? paths.map(closeRing) : paths;
}

/** The paths of all these parts, with rings closed. A loop, since `flatMap` costs more than a small measure. */
export function closedPathsOf(parts: Part[]): Position[][] {
  const all: Position[][] = [];
  for (const { dimension, paths } of parts)
    for (const path of paths) all.push(dimension === 2 ? closeRing(path) : path);
  return all;
}
