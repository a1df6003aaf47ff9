import { PointSorter, withRoom } from "@geo/core/kernel";
import type { Paths } from "../paths.js";
import { PATIENCE, side } from "./integers.js";

/** Edges in ring order lie close together, so a run of this many has a small box. */
const RUN = 12;
/** A test of two boxes costs about this share of a step. */
const BOX_TEST = 1 / 8;

// A corner of a box is one number, with 15 bits each for x and y. The high corner also has the bit above each set.
// Subtracting a low corner then clears that bit just where the low one is greater, so one test serves both axes.
const GUARDS = 0x80008000 | 0;
const MIDDLE = 0x4000;

// A run: its box, its first edge and the one after its last, the vertex at which that ends, and whether it has moved.
const LOW = 0;
const HIGH = 1;
const START = 2;
const END = 3;
const LAST = 4;
const HAS_MOVED = 5;
const RUN_SIZE = 6;

/** Finds the edges of rings that meet. An edge is named by the offset of its first vertex. */
export class Contacts {
  /** For each two edges that meet, their four ends. A pair that only comes near may be among them. */
  pairs: number[] = [];
  /** The low and high corner of each edge. */
  private boxes = new Int32Array(0);
  private runs = new Int32Array(0);
  /** The runs' low corners, to sort them by, and their boxes in that order. */
  private corners = new Float64Array(0);
  private sorted = new Int32Array(0);
  private readonly sorter = new PointSorter();
  private steps = 0;

  /**
   * Fills `pairs`, or gives false if that would take long.
   *
   * @param isMoved - By vertex. With it, pairs without such an end may be left out.
   */
  find(paths: Paths, isMoved?: Uint8Array): boolean {
    if (this.pairs.length > 0) this.pairs = [];
    this.steps = PATIENCE * paths.count;
    const count = this.measure(paths, isMoved);
    const { runs } = this;
    const order = this.sorter.sort(this.corners, count);
    const sorted = (this.sorted = withRoom(this.sorted, 2 * count));
    for (let i = 0; i < count; i++) {
      sorted[2 * i] = runs[RUN_SIZE * order[i] + LOW];
      sorted[2 * i + 1] = runs[RUN_SIZE * order[i] + HIGH];
    }

    for (let i = 0; i < count && this.steps > 0; i++) {
      const run = RUN_SIZE * order[i];
      const low = sorted[2 * i];
      const high = sorted[2 * i + 1];
      if (runs[run + HAS_MOVED]) this.compareWithin(paths.xy, run);
      let j = i + 1;
      for (const farthest = (high & ~GUARDS) | 0x7fff; j < count && sorted[2 * j] <= farthest; j++) {
        if (!boxesMeet(low, high, sorted[2 * j], sorted[2 * j + 1])) continue;
        const other = RUN_SIZE * order[j];
        if (runs[run + HAS_MOVED] | runs[other + HAS_MOVED])
          this.compare(paths.xy, Math.min(run, other), Math.max(run, other));
      }
      this.steps -= BOX_TEST * (j - i);
    }
    return this.steps > 0;
  }

  /** Finds the boxes of edges and runs, and returns how many runs there are. */
  private measure({ xy, count, ends }: Paths, isMoved: Uint8Array | undefined): number {
    let bits = 0;
    for (let at = 0; at < 2 * count; at++) bits |= xy[at] ^ (xy[at] >> 31);
    // Coarser boxes still meet where the true ones do.
    const shift = Math.max(0, Math.clz32(MIDDLE - 1) - Math.clz32(bits));
    const mostRuns = ends.length + Math.floor(count / RUN);
    const boxes = (this.boxes = withRoom(this.boxes, 2 * count));
    const runs = (this.runs = withRoom(this.runs, RUN_SIZE * mostRuns));
    const corners = (this.corners = withRoom(this.corners, 2 * mostRuns));

    let runCount = 0;
    for (let ring = 0, ringStart = 0; ring < ends.length; ringStart = 2 * ends[ring++]) {
      const ringEnd = 2 * ends[ring];
      let x = (xy[ringStart] >> shift) + MIDDLE;
      let y = (xy[ringStart + 1] >> shift) + MIDDLE;
      for (let start = ringStart; start < ringEnd; start += 2 * RUN) {
        const end = Math.min(start + 2 * RUN, ringEnd);
        let minX = x;
        let minY = y;
        let maxX = x;
        let maxY = y;
        for (let edge = start; edge < end; edge += 2) {
          const to = edge + 2 < ringEnd ? edge + 2 : ringStart;
          const toX = (xy[to] >> shift) + MIDDLE;
          const toY = (xy[to + 1] >> shift) + MIDDLE;
          boxes[edge] = (lesser(x, toX) << 16) | lesser(y, toY);
          boxes[edge + 1] = (greater(x, toX) << 16) | greater(y, toY) | GUARDS;
          x = toX;
          y = toY;
          minX = lesser(minX, x);
          minY = lesser(minY, y);
          maxX = greater(maxX, x);
          maxY = greater(maxY, y);
        }
        const run = RUN_SIZE * runCount;
        const last = end < ringEnd ? end : ringStart;
        runs[run + LOW] = (minX << 16) | minY;
        runs[run + HIGH] = (maxX << 16) | maxY | GUARDS;
        runs[run + START] = start;
        runs[run + END] = end;
        runs[run + LAST] = last;
        runs[run + HAS_MOVED] = isMoved ? isMoved[last >> 1] | anyOf(isMoved, start >> 1, end >> 1) : 1;
        corners[2 * runCount++] = minX;
      }
    }
    return runCount;
  }

