// The sweep drops a border that two polygons share, but only after sorting it. In a coverage that is most of the edges.
import { NONE } from "../../model/typed-arrays.js";
import { EDGE_SIZE, FLAGS, FROM, RANK, TO, WIND_A, WIND_B } from "./edge.js";
import { hasWeight, type Linework } from "./linework.js";

/** One edge in 2 to this power is looked up by its hash. The rest of its border is found by following it. */
const SAMPLING = 2;

/** Removes most of the pairs of edges that cancel, and their vertices, from linework without Z and M. Takes linear time. */
export function cancelBorders(linework: Linework): void {
  const { xy, edges, edgeEnd } = linework;
  const words = new Int32Array(xy.buffer, xy.byteOffset, 2 * xy.length);
  const shift = Math.clz32(edgeEnd / EDGE_SIZE) + SAMPLING;
  // An edge takes the place of an earlier one with its hash, which at worst leaves a pair to the sweep.
  const table = new Int32Array(2 ** (32 - shift));
  let hasCancelled = false;
  for (let edge = 0; edge < edgeEnd; edge += EDGE_SIZE) {
    const hash = Math.imul(hashOf(words, edges[edge + FROM]) + hashOf(words, edges[edge + TO]), 0x9e3779b1);
    if (hash >>> (32 - SAMPLING) !== 0 || !hasWeight(edges, edge)) continue;
    const place = (hash << SAMPLING) >>> shift;
    const other = table[place];
    const way = other === edge ? 0 : wayOf(linework, edge, other);
    if (way === 0) table[place] = edge;
    else {
      cancelAlong(linework, edge, other, EDGE_SIZE, way);
      cancelAlong(linework, edge - EDGE_SIZE, other - way * EDGE_SIZE, -EDGE_SIZE, way);
      hasCancelled = true;
    }
  }
  if (hasCancelled) dropWeightless(linework);
}

function hashOf(words: Int32Array, vertex: number): number {
  const x = Math.imul(words[4 * vertex] ^ words[4 * vertex + 1], 0x85ebca6b);
  const both = Math.imul(x ^ (x >>> 15) ^ words[4 * vertex + 2] ^ words[4 * vertex + 3], 0xc2b2ae35);
  return both ^ (both >>> 15);
}

/** For two edges that cancel: 1 if they run the same way, and -1 if not. Otherwise 0. */
function wayOf({ xy, edges }: Linework, p: number, q: number): number {
  const way = edges[p + WIND_A] === edges[q + WIND_A] && edges[p + WIND_B] === edges[q + WIND_B] ? -1 : 1;
  const areOpposite =
    edges[p + WIND_A] + way * edges[q + WIND_A] === 0 && edges[p + WIND_B] + way * edges[q + WIND_B] === 0;
  if (!areOpposite || (edges[p + FLAGS] | edges[q + FLAGS]) !== 0 || !hasWeight(edges, p)) return 0;
  const start = way > 0 ? q : q + 1;
  return areSame(xy, edges[p + FROM], edges[start]) && areSame(xy, edges[p + TO], edges[start ^ 1]) ? way : 0;
}

function areSame(xy: Float64Array, p: number, q: number): boolean {
  return xy[2 * p] === xy[2 * q] && xy[2 * p + 1] === xy[2 * q + 1];
}

/** Takes the weight from pairs of edges, from `p` and `q` on, for as long as they cancel. */
function cancelAlong(linework: Linework, p: number, q: number, step: number, way: number): void {
  const { edges, edgeEnd } = linework;
  for (; p !== q && Math.min(p, q) >= 0 && Math.max(p, q) < edgeEnd; p += step, q += way * step) {
    if (wayOf(linework, p, q) === 0) return;
    edges[p + WIND_A] = edges[p + WIND_B] = edges[q + WIND_A] = edges[q + WIND_B] = 0;
  }
}

/** Removes the edges without weight, and the vertices that no other has. */
function dropWeightless(linework: Linework): void {
  const { xy, edges, edgeEnd, vertexCount } = linework;
  const renamed = new Int32Array(vertexCount).fill(NONE);
  for (let edge = 0; edge < edgeEnd; edge += EDGE_SIZE) {
    if (hasWeight(edges, edge)) renamed[edges[edge + FROM]] = renamed[edges[edge + TO]] = 0;
  }
  linework.vertexCount = linework.edgeEnd = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (renamed[vertex] !== NONE) renamed[vertex] = linework.addVertex(xy[2 * vertex], xy[2 * vertex + 1]);
  }
  for (let edge = 0; edge < edgeEnd; edge += EDGE_SIZE) {
    if (!hasWeight(edges, edge)) continue;
    const from = renamed[edges[edge + FROM]];
    const to = renamed[edges[edge + TO]];
    linework.addEdge(from, to, edges[edge + WIND_A], edges[edge + WIND_B], edges[edge + FLAGS], edges[edge + RANK]);
  }
}
