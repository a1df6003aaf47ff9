import type { Paths } from "../paths.js";
import type { Fill } from "./fill.js";
import { Graph } from "./graph.js";
import type { Windings } from "./windings.js";

// What a half is. The first of a bundle is a border if it has the filled side on its left, and an empty one on its right.
const NO_BORDER = 0;
const BORDER = 1;
const TRACED = 2;

const UNSEEN = -1;

/** Finds the outlines of what noded rings fill. The work at each vertex that is no node is only to copy it. */
export class Outliner {
  readonly graph = new Graph();
  private readonly kinds: number[] = [];
  /** By node: `UNSEEN`, or where it last stood in the trail. */
  private readonly places: number[] = [];
  private readonly trail: number[] = [];

  /** @param outsides - For each ring, the windings left of its least vertex. */
  label(fill: Fill, outsides: Windings[]): void {
    const { graph, places } = this;
    for (let half = 0; half < 2 * graph.stopCount; half++) this.kinds[half] = NO_BORDER;
    for (let node = 0; node < graph.nodeCount; node++) places[node] = UNSEEN;
    // The first node of rings that hang together is the least vertex of each ring through it.
    for (let node = 0; node < graph.nodeCount; node++) {
      if (places[node] !== UNSEEN) continue;
      const outside = outsides[graph.ring[graph.first[node] >> 1]];
      fill.enter(outside, 1);
      this.labelFrom(graph.first[node], fill);
      fill.enter(outside, -1);
    }
  }

  /**
   * Turns once round a node, across each of its bundles. After each it makes a side trip along that bundle, if the
   * node at its other end is new. A whole turn ends in the face where it began, so `fill` is right all the way.
   */
  private labelFrom(start: number, fill: Fill): void {
    const { kinds, places, trail: waiting } = this;
    const { ring, node, twin, next, lead } = this.graph;
    let depth = 0;
    places[node[start >> 1]] = 0;
    for (let half = start; ;) {
      const bundle = half;
      const wasFilled = fill.isFilled;
      do {
        fill.wind(ring[half >> 1], half & 1 ? -1 : 1);
        half = next[half];
      } while (lead[half] === bundle && half !== bundle);
      if (fill.isFilled && !wasFilled) kinds[bundle] = BORDER;

      const back = lead[twin[bundle]];
      if (places[node[back >> 1]] === UNSEEN) {
        places[node[back >> 1]] = 0;
        waiting[depth++] = start;
        waiting[depth++] = half;
        start = half = back;
        continue;
      }
      while (half === start) {
        if (depth === 0) return;
        half = waiting[--depth];
        start = waiting[--depth];
      }
    }
  }

  /** Adds the borders to `loops` as simple rings. Returns the ring after each outline, which is all that hangs together round one face. */
  trace(rings: Paths, loops: Paths): number[] {
    const outlineEnds: number[] = [];
    for (let half = 0; half < 2 * this.graph.stopCount; half++) {
      if (this.kinds[half] !== BORDER) continue;
      this.traceOutline(half, rings, loops);
      outlineEnds.push(loops.ends.length);
    }
    return outlineEnds;
  }

  /** Walks with the face on the left, and cuts off a ring wherever it returns to a node. */
  private traceOutline(half: number, rings: Paths, loops: Paths): void {
    const { kinds, places, trail } = this;
    const { node, twin, previous, lead } = this.graph;
    for (let length = 0; ;) {
      const here = node[half >> 1];
      const place = places[here];
      if (place < length && node[trail[place] >> 1] === here) {
        for (let i = place; i < length; i++) this.addChain(trail[i], rings, loops);
        loops.endRing(loops.area(loops.startOf(loops.ends.length) >> 1, loops.count) < 0);
        length = place;
      }
      if (kinds[half] === TRACED) return;
      kinds[half] = TRACED;
      places[here] = length;
      trail[length++] = half;
      half = lead[twin[half]];
      do half = previous[half];
      while (kinds[half] === NO_BORDER);
    }
  }

  /** Adds the vertices of a half but for its last. */
  private addChain(half: number, rings: Paths, loops: Paths): void {
    const { xy, ends } = rings;
    const { offset, ring, twin } = this.graph;
    const start = rings.startOf(ring[half >> 1]);
    const end = 2 * ends[ring[half >> 1]];
    const step = half & 1 ? -2 : 2;
    const last = offset[twin[half] >> 1];
    let at = offset[half >> 1];
    do {
      loops.addVertex(xy[at], xy[at + 1]);
      at += step;
      if (at === end) at = start;
      else if (at < start) at = end - 2;
    } while (at !== last);
  }
}
