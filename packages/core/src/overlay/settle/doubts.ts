import { ABSOLUTE_ERROR } from "../../exact/orient-error.js";
import { NONE } from "../../model/typed-arrays.js";
import { EDGE_SIZE, FROM, TO } from "../linework/edge.js";
import { Linework } from "../linework/linework.js";

/** 2⁻⁴⁰ of the largest ordinate: more than rounding and all snapping can move a vertex and an edge towards each other. */
const CLEARANCE = 9.094947017729282e-13;
/** Beyond this, products may overflow. */
export const LARGEST_SAFE = 1e150;
/** With more vertices than this beside the average edge, another sweep is quicker. */
const MAX_TESTS_PER_EDGE = 48;
/** A graph is cut into bands of y once it has this many vertices. */
const WORTH_BANDS = 256;

/** How far apart edges must be to stay so, where no ordinate is larger than this. */
export function clearanceFor(largest: number): number {
  return CLEARANCE * largest + ABSOLUTE_ERROR;
}

/**
 * Where rounding may have done a sweep's result harm: 1 for each vertex in doubt, or undefined if there is none.
 *
 * Slide each crossing from its exact place to its rounded one. The graph can change only when a vertex passes through
 * an edge, and that vertex would then end up next to that edge. So only such vertices and the ends of such edges are
 * in doubt, or all of them where that would take too long to tell.
 *
 * @param guesses - The x of crossings that the sweep may have taken out of order, in rising order.
 */
export function findDoubts(graph: Linework, guesses: number[]): Uint8Array | undefined {
  const { xy, vertexCount, edges, edgeEnd } = graph;
  let doubts: Uint8Array | undefined;
  for (let vertex = 0, guess = 0; vertex < vertexCount && guess < guesses.length;) {
    if (xy[2 * vertex] === guesses[guess]) (doubts ??= new Uint8Array(vertexCount))[vertex] = 1;
    if (xy[2 * vertex] > guesses[guess]) guess++;
    else vertex++;
  }

  let largest = 0;
  let minY = Infinity;
  let maxY = -Infinity;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const y = xy[2 * vertex + 1];
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  if (vertexCount > 0) largest = Math.max(-xy[0], xy[2 * vertexCount - 2], -minY, maxY);
  const clearance = clearanceFor(largest);
  let spareTests = largest > LARGEST_SAFE ? -1 : (MAX_TESTS_PER_EDGE * edgeEnd) / EDGE_SIZE;

  // Vertices come in order of x. Each band lists its own in that order, from the first that an edge can still reach.
  const bandCount = vertexCount < WORTH_BANDS ? 1 : Math.sqrt(vertexCount) | 0;
  const scale = bandCount / (maxY - minY + 4 * clearance);
  const base = minY - 2 * clearance;
  const following = vertexCount < WORTH_BANDS ? fewFollowing : new Int32Array(vertexCount);
  const firstOf = vertexCount < WORTH_BANDS ? fewFirsts : new Int32Array(bandCount);
  for (let band = 0; band < bandCount; band++) firstOf[band] = NONE;
  for (let vertex = vertexCount - 1; vertex >= 0; vertex--) {
    const band = ((xy[2 * vertex + 1] - base) * scale) | 0;
    following[vertex] = firstOf[band];
    firstOf[band] = vertex;
  }

  // Edges come in order of their left ends.
  for (let edge = 0; edge < edgeEnd && spareTests >= 0; edge += EDGE_SIZE) {
    const from = edges[edge + FROM];
    const to = edges[edge + TO];
    const ax = xy[2 * from];
    const ay = xy[2 * from + 1];
    const dx = xy[2 * to] - ax;
    const dy = xy[2 * to + 1] - ay;
    const size = dx + Math.abs(dy);
    const right = xy[2 * to] + clearance;
    const low = Math.min(ay, xy[2 * to + 1]) - clearance;
    const high = Math.max(ay, xy[2 * to + 1]) + clearance;
    const leastArea = clearance * size + ABSOLUTE_ERROR;
    // The ends of a very short edge are in doubt too.
    const farEnd = size > clearance ? to : from;

    for (
      let band = ((low - base) * scale) | 0, last = ((high - base) * scale) | 0;
      band <= last;
      band++, spareTests--
    ) {
      let vertex = firstOf[band];
      while (vertex !== NONE && xy[2 * vertex] < ax - clearance) vertex = following[vertex];
      firstOf[band] = vertex;
      for (; vertex !== NONE && xy[2 * vertex] <= right; vertex = following[vertex], spareTests--) {
        const y = xy[2 * vertex + 1];
        const isInLine = Math.abs(dx * (y - ay) - dy * (xy[2 * vertex] - ax)) <= leastArea;
        // One branch, which is nearly always taken.
        if ((Number(isInLine) & Number(vertex !== from) & Number(vertex !== farEnd)) === 0) continue;
        if (y < low || y > high) continue;
        doubts ??= new Uint8Array(vertexCount);
        doubts[vertex] = doubts[from] = doubts[to] = 1;
      }
    }
  }
  return spareTests < 0 ? new Uint8Array(vertexCount).fill(1) : doubts;
}

/** These spare a small overlay the cost of typed arrays. */
const fewFollowing = /* @__PURE__ */ new Int32Array(WORTH_BANDS);
const fewFirsts = /* @__PURE__ */ new Int32Array(1);
