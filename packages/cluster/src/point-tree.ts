import type { Position } from "@geo/core";
import { BoxIndex, checkLonLat, eachPoint, type PointsInput, pooled, RADIANS, writeVector } from "@geo/core/kernel";

/** The cluster of noise, and of a feature with no point. */
export const NO_CLUSTER = -1;

/**
 * Points in space, in the order of a `BoxIndex`, with a box round each half, each quarter and so on down to single
 * points. In the plane z is 0. On the Earth they are metres from its centre, where chords rank as distances do.
 *
 * A point is named by its place in that order. Node 0 is the root, and holds all. A node's left child follows it, and
 * its right child follows all that is under the left.
 */
export class PointTree {
  /** How many points the input has, empty ones included, and how many the tree has. */
  readonly inputSize: number;
  readonly size: number;
  /** The place of each point in the input. */
  readonly inputIndexes: Int32Array;
  /** The node that holds each point alone. */
  readonly leaves: Int32Array;
  /** Each node holds the points from its start up to, but not including, its end. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The least x, y and z of each node, then the greatest. */
  readonly boxes: Float64Array;

  constructor(input: PointsInput, isOnEarth: boolean) {
    const positions: Position[] = [];
    const indexes: number[] = [];
    let count = 0;
    eachPoint(input, (position) => {
      if (position.length > 0) {
        if (isOnEarth) checkLonLat(position, `point ${count}`);
        positions.push(position);
        indexes.push(count);
      }
      count++;
    });
    this.inputSize = count;
    this.size = positions.length;

    const flat = pooled(Float64Array, 4 * this.size);
    positions.forEach((position, i) => {
      // Near a pole, cuts by plain longitude would make thin wedges, whose boxes overlap.
      flat[4 * i] = flat[4 * i + 2] = isOnEarth ? position[0] * Math.cos(position[1] * RADIANS) : position[0];
      flat[4 * i + 1] = flat[4 * i + 3] = position[1];
    });
    const { order } = new BoxIndex(flat);
    this.inputIndexes = pooled(Int32Array, this.size);
    for (let point = 0; point < this.size; point++) this.inputIndexes[point] = indexes[order[point]];
    this.leaves = pooled(Int32Array, this.size);
    this.starts = pooled(Int32Array, 2 * this.size);
    this.ends = pooled(Int32Array, 2 * this.size);
    this.boxes = pooled(Float64Array, 12 * this.size);
    const write = (point: number, at: number): void => {
      const position = positions[order[point]];
      if (isOnEarth) return writeVector(position, this.boxes, at);
      this.boxes[at] = position[0];
      this.boxes[at + 1] = position[1];
    };
    if (this.size > 0) this.build(0, 0, this.size, write);
  }

  sizeOf(node: number): number {
    return this.ends[node] - this.starts[node];
  }

  rightOf(node: number): number {
    return node + (this.sizeOf(node) & ~1);
  }

  /** The least distance between the boxes of two nodes, times `scale`. */
  gap(a: number, b: number, scale: number): number {
    const { boxes } = this;
    let sum = 0;
    for (let p = 6 * a, q = 6 * b; p < 6 * a + 3; p++, q++) {
      const gap = Math.max(0, boxes[p] - boxes[q + 3], boxes[q] - boxes[p + 3]) * scale;
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** The greatest distance between the boxes of two nodes, times `scale`. */
  span(a: number, b: number, scale: number): number {
    const { boxes } = this;
    let sum = 0;
    for (let p = 6 * a, q = 6 * b; p < 6 * a + 3; p++, q++) {
      const span = Math.max(boxes[p + 3] - boxes[q], boxes[q + 3] - boxes[p]) * scale;
      sum += span * span;
    }
    return Math.sqrt(sum);
  }

  /**
   * Puts the points' groups in the input's order, and numbers them from 0 as they first come there.
   *
   * @returns The cluster of each point of the input, and the group that each cluster was.
   */
  numberClusters(groupOf: Int32Array): { clusters: number[]; groups: number[] } {
    const clusters = new Array<number>(this.inputSize).fill(NO_CLUSTER);
    for (let point = 0; point < this.size; point++) clusters[this.inputIndexes[point]] = groupOf[point];
    const groups: number[] = [];
    const numbers = pooled(Int32Array, this.size).fill(NO_CLUSTER);
    clusters.forEach((group, index) => {
      if (group === NO_CLUSTER) return;
      if (numbers[group] === NO_CLUSTER) numbers[group] = groups.push(group) - 1;
      clusters[index] = numbers[group];
    });
    return { clusters, groups };
  }

  private build(node: number, start: number, end: number, write: (point: number, at: number) => void): void {
    const { boxes } = this;
    this.starts[node] = start;
    this.ends[node] = end;
    if (end - start === 1) {
      write(start, 6 * node);
      for (let i = 6 * node; i < 6 * node + 3; i++) boxes[i + 3] = boxes[i];
      this.leaves[start] = node;
      return;
    }
    const right = this.rightOf(node);
    this.build(node + 1, start, (start + end) >> 1, write);
    this.build(right, (start + end) >> 1, end, write);
    for (let i = 0; i < 3; i++) {
      boxes[6 * node + i] = Math.min(boxes[6 * node + 6 + i], boxes[6 * right + i]);
      boxes[6 * node + 3 + i] = Math.max(boxes[6 * node + 9 + i], boxes[6 * right + 3 + i]);
    }
  }
}

/** A power of two that brings a length near 1. It changes no digit, and keeps squares from overflow and underflow. */
export function scaleFor(length: number): number {
  return 2 ** Math.max(-1000, Math.min(1000, -Math.round(Math.log2(length))));
}
