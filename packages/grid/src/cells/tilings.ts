// Every corner of a cell lies on a lattice, and is named by two whole numbers. Cells that share a corner get its
// coordinates from the same two numbers, so their borders match bit for bit.
import type { Box, Position } from "@geo/core";
import { checkArgument, newPosition } from "@geo/core/kernel";

/** A pattern of cells in rows. Places are counted in steps of its lattice. */
export interface Tiling {
  /** The lattice's steps along x and y, for a side of 1. */
  steps: readonly [number, number];
  /** The steps from one column to the next, and from one row to the next. */
  pitch: readonly [number, number];
  /** The middle of the box of a row's cell in column 0. */
  middle: (row: number) => [number, number];
  /** From that middle, counter-clockwise. */
  corners: (column: number, row: number) => readonly (readonly [number, number])[];
}

/** The height of a triangle with sides of 1, which is √3 / 2. */
const HEIGHT = 0.8660254037844386;

// prettier-ignore
const SQUARE = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]] as const;
// prettier-ignore
const HEXAGON = [[0, -2], [1, -1], [1, 1], [0, 2], [-1, 1], [-1, -1]] as const;
// prettier-ignore
const TRIANGLES = [[[0, -0.5], [1, 0.5], [-1, 0.5]], [[-1, -0.5], [1, -0.5], [0, 0.5]]] as const;

export const SQUARES: Tiling = {
  steps: [1, 1],
  pitch: [1, 1],
  middle: (row) => [0.5, row + 0.5],
  corners: () => SQUARE,
};

export const HEXAGONS: Tiling = {
  steps: [HEIGHT, 0.5],
  pitch: [2, 3],
  middle: (row) => [row & 1, 3 * row],
  corners: () => HEXAGON,
};

export const TRIANGLE_ROWS: Tiling = {
  steps: [0.5, HEIGHT],
  pitch: [1, 1],
  middle: (row) => [0, row + 0.5],
  corners: (column, row) => TRIANGLES[(column + row) & 1],
};

/** As shares of the coordinates' size: a few roundings, and 512 of them, below which cells lose their shape. */
const ROUNDING = 1e-15;
const LEAST_STEP = 1e-13;

/** A tiling at its size and place. */
export class Pattern {
  /** How far a cell reaches from its middle along x and y, in steps. */
  readonly reach: number[];
  private readonly steps: number[];
  private readonly slack: number[];

  /** @param box - What is to be covered. */
  constructor(
    readonly tiling: Tiling,
    side: number,
    private readonly origin: Position,
    private readonly box: Box,
  ) {
    const sizes = [0, 1].map((axis) => Math.max(-box[axis], box[axis + 2], Math.abs(origin[axis])));
    this.steps = tiling.steps.map((step) => step * side);
    this.slack = sizes.map((size) => ROUNDING * size);
    this.reach = [0, 1].map((axis) => Math.max(...tiling.corners(0, 0).map((corner) => corner[axis])));
    const isSound = sizes.every((size) => side > LEAST_STEP * size + 1e-300 && 2 * size + 4 * side < Infinity);
    checkArgument(isSound, "side", "a length that doubles can hold at these coordinates", side);
  }

  /** An x or y, in steps from the origin. */
  toSteps(ordinate: number, axis: number): number {
    return (ordinate - this.origin[axis]) / this.steps[axis];
  }

  /** The box of a cell's ring. */
  boxOf(column: number, row: number): Box {
    const { reach, tiling } = this;
    const middle = tiling.middle(row);
    const u = middle[0] + column * tiling.pitch[0];
    const v = middle[1];
    return [
      this.fromSteps(u - reach[0], 0),
      this.fromSteps(v - reach[1], 1),
      this.fromSteps(u + reach[0], 0),
      this.fromSteps(v + reach[1], 1),
    ];
  }

  /** A cell's closed ring. */
  ring(column: number, row: number): Position[] {
    const { middle, corners, pitch } = this.tiling;
    const [u, v] = middle(row);
    const offsets = corners(column, row);
    const ring = new Array<Position>(offsets.length + 1);
    for (let i = 0; i < ring.length; i++) {
      const offset = offsets[i < offsets.length ? i : 0];
      ring[i] = newPosition(this.fromSteps(u + column * pitch[0] + offset[0], 0), this.fromSteps(v + offset[1], 1));
    }
    return ring;
  }

  /** A line of the lattice that misses a side of the box only by rounding is put on it: 3 × 0.3 must cover 0.9. */
  private fromSteps(steps: number, axis: number): number {
    const { box, slack } = this;
    const ordinate = this.origin[axis] + steps * this.steps[axis];
    if (Math.abs(ordinate - box[axis]) <= slack[axis]) return box[axis];
    return Math.abs(ordinate - box[axis + 2]) <= slack[axis] ? box[axis + 2] : ordinate;
  }
}
