import { ints } from "../../model/typed-arrays.js";
import type { ConvexCell } from "./convex-cell.js";
import {
  chordDistance,
  END_X,
  END_Y,
  INVERSE_SQUARE,
  offsetDistance,
  RUN_SIZE,
  SECOND_HALF,
  SLACK,
  THICKNESS,
  X,
  Y,
} from "./wall-run.js";
import type { Place, WallTree } from "./wall-tree.js";

/** A cell sees the halves of a close run that is thicker than this share of the cell. */
const DETAIL = 0.04;
/** A run is close if it is further from the middle than the best radius by at most this share of the cell's reach. */
const CLOSE = 0.3;
/** A quarter of `SLACK`. A run that is no thicker is straight but for rounding. */
const STRAIGHT = 5e-16;
/** A cell with more corners is trimmed no further. */
const MOST_CORNERS = 16;

/** The runs that may cross a cell or be the nearest to a place in it. One list serves for cell after cell. */
export class NearRuns implements Place {
  /** The middle and the reach of the cell as it was before it was trimmed. */
  x = NaN;
  y = NaN;
  reach = NaN;
  /** The least and the most that the distance from the middle to the solid walls can be. */
  least = NaN;
  most = NaN;
  /** No disc with its centre in the cell is larger. */
  bound = NaN;
  /** After `narrow`: a long run whose chord's line cuts the cell, or -1. */
  blade = -1;
  count = 0;
  readonly list: Int32Array;
  /** The distance from the middle to the chord of each. */
  readonly gaps: Float64Array;
  private readonly waiting: Int32Array;

  /** @param room - The most segments that a tree may have. */
  constructor(readonly room: number) {
    this.list = ints(room);
    this.gaps = new Float64Array(this.list.length);
    this.waiting = ints(2 * room);
  }

  /** Takes what concerns a cell from the runs of its parent, and bounds the distance from its middle. */
  gather(
    { runs, solidEnd }: WallTree,
    cell: ConvexCell,
    parent: { near: number[]; bound: number },
    tolerance: number,
  ): void {
    const { list, gaps, waiting } = this;
    const { x, y, reach } = cell;
    const thickest = DETAIL * Math.min(reach, parent.bound, Math.max(cell.width, tolerance));
    // A cell may be cut along a run that is longer than this allows, which must then be straight.
    const longest = 1 / (2 * reach * reach);
    let end = parent.near.length;
    for (let i = 0; i < end; i++) waiting[i] = parent.near[i];
    let count = 0;
    let most = Infinity;
    let bound = parent.bound;

    // Each round measures all the runs that wait, and then sorts them without a branch.
    for (let start = 0; start < end;) {
      const roundEnd = end;
      const shift = count - start;
      for (let i = start; i < roundEnd; i++) {
        const run = waiting[i];
        const gap = (gaps[i + shift] = chordDistance(runs, run, x, y));
        if (gap + runs[run + THICKNESS] < most && run < solidEnd) most = gap + runs[run + THICKNESS];
      }
      bound = Math.min(bound, most + reach);
      const near = bound + reach + SLACK;
      const close = Math.min(bound, most + CLOSE * reach);
      for (; start < roundEnd; start++) {
        const run = (list[count] = waiting[start]);
        const gap = (gaps[count] = gaps[start + shift]) - runs[run + THICKNESS];
        const isLong = Number(runs[run + INVERSE_SQUARE] < longest) & Number(runs[run + THICKNESS] > STRAIGHT);
        const isHalved =
          (Number(runs[run + THICKNESS] > thickest) & Number(gap < close)) | (isLong & Number(gap < reach));
        waiting[end] = run + RUN_SIZE;
        waiting[end + 1] = runs[run + SECOND_HALF];
        end += 2 * isHalved;
        count += Number(gap <= near) & ~isHalved;
      }
    }

    let least = bound + reach;
    for (let i = 0; i < count; i++) {
      const gap = gaps[i] - runs[list[i] + THICKNESS];
      if (gap < least && list[i] < solidEnd) least = gap;
    }
    this.x = x;
    this.y = y;
    this.reach = reach;
    this.least = Math.max(least, 0);
    this.most = most;
    this.bound = bound;
    this.count = count;
  }

  /** The distance from the middle to the solid walls, or any number up to `floor` if it is no more than that. */
  clearance(tree: WallTree, floor: number): number {
    const { list, gaps, count } = this;
    // The run that set `most` is at most that far away, but for rounding.
    const limit = this.most * (1 + 1e-12) + SLACK;
    let clearance = limit;
    for (let i = 0; i < count && clearance > floor; i++) {
      const run = list[i];
      if (gaps[i] - tree.runs[run + THICKNESS] < clearance && run < tree.solidEnd) {
        clearance = tree.distance(run, this, clearance);
      }
    }
    return clearance;
  }

