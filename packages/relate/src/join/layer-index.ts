import type { Box } from "@geo/core";
import { BoxIndex, LEAF_SIZE, pooledToKeep, withRoom } from "@geo/core/kernel";
import type { Bound } from "./metric.js";

/** A bound and the distance that it bounds round differently, so it is trusted only this far. */
const SURE_SHARE = 1 - 1e-9;

/** The members of a layer, indexed by the boxes of their parts. A search visits each member at most once. */
export class LayerIndex {
  private readonly index: BoxIndex;
  private readonly owners: Int32Array;
  /** For each member, the last search that has visited it. */
  private readonly visitedIn: Float64Array;
  private searchCount = 0;

  constructor(count: number, boxesOf: (member: number) => Readonly<Box>[]) {
    let boxes = pooledToKeep(Float64Array, 4 * count);
    let owners = pooledToKeep(Int32Array, count);
    let size = 0;
    for (let member = 0; member < count; member++) {
      for (const box of boxesOf(member)) {
        boxes = withRoom(boxes, 4 * size + 4);
        owners = withRoom(owners, size + 1);
        for (let side = 0; side < 4; side++) boxes[4 * size + side] = box[side];
        owners[size++] = member;
      }
    }
    this.index = new BoxIndex(boxes.subarray(0, 4 * size));
    this.owners = owners;
    this.visitedIn = pooledToKeep(Float64Array, count);
  }

  /** Visits the members whose boxes meet any of these. */
  meeting(boxes: Readonly<Box>[], visit: (member: number) => void): void {
    this.searchCount++;
    const visitItem = (item: number): undefined => {
      if (this.isNew(item)) visit(this.owners[item]);
    };
    for (const box of boxes) this.index.some(box, visitItem);
  }

  /** Visits the members that any bound puts within reach, near ones first. `visit` returns the reach to go on with. */
  near(bounds: Bound[], reach: number, visit: (member: number) => number): void {
    const { boxes, nodeBoxes, order } = this.index;
    this.searchCount++;
    const enter = (bound: Bound, node: number, start: number, end: number, gap: number): void => {
      if (gap * SURE_SHARE > reach) return;
      if (end - start <= LEAF_SIZE) {
        for (let i = start; i < end; i++) {
          const item = order[i];
          if (bound(boxes, 4 * item) * SURE_SHARE <= reach && this.isNew(item)) reach = visit(this.owners[item]);
        }
        return;
      }
      const middle = (start + end) >> 1;
      const firstGap = bound(nodeBoxes, 8 * node);
      const secondGap = bound(nodeBoxes, 8 * node + 4);
      if (firstGap <= secondGap) enter(bound, 2 * node, start, middle, firstGap);
      enter(bound, 2 * node + 1, middle, end, secondGap);
      if (firstGap > secondGap) enter(bound, 2 * node, start, middle, firstGap);
    };
    for (const bound of bounds) enter(bound, 1, 0, order.length, 0);
  }

  private isNew(item: number): boolean {
    const member = this.owners[item];
    if (this.visitedIn[member] === this.searchCount) return false;
    this.visitedIn[member] = this.searchCount;
    return true;
  }
}
