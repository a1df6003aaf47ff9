import { NONE } from "../model/typed-arrays.js";
import { pooled } from "../model/pool.js";

/**
 * A planar graph on flat arrays. An edge is two half-edges, `half` and `half ^ 1`, which run opposite ways. Those that
 * leave a vertex are linked in a ring.
 */
export class HalfEdges {
  /** The vertex that each half-edge leaves. */
  readonly from: Int32Array;
  /** The next half-edge counter-clockwise round that vertex. The face on a half-edge's left lies between the two. */
  readonly leftOf: Int32Array;
  /** The next half-edge clockwise. */
  readonly rightOf: Int32Array;
  /** The number of half-edges, with those that are removed and not yet used again. */
  size = 0;
  /** The latest edge removed. `from` links it to the one before. */
  private spare = NONE;

  /** Makes room for the edges of a triangulation. */
  constructor(vertexCount: number) {
    this.from = pooled(Int32Array, 6 * vertexCount);
    this.leftOf = pooled(Int32Array, 6 * vertexCount);
    this.rightOf = pooled(Int32Array, 6 * vertexCount);
  }

  /** The next half-edge round the face on the left. */
  next(half: number): number {
    return this.rightOf[half ^ 1];
  }

  /** Adds an edge between two vertices, each after the given half-edge of its own, which is negative if it has none. */
  add(start: number, afterAtStart: number, end: number, afterAtEnd: number): number {
    let half = this.spare;
    if (half === NONE) half = (this.size += 2) - 2;
    else this.spare = this.from[half];
    this.attach(half, start, afterAtStart);
    this.attach(half + 1, end, afterAtEnd);
    return half;
  }

  /** Adds an edge across the face on the left of two half-edges, from the start of one to the start of the other. */
  join(first: number, second: number): number {
    return this.add(this.from[first], first, this.from[second], second);
  }

  /** Removes an edge. The next one added takes its place. */
  remove(half: number): void {
    this.detach(half);
    this.detach(half ^ 1);
    this.from[half & ~1] = this.spare;
    this.spare = half & ~1;
  }

  private attach(half: number, vertex: number, after: number): void {
    const { leftOf, rightOf } = this;
    const right = after < 0 ? half : after;
    const left = after < 0 ? half : leftOf[after];
    this.from[half] = vertex;
    leftOf[right] = rightOf[left] = half;
    leftOf[half] = left;
    rightOf[half] = right;
  }

  private detach(half: number): void {
    const { leftOf, rightOf } = this;
    leftOf[rightOf[half]] = leftOf[half];
    rightOf[leftOf[half]] = rightOf[half];
  }
}
