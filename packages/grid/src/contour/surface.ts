import type { BoxLike, PositionLimitOptions } from "@geo/core";
import { checkArgument, checkOptions, type Grid, listOf, pooled, positionBudget, toGrid } from "@geo/core/kernel";
import { type CellLimitOptions, checkCellCount, checkHasArea, halfSteps } from "../lattice.js";

/** Options of `isolines` and `isobands`. */
export interface ContourOptions extends CellLimitOptions, PositionLimitOptions {}

/** The rank of a missing value. */
export const MISSING = -1;

/** A checked grid with its levels. */
export interface Surface {
  values: ArrayLike<number>;
  columns: number;
  rows: number;
  /** As `halfSteps` gives them. Rows run from the top down, so `ys` falls. */
  xs: Float64Array;
  ys: Float64Array;
  levels: readonly number[];
  /** The rank of each value, in rows of `columns + 2`: a frame of missing values lies round the grid. */
  ranks: Int32Array;
}

/** Checks the arguments, and refuses a result that would be too large before any of it is made. */
export function readSurface(
  grid: Grid<BoxLike>,
  givenLevels: Iterable<number>,
  options: ContourOptions | undefined,
  positionsPerCrossing: number,
): Surface {
  checkOptions(options);
  const { values, columns, box } = toGrid(grid, "grid");
  checkHasArea("grid.box", box);
  checkCellCount(values.length, options);
  const levels = Array.from(listOf("levels", givenLevels));
  const isRising = levels.every(
    (level, i) => typeof level === "number" && (i === 0 ? level <= Infinity : level > levels[i - 1]),
  );
  checkArgument(isRising, "levels", "numbers that rise", levels);

  const rows = values.length / columns;
  const width = rows === 0 ? 0 : columns;
  const ranks = rankAll(values, width, rows, levels);
  positionBudget(options)(positionsPerCrossing * countCrossings(ranks, width + 2));
  const [xs, ys] = [halfSteps(box[0], box[2], width), halfSteps(box[3], box[1], rows)];
  return { values: values as ArrayLike<number>, columns: width, rows, xs, ys, levels, ranks };
}

/**
 * How many levels a value is above. It is above a level that it equals, except the last of several, so that the last
 * band holds its upper end.
 */
export function rankOf(value: number, levels: readonly number[]): number {
  let low = 0;
  for (let high = levels.length; low < high;) {
    const middle = (low + high) >> 1;
    if (value >= levels[middle]) low = middle + 1;
    else high = middle;
  }
  return low > 1 && value === levels[levels.length - 1] ? low - 1 : low;
}

function rankAll(values: Grid["values"], columns: number, rows: number, levels: readonly number[]): Int32Array {
  const ranks = pooled(Int32Array, (columns + 2) * (rows + 2)).fill(MISSING);
  // A value is mostly in the same band as the one before it.
  let [rank, low, high] = [MISSING, Infinity, -Infinity];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = values[row * columns + column];
      if (typeof value !== "number") {
        if (value != null) checkArgument(false, `grid.values[${row * columns + column}]`, "a number or null", value);
        continue;
      }
      if (!(value > low && value < high)) {
        if (!Number.isFinite(value)) continue;
        rank = rankOf(value, levels);
        low = rank > 0 ? levels[rank - 1] : -Infinity;
        high = rank < levels.length ? levels[rank] : Infinity;
      }
      ranks[(row + 1) * (columns + 2) + column + 1] = rank;
    }
  }
  return ranks;
}

/** How often a level, or the edge of the data, passes between two neighbouring values. */
function countCrossings(ranks: Int32Array, stride: number): number {
  const between = (p: number, q: number): number => (p === MISSING || q === MISSING ? 1 : Math.abs(p - q));
  let count = 0;
  for (let at = stride; at < ranks.length; at++) {
    if (ranks[at] !== ranks[at - 1]) count += between(ranks[at], ranks[at - 1]);
    if (ranks[at] !== ranks[at - stride]) count += between(ranks[at], ranks[at - stride]);
  }
  return count;
}
