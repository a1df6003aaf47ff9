// An island lies within the box of its mainland, so only their edges can show that the two do not meet.
import type { Part } from "../../model/part.js";
import type { Box, Position } from "../../model/types.js";
import { boxOf } from "../../model/unchecked-box.js";
import { type BoxIndex, indexOfBoxes } from "../../search/box-index.js";
import { PathTrees } from "../../search/path-trees.js";
import { clearanceFor, LARGEST_SAFE } from "../settle/doubts.js";

/** The search gives up after this many steps for each position, since the sweep has no bad case. */
const PATIENCE = 4;
/** It also does at this debt, as in a coverage. A part that meets another adds two, and one that does not pays one. */
const MOST_DEBT = 64;

/**
 * Returns a test that holds only for parts which meet no other, nor come so near that rounding could join them.
 *
 * @param boxes - The box of each part.
 */
export function apartTest(parts: Part[], boxes: Box[]): (item: number) => boolean {
  const paths: Position[][] = [];
  const pathBoxes: Box[] = [];
  const owners: number[] = [];
  let largest = 0;
  parts.forEach((part, item) => {
    const box = boxes[item];
    largest = Math.max(largest, -box[0], -box[1], box[2], box[3]);
    part.paths.forEach((path, i) => {
      if (path.length === 0) return;
      paths.push(path);
      // A shell's own box is no larger than its polygon's.
      pathBoxes.push(i === 0 ? box : boxOf(path));
      owners.push(item);
    });
  });
  const index = indexOfBoxes(pathBoxes);
  const meets = largest <= LARGEST_SAFE && findMeetings(parts, { paths, owners, index }, clearanceFor(largest));
  if (meets) return (item) => meets[item] === 0;
  return (item) => !index.some(boxes[item], (other) => owners[other] !== item);
}

/** The paths of all parts, in order. */
interface Outlines {
  paths: Position[][];
  /** The part that each belongs to. */
  owners: number[];
  index: BoxIndex;
}

/** 1 for each part that may meet another, or undefined if finding out does not pay. */
function findMeetings(parts: Part[], { paths, owners, index }: Outlines, clearance: number): Uint8Array | undefined {
  const mostSteps = PATIENCE * paths.reduce((sum, { length }) => sum + length, 0);
  const trees = new PathTrees(paths, clearance, mostSteps);
  const meets = new Uint8Array(parts.length);
  /** The rings of other parts that wind round the path at hand. */
  const around: number[] = [];
  let path = 0;
  const compareWith = (other: number): boolean => {
    const item = owners[path];
    const otherItem = owners[other];
    if (otherItem !== item && !(meets[item] && meets[otherItem])) {
      if (other > path && !trees.areApart(path, other)) meets[item] = meets[otherItem] = 1;
      else if (parts[otherItem].dimension === 2 && trees.windingRound(other, paths[path][0]) !== 0) around.push(other);
    }
    return ++trees.steps > mostSteps;
  };

  for (let debt = 0; path < paths.length; path++) {
    const item = owners[path];
    const reach = [0, 1, 2, 3].map((side) => index.boxes[4 * path + side] + (side < 2 ? -clearance : clearance));
    if (index.some(reach as Box, compareWith)) return undefined;

    // In both the shell and a hole of a polygon, a path is outside it. A hole alone may be repaired into a polygon.
    around.sort((p, q) => p - q);
    for (let first = 0, end = 1; first < around.length; first = end++) {
      const holder = owners[around[first]];
      while (end < around.length && owners[around[end]] === holder) end++;
      if (end - first === 1 || paths[around[first]] !== parts[holder].paths[0]) meets[item] = meets[holder] = 1;
    }
    around.length = 0;
    if (owners[path + 1] !== item && (debt += meets[item] ? 2 : -1) > MOST_DEBT) return undefined;
  }
  return meets;
}
