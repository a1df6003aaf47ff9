import type { Network } from "./network.js";

/** A path as its distinct vertices, with no repeats. A ring has no closing one. */
export interface Walk {
  vertices: number[];
  isRing: boolean;
}

/** Pins the ends of lines, and every vertex that has other than two neighbours or at which a walk turns back. */
export function pinJunctions({ pinned }: Network, walks: Walk[]): void {
  const lower = new Int32Array(pinned.length).fill(-1);
  const upper = new Int32Array(pinned.length);
  for (const { vertices, isRing } of walks) {
    const last = vertices.length - 1;
    for (let i = 0; i <= last; i++) {
      const vertex = vertices[i];
      const before = vertices[i === 0 ? last : i - 1];
      const after = vertices[i === last ? 0 : i + 1];
      const low = Math.min(before, after);
      const high = Math.max(before, after);
      const differs = lower[vertex] >= 0 && (lower[vertex] !== low || upper[vertex] !== high);
      if (differs || low === high || (!isRing && (i === 0 || i === last))) pinned[vertex] = 1;
      lower[vertex] = low;
      upper[vertex] = high;
    }
  }
}

/** A run of vertices from one pinned vertex to the next. */
export interface Arc {
  vertices: number[];
  /** How many times walks go along it. */
  uses: number;
}

/** Cuts walks at pinned vertices, and lists a run that several share once. A free ring is pinned at its leftmost. */
export function findArcs({ pinned }: Network, walks: Walk[]): Arc[] {
  const arcs: Arc[] = [];
  const arcThrough = new Int32Array(pinned.length).fill(-1);
  for (const { vertices, isRing } of walks) {
    const count = vertices.length;
    let first = vertices.findIndex((vertex) => pinned[vertex] === 1);
    if (first < 0) {
      first = vertices.reduce((least, vertex, i) => (vertex < vertices[least] ? i : least), 0);
      pinned[vertices[first]] = 1;
    }

    let run = [vertices[first]];
    for (let step = 1; step < (isRing ? count + 1 : count); step++) {
      const vertex = vertices[(first + step) % count];
      run.push(vertex);
      if (!pinned[vertex]) continue;
      if (run.length > 2 && arcThrough[run[1]] >= 0) {
        arcs[arcThrough[run[1]]].uses++;
      } else {
        if (run.length > 2) arcThrough[run[1]] = arcThrough[run[run.length - 2]] = arcs.length;
        arcs.push({ vertices: run, uses: 1 });
      }
      run = [vertex];
    }
  }
  return arcs;
}
