import { ringDirection } from "../../exact/ring-direction.js";
import { closeRing } from "../../model/path.js";
import type { Box, Position } from "../../model/types.js";
import { boxMagnitude, boxOf } from "../../model/unchecked-box.js";
import { DiscSearch, EXCLUDED } from "./disc-search.js";
import { type Wall, WallTree } from "./wall-tree.js";

/** A circle in the plane. */
export interface Circle {
  /** Its centre, as `[x, y]`. It is `[]` where the input is empty. */
  center: Position;
  /** Its radius, in the unit of the coordinates. */
  radius: number;
}

/** What a search for a disc looks for. */
export interface DiscGoal {
  /** How far the radius may fall short of the greatest. By default, a thousandth of the radius. */
  tolerance?: number | undefined;
  /** Only a radius above this is of interest. */
  above?: number;
  /** The search stops at the first disc of this radius. */
  enough?: number;
}

/** The walls that keep a disc out of a polygon, or else keep only its centre in. Such polygons may overlap. */
export function wallsOf(rings: Position[][], isSolid: boolean): Wall[] {
  const weight = isSolid ? EXCLUDED : 1;
  return rings.map((ring, i) => ({
    path: closeRing(ring),
    weight: (i ? -weight : weight) * ringDirection(ring),
    isSolid,
  }));
}

/** The largest disc in a polygon, if there is one that meets the goal. The rings must be checked. */
export function discInPolygon(rings: Position[][], goal: DiscGoal): Circle | undefined {
  const box = boxOf(rings[0]);
  if (Math.min(box[2] - box[0], box[3] - box[1]) / 2 <= (goal.above ?? 0)) return undefined;
  const walls = [{ path: closeRing(rings[0]), weight: 1, isSolid: true }];
  for (let i = 1; i < rings.length; i++) walls.push(...wallsOf([rings[i]], true));
  return largestDisc(walls, box, goal);
}

/** Tells whether a disc fits in a polygon. One that is too large by under a millionth may count as fitting. */
export function discFits(rings: Position[][], radius: number): boolean {
  const above = radius * (1 - 1e-6);
  return discInPolygon(rings, { above, enough: above, tolerance: radius * 5e-7 }) !== undefined;
}

/** The largest disc that some walls allow, with its centre in `box`, if there is one that meets the goal. */
export function largestDisc(walls: Wall[], box: Readonly<Box>, goal: DiscGoal): Circle | undefined {
  // A power of two changes no digit, and keeps the squares in range.
  const size = Math.max(boxMagnitude(box), 1e-300);
  const scale = 2 ** -Math.ceil(Math.log2(size));
  const { above = 0, tolerance = NaN, enough = Infinity } = goal;
  const scaled: Box = [box[0] * scale, box[1] * scale, box[2] * scale, box[3] * scale];
  const octagon = walls.every((wall) => wall.isSolid) ? octagonOf(walls[0].path, scaled, scale) : undefined;
  // Of the walls that have a winding, only holes and obstacles can lie beyond the box.
  let left = box[0];
  for (const { path } of octagon ? walls.slice(1) : walls) for (const [x] of path) left = Math.min(left, x);

  const search = new DiscSearch(new WallTree(walls, scale), octagon, tolerance * scale);
  search.run(scaled, left * scale - Math.abs(left * scale) - 2, above * scale, enough * scale);
  const { center, radius } = search;
  return center && { center: [center.x / scale, center.y / scale], radius: radius / scale };
}

/** The least and then the greatest x, y, x + y and y - x of a path times `scale`, which has the given box. */
function octagonOf(path: Position[], box: Box, scale: number): number[] {
  let minSum = Infinity;
  let maxSum = -Infinity;
  let minDifference = Infinity;
  let maxDifference = -Infinity;
  for (let i = 0; i < path.length; i++) {
    const x = path[i][0] * scale;
    const y = path[i][1] * scale;
    if (x + y < minSum) minSum = x + y;
    if (x + y > maxSum) maxSum = x + y;
    if (y - x < minDifference) minDifference = y - x;
    if (y - x > maxDifference) maxDifference = y - x;
  }
  return [box[0], box[1], minSum, minDifference, box[2], box[3], maxSum, maxDifference];
}
