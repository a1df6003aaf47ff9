import { BoxIndex } from "@geo/core/kernel";
import type { Edges } from "./edges.js";

const LEAF_SIZE = 8;

/** A binary tree of boxes in three dimensions round the edges. Node 1 is the root, and n has the children 2n and 2n + 1. */
export class EdgeIndex {
  /** The edges, with neighbours together. Each node holds half of its parent's range. */
  private readonly order: Int32Array;
  /** The least x, y and z of each node, then the greatest. */
  private readonly boxes: Float64Array;

  constructor(private readonly edges: Edges<unknown>) {
    const middles = new Float64Array(4 * edges.count);
    for (let edge = 0; edge < edges.count; edge++) {
      const from = edges.positionOf(2 * edge);
      const to = edges.positionOf(2 * edge + 1);
      middles[4 * edge] = middles[4 * edge + 2] = from[0] / 2 + to[0] / 2;
      middles[4 * edge + 1] = middles[4 * edge + 3] = from[1] / 2 + to[1] / 2;
    }
    this.order = new BoxIndex(middles).order;
    this.boxes = new Float64Array(12 * 2 ** Math.ceil(Math.log2(Math.max(1, edges.count / LEAF_SIZE))));
    this.build(1, 0, edges.count);
  }

  /** Visits the edges that may lie within `reach` of a point, near ones first. `visit` returns the reach to go on with. */
  searchNear(point: Float64Array, reach: number, visit: (edge: number) => number): void {
    const enter = (node: number, start: number, end: number): void => {
      if (end - start <= LEAF_SIZE) {
        for (let i = start; i < end; i++) reach = visit(this.order[i]);
        return;
      }
      const middle = (start + end) >> 1;
      const lowGap = this.gap(2 * node, point);
      const highGap = this.gap(2 * node + 1, point);
      if (highGap < lowGap && highGap <= reach) enter(2 * node + 1, middle, end);
      if (lowGap <= reach) enter(2 * node, start, middle);
      if (highGap >= lowGap && highGap <= reach) enter(2 * node + 1, middle, end);
    };
    enter(1, 0, this.order.length);
  }

  private gap(node: number, point: Float64Array): number {
    const { boxes } = this;
    let sum = 0;
    for (let axis = 0, at = 6 * node; axis < 3; axis++, at++) {
      sum += Math.max(0, boxes[at] - point[axis], point[axis] - boxes[at + 3]) ** 2;
    }
    return Math.sqrt(sum);
  }

  private build(node: number, start: number, end: number): void {
    const { boxes } = this;
    if (end - start <= LEAF_SIZE) return this.buildLeaf(node, start, end);
    const middle = (start + end) >> 1;
    this.build(2 * node, start, middle);
    this.build(2 * node + 1, middle, end);
    for (let at = 6 * node, child = 12 * node; at < 6 * node + 3; at++, child++) {
      boxes[at] = Math.min(boxes[child], boxes[child + 6]);
      boxes[at + 3] = Math.max(boxes[child + 3], boxes[child + 9]);
    }
  }

  private buildLeaf(node: number, start: number, end: number): void {
    const { points, tails, lengths, space } = this.edges;
    for (let axis = 0; axis < 3; axis++) {
      let min = Infinity;
      let max = -Infinity;
      for (let i = start; i < end; i++) {
        const edge = this.order[i];
        const from = points[3 * tails[2 * edge] + axis];
        const to = points[3 * tails[2 * edge + 1] + axis];
        const bulge = space.bulge(lengths[edge]);
        min = Math.min(min, from - bulge, to - bulge);
        max = Math.max(max, from + bulge, to + bulge);
      }
      this.boxes[6 * node + axis] = min;
      this.boxes[6 * node + 3 + axis] = max;
    }
  }
}
