import { X, X_RESIDUE, Y, Y_RESIDUE } from "../../exact/crossing.js";
import { orientAt } from "../../exact/orient.js";
import { copyInto, ints, NONE } from "../../model/typed-arrays.js";
import {
  EDGE_SIZE,
  FLAGS,
  FROM,
  LINE_END,
  POINT,
  RANK,
  SIBLING,
  TO,
  UNRANKED,
  WIND_A,
  WIND_B,
} from "../linework/edge.js";
import { hasWeight, type Linework } from "../linework/linework.js";
import { lendZm } from "../linework/zm.js";
import { CrossingQueue, LOWER, SLOT, UPPER } from "./crossing-queue.js";
import { sortFan, turn } from "./fan.js";
import { OUTSIDE, SweepLine } from "./sweep-line.js";

/** What the sweep reports, from left to right. Slots are those of its `SweepLine`. */
export interface SweepListener {
  /** The edge `last` has ended at a vertex where nothing else happens, and its slot now holds the one that goes on. */
  pass(vertex: number, slot: number, last: number): void;
  /** Edges meet at a vertex. The slots strictly between `below` and `above` hold those that arrive. */
  arrive(vertex: number, below: number, above: number): void;
  /** Follows `arrive`. The slots between now hold the edges that leave; `flags` and `rank` are the vertex's own. */
  leave(vertex: number, below: number, above: number, flags: number, rank: number): void;
  /** The edges in two adjacent slots have traded places at a point that doubles cannot hold: `crossings[at]`. */
  cross(lower: number, upper: number, crossings: Float64Array, at: number): void;
}

/**
 * Finds every place where edges meet, in O((n + crossings) log n) time: Bentley and Ottmann's sweep. No edge is ever
 * bent to a rounded point, so every decision is exact. Edges that run together are merged, and vanish if they cancel.
 */
export class Sweep {
  readonly line = new SweepLine();
  /** Where the last run passed two crossings so near in x that it may have taken them out of order. */
  readonly guesses: number[] = [];
  /** Whether the last run made a decision that GEOS could get wrong. */
  hasCloseCall = false;
  /** Whether any edges crossed in the last run. */
  hasCrossings = false;
  /** A listener that knows enough sets this to end the run. */
  isStopped = false;
  private lastRoundedX = NaN;
  readonly queue = new CrossingQueue();
  /** For each vertex: the first of the edges that wait to leave it. */
  private waiting: Int32Array = ints(0);
  /** For each vertex: the slot last given an edge that ends there. */
  private arrivalSlot: Int32Array = ints(0);
  /** For each vertex: 1 only if one edge ends there and no other is known to touch it. */
  private arrivals: Int32Array = ints(0);
  /** The edges that leave the current vertex. */
  private fan: Int32Array = ints(0);

  /** Sweeps welded linework, as far as its first vertex beyond `lastX`, and uses it up. */
  run(linework: Linework, listener: SweepListener, lastX = Infinity): void {
    this.load(linework);
    const { xy, edges, vertexCount } = linework;
    const { line, queue, waiting, arrivalSlot, arrivals } = this;

    for (let vertex = 0; vertex < vertexCount; vertex++) {
      while (queue.size > 0 && !this.isStopped && queue.isDueBefore(xy, vertex)) this.cross(linework, listener);
      if (this.isStopped || xy[2 * vertex] > lastX) return;

      const next = waiting[vertex];
      const slot = arrivalSlot[vertex];
      const last = line.edge[slot];
      const hasArrival = last !== NONE && edges[last + TO] === vertex;
      const isPlain = hasArrival && arrivals[vertex] === 1 && next !== NONE && edges[next + SIBLING] === NONE;
      if (isPlain && edges[next + FLAGS] === edges[last + FLAGS]) {
        this.place(edges, slot, next);
        listener.pass(vertex, slot, last);
        this.watch(linework, line.below[slot], slot);
        this.watch(linework, slot, line.above[slot]);
      } else {
        this.visit(linework, listener, vertex, hasArrival ? slot : OUTSIDE);
      }
    }
  }

