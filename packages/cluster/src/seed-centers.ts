import { pooled } from "@geo/core/kernel";
import type { PointTree } from "./point-tree.js";

/**
 * Picks up to `count` distinct points as k-means++ does: each with a chance that grows as the square of its distance
 * from those already picked. Only the nodes that a new pick can be nearest to are visited.
 *
 * @returns The leaves of the points.
 */
export function seedCenters(tree: PointTree, count: number, seed: number, scale: number): number[] {
  // For each node, the greatest distance of its points from the picks, and the sum of their squares.
  const furthest = pooled(Float64Array, 2 * tree.size).fill(Infinity);
  const weights = pooled(Float64Array, 2 * tree.size);
  const update = (node: number, pick: number): void => {
    const gap = tree.gap(node, pick, scale);
    if (gap >= furthest[node]) return;
    if (tree.sizeOf(node) === 1) {
      furthest[node] = gap;
      weights[node] = gap * gap;
      return;
    }
    const right = tree.rightOf(node);
    update(node + 1, pick);
    update(right, pick);
    furthest[node] = Math.max(furthest[node + 1], furthest[right]);
    weights[node] = weights[node + 1] + weights[right];
  };

  const random = randomOf(seed);
  const picks = [tree.leaves[Math.floor(random() * tree.size)]];
  while (picks.length < count) {
    update(0, picks[picks.length - 1]);
    if (weights[0] === 0) break;
    let node = 0;
    while (tree.sizeOf(node) > 1) node = random() < weights[node + 1] / weights[node] ? node + 1 : tree.rightOf(node);
    picks.push(node);
  }
  return picks;
}

/** Numbers from 0 up to 1, from a counter whose bits are mixed. */
function randomOf(seed: number): () => number {
  const mixed = (bits: number): number => Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  let counter = mixed(mixed(seed) + Math.floor(seed / 2 ** 32));
  return () => (mixed(mixed(mixed(++counter))) >>> 0) / 2 ** 32;
}
