import { PointSorter, withRoom } from "@geo/core/kernel";
import type { Paths } from "../paths.js";
import { PATIENCE, side } from "./integers.js";

/** The rings that wind round a place, each followed by how often it does. */
export type Windings = number[];

/** Beyond any coordinate. */
const FAR = 0x3fffffff;

/** Finds the windings of many places in one walk round the rings. */
export class Prober {
  private readonly sorter = new PointSorter();
  private keys = new Float64Array(0);
  /** The y of each probe, in order, between two that no ring passes. */
  private levels = new Int32Array(0);

  /**
   * The windings just left of some vertices, where no edge may be. Gives nothing if that would take long.
   *
   * @param probes - Offsets in `xy`.
   */
  windingsLeftOf({ xy, count, ends }: Paths, probes: number[]): Windings[] | undefined {
    const keys = (this.keys = withRoom(this.keys, 2 * probes.length));
    const levels = (this.levels = withRoom(this.levels, probes.length + 2));
    const windings: Windings[] = [];
    for (let i = 0; i < probes.length; i++) {
      keys[2 * i] = xy[probes[i] + 1];
      windings.push([]);
    }
    const order = this.sorter.sort(keys, probes.length);
    for (let i = 0; i < probes.length; i++) levels[i + 1] = keys[2 * order[i]];
    levels[0] = -FAR;
    levels[probes.length + 1] = FAR;

    let steps = PATIENCE * count;
    for (let ring = 0, b = 0; ring < ends.length && steps > 0; ring++) {
      const end = 2 * ends[ring];
      // Follows the ring, and passes the probes as y does. This many have a lower y than the current vertex.
      let passed = countBelow(levels, probes.length, xy[end - 1]);
      for (let a = end - 2; b < end && steps > 0; a = b, b += 2) {
        const y = xy[b + 1];
        for (; levels[passed + 1] < y; steps--) {
          const probe = order[passed++];
          if (side(xy, a, b, probes[probe]) < 0) wind(windings[probe], ring, -1);
        }
        for (; levels[passed] >= y; steps--) {
          const probe = order[--passed];
          if (side(xy, a, b, probes[probe]) > 0) wind(windings[probe], ring, 1);
        }
      }
    }
    return steps > 0 ? windings : undefined;
  }
}

function countBelow(levels: Int32Array, count: number, y: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (levels[middle + 1] < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

function wind(windings: Windings, ring: number, turns: number): void {
  const last = windings.length - 1;
  if (last < 0 || windings[last - 1] !== ring) windings.push(ring, turns);
  else if ((windings[last] += turns) === 0) {
    windings.pop();
    windings.pop();
  }
}
