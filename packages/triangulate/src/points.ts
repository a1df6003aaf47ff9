import type { GeoInput, Layout, Position } from "@geo/core";
import { eachLeaf, leafParts, newPosition, pooled } from "@geo/core/kernel";

export const WITH_Z = 1;
export const WITH_M = 2;

/** Positions of one layout, in a flat array. */
export interface Points {
  /** The ordinates of each position in turn. */
  positions: Float64Array;
  /** How many ordinates a position has: 2, 3 or 4. */
  stride: number;
  /** What those ordinates mean. Z and M are kept where every position of the input has them. */
  layout: Layout;
}

/** Checks the input and lists all its positions, in order. */
export function readPoints(input: GeoInput): Points {
  // Most long lists are of single points.
  const members = (input as { features?: unknown } | null)?.features ?? input;
  let xy = new Float64Array(2 * (Array.isArray(members) && members.length > 0 ? members.length : 4));
  let end = 0;
  // Positions are kept only while they all have a third ordinate.
  const tall: Position[] = [];
  let kinds = 0;
  let kind = 0;
  const add = (position: Position): void => {
    if (position.length === 0) return;
    if (end === xy.length) {
      const full = xy;
      (xy = pooled(Float64Array, Math.max(64, 4 * end))).set(full);
    }
    if (position.length > 2 && 2 * tall.length === end) tall.push(position);
    xy[end++] = position[0];
    xy[end++] = position[1];
    kinds |= kind;
  };
  eachLeaf(input, (leaf) => {
    kind = leaf.layout === "XYM" ? WITH_M : WITH_Z;
    if (leaf.type === "Point") add(leaf.coordinates);
    else if (leaf.type === "MultiPoint") leaf.coordinates.forEach(add);
    else for (const { paths } of leafParts(leaf)) for (const path of paths) path.forEach(add);
  });

  const layout = 2 * tall.length === end ? sharedLayout([tall], kinds) : "XY";
  const stride = layout.length;
  if (stride === 2) return { positions: xy.buffer.byteLength === 8 * end ? xy : xy.slice(0, end), stride, layout };
  const positions = new Float64Array(stride * tall.length);
  for (let i = 0; i < tall.length; i++) for (let k = 0; k < stride; k++) positions[stride * i + k] = tall[i][k];
  return { positions, stride, layout };
}

/** The ordinates that all positions have. `kinds` tells what a third one may be: `WITH_Z`, `WITH_M` or both. */
export function sharedLayout(paths: Position[][], kinds: number): Layout {
  let length = kinds === WITH_Z || kinds === WITH_M ? 4 : 2;
  for (const path of paths)
    for (let i = 0; length > 2 && i < path.length; i++) length = Math.min(length, path[i].length);
  return length === 2 ? "XY" : length === 4 ? "XYZM" : kinds === WITH_M ? "XYM" : "XYZ";
}

/** x and y of each point. */
export function planeOf({ positions, stride }: Points): Float64Array {
  if (stride === 2) return positions;
  const xy = pooled(Float64Array, (2 * positions.length) / stride);
  for (let at = 0; at < xy.length; at++) xy[at] = positions[stride * (at >> 1) + (at & 1)];
  return xy;
}

/** A new position for a point. */
export function positionAt({ positions, stride }: Points, point: number): Position {
  const at = stride * point;
  if (stride === 2) return newPosition(positions[at], positions[at + 1]);
  const position = [positions[at], positions[at + 1], positions[at + 2]];
  return stride === 3 ? position : [...position, positions[at + 3]];
}
