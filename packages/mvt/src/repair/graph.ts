import { PointSorter, withRoom } from "@geo/core/kernel";
import type { Paths } from "../paths.js";
import { side } from "./integers.js";

/** Up to this many halves at a node are sorted by insertion. */
const FEW = 12;

/**
 * Noded rings as a planar graph. A stop is a vertex at a node, and a chain runs from one stop of a ring to the next.
 * The half 2n leaves stop n along its ring, and 2n + 1 against it. Halves that leave a node by the same edge make a
 * bundle. The lists are kept between calls, so they may be longer than their counts.
 */
export class Graph {
  stopCount = 0;
  nodeCount = 0;
  /** By stop. */
  readonly offset: number[] = [];
  readonly ring: number[] = [];
  readonly node: number[] = [];
  /** By half: the one that comes back, its neighbours counter-clockwise and clockwise, and the first of its bundle. */
  readonly twin: number[] = [];
  readonly next: number[] = [];
  readonly previous: number[] = [];
  readonly lead: number[] = [];
  /** By node, in the order of x and then y: its first half, counter-clockwise from the left. */
  readonly first: number[] = [];
  /** By half: the offset of the vertex after its stop. */
  private readonly toward: number[] = [];
  private readonly sorter = new PointSorter();
  private places = new Float64Array(0);
  private xy = new Int32Array(0);
  private readonly fan: number[] = [];

  /**
   * @param isNode - By vertex.
   * @param leasts - The offset of each ring's least vertex, which is made a stop too.
   */
  build({ xy, ends }: Paths, isNode: Uint8Array | undefined, leasts: number[]): void {
    this.xy = xy;
    this.stopCount = this.nodeCount = 0;
    for (let ring = 0, start = 0; ring < ends.length; start = 2 * ends[ring++]) {
      const end = 2 * ends[ring];
      const firstStop = this.stopCount;
      for (let at = start; at < end; at += 2) {
        if (at === leasts[ring] || isNode?.[at >> 1]) this.addStop(ring, at, start, end);
      }
      this.twin[2 * firstStop + 1] = 2 * this.stopCount - 2;
      this.twin[2 * this.stopCount - 2] = 2 * firstStop + 1;
    }

    const { stopCount, offset } = this;
    const places = (this.places = withRoom(this.places, 2 * stopCount));
    for (let stop = 0; stop < stopCount; stop++) {
      places[2 * stop] = xy[offset[stop]];
      places[2 * stop + 1] = xy[offset[stop] + 1];
    }
    const order = this.sorter.sort(places, stopCount);
    for (let start = 0, end = 1; start < stopCount; start = end++) {
      const at = offset[order[start]];
      while (end < stopCount && places[2 * order[end]] === xy[at] && places[2 * order[end] + 1] === xy[at + 1]) end++;
      this.addNode(order, start, end);
    }
  }

  private addStop(ring: number, at: number, start: number, end: number): void {
    const stop = this.stopCount++;
    this.offset[stop] = at;
    this.ring[stop] = ring;
    this.node[stop] = 0;
    for (let half = 2 * stop; half <= 2 * stop + 1; half++) this.next[half] = this.previous[half] = this.lead[half] = 0;
    this.twin[2 * stop] = 2 * stop + 3;
    this.twin[2 * stop + 1] = 2 * stop - 2;
    this.toward[2 * stop] = at + 2 < end ? at + 2 : start;
    this.toward[2 * stop + 1] = (at > start ? at : end) - 2;
  }

  /** Links the halves of the stops `order[start]` to `order[end - 1]`. */
  private addNode(order: Int32Array, start: number, end: number): void {
    const count = 2 * (end - start);
    let { fan } = this;
    for (let i = 0; i < count; i++) {
      const half = 2 * order[start + (i >> 1)] + (i & 1);
      this.node[half >> 1] = this.nodeCount;
      let place = (fan[i] = i);
      for (; count <= FEW && place > 0 && this.compare(fan[place - 1], half) > 0; place--) fan[place] = fan[place - 1];
      fan[place] = half;
    }
    if (count > FEW) fan = fan.slice(0, count).sort((p, q) => this.compare(p, q));

    this.first[this.nodeCount++] = fan[0];
    for (let i = 0, before = fan[count - 1]; i < count; before = fan[i++]) {
      const half = fan[i];
      this.next[before] = half;
      this.previous[half] = before;
      this.lead[half] = i > 0 && this.compare(before, half) === 0 ? this.lead[before] : half;
    }
  }

  /** Orders two halves of one node counter-clockwise from the left. */
  private compare(p: number, q: number): number {
    const { xy, toward } = this;
    const at = this.offset[p >> 1];
    return isLate(xy, at, toward[p]) - isLate(xy, at, toward[q]) || side(xy, at, toward[q], toward[p]);
  }
}

/** 1 for a way from `from` in the second half of that turn. */
function isLate(xy: Int32Array, from: number, to: number): number {
  return Number((xy[to + 1] - xy[from + 1] || xy[from] - xy[to]) > 0);
}