  /**
   * Trims the cell where it is within `radius` of a run. The distance to a chord is convex, so it is nowhere above what
   * the corners give by interpolation, which also lowers the bound.
   */
  trim({ runs, solidEnd }: WallTree, cell: ConvexCell, radius: number): void {
    const { list, gaps, waiting, count } = this;
    const limit = radius + CLOSE * this.reach;
    let closeCount = 0;
    for (let i = 0; i < count; i++) {
      const run = (waiting[closeCount] = list[i]);
      closeCount += Number(gaps[i] + runs[run + THICKNESS] < limit) & Number(run < solidEnd);
    }
    for (let i = 0; i < closeCount && cell.end > 0 && cell.end < 2 * MOST_CORNERS; i++) {
      const { corners, heights, end } = cell;
      const run = waiting[i];
      const margin = radius - runs[run + THICKNESS];
      // Read once, since each store to `heights` would have them read again.
      const startX = runs[run + X];
      const startY = runs[run + Y];
      const alongX = runs[run + END_X] - startX;
      const alongY = runs[run + END_Y] - startY;
      const inverseSquare = runs[run + INVERSE_SQUARE];
      let lowCount = 0;
      let highest = 0;
      for (let at = 0; at < end; at += 2) {
        const gap = offsetDistance(corners[at] - startX, corners[at + 1] - startY, alongX, alongY, inverseSquare);
        const height = (heights[at] = gap - margin);
        lowCount += Number(height < 0);
        highest = (highest + height + Math.abs(highest - height)) / 2;
      }
      this.bound = Math.min(this.bound, radius + highest);
      if (lowCount > 0) cell.trim();
    }
  }

  /** Drops the runs that lie wholly to one side of a thin cell, which has been measured. */
  dropAside({ runs }: WallTree, cell: ConvexCell): void {
    const { list, gaps } = this;
    const { corners, end, x, y, reach } = cell;
    let tip = 0;
    while (tip < end - 2 && (corners[tip] - x) ** 2 + (corners[tip + 1] - y) ** 2 < 0.99 * reach * reach) tip += 2;
    const normalX = (y - corners[tip + 1]) / reach;
    const normalY = (corners[tip] - x) / reach;
    let aside = Math.abs((this.x - x) * normalX + (this.y - y) * normalY);
    for (let at = 0; at < end; at += 2) {
      aside = Math.max(aside, Math.abs((corners[at] - x) * normalX + (corners[at + 1] - y) * normalY));
    }
    let count = 0;
    for (let i = 0; i < this.count; i++) {
      const run = (list[count] = list[i]);
      gaps[count] = gaps[i];
      const first = (runs[run + X] - x) * normalX + (runs[run + Y] - y) * normalY;
      const last = (runs[run + END_X] - x) * normalX + (runs[run + END_Y] - y) * normalY;
      const gap = (Math.abs(first + last) - Math.abs(first - last)) / 2 - runs[run + THICKNESS];
      count += Number(!(gap > aside + this.bound + 2 * SLACK));
    }
    this.count = count;
  }

  /**
   * Drops the long runs that pass by a thin cell, and finds a blade. Tells whether a wall may cross the cell, or come
   * between it and the middle.
   */
  narrow({ runs }: WallTree, { corners, end }: ConvexCell): boolean {
    const { list, gaps, reach, bound } = this;
    let bladeGap = reach;
    let isCrossed = false;
    let count = 0;
    this.blade = -1;
    for (let i = 0; i < this.count; i++) {
      const run = (list[count++] = list[i]);
      const thickness = runs[run + THICKNESS] > STRAIGHT ? runs[run + THICKNESS] : 0;
      const gap = gaps[i] - runs[run + THICKNESS];
      if (runs[run + INVERSE_SQUARE] * reach * reach >= 1 || gap >= reach) {
        isCrossed ||= gap < reach;
        continue;
      }
      const x = runs[run + X];
      const y = runs[run + Y];
      const shrink = Math.sqrt(runs[run + INVERSE_SQUARE]);
      const normalX = (y - runs[run + END_Y]) * shrink;
      const normalY = (runs[run + END_X] - x) * shrink;
      let low = Infinity;
      let high = -Infinity;
      for (let at = 0; at < end; at += 2) {
        const offset = (corners[at] - x) * normalX + (corners[at + 1] - y) * normalY;
        low = Math.min(low, offset);
        high = Math.max(high, offset);
      }
      if (Math.max(low, -high) < -SLACK - thickness && gap < bladeGap) {
        bladeGap = gap;
        this.blade = run;
      }
      const middle = (this.x - x) * normalX + (this.y - y) * normalY;
      const lineGap = Math.max(Math.min(low, middle - 2 * SLACK), -Math.max(high, middle + 2 * SLACK)) - thickness;
      isCrossed ||= lineGap < -SLACK;
      if (lineGap > bound + SLACK) count--;
    }
    this.count = count;
    return isCrossed;
  }

  copy(): number[] {
    const copy = new Array<number>(this.count);
    for (let i = 0; i < this.count; i++) copy[i] = this.list[i];
    return copy;
  }
}
