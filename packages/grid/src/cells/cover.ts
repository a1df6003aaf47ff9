// Which cells share area with a mask: those that its outline runs through, and those whose middles it holds.
import type { Box, Position } from "@geo/core";
import { boxCovers, eachSegment, orient, sideOf } from "@geo/core/kernel";
import type { Pattern } from "./tilings.js";

/** Far more steps than rounding can move a place by. */
const MARGIN = 0.125;

/** Neighbouring cells of one row, from column `start` up to, but not including, `end`. */
export type Run = [row: number, start: number, end: number];

interface RowMarks {
  /** The columns that the outline runs through. */
  cut: Set<number>;
  /** The first column after each place where the outline crosses the row's middle line. */
  crossings: number[];
}

/**
 * The cells that share area with valid polygons, from the bottom row up and from left to right.
 *
 * @param spend - Hears of each number of cells as it is found.
 */
export function coverRuns(pattern: Pattern, polygons: Position[][][], spend: (cells: number) => void): Run[] {
  const rows = new Map<number, RowMarks>();
  for (const ring of polygons.flat()) eachSegment(ring, (a, b) => markSegment(pattern, a, b, rows, spend));

  const runs: Run[] = [];
  for (const [row, { cut, crossings }] of [...rows].sort((p, q) => p[0] - q[0])) {
    const spans = [...cut].map((column) => [column, column + 1]);
    crossings.sort((p, q) => p - q);
    for (let i = 0; i < crossings.length; i += 2) spans.push([crossings[i], crossings[i + 1]]);
    let done = -Infinity;
    let count = 0;
    for (const [start, end] of spans.sort((p, q) => p[0] - q[0])) {
      if (end <= Math.max(start, done)) continue;
      runs.push([row, Math.max(start, done), end]);
      count += end - Math.max(start, done);
      done = end;
    }
    spend(count - cut.size);
  }
  return runs;
}

/** As `coverRuns`, for a box with an area. Its cells in a row are one run, so only the two ends need a test. */
export function boxRuns(pattern: Pattern, box: Readonly<Box>, spend: (cells: number) => void): Run[] {
  const { pitch, reach, middle } = pattern.tiling;
  const left = pattern.x.toSteps(box[0]) - (reach[0] + MARGIN);
  const right = pattern.x.toSteps(box[2]) + (reach[0] + MARGIN);
  const bottom = pattern.y.toSteps(box[1]) - (reach[1] + MARGIN);
  const top = pattern.y.toSteps(box[3]) + (reach[1] + MARGIN);
  const runs: Run[] = [];
  for (let row = Math.ceil((bottom - middle(0)[1]) / pitch[1]); middle(row)[1] < top; row++) {
    const u = middle(row)[0];
    let start = Math.ceil((left - u) / pitch[0]);
    let end = Math.floor((right - u) / pitch[0]) + 1;
    while (start < end && !cellOverlaps(pattern, start, row, box)) start++;
    while (start < end - 1 && !cellOverlaps(pattern, end - 1, row, box)) end--;
    runs.push([row, start, end]);
    spend(end - start);
  }
  return runs;
}

/** Most cells are told by their own box, and need no ring. */
function cellOverlaps(pattern: Pattern, column: number, row: number, box: Readonly<Box>): boolean {
  const own = pattern.boxOf(column, row);
  if (own[0] >= box[2] || own[1] >= box[3] || own[2] <= box[0] || own[3] <= box[1]) return false;
  return boxCovers(box, own) || reachesBox(pattern.ring(column, row), box);
}

/** Whether no line along a side of a convex ring has the box wholly beyond it. Exact. */
function reachesBox(ring: Position[], box: Readonly<Box>): boolean {
  for (let i = 1; i < ring.length; i++) {
    const a = ring[i - 1];
    const b = ring[i];
    // Of the box's corners, this one is furthest to the left.
    if (orient(a[0], a[1], b[0], b[1], box[b[1] > a[1] ? 0 : 2], box[b[0] > a[0] ? 3 : 1]) <= 0) return false;
  }
  return true;
}

function markSegment(
  pattern: Pattern,
  a: Position,
  b: Position,
  rows: Map<number, RowMarks>,
  spend: (cells: number) => void,
): void {
  const { pitch, middle } = pattern.tiling;
  const [reachU, reachV] = pattern.tiling.reach.map((reach) => reach + MARGIN);
  const [[lowU, lowV], [highU, highV]] = (a[1] < b[1] ? [a, b] : [b, a]).map((end) => [
    pattern.x.toSteps(end[0]),
    pattern.y.toSteps(end[1]),
  ]);
  const uAt = (v: number): number =>
    v <= lowV ? lowU : v >= highV ? highU : lowU + ((v - lowV) / (highV - lowV)) * (highU - lowU);

  for (let row = Math.ceil((lowV - reachV - middle(0)[1]) / pitch[1]); middle(row)[1] < highV + reachV; row++) {
    let marks = rows.get(row);
    if (!marks) rows.set(row, (marks = { cut: new Set(), crossings: [] }));
    const [u, v] = middle(row);
    if (lowV <= v && v < highV) marks.crossings.push(Math.ceil((uAt(v) - u) / pitch[0]));

    const [from, to] = lowV === highV ? [lowU, highU] : [uAt(v - reachV), uAt(v + reachV)];
    const last = (Math.max(from, to) + reachU - u) / pitch[0];
    for (let column = Math.ceil((Math.min(from, to) - reachU - u) / pitch[0]); column <= last; column++) {
      if (marks.cut.has(column) || !runsThrough(a, b, pattern.ring(column, row))) continue;
      marks.cut.add(column);
      spend(1);
    }
  }
}

/** Whether a segment meets the inside of a convex ring: no line along it, or along a side, has them apart. Exact. */
function runsThrough(a: Position, b: Position, ring: Position[]): boolean {
  for (let i = 1; i < ring.length; i++) {
    if (sideOf(ring[i - 1], ring[i], a) <= 0 && sideOf(ring[i - 1], ring[i], b) <= 0) return false;
  }
  return ring.some((corner) => sideOf(a, b, corner) > 0) && ring.some((corner) => sideOf(a, b, corner) < 0);
}
