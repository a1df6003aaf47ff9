import { orient } from "../exact/orient.js";
import { pooledToKeep } from "../model/pool.js";
import type { Box } from "../model/types.js";

/** The most items in a node that is not split. */
export const LEAF_SIZE = 8;

/**
 * A static index of boxes: a balanced binary tree, split at the median along the wider axis, so that skewed data
 * does not degrade it. Node 1 is the root, and node n has the children 2n and 2n + 1.
 */
export class BoxIndex {
  /** The items, in an order that keeps neighbours together. */
  readonly order: Int32Array;
  /** The box of each node. */
  readonly nodeBoxes: Float64Array;

  /** @param boxes - minX, minY, maxX and maxY of each item. The index keeps the array. */
  constructor(readonly boxes: Float64Array) {
    const count = boxes.length / 4;
    this.order = pooledToKeep(Int32Array, count);
    for (let item = 0; item < count; item++) this.order[item] = item;
    // A single leaf is never split.
    const centers = pooledToKeep(Float64Array, count > LEAF_SIZE ? 2 * count : 0);
    for (let item = 0; 2 * item < centers.length; item++) {
      centers[2 * item] = boxes[4 * item] / 2 + boxes[4 * item + 2] / 2;
      centers[2 * item + 1] = boxes[4 * item + 1] / 2 + boxes[4 * item + 3] / 2;
    }
    let leaves = 1;
    while (leaves * LEAF_SIZE < count) leaves *= 2;
    this.nodeBoxes = pooledToKeep(Float64Array, 8 * leaves);
    this.build(centers, 1, 0, count);
  }

  /** Visits each item whose box meets the given one. */
  search(minX: number, minY: number, maxX: number, maxY: number, visit: (item: number) => void): void {
    this.some([minX, minY, maxX, maxY], (item) => void visit(item));
  }

  /** Tells whether any item whose box meets the given one passes a test, and stops at the first that does. */
  some(box: Readonly<Box>, holds: (item: number) => boolean | undefined): boolean {
    return this.descend(box, undefined, holds);
  }

  /** Visits each item whose box meets the segment a–b. Exact, and quick for a long diagonal too. */
  searchAlong(ax: number, ay: number, bx: number, by: number, visit: (item: number) => void): void {
    // The corner furthest to the left of a→b; the opposite one is furthest to the right.
    const leftX = by > ay ? 0 : 2;
    const leftY = bx > ax ? 3 : 1;
    const isOnLine = (boxes: Float64Array, at: number): boolean =>
      orient(ax, ay, bx, by, boxes[at + leftX], boxes[at + leftY]) >= 0 &&
      orient(ax, ay, bx, by, boxes[at + 2 - leftX], boxes[at + 4 - leftY]) <= 0;
    const box: Box = [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)];
    this.descend(box, isOnLine, (item) => void visit(item));
  }

  private descend(
    box: Readonly<Box>,
    accepts: ((boxes: Float64Array, at: number) => boolean) | undefined,
    holds: (item: number) => boolean | undefined,
  ): boolean {
    const { boxes, nodeBoxes, order } = this;
    const minX = box[0];
    const minY = box[1];
    const maxX = box[2];
    const maxY = box[3];
    // Leaves lie on the last two levels, so a node of the upper one is searched whole.
    const firstLow = Math.max(1, nodeBoxes.length >> 4);
    for (let node = 1; ;) {
      if (overlaps(nodeBoxes, 4 * node, minX, minY, maxX, maxY) && (!accepts || accepts(nodeBoxes, 4 * node))) {
        if (node < firstLow) {
          node *= 2;
          continue;
        }
        // The node's bits tell which half to take at each level.
        let start = 0;
        let end = order.length;
        for (let bit = firstLow >> 1; bit > 0; bit >>= 1) {
          if (node & bit) start = (start + end) >> 1;
          else end = (start + end) >> 1;
        }
        for (let i = start; i < end; i++) {
          const at = 4 * order[i];
          if (overlaps(boxes, at, minX, minY, maxX, maxY) && (!accepts || accepts(boxes, at)) && holds(order[i]))
            return true;
        }
      }
      // On to the next half that has not been searched.
      while (node & 1) node >>= 1;
      if (node++ === 0) return false;
    }
  }

  private build(centers: Float64Array, node: number, start: number, end: number): void {
    const { nodeBoxes, order } = this;
    const at = 4 * node;
    nodeBoxes[at] = nodeBoxes[at + 1] = Infinity;
    nodeBoxes[at + 2] = nodeBoxes[at + 3] = -Infinity;
    if (end - start <= LEAF_SIZE) {
      for (let i = start; i < end; i++) include(nodeBoxes, at, this.boxes, 4 * order[i]);
      return;
    }
    const middle = (start + end) >> 1;
    const axis = spread(centers, start, end, 0) >= spread(centers, start, end, 1) ? 0 : 1;
    partition(centers, order, start, end - 1, middle, axis);
    this.build(centers, 2 * node, start, middle);
    this.build(centers, 2 * node + 1, middle, end);
    include(nodeBoxes, at, nodeBoxes, 2 * at);
    include(nodeBoxes, at, nodeBoxes, 2 * at + 4);
  }
}

