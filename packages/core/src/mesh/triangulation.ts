// Guibas and Stolfi's divide and conquer, with Dwyer's cuts along x and y in turn. It asks only for exact signs, so no
// arrangement of points is a special case.
import { isInCircle } from "../exact/circle.js";
import { orientAt } from "../exact/orient.js";
import { NONE } from "../model/typed-arrays.js";
import { HalfEdges } from "./half-edges.js";
import { pooled } from "../model/pool.js";
import { ZOrder } from "./z-order.js";

/** Points that share a cell after this many finer and finer grids span many scales, and are cut by their count instead. */
const MOST_GRIDS = 3;

/**
 * The Delaunay triangulation of some points. Its vertices are the points in an order that keeps neighbours together.
 * Of equal ones, only one has edges.
 */
export class Triangulation extends HalfEdges {
  /** x and y of each vertex. */
  readonly xy: Float64Array;
  readonly vertexCount: number;
  /** The vertex of each point. Equal points have the same. */
  readonly vertexOf: Int32Array;
  /** The first point at each vertex. */
  readonly pointOf: Int32Array;
  /** A half-edge that has the outside on its left. It is negative if there are no edges. */
  private readonly hull: number;

  /** @param points - x and y of each point, all finite. */
  constructor(points: Float64Array) {
    const count = points.length / 2;
    super(count);
    this.vertexCount = count;
    const order = new ZOrder(points);
    this.xy = order.xy;
    this.pointOf = order.pointOf;
    this.vertexOf = pooled(Int32Array, count);
    this.hull = count > 0 ? this.build(order, 0, count, 0) : NONE;
    // So far, only repeated points have a vertex, as its complement.
    for (let vertex = 0; vertex < count; vertex++) {
      const point = this.pointOf[vertex];
      this.vertexOf[point] = this.vertexOf[point] < 0 ? ~this.vertexOf[point] : vertex;
    }
  }

  /** The half-edges that have the outside on their left, clockwise round the hull. */
  outline(): number[] {
    const halves: number[] = [];
    for (let half = this.hull; half >= 0 && half !== halves[0]; half = this.next(half)) halves.push(half);
    return halves;
  }

  /** For each vertex, a half-edge that leaves it. */
  leavingEdges(): Int32Array {
    const leaving = pooled(Int32Array, this.vertexCount);
    for (let half = 0; half < this.size; half++) leaving[this.from[half]] = half;
    return leaving;
  }

  /**
   * Lists the triangles, each counter-clockwise.
   *
   * @param faces - For each half-edge, 0 if the triangle on its left is wanted, and else -1. Each 0 is replaced by the
   *   place in the result of the half-edge's first point, plus 1. By default all triangles are wanted.
   * @returns Three points for each.
   */
  triangles(faces: Int32Array = this.faces()): Uint32Array {
    const { from, rightOf, pointOf, size } = this;
    let count = 0;
    for (let half = 0; half < size; half++) count += faces[half] + 1;
    const corners = new Uint32Array(count);
    for (let first = 0, at = 0; at < count; first++) {
      if (faces[first] !== 0) continue;
      for (let half = first, end = at + 3; at < end; half = rightOf[half ^ 1]) {
        corners[at] = pointOf[from[half]];
        faces[half] = ++at;
      }
    }
    return corners;
  }

  /** For each half-edge, 0 if it has a triangle on its left, and -1 if the outside. */
  faces(): Int32Array {
    const faces = pooled(Int32Array, this.size);
    for (const half of this.outline()) faces[half] = NONE;
    return faces;
  }

