import { mapLeaves } from "./map-leaves.js";
import type { GeoInput, GeoJson, Position } from "./types.js";
import type { Leaf } from "./walk.js";

/** Makes a new path from a point (dimension 0), a line (1), or a polygon's ring at `ringIndex` (2). */
export type PathChange = (path: Position[], dimension: 0 | 1 | 2, ringIndex: number) => Position[];

/** The coordinates of a checked geometry, with each path replaced. */
export function changeCoordinates(leaf: Leaf, change: PathChange): Leaf["coordinates"] {
  const changeRings = (rings: Position[][]): Position[][] => rings.map((ring, index) => change(ring, 2, index));
  const changePoint = (position: Position): Position => (position.length === 0 ? [] : change([position], 0, 0)[0]);
  switch (leaf.type) {
    case "Point":
      return changePoint(leaf.coordinates);
    case "MultiPoint":
      return leaf.coordinates.map(changePoint);
    case "LineString":
      return change(leaf.coordinates, 1, 0);
    case "MultiLineString":
      return leaf.coordinates.map((line) => change(line, 1, 0));
    case "Polygon":
      return changeRings(leaf.coordinates);
    case "MultiPolygon":
      return leaf.coordinates.map(changeRings);
  }
}

/** Rebuilds the input with the same types and members, as `mapLeaves` does, and each path replaced. */
export function mapPaths<T extends GeoJson>(input: T, change: PathChange, keepsBbox?: boolean): T;
export function mapPaths(input: GeoInput, change: PathChange, keepsBbox?: boolean): GeoInput;
export function mapPaths(input: GeoInput, change: PathChange, keepsBbox = false): GeoInput {
  const changeLeaf = (leaf: Leaf): Leaf => {
    // Once it has seen many kinds of object, V8 is far slower to spread and replace in one literal.
    const copy = { ...leaf };
    copy.coordinates = changeCoordinates(leaf, change);
    return copy;
  };
  return mapLeaves(input, changeLeaf, keepsBbox);
}
