// Parts that cannot affect each other need not share a sweep. One of millions of vertices spends most of its time
// waiting for memory, which several smaller ones reuse.
import type { Part } from "../../model/part.js";
import { sizeOf } from "../../model/path.js";
import { KEPT_VERTICES } from "../../model/typed-arrays.js";
import type { Box } from "../../model/types.js";
import { boxMagnitude } from "../../model/unchecked-box.js";
import { groupParts } from "../../search/group-parts.js";
import { clearanceFor, LARGEST_SAFE } from "../settle/doubts.js";
import type { Shape } from "./shape.js";

/** A batch takes in groups until it has this many positions. */
const BATCH_POSITIONS = 20_000;
/** Grouping pays while the average group has no more parts than these. */
const MEMBERS_FOR_BATCHES = 12;
const MEMBERS_FOR_LONERS = 2;

/**
 * Groups parts so that no rounding can join those of two groups, though each grows by `reach`. Undefined where that
 * does not pay, as in a coverage.
 *
 * @param isForBatches - Otherwise only parts that are alone gain from it.
 */
export function groupsOf(
  parts: Part[],
  box: Readonly<Box>,
  reach: number,
  isForBatches: boolean,
): Int32Array | undefined {
  const largest = boxMagnitude(box) + reach;
  if (!(largest <= LARGEST_SAFE)) return undefined;
  return groupParts(
    parts,
    box,
    2 * reach + clearanceFor(largest),
    isForBatches ? MEMBERS_FOR_BATCHES : MEMBERS_FOR_LONERS,
  );
}

/**
 * Deals some parts into batches of whole groups, each in the input's order. The largest come first, so that the rest
 * fit their memory. But all lines and points are in the very first, since a result has them in the input's order.
 */
export function batchesOf(items: number[], parts: Part[], groupOf: Int32Array): number[][] {
  const sizes = new Float64Array(parts.length);
  const hasLines = new Uint8Array(parts.length);
  for (const item of items) {
    sizes[groupOf[item]] += sizeOf(parts[item].paths);
    if (parts[item].dimension < 2) hasLines[groupOf[item]] = 1;
  }
  const leaders = items.filter((item) => groupOf[item] === item);
  const batchOf = new Int32Array(parts.length);
  const batches: number[][] = [];
  let size = 0;
  for (const group of leaders.sort((p, q) => hasLines[q] - hasLines[p] || sizes[q] - sizes[p])) {
    if (size === 0 || (size >= BATCH_POSITIONS && !hasLines[group])) {
      batches.push([]);
      size = 0;
    }
    size += sizes[group];
    batchOf[group] = batches.length - 1;
  }
  for (const item of items) batches[batchOf[groupOf[item]]].push(item);
  return batches;
}

/** A shape in batches that stay apart, though each part grows by `reach`. Only a large one is divided. */
export function divideShape(shape: Shape, reach: number): Shape[] {
  const { parts, box, positionCount } = shape;
  const groupOf = positionCount > KEPT_VERTICES && parts.length > 1 && groupsOf(parts, box, reach, true);
  return groupOf ? batchesOf([...parts.keys()], parts, groupOf).map((items) => partOfShape(shape, items)) : [shape];
}

/** A shape with only some of its parts. Its box stays. */
export function partOfShape(shape: Shape, items: number[]): Shape {
  const parts = items.map((item) => shape.parts[item]);
  const boxes = items.map((item) => shape.boxes[item]);
  const positionCount = parts.reduce((sum, { paths }) => sum + sizeOf(paths), 0);
  const { box, dimension, hasZm, isWound = false } = shape;
  return { parts, boxes, box, dimension, hasZm, positionCount, isWound };
}