  reserve(vertexCount: number): void {
    if (vertexCount < this.waiting.length) return;
    this.waiting = ints(vertexCount);
    this.arrivalSlot = ints(vertexCount);
    this.arrivals = ints(vertexCount);
  }

  private load({ edges, edgeEnd, vertexCount }: Linework): void {
    this.reserve(vertexCount);
    const { waiting, arrivalSlot, arrivals } = this;
    for (let vertex = 0; vertex <= vertexCount; vertex++) {
      waiting[vertex] = NONE;
      arrivalSlot[vertex] = OUTSIDE;
      arrivals[vertex] = 0;
    }
    for (let edge = 0; edge < edgeEnd; edge += EDGE_SIZE) {
      const from = edges[edge + FROM];
      const to = edges[edge + TO];
      if (from === to && (edges[edge + FLAGS] & (POINT | LINE_END)) === 0) continue;
      edges[edge + SIBLING] = waiting[from];
      waiting[from] = edge;
      arrivals[to]++;
    }
    this.line.reset();
    this.queue.size = 0;
    if (this.guesses.length > 0) this.guesses.length = 0;
    this.hasCloseCall = this.hasCrossings = this.isStopped = false;
    this.lastRoundedX = NaN;
  }

  /** Handles any vertex. `known` is the slot of an edge through it, or `OUTSIDE` if none is known. */
  private visit(linework: Linework, listener: SweepListener, vertex: number, known: number): void {
    const { edges } = linework;
    const { line } = this;
    let flags = 0;
    let rank = UNRANKED;
    let count = 0;
    for (let edge = this.waiting[vertex]; edge !== NONE; edge = edges[edge + SIBLING]) {
      if (edges[edge + TO] !== vertex) {
        count = this.addToFan(count, edge);
      } else {
        flags |= edges[edge + FLAGS];
        rank = Math.min(rank, edges[edge + RANK]);
      }
    }
    if (count > 1) count = this.mergeFan(linework, vertex, count);
    if (count === 0 && flags === 0 && known === OUTSIDE && this.arrivalSlot[vertex] === OUTSIDE) return;

    let below = known === OUTSIDE ? line.slotBelow(linework, vertex, this) : line.below[known];
    while (known !== OUTSIDE && this.meets(linework, below, vertex)) below = line.below[below];
    const ownCount = count;
    let above = line.above[below];
    for (; this.meets(linework, above, vertex); above = line.above[above]) {
      if (edges[line.edge[above] + TO] !== vertex) count = this.addToFan(count, line.edge[above]);
    }
    listener.arrive(vertex, below, above);
    if (count > ownCount) count = this.mergeFan(linework, vertex, count);

    let top = below;
    for (let i = 0; i < count; i++) {
      top = line.above[top] === above ? line.insertAbove(top) : line.above[top];
      this.place(edges, top, this.fan[i]);
    }
    while (line.above[top] !== above) line.remove(line.above[top]);
    listener.leave(vertex, below, above, flags, rank);

    this.watch(linework, top, above);
    if (count > 0) this.watch(linework, below, line.above[below]);
  }

  private meets({ xy, edges }: Linework, slot: number, vertex: number): boolean {
    if (slot === OUTSIDE) return false;
    const edge = this.line.edge[slot];
    return edges[edge + TO] === vertex || orientAt(xy, edges[edge + FROM], edges[edge + TO], vertex, this) === 0;
  }

  private addToFan(count: number, edge: number): number {
    if (count === this.fan.length) this.fan = copyInto(ints(count), this.fan);
    this.fan[count] = edge;
    return count + 1;
  }

