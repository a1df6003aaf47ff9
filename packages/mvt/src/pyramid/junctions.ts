import { withRoom } from "@geo/core/kernel";
import type { Path } from "./figure.js";

// A slot of the table has a vertex's place, the places of its two neighbours in the first ring that had it, that ring
// counted from 1, and flags.
const PLACE = 0;
const LOW_NEIGHBOUR = 1;
const HIGH_NEIGHBOUR = 2;
const RING = 3;
const FLAGS = 4;
const SLOT_SIZE = 5;

const IS_SHARED = 1;
const IS_FORK = 2;

/** A snapped vertex as one whole number. Its ordinates are quarters, from -1024 up to 7168. */
export function placeOf(xy: Float64Array, at: number): number {
  return ((4 * xy[at] + 4096) << 15) | (4 * xy[at + 1] + 4096);
}

/** Finds where the rings of a tile meet or part. Between two such junctions, a border is the same in all rings that have it. */
export class Junctions {
  private table = new Int32Array(0);
  /** Of each vertex, ring after ring. */
  private places = new Int32Array(0);
  /** Two bits for each hash of a place: whether a vertex has it, and whether another has too. */
  private sieve = new Int32Array(0);
  /** The vertices that passed the sieve, counted through all the rings, each followed by its slot. */
  private found = new Int32Array(0);
  private foundEnd = 0;
  private next = 0;

  find(rings: readonly Path[]): void {
    this.foundEnd = this.next = 0;
    if (rings.length < 2) return;
    let count = 0;
    for (const { xy } of rings) count += xy.length >> 1;
    // Most places have one vertex. A small sieve, which stays in the cache, keeps those out of the table.
    const sieveShift = Math.max(4, Math.clz32(count) - 4);
    const size = 1 << (32 - sieveShift);
    const sieve = (this.sieve = withRoom(this.sieve, size >> 4)).fill(0, 0, size >> 4);
    const places = (this.places = withRoom(this.places, count));
    const repeats = sift(rings, places, sieve, sieveShift);
    if (repeats > 0) this.enter(rings, sieveShift, Math.min(count, 2 * repeats));
  }

  /** The junctions among `count` vertices, counted from the first of them. Rings must be asked for in order. */
  within(first: number, count: number): number[] {
    const { found, table } = this;
    const junctions: number[] = [];
    for (; this.next < this.foundEnd && found[this.next] < first + count; this.next += 2) {
      const vertex = found[this.next] - first;
      if (vertex >= 0 && table[found[this.next + 1] + FLAGS] === (IS_SHARED | IS_FORK)) junctions.push(vertex);
    }
    return junctions;
  }

  /** @param most - No more vertices than this pass the sieve. */
  private enter(rings: readonly Path[], sieveShift: number, most: number): void {
    const { sieve, places } = this;
    const found = (this.found = withRoom(this.found, 2 * most));
    const shift = Math.clz32(1.5 * most);
    const end = SLOT_SIZE << (32 - shift);
    const table = (this.table = withRoom(this.table, end)).fill(0, 0, end);
    for (let ring = 1, vertex = 0; ring <= rings.length; ring++) {
      const first = vertex;
      for (const last = first + (rings[ring - 1].xy.length >> 1) - 1; vertex <= last; vertex++) {
        const place = places[vertex];
        const hash = hashOf(place, sieveShift);
        if (((sieve[hash >> 4] >> (2 * (hash & 15))) & 2) === 0) continue;
        const before = places[vertex > first ? vertex - 1 : last];
        const after = places[vertex < last ? vertex + 1 : first];
        const low = Math.min(before, after);
        const high = Math.max(before, after);
        let slot = SLOT_SIZE * hashOf(place, shift);
        while (table[slot + RING] > 0 && table[slot + PLACE] !== place) slot = (slot + SLOT_SIZE) % end;
        if (table[slot + RING] === 0) {
          table[slot + PLACE] = place;
          table[slot + LOW_NEIGHBOUR] = low;
          table[slot + HIGH_NEIGHBOUR] = high;
          table[slot + RING] = ring;
        }
        if (table[slot + RING] !== ring) table[slot + FLAGS] |= IS_SHARED;
        if (table[slot + LOW_NEIGHBOUR] !== low || table[slot + HIGH_NEIGHBOUR] !== high)
          table[slot + FLAGS] |= IS_FORK;
        found[this.foundEnd++] = vertex;
        found[this.foundEnd++] = slot;
      }
    }
  }
}

/** Notes the place of each vertex, marks it in the sieve, and counts those whose mark was there already. */
function sift(rings: readonly Path[], places: Int32Array, sieve: Int32Array, shift: number): number {
  let repeats = 0;
  for (let ring = 0, vertex = 0; ring < rings.length; ring++) {
    const { xy } = rings[ring];
    for (let at = 0; at < xy.length; at += 2) {
      const hash = hashOf((places[vertex++] = placeOf(xy, at)), shift);
      const isRepeat = (sieve[hash >> 4] >> (2 * (hash & 15))) & 1;
      sieve[hash >> 4] |= (1 + isRepeat) << (2 * (hash & 15));
      repeats += isRepeat;
    }
  }
  return repeats;
}

function hashOf(place: number, shift: number): number {
  return Math.imul(place ^ (place >> 13), 0x9e3779b1) >>> shift;
}
