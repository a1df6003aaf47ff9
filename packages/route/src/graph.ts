import type { Edges } from "./edges.js";

/** The open half-edges, called arcs, in the order of the vertex that they leave: a search reads them in runs. */
export class Graph {
  /** The arcs that leave vertex v are those from `firstArcs[v]` up to `firstArcs[v + 1]`. */
  readonly firstArcs: Int32Array;
  /** For each arc: the vertex that it reaches, its half-edge, and its two costs. */
  readonly heads: Int32Array;
  readonly halves: Int32Array;
  readonly lengths: Float64Array;
  readonly times: Float64Array;
  readonly topSpeed: number = 0;

  constructor(edges: Edges<unknown>) {
    const { tails, count, vertexCount } = edges;
    const firstArcs = (this.firstArcs = new Int32Array(vertexCount + 1));
    for (let half = 0; half < 2 * count; half++) if (edges.speedOf(half) > 0) firstArcs[tails[half]]++;
    for (let vertex = 1; vertex <= vertexCount; vertex++) firstArcs[vertex] += firstArcs[vertex - 1];

    const arcCount = firstArcs[vertexCount];
    this.heads = new Int32Array(arcCount);
    this.halves = new Int32Array(arcCount);
    this.lengths = new Float64Array(arcCount);
    this.times = new Float64Array(arcCount);
    // Each vertex's run is filled from its end, which leaves its counter at its start.
    for (let half = 2 * count - 1; half >= 0; half--) {
      const speed = edges.speedOf(half);
      if (speed === 0) continue;
      const arc = --firstArcs[tails[half]];
      this.heads[arc] = tails[half ^ 1];
      this.halves[arc] = half;
      this.lengths[arc] = edges.lengths[half >> 1];
      this.times[arc] = this.lengths[arc] / speed;
      if (speed > this.topSpeed) this.topSpeed = speed;
    }
  }

  /** The arcs from one vertex to another. There are several where lines overlap. */
  arcsBetween(from: number, to: number): number[] {
    const arcs: number[] = [];
    for (let arc = this.firstArcs[from]; arc < this.firstArcs[from + 1]; arc++)
      if (this.heads[arc] === to) arcs.push(arc);
    return arcs;
  }
}