  /** Sorts the fan from bottom to top, merges edges that leave together, and returns how many remain. */
  private mergeFan(linework: Linework, vertex: number, count: number): number {
    const { edges } = linework;
    const { fan, waiting } = this;
    if (!sortFan(linework, vertex, fan, count, this)) return count;

    let kept = 0;
    for (let first = 0, last = 0; first < count; first = ++last) {
      while (last + 1 < count && turn(linework, vertex, fan[first], fan[last + 1], this) === 0) last++;
      // Longest first: each edge lends its weight to the next shorter one, and resumes where that one ends.
      for (let i = last; i > first; i--) {
        const longer = fan[i];
        const shorter = fan[i - 1];
        edges[shorter + WIND_A] += edges[longer + WIND_A];
        edges[shorter + WIND_B] += edges[longer + WIND_B];
        edges[shorter + FLAGS] |= edges[longer + FLAGS];
        edges[shorter + RANK] = Math.min(edges[shorter + RANK], edges[longer + RANK]);
        if (linework.hasZm) lendZm(linework, longer, shorter);
        const resume = edges[shorter + TO];
        if (resume === edges[longer + TO] || !hasWeight(edges, longer)) continue;
        edges[longer + SIBLING] = waiting[resume];
        waiting[resume] = longer;
      }
      if (hasWeight(edges, fan[first])) fan[kept++] = fan[first];
    }
    return kept;
  }

  private place(edges: Int32Array, slot: number, edge: number): void {
    this.line.edge[slot] = edge;
    this.arrivalSlot[edges[edge + TO]] = slot;
  }

  /** Queues the crossing of two new neighbours: they have one if their order is reversed where the first one ends. */
  private watch(linework: Linework, lowerSlot: number, upperSlot: number): void {
    if (lowerSlot === OUTSIDE || upperSlot === OUTSIDE) return;
    const { xy, edges } = linework;
    const lower = this.line.edge[lowerSlot];
    const upper = this.line.edge[upperSlot];
    const lowerEnd = edges[lower + TO];
    const upperEnd = edges[upper + TO];
    if (lowerEnd === upperEnd) return;

    const lowerEndsFirst = lowerEnd < upperEnd;
    const end = lowerEndsFirst ? lowerEnd : upperEnd;
    const tail = lowerEndsFirst ? edges[upper + FROM] : lowerEnd;
    const head = lowerEndsFirst ? upperEnd : edges[lower + FROM];
    const overshoot = orientAt(xy, tail, head, end, this);
    if (overshoot > 0) this.queue.add(linework, lowerSlot, lower, upper);
    else if (overshoot === 0) this.arrivals[end] = 2;
  }

  private cross(linework: Linework, listener: SweepListener): void {
    const { line, queue } = this;
    const event = queue.pop();
    const events = queue.events;
    const lowerSlot = events[event + SLOT] | 0;
    const upperSlot = line.above[lowerSlot];
    const lower = line.edge[lowerSlot];
    const upper = line.edge[upperSlot];
    // Edges that have moved since are queued again whenever they become neighbours.
    if (lower !== events[event + LOWER] || upper !== events[event + UPPER]) return;
    this.hasCrossings = true;

    if (events[event + X_RESIDUE] === 0 && events[event + Y_RESIDUE] === 0) {
      // An exact point serves as a vertex, which deals with any number of edges through it at once.
      const spare = linework.vertexCount;
      linework.xy[2 * spare] = events[event + X];
      linework.xy[2 * spare + 1] = events[event + Y];
      this.visit(linework, listener, spare, lowerSlot);
      return;
    }
    if (events[event + X_RESIDUE] !== 0) {
      if (events[event + X] === this.lastRoundedX) this.guesses.push(this.lastRoundedX);
      this.lastRoundedX = events[event + X];
    }
    this.place(linework.edges, lowerSlot, upper);
    this.place(linework.edges, upperSlot, lower);
    listener.cross(lowerSlot, upperSlot, events, event);
    this.watch(linework, line.below[lowerSlot], lowerSlot);
    this.watch(linework, upperSlot, line.above[upperSlot]);
  }
}
