import { borrowLinework, boxCovers, inspect, releaseLinework, type SweepVisitor } from "@geo/core/kernel";
import type { Ring } from "./ring.js";

export const NO_PARENT = -1;
const UNSEEN = -2;
/** The slot beyond all edges. */
const OUTSIDE = 0;

/**
 * For rings that come largest first, the smallest that holds each, in O(n log n) time. Undefined if rings cross or run
 * together, which those of a valid polygon never do.
 */
export function sweepParents(rings: Ring[]): Int32Array | undefined {
  const linework = borrowLinework(false);
  rings.forEach(({ path, direction }, ring) => {
    path.forEach(([x, y], i) => {
      const vertex = linework.addVertex(x, y);
      if (i === 0) return;
      // The second winding counts the edges that run together, which could cancel in the first.
      const count = (x - path[i - 1][0] || y - path[i - 1][1]) > 0 ? 1 : -1;
      linework.addEdge(vertex - 1, vertex, direction, count, 0, 2 * ring);
    });
  });

  const parents = new Int32Array(rings.length).fill(UNSEEN);
  let isSound = true;
  inspect(linework, (view): SweepVisitor => {
    const giveUp = (): void => {
      isSound = false;
      view.stop();
    };
    return {
      pass: () => undefined,
      arrive: () => undefined,
      cross: giveUp,
      leave(_vertex, below, above) {
        for (let under = below, slot = view.above(below); slot !== above; under = slot, slot = view.above(slot)) {
          if (view.windB(slot) !== 1 || view.windA(slot) === 0) return giveUp();
          if (parents[view.rank(slot)] !== UNSEEN) continue;
          // Where a ring starts, the edge under it is the floor of its parent or the roof of a sibling.
          const neighbor = under === OUTSIDE ? NO_PARENT : view.rank(under);
          parents[view.rank(slot)] = neighbor === NO_PARENT || view.windA(under) > 0 ? neighbor : parents[neighbor];
        }
      },
    };
  });
  releaseLinework(linework);

  const isPlausible = (parent: number, ring: number): boolean =>
    parent === NO_PARENT || (parent >= 0 && parent < ring && boxCovers(rings[parent].box, rings[ring].box));
  return isSound && parents.every(isPlausible) ? parents : undefined;
}
