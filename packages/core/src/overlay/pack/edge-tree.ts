// Edges in ring order lie close together, so the boxes of their runs, pairs of runs and so on make a tree with no sorting.
import { orientAt } from "../../exact/orient.js";
import { floats, ints, KEPT_VERTICES } from "../../model/typed-arrays.js";
import { EDGE_SIZE, FROM, TO, WIND_A, WIND_B } from "../linework/edge.js";
import type { Linework } from "../linework/linework.js";

const RUN = 4;
/** The proof gives up after this many steps for each edge, since the sweep has no bad case. */
const PATIENCE = 12;

let keptBoxes: Float64Array | undefined;
let keptWays: Int32Array | undefined;

/** Node 1 has all the edges, and node n has the halves 2n and 2n + 1. The nodes from `firstRun` on are runs. */
export class EdgeTree {
  hasCloseCall = false;
  private steps: number;
  private readonly boxes: Float64Array;
  /** For each node, the ways in which all its edges go ahead, one after another. With any, they cannot meet. */
  private readonly ways: Int32Array;
  private readonly firstRun: number;

  /**
   * Takes the edges of a linework from an offset on.
   *
   * @param touches - If given, edges may also meet where both have a vertex. It gets such vertices, two by two.
   */
  constructor(
    private readonly linework: Linework,
    private readonly firstEdge: number,
    private readonly touches?: number[],
  ) {
    const { xy, edges, edgeEnd } = linework;
    const count = (edgeEnd - firstEdge) / EDGE_SIZE;
    const firstRun = (this.firstRun = 1 << (32 - Math.clz32((count - 1) / RUN)));
    const boxes = (this.boxes = keptBoxes && keptBoxes.length >= 8 * firstRun ? keptBoxes : floats(8 * firstRun));
    const ways = (this.ways = keptWays && keptWays.length >= 2 * firstRun ? keptWays : ints(2 * firstRun));
    if (count <= KEPT_VERTICES) keptBoxes = boxes;
    if (count <= KEPT_VERTICES) keptWays = ways;
    this.steps = PATIENCE * count;

    for (let run = firstRun; run < 2 * firstRun; run++) {
      let minX = Infinity;
      let minY = Infinity;
      let maxX = -Infinity;
      let maxY = -Infinity;
      let way = -1;
      for (let edge = this.startOf(run), end = this.endOf(run); edge < end; edge += EDGE_SIZE) {
        const from = 2 * edges[edge + FROM];
        const to = 2 * edges[edge + TO];
        minX = Math.min(minX, xy[from], xy[to]);
        minY = Math.min(minY, xy[from + 1], xy[to + 1]);
        maxX = Math.max(maxX, xy[from], xy[to]);
        maxY = Math.max(maxY, xy[from + 1], xy[to + 1]);
        // A ring begins with its closing edge, which does not follow the edge before.
        way &= from > to && edge > firstEdge ? 0 : waysOf(xy, from, to);
      }
      ways[run] = way;
      boxes[4 * run] = minX;
      boxes[4 * run + 1] = minY;
      boxes[4 * run + 2] = maxX;
      boxes[4 * run + 3] = maxY;
    }
    for (let node = firstRun - 1; node > 0; node--) ways[node] = ways[2 * node] & ways[2 * node + 1];
    for (let at = 4 * firstRun - 1; at >= 4; at--) {
      const half = 2 * at - (at & 3);
      boxes[at] = at & 2 ? Math.max(boxes[half], boxes[half + 4]) : Math.min(boxes[half], boxes[half + 4]);
    }
  }

  /** Tells whether no edges meet, but each with the next. */
  isClear(): boolean {
    for (let node = 1; node < 2 * this.firstRun; node++) {
      if (this.ways[node]) continue;
      if (!(node < this.firstRun ? this.areApart(2 * node, 2 * node + 1) : this.areRunsApart(node, node))) return false;
    }
    return !this.hasCloseCall;
  }

