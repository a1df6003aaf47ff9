import type { Graph } from "./graph.js";

/** Marks with 1 the vertices of the largest strongly connected component. Tarjan's algorithm, without recursion. */
export function largestComponent({ firstArcs, heads }: Graph): Uint8Array {
  const count = firstArcs.length - 1;
  /** The order of discovery, from 1. A vertex whose component is complete has a rank above all others. */
  const ranks = new Int32Array(count);
  const lowestReached = new Int32Array(count);
  const nextArcs = firstArcs.slice();
  const trail: number[] = [];
  const unassigned: number[] = [];
  let largest: number[] = [];
  let discovered = 0;

  const discover = (vertex: number): void => {
    ranks[vertex] = lowestReached[vertex] = ++discovered;
    trail.push(vertex);
    unassigned.push(vertex);
  };
  for (let root = 0; root < count; root++) {
    if (ranks[root] === 0) discover(root);
    while (trail.length > 0) {
      const vertex = trail[trail.length - 1];
      if (nextArcs[vertex] < firstArcs[vertex + 1]) {
        const head = heads[nextArcs[vertex]++];
        if (ranks[head] === 0) discover(head);
        else lowestReached[vertex] = Math.min(lowestReached[vertex], ranks[head]);
        continue;
      }
      trail.pop();
      if (lowestReached[vertex] < ranks[vertex]) {
        const parent = trail[trail.length - 1];
        lowestReached[parent] = Math.min(lowestReached[parent], lowestReached[vertex]);
        continue;
      }
      const component = unassigned.splice(unassigned.lastIndexOf(vertex));
      for (const member of component) ranks[member] = count + 1;
      if (component.length > largest.length) largest = component;
    }
  }

  const marks = new Uint8Array(count);
  for (const vertex of largest) marks[vertex] = 1;
  return marks;
}
