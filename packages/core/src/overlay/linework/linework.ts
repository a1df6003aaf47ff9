import { copyInto, floats, ints, KEPT_VERTICES } from "../../model/typed-arrays.js";
import { A, EDGE_SIZE, FLAGS, FROM, type Operand, RANK, TO, WIND_A, WIND_B } from "./edge.js";

/** Points, lines and polygon outlines of two operands, as vertices and the edges between them. */
export class Linework {
  /** x and y of each vertex. */
  xy: Float64Array = floats(0);
  /** z and m of each vertex, NaN where it has none. In use only when `hasZm`. */
  zm: Float64Array = new Float64Array(0);
  /**
   * At `half` and `half + 2`: the z and m that a half-edge has of its own at its origin, or NaN. They outlive the
   * merging of vertices, so a track that stops, or passes one place twice, is interpolated along the right edge.
   */
  endZm: Float64Array = this.zm;
  hasZm = false;
  vertexCount = 0;
  edges: Int32Array = ints(0);
  /** The offset after the last edge. */
  edgeEnd = 0;

  /** Empties the linework and keeps its memory. */
  clear(hasZm: boolean): this {
    this.vertexCount = this.edgeEnd = 0;
    this.hasZm = hasZm;
    this.reserve(0, 0);
    return this;
  }

  /** Makes room for more vertices and edges. The arrays may be replaced. */
  reserve(vertices: number, edges: number): void {
    const ordinates = 2 * (this.vertexCount + vertices);
    if (ordinates > this.xy.length) this.xy = copyInto(floats(ordinates), this.xy.subarray(0, 2 * this.vertexCount));
    if (this.hasZm && this.zm.length < this.xy.length)
      this.zm = copyInto(new Float64Array(this.xy.length), this.zm.subarray(0, 2 * this.vertexCount));
    const end = this.edgeEnd + edges * EDGE_SIZE;
    if (end > this.edges.length) this.edges = copyInto(ints(end), this.edges.subarray(0, this.edgeEnd));
    if (this.hasZm && this.endZm.length < this.edges.length)
      this.endZm = copyInto(new Float64Array(this.edges.length), this.endZm.subarray(0, this.edgeEnd));
  }

  /** Adds a vertex without z or m, and returns it. */
  addVertex(x: number, y: number): number {
    if (2 * this.vertexCount + 2 > this.xy.length) this.reserve(1, 0);
    const vertex = this.vertexCount++;
    this.xy[2 * vertex] = x;
    this.xy[2 * vertex + 1] = y;
    if (this.hasZm) this.zm[2 * vertex] = this.zm[2 * vertex + 1] = NaN;
    return vertex;
  }

  /** Adds a copy of a vertex of `source`, and returns it. */
  copyVertex(source: Linework, vertex: number): number {
    const copy = this.addVertex(source.xy[2 * vertex], source.xy[2 * vertex + 1]);
    if (this.hasZm) this.moveVertex(copy, source, vertex);
    return copy;
  }

  /** Gives a vertex the place, z and m of one of `source`. */
  moveVertex(vertex: number, source: Linework, other: number): void {
    for (let i = 0; i < 2; i++) {
      this.xy[2 * vertex + i] = source.xy[2 * other + i];
      if (this.hasZm) this.zm[2 * vertex + i] = source.zm[2 * other + i];
    }
  }

  /** Adds an edge and returns it. */
  addEdge(from: number, to: number, windA: number, windB: number, flags: number, rank: number): number {
    const edge = this.edgeEnd;
    if (edge + EDGE_SIZE > this.edges.length) this.reserve(0, 1);
    const edges = this.edges;
    edges[edge + FROM] = from;
    edges[edge + TO] = to;
    edges[edge + WIND_A] = windA;
    edges[edge + WIND_B] = windB;
    edges[edge + FLAGS] = flags;
    edges[edge + RANK] = rank;
    if (this.hasZm) this.endZm.fill(NaN, edge, edge + 4);
    this.edgeEnd = edge + EDGE_SIZE;
    return edge;
  }

  /** Gives a half-edge the z and m that one of `source` has of its own. */
  copyEndZm(half: number, source: Linework, sourceHalf: number): void {
    if (!this.hasZm || !source.hasZm) return;
    this.endZm[half] = source.endZm[sourceHalf];
    this.endZm[half + 2] = source.endZm[sourceHalf + 2];
  }

  /** Adds what `source` holds from the given vertex and edge on. With an `operand`, all its areas go to that one. */
  append(source: Linework, operand?: Operand, firstVertex = 0, firstEdge = 0): this {
    this.reserve(source.vertexCount - firstVertex, (source.edgeEnd - firstEdge) / EDGE_SIZE);
    const shift = this.vertexCount - firstVertex;
    for (let vertex = firstVertex; vertex < source.vertexCount; vertex++) this.copyVertex(source, vertex);

    const { edges, edgeEnd } = source;
    for (let edge = firstEdge; edge < edgeEnd; edge += EDGE_SIZE) {
      const total = edges[edge + WIND_A] + edges[edge + WIND_B];
      const windA = operand === undefined ? edges[edge + WIND_A] : operand === A ? total : 0;
      const from = edges[edge + FROM] + shift;
      const to = edges[edge + TO] + shift;
      const copy = this.addEdge(from, to, windA, total - windA, edges[edge + FLAGS], edges[edge + RANK]);
      this.copyEndZm(copy, source, edge);
      this.copyEndZm(copy + 1, source, edge + 1);
    }
    return this;
  }

  /** Trades contents with `other`. */
  swap(other: Linework): void {
    const own = { ...this };
    Object.assign(this, other);
    Object.assign(other, own);
  }
}

/** Whether an edge bounds an area, or is a line or point. */
export function hasWeight(edges: Int32Array, edge: number): boolean {
  return (edges[edge + WIND_A] | edges[edge + WIND_B] | edges[edge + FLAGS]) !== 0;
}

/** The greatest size of any x or y. */
export function largestOrdinate({ xy, vertexCount }: Linework): number {
  let largest = 0;
  for (let i = 0; i < 2 * vertexCount; i++) largest = Math.max(largest, Math.abs(xy[i]));
  return largest;
}

let spares: Linework[] = [];
let keepsLarge = false;

/** An empty linework, from the pool where there is one. */
export function borrowLinework(hasZm: boolean): Linework {
  return (spares.pop() ?? new Linework()).clear(hasZm);
}

/** Hands a linework back. Forgetting to, as when an error is thrown, only costs a later allocation. */
export function releaseLinework(linework: Linework): void {
  if (spares.length < 4 && isWorthKeeping(linework)) spares.push(linework);
}

export function isWorthKeeping({ xy, edges }: Linework): boolean {
  return keepsLarge || (xy.length <= 2 * KEPT_VERTICES && edges.length <= EDGE_SIZE * KEPT_VERTICES);
}

/** While this is on, scratch space of any size is worth keeping. */
export function keepLargeScratch(isOn: boolean): void {
  keepsLarge = isOn;
  spares = spares.filter(isWorthKeeping);
}
