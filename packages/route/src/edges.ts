import type { Position } from "@geo/core";
import type { Line } from "./lines.js";
import type { Space } from "./space.js";

/**
 * The segments of some lines, joined where they share a vertex. Edge e can be travelled as half-edge 2e, forwards,
 * and as 2e + 1, backwards; so `half ^ 1` is the other way.
 */
export class Edges<P> {
  count = 0;
  vertexCount = 0;
  /** x, y and z of each vertex, in its space. */
  points: Float64Array;
  /** The vertex that each half-edge leaves. */
  readonly tails: Int32Array;
  readonly lengths: Float64Array;
  /** For each edge: its line, and the index there of its first position. */
  private readonly origins: Int32Array;

  constructor(
    private readonly lines: Line<P>[],
    readonly space: Space,
  ) {
    const room = lines.reduce((sum, { path }) => sum + path.length - 1, 0);
    this.points = new Float64Array(3 * (room + lines.length));
    this.tails = new Int32Array(2 * room);
    this.lengths = new Float64Array(room);
    this.origins = new Int32Array(2 * room);

    const table = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * (room + lines.length) + 2)));
    const bits = new Int32Array(this.points.buffer);
    for (let line = 0; line < lines.length; line++) {
      const { path } = lines[line];
      let from = this.vertexAt(path[0], table, bits);
      for (let i = 1; i < path.length; i++) {
        const to = this.vertexAt(path[i], table, bits);
        if (to !== from) this.add(from, to, space.distance(path[i - 1], path[i]), line, i - 1);
        from = to;
      }
    }
    // Lines without length have left vertices behind.
    this.retain(() => true);
  }

  lineOf(half: number): Line<P> {
    return this.lines[this.origins[half & ~1]];
  }

  /** Zero if the half-edge is closed. */
  speedOf(half: number): number {
    const line = this.lineOf(half);
    return half & 1 ? line.backwardSpeed : line.forwardSpeed;
  }

  /** The input's own position at the start of a half-edge. */
  positionOf(half: number): Position {
    return this.lineOf(half).path[this.origins[half | 1] + (half & 1)];
  }

  /** Keeps the edges whose two vertices pass a test, and numbers their vertices anew. */
  retain(isKept: (vertex: number) => boolean): void {
    const { count, points, tails, lengths, origins } = this;
    const renamed = new Int32Array(this.vertexCount).fill(-1);
    const kept = new Float64Array(3 * this.vertexCount);
    const rename = (vertex: number): number => {
      if (renamed[vertex] < 0) {
        for (let axis = 0; axis < 3; axis++) kept[3 * this.vertexCount + axis] = points[3 * vertex + axis];
        renamed[vertex] = this.vertexCount++;
      }
      return renamed[vertex];
    };
    this.count = this.vertexCount = 0;
    for (let half = 0; half < 2 * count; half += 2) {
      if (!isKept(tails[half]) || !isKept(tails[half + 1])) continue;
      this.add(rename(tails[half]), rename(tails[half + 1]), lengths[half >> 1], origins[half], origins[half + 1]);
    }
    this.points = kept;
  }

  private add(from: number, to: number, length: number, line: number, index: number): void {
    const edge = this.count++;
    this.tails[2 * edge] = from;
    this.tails[2 * edge + 1] = to;
    this.lengths[edge] = length;
    this.origins[2 * edge] = line;
    this.origins[2 * edge + 1] = index;
  }

  /** Finds or adds a vertex. `table` holds one more than each vertex, hashed by the `bits` of its point. */
  private vertexAt(position: Position, table: Int32Array, bits: Int32Array): number {
    const { points } = this;
    const at = 3 * this.vertexCount;
    this.space.embed(position, points, at);
    // Adding zero makes -0 and 0 the same bits.
    const x = (points[at] += 0);
    const y = (points[at + 1] += 0);
    const z = (points[at + 2] += 0);
    let hash = 0;
    for (let i = 2 * at; i < 2 * at + 6; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ bits[i], 0x9e3779b1);

    const mask = table.length - 1;
    let cell = hash >>> Math.clz32(mask);
    for (; table[cell] !== 0; cell = (cell + 1) & mask) {
      const known = table[cell] - 1;
      if (points[3 * known] === x && points[3 * known + 1] === y && points[3 * known + 2] === z) return known;
    }
    table[cell] = ++this.vertexCount;
    return this.vertexCount - 1;
  }
}