  /**
   * Triangulates a range of vertices, which so many grids have sorted.
   *
   * @returns A half-edge with the outside on its left, or `~vertex` if they are all in one place.
   */
  private build(order: ZOrder, start: number, end: number, grids: number): number {
    const { xy } = this;
    if (end - start === 1) return ~start;
    const turn = end - start === 3 ? orientAt(xy, start, start + 1, start + 2) : 0;
    if (turn !== 0 || (end - start === 2 && this.compare(start, start + 1, 0) !== 0)) {
      const first = this.add(start, NONE, start + 1, NONE);
      if (turn !== 0) this.join(this.add(start + 1, first ^ 1, start + 2, NONE) ^ 1, first);
      return turn > 0 ? first ^ 1 : first;
    }

    const { keys } = order;
    for (; keys[start] === keys[end - 1]; grids++) {
      if (!order.sortByCells(start, end)) return this.weld(start, end);
      if (grids === MOST_GRIDS) order.sortByX(start, end);
    }
    const bit = 31 - Math.clz32(keys[start] ^ keys[end - 1]);
    const axis = grids > MOST_GRIDS ? 0 : bit & 1;
    const split = order.firstWith(bit, start, end);
    const left = this.furthest(this.build(order, start, split, grids), axis, 1);
    return this.merge(left, this.furthest(this.build(order, split, end, grids), axis, -1));
  }

  /** Lets the first of some equal points stand for them all. */
  private weld(start: number, end: number): number {
    const { pointOf, vertexOf } = this;
    for (let vertex = start; vertex < end; vertex++) vertexOf[pointOf[vertex]] = ~start;
    return ~start;
  }

  /** Positive if a comes after b along an axis, or level with it and further to the left of that axis. */
  compare(a: number, b: number, axis: number): number {
    const { xy } = this;
    const ahead =
      xy[2 * a + axis] - xy[2 * b + axis] || (axis === 0 ? xy[2 * a + 1] - xy[2 * b + 1] : xy[2 * b] - xy[2 * a]);
    return ahead > 0 ? 1 : ahead < 0 ? -1 : 0;
  }

  /** Moves along a hull to the half-edge that leaves its last vertex along an axis (`way` 1) or its first (-1). */
  private furthest(half: number, axis: number, way: number): number {
    const { from, leftOf } = this;
    if (half < 0) return half;
    while (this.compare(from[half ^ 1], from[half], axis) === way) half = this.next(half);
    while (this.compare(from[leftOf[half] ^ 1], from[half], axis) === way) half = leftOf[half] ^ 1;
    return half;
  }

  /** Joins two results of `build`, each given where it is nearest to the other. Returns the lowest new edge. */
  private merge(left: number, right: number): number {
    const { xy, from, leftOf, rightOf } = this;
    let a = left < 0 ? ~left : from[left];
    let b = right < 0 ? ~right : from[right];
    for (;;) {
      if (left >= 0 && orientAt(xy, a, from[left ^ 1], b) > 0) a = from[(left = this.next(left))];
      else if (right >= 0 && orientAt(xy, b, from[leftOf[right] ^ 1], a) < 0) b = from[(right = leftOf[right] ^ 1)];
      else break;
    }

    // Each base runs from right to left, and the next triangle stands on it.
    const lowest = this.add(b, right, a, left);
    for (let base = lowest; ;) {
      a = from[base ^ 1];
      b = from[base];
      left = this.candidate(base ^ 1, leftOf, a, b);
      right = this.candidate(base, rightOf, a, b);
      if (left === NONE && right === NONE) return lowest;
      const isRight = left === NONE || (right !== NONE && isInCircle(xy, a, b, from[left ^ 1], from[right ^ 1]));
      base = isRight ? this.join(this.next(right), base ^ 1) : this.join(rightOf[base], left ^ 1);
    }
  }

  /** The edge at one end of the base a–b that may be a side of the next triangle. Removes those that are in its way. */
  private candidate(base: number, turn: Int32Array, a: number, b: number): number {
    const { xy, from } = this;
    let half = turn[base];
    if (half === base || orientAt(xy, a, b, from[half ^ 1]) <= 0) return NONE;
    while (turn[half] !== base && isInCircle(xy, a, b, from[half ^ 1], from[turn[half] ^ 1])) {
      this.remove(half);
      half = turn[base];
    }
    return half;
  }
}
