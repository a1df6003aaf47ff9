// Edges in the order of their path lie close together, so the boxes of its halves, quarters and so on make a tree with
// no sorting. Every path counts as closed: edge i leads from position i to the next, or to the first.
import { ABSOLUTE_ERROR } from "../exact/orient-error.js";
import { rayCrossing } from "../exact/segments.js";
import type { Position } from "../model/types.js";

/** A stretch of up to this many edges is not halved. */
const RUN = 8;

/** A stretch of a path's edges. Its box is at `node`, with that of its first half right after it. */
interface Stretch {
  path: Position[];
  node: number;
  start: number;
  end: number;
}

/** Tells how some paths lie to each other. Each gets its tree when it is first asked about. */
export class PathTrees {
  /** How many pairs of stretches have been compared, and runs crossed by a ray. */
  steps = 0;
  /** Their upper sides include the clearance. */
  private readonly boxes: Float64Array;
  /** No node is at 0, which in `roots` marks a path without a tree. */
  private used = 4;
  private readonly roots: Int32Array;

  /**
   * @param clearance - Far above the rounding error of the coordinates, whose products must not overflow.
   * @param mostSteps - After so many, all paths count as near.
   */
  constructor(
    private readonly paths: readonly Position[][],
    private readonly clearance: number,
    private readonly mostSteps: number,
  ) {
    this.boxes = new Float64Array(paths.reduce((sum, path) => sum + treeLength(path), this.used));
    this.roots = new Int32Array(paths.length);
  }

  /** True only if two paths keep the clearance everywhere. */
  areApart(first: number, second: number): boolean {
    return this.areStretchesApart(this.whole(first), this.whole(second));
  }

  /** How often a path winds round a position that is not on it. */
  windingRound(item: number, position: Position): number {
    return this.windingOf(this.whole(item), position);
  }

  private whole(item: number): Stretch {
    const path = this.paths[item];
    const stretch = { path, node: this.roots[item] || this.used, start: 0, end: path.length };
    if (this.roots[item] === 0) {
      this.roots[item] = this.used;
      this.used += treeLength(path);
      this.build(stretch);
    }
    return stretch;
  }

  private build(stretch: Stretch): void {
    const { boxes } = this;
    const { path, node, start, end } = stretch;
    if (end - start > RUN) {
      const second = secondHalf(stretch);
      this.build(firstHalf(stretch));
      this.build(second);
      for (let side = 0; side < 2; side++) {
        boxes[node + side] = Math.min(boxes[node + 4 + side], boxes[second.node + side]);
        boxes[node + 2 + side] = Math.max(boxes[node + 6 + side], boxes[second.node + 2 + side]);
      }
      return;
    }
    const last = vertexOf(path, end);
    let minX = last[0];
    let minY = last[1];
    let maxX = minX;
    let maxY = minY;
    for (let i = start; i < end; i++) {
      const x = path[i][0];
      const y = path[i][1];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    boxes[node] = minX;
    boxes[node + 1] = minY;
    boxes[node + 2] = maxX + this.clearance;
    boxes[node + 3] = maxY + this.clearance;
  }

  private areStretchesApart(p: Stretch, q: Stretch): boolean {
    const { boxes } = this;
    if (boxes[p.node] > boxes[q.node + 2] || boxes[q.node] > boxes[p.node + 2]) return true;
    if (boxes[p.node + 1] > boxes[q.node + 3] || boxes[q.node + 1] > boxes[p.node + 3]) return true;
    if (++this.steps > this.mostSteps) return false;
    const isLonger = p.end - p.start >= q.end - q.start;
    const long = isLonger ? p : q;
    const short = isLonger ? q : p;
    if (long.end - long.start <= RUN) return this.areRunsApart(p, q);
    return this.areStretchesApart(firstHalf(long), short) && this.areStretchesApart(secondHalf(long), short);
  }

  private areRunsApart(p: Stretch, q: Stretch): boolean {
    const { boxes, clearance } = this;
    for (let i = p.start; i < p.end; i++) {
      const a = p.path[i];
      const b = vertexOf(p.path, i + 1);
      const minX = Math.min(a[0], b[0]) - clearance;
      const minY = Math.min(a[1], b[1]) - clearance;
      const maxX = Math.max(a[0], b[0]) + clearance;
      const maxY = Math.max(a[1], b[1]) + clearance;
      if (minX > boxes[q.node + 2] || maxX < boxes[q.node] || minY > boxes[q.node + 3] || maxY < boxes[q.node + 1])
        continue;
      for (let j = q.start; j < q.end; j++) {
        const c = q.path[j];
        const d = vertexOf(q.path, j + 1);
        if ((c[0] < minX && d[0] < minX) || (c[0] > maxX && d[0] > maxX)) continue;
        if ((c[1] < minY && d[1] < minY) || (c[1] > maxY && d[1] > maxY)) continue;
        if (!this.areBeside(a, b, c, d) && !this.areBeside(c, d, a, b)) return false;
      }
    }
    return true;
  }

  /** Whether c and d are both well to one side of the line through a and b. */
  private areBeside(a: Position, b: Position, c: Position, d: Position): boolean {
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    const least = this.clearance * (Math.abs(dx) + Math.abs(dy)) + ABSOLUTE_ERROR;
    const first = dx * (c[1] - a[1]) - dy * (c[0] - a[0]);
    const second = dx * (d[1] - a[1]) - dy * (d[0] - a[0]);
    return Math.min(first, second) > least || Math.max(first, second) < -least;
  }

  /** What a stretch adds to the winding number, by a ray to the right. */
  private windingOf(stretch: Stretch, position: Position): number {
    const { boxes } = this;
    const { path, node, start, end } = stretch;
    const y = position[1];
    if (boxes[node + 1] > y || boxes[node + 3] < y || boxes[node + 2] < position[0]) return 0;
    // Of a stretch that lies wholly to the right, the crossings cancel but for what its ends tell.
    if (boxes[node] > position[0]) return Number(vertexOf(path, end)[1] > y) - Number(path[start][1] > y);
    if (end - start > RUN)
      return this.windingOf(firstHalf(stretch), position) + this.windingOf(secondHalf(stretch), position);
    this.steps++;
    let winding = 0;
    for (let i = start; i < end; i++) winding += rayCrossing(path[i], vertexOf(path, i + 1), position);
    return winding;
  }
}

function treeLength(path: Position[]): number {
  return 4 * (2 * Math.ceil(path.length / RUN) - 1);
}

function vertexOf(path: Position[], index: number): Position {
  return path[index < path.length ? index : 0];
}

function runsInFirstHalf({ start, end }: Stretch): number {
  return Math.ceil((end - start) / RUN) >> 1;
}

function firstHalf(whole: Stretch): Stretch {
  const { path, node, start } = whole;
  return { path, node: node + 4, start, end: start + RUN * runsInFirstHalf(whole) };
}

function secondHalf(whole: Stretch): Stretch {
  const { path, node, start, end } = whole;
  const runs = runsInFirstHalf(whole);
  return { path, node: node + 8 * runs, start: start + RUN * runs, end };
}
