import { checkArgument } from "@geo/core/kernel";
import { checkTriangle } from "../shared/check.js";
import { edgesOf } from "../shared/path.js";
import { byXThenY } from "../shared/plane.js";
import type { Segment, Triangle } from "../types.js";

/** The three sides, from the first corner on. */
export function edges(triangle: Triangle): Segment[] {
  checkTriangle(triangle);
  return edgesOf([...triangle, triangle[0]]);
}

/**
 * Each edge of a list of triangles once, such as to draw a mesh: in the order and direction in which it first occurs.
 * Edges are the same if their ends agree exactly in x and y, either way round. Takes O(n) time.
 */
export function uniqueEdges(triangles: Triangle[]): Segment[] {
  checkArgument(Array.isArray(triangles), "triangles", "an array", triangles);
  const found = new Map<string, Segment>();
  for (const [i, triangle] of triangles.entries()) {
    checkTriangle(triangle, `triangles[${i}]`);
    for (const edge of edges(triangle)) {
      const [a, b] = [...edge].sort(byXThenY);
      const key = `${a[0]} ${a[1]} ${b[0]} ${b[1]}`;
      if (!found.has(key)) found.set(key, edge);
    }
  }
  return [...found.values()];
}
