// Where the values of a grid lie, and how many there may be.
import { type Box, GeoError } from "@geo/core";
import { checkArgument, checkLimit, lerp, pooled } from "@geo/core/kernel";

/** Options of the functions that read or make a grid of values. */
export interface CellLimitOptions {
  /** The most values that the grid may have. Default 100,000,000. */
  maxCells?: number | undefined;
}

export function checkCellCount(count: number, options: CellLimitOptions | undefined): void {
  const { maxCells = 100_000_000 } = options ?? {};
  checkLimit("maxCells", maxCells);
  if (count <= maxCells) return;
  throw new GeoError("LIMIT_EXCEEDED", `The grid has ${count} cells, over ${maxCells}; raise maxCells to allow it`);
}

export function checkHasArea(name: string, box: Readonly<Box>): void {
  checkArgument(box[0] < box[2] && box[1] < box[3], name, "a box with a width and a height", box);
}

/** The places of `count` cells along one axis: cell i has its edges at 2i and 2i + 2, and its value at 2i + 1. */
export function halfSteps(from: number, to: number, count: number): Float64Array {
  const places = pooled(Float64Array, 2 * count + 1);
  for (let i = 0; i < places.length; i++) places[i] = lerp(from, to, i / (2 * count));
  return places;
}