  /** How the edges outside a range of offsets wind round a vertex that lies on none of them; NaN if that takes long. */
  windingAt(vertex: number, start: number, end: number, node = 1): number {
    const {
      boxes,
      linework: { xy, edges },
    } = this;
    const x = xy[2 * vertex];
    // The ray runs downwards.
    if (boxes[4 * node] > x || boxes[4 * node + 2] <= x || boxes[4 * node + 1] > xy[2 * vertex + 1]) return 0;
    if (--this.steps < 0) return NaN;
    if (node < this.firstRun)
      return this.windingAt(vertex, start, end, 2 * node) + this.windingAt(vertex, start, end, 2 * node + 1);

    let winding = 0;
    for (let edge = this.startOf(node); edge < this.endOf(node); edge += EDGE_SIZE) {
      const way = Number(xy[2 * edges[edge + TO]] > x) - Number(xy[2 * edges[edge + FROM]] > x);
      if (way === 0 || (edge >= start && edge < end)) continue;
      if (orientAt(xy, edges[edge + FROM], edges[edge + TO], vertex) === way)
        winding += way * (edges[edge + WIND_A] + edges[edge + WIND_B]);
    }
    return winding;
  }

  private startOf(run: number): number {
    return this.firstEdge + (run - this.firstRun) * RUN * EDGE_SIZE;
  }

  private endOf(run: number): number {
    return Math.min(this.startOf(run + 1), this.linework.edgeEnd);
  }

  /** For two nodes of one level. */
  private areApart(p: number, q: number): boolean {
    const { boxes } = this;
    if (boxes[4 * p] > boxes[4 * q + 2] || boxes[4 * q] > boxes[4 * p + 2]) return true;
    if (boxes[4 * p + 1] > boxes[4 * q + 3] || boxes[4 * q + 1] > boxes[4 * p + 3]) return true;
    if (q === p + 1 && this.ways[p] & this.ways[q]) return true;
    if (--this.steps < 0) return false;
    if (p >= this.firstRun) return this.areRunsApart(p, q);
    return (
      this.areApart(2 * p, 2 * q) &&
      this.areApart(2 * p, 2 * q + 1) &&
      this.areApart(2 * p + 1, 2 * q) &&
      this.areApart(2 * p + 1, 2 * q + 1)
    );
  }

  private areRunsApart(p: number, q: number): boolean {
    const { boxes } = this;
    const { xy, edges } = this.linework;
    const otherStart = this.startOf(q);
    const otherEnd = this.endOf(q);
    for (let edge = this.startOf(p), end = this.endOf(p); edge < end; edge += EDGE_SIZE) {
      const a = edges[edge + FROM];
      const b = edges[edge + TO];
      const minX = Math.min(xy[2 * a], xy[2 * b]);
      const maxX = Math.max(xy[2 * a], xy[2 * b]);
      const minY = Math.min(xy[2 * a + 1], xy[2 * b + 1]);
      const maxY = Math.max(xy[2 * a + 1], xy[2 * b + 1]);
      if (minX > boxes[4 * q + 2] || maxX < boxes[4 * q] || minY > boxes[4 * q + 3] || maxY < boxes[4 * q + 1])
        continue;
      for (let other = Math.max(otherStart, edge + EDGE_SIZE); other < otherEnd; other += EDGE_SIZE) {
        const c = edges[other + FROM];
        const d = edges[other + TO];
        // An edge that doubles back is still caught: it ends on the last one, or passes where that began.
        if (c === b || d === a) continue;
        if ((xy[2 * c] < minX && xy[2 * d] < minX) || (xy[2 * c] > maxX && xy[2 * d] > maxX)) continue;
        if ((xy[2 * c + 1] < minY && xy[2 * d + 1] < minY) || (xy[2 * c + 1] > maxY && xy[2 * d + 1] > maxY)) continue;
        if (orientAt(xy, a, b, c, this) * orientAt(xy, a, b, d, this) > 0) continue;
        if (orientAt(xy, c, d, a, this) * orientAt(xy, c, d, b, this) > 0) continue;
        if (!(this.noteTouch(a, c) || this.noteTouch(a, d) || this.noteTouch(b, c) || this.noteTouch(b, d)))
          return false;
      }
    }
    return true;
  }

  private noteTouch(p: number, q: number): boolean {
    const { xy } = this.linework;
    return xy[2 * p] === xy[2 * q] && xy[2 * p + 1] === xy[2 * q + 1] && this.touches?.push(p, q) !== undefined;
  }
}

/** A bit for each of eight ways in which the offset `to` lies ahead of `from`. Rounded sums keep their order, or tie. */
function waysOf(xy: Float64Array, from: number, to: number): number {
  const ax = xy[from];
  const ay = xy[from + 1];
  const bx = xy[to];
  const by = xy[to + 1];
  return order(ax, bx) | (order(ay, by) << 2) | (order(ax + ay, bx + by) << 4) | (order(ax - ay, bx - by) << 6);
}

function order(p: number, q: number): number {
  return Number(p < q) | (Number(p > q) << 1);
}