/** An index of a list of boxes. */
export function indexOfBoxes(boxes: readonly Readonly<Box>[]): BoxIndex {
  const flat = pooledToKeep(Float64Array, 4 * boxes.length);
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes[i];
    for (let side = 0; side < 4; side++) flat[4 * i + side] = box[side];
  }
  return new BoxIndex(flat);
}

function overlaps(boxes: Float64Array, at: number, minX: number, minY: number, maxX: number, maxY: number): boolean {
  // One branch is guessed wrong less often than four.
  const inX = Number(boxes[at] <= maxX) & Number(boxes[at + 2] >= minX);
  const inY = Number(boxes[at + 1] <= maxY) & Number(boxes[at + 3] >= minY);
  return (inX & inY) === 1;
}

function include(target: Float64Array, at: number, source: Float64Array, from: number): void {
  target[at] = Math.min(target[at], source[from]);
  target[at + 1] = Math.min(target[at + 1], source[from + 1]);
  target[at + 2] = Math.max(target[at + 2], source[from + 2]);
  target[at + 3] = Math.max(target[at + 3], source[from + 3]);
}

/** How far the centres range along an axis, judged from a sample. */
function spread(centers: Float64Array, start: number, end: number, axis: number): number {
  let min = Infinity;
  let max = -Infinity;
  for (let i = start, step = ((end - start) >> 5) | 1; i < end; i += step) {
    min = Math.min(min, centers[2 * i + axis]);
    max = Math.max(max, centers[2 * i + axis]);
  }
  return max - min;
}

/** Hoare's selection: moves the item of rank `rank` there, with no greater one before it and no smaller one after. */
function partition(
  centers: Float64Array,
  order: Int32Array,
  low: number,
  high: number,
  rank: number,
  axis: number,
): void {
  // Scattered pivots, since the middle of a ring's segments is often its extreme.
  for (let seed = high; low < high;) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 1;
    const pivot = centers[2 * (low + (seed % (high - low + 1))) + axis];
    let i = low;
    let j = high;
    while (i <= j) {
      while (centers[2 * i + axis] < pivot) i++;
      while (centers[2 * j + axis] > pivot) j--;
      if (i > j) break;
      swap(centers, order, i++, j--);
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
}

/** The centres move with their items, so that they are read in order. */
function swap(centers: Float64Array, order: Int32Array, i: number, j: number): void {
  const item = order[i];
  const x = centers[2 * i];
  const y = centers[2 * i + 1];
  order[i] = order[j];
  centers[2 * i] = centers[2 * j];
  centers[2 * i + 1] = centers[2 * j + 1];
  order[j] = item;
  centers[2 * j] = x;
  centers[2 * j + 1] = y;
}