  private compareWithin(xy: Int32Array, run: number): void {
    const { boxes, runs } = this;
    const end = runs[run + END];
    for (let a = runs[run + START]; a + 4 < end; a += 2) {
      const near = edgesNear(boxes, a + 4, end, boxes[a], boxes[a + 1]);
      if (near !== 0) this.test(xy, a, a + 2, run, near);
    }
  }

  /** Compares the edges of a run with those of a later one. */
  private compare(xy: Int32Array, run: number, other: number): void {
    const { boxes, runs } = this;
    const end = runs[run + END];
    let edges = edgesNear(boxes, runs[run + START], end, runs[other + LOW], runs[other + HIGH]);
    for (this.steps--; edges !== 0; edges &= edges - 1, this.steps--) {
      const a = lastEdge(edges, end);
      const b = a + 2 < end ? a + 2 : runs[run + LAST];
      const start = runs[other + START];
      const near = edgesNear(boxes, start === b ? start + 2 : start, runs[other + END], boxes[a], boxes[a + 1]);
      if (near !== 0) this.test(xy, a, b, other, near);
    }
  }

  /** Notes which of some edges of a run meet a→b. */
  private test(xy: Int32Array, a: number, b: number, run: number, edges: number): void {
    const end = this.runs[run + END];
    for (; edges !== 0; edges &= edges - 1) {
      const c = lastEdge(edges, end);
      const d = c + 2 < end ? c + 2 : this.runs[run + LAST];
      // Neighbours that double back are caught all the same: the shorter ends on the longer, where the next edge begins.
      if (d === a || side(xy, a, b, c) * side(xy, a, b, d) > 0 || side(xy, c, d, a) * side(xy, c, d, b) > 0) continue;
      this.pairs.push(a, b, c, d);
      this.steps -= RUN;
    }
  }
}

/** A bit for each of the edges [start, end) that meets a box. The last edge has the lowest. */
function edgesNear(boxes: Int32Array, start: number, end: number, low: number, high: number): number {
  let edges = 0;
  for (let edge = start; edge < end; edge += 2) {
    const guards = (high - boxes[edge]) & (boxes[edge + 1] - low);
    edges = (edges << 1) | ((guards >>> 31) & (guards >> 15));
  }
  return edges;
}

/** The edge of the lowest bit that is set. */
function lastEdge(edges: number, end: number): number {
  return end - 2 * (32 - Math.clz32(edges & -edges));
}

function boxesMeet(low: number, high: number, otherLow: number, otherHigh: number): boolean {
  return ((high - otherLow) & (otherHigh - low) & GUARDS) === GUARDS;
}

// `Math.min` and `Math.max` without their branches, which real outlines make impossible to predict.
const lesser = (p: number, q: number): number => (q + ((p - q) & ((p - q) >> 31))) | 0;
const greater = (p: number, q: number): number => (p - ((p - q) & ((p - q) >> 31))) | 0;

function anyOf(flags: Uint8Array, start: number, end: number): number {
  let any = 0;
  for (let i = start; i < end; i++) any |= flags[i];
  return any;
}
