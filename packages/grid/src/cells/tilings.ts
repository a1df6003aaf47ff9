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
  /** How far a cell reaches from its middle along x and y. */
  reach: readonly [number, number];
  /** The middle of the box of a row's cell in column 0. */
  middle: (row: number) => [number, number];
  /** From that middle, counter-clockwise. Every second column has the same. */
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
  reach: [0.5, 0.5],
  middle: (row) => [0.5, row + 0.5],
  corners: () => SQUARE,
};

export const HEXAGONS: Tiling = {
  steps: [HEIGHT, 0.5],
  pitch: [2, 3],
  reach: [1, 2],
  middle: (row) => [row & 1, 3 * row],
  corners: () => HEXAGON,
};

export const TRIANGLE_ROWS: Tiling = {
  steps: [0.5, HEIGHT],
  pitch: [1, 1],
  reach: [1, 0.5],
  middle: (row) => [0, row + 0.5],
  corners: (column, row) => TRIANGLES[(column + row) & 1],
};

/** As shares of the coordinates' size: a few roundings, and 512 of them, below which cells lose their shape. */
const ROUNDING = 1e-15;
const LEAST_STEP = 1e-13;

/** The lines of a lattice across one axis. */
class Axis {
  private readonly slack: number;

  /** @param size - The greatest size of the origin and of the two sides of what is to be covered. */
  constructor(
    private readonly origin: number,
    private readonly step: number,
    private readonly low: number,
    private readonly high: number,
    size: number,
  ) {
    this.slack = ROUNDING * size;
  }

  toSteps(ordinate: number): number {
    return (ordinate - this.origin) / this.step;
  }

  /** A line that misses a side only by rounding is put on it: 3 × 0.3 must cover 0.9. */
  fromSteps(steps: number): number {
    const ordinate = this.origin + steps * this.step;
    if (Math.abs(ordinate - this.low) <= this.slack) return this.low;
    return Math.abs(ordinate - this.high) <= this.slack ? this.high : ordinate;
  }
}

/** A tiling at its size and place. */
export class Pattern {
  readonly x: Axis;
  readonly y: Axis;
  /** The row last asked about, and the corners of its cells in even and in odd columns: steps from column 0, and y. */
  private row = NaN;
  private readonly corners: number[] = [];
  private readonly cornerCount: number;

  /** @param box - What is to be covered. */
  constructor(
    readonly tiling: Tiling,
    side: number,
    origin: Position,
    box: Box,
  ) {
    const axisOf = (axis: number): Axis => {
      const size = Math.max(-box[axis], box[axis + 2], Math.abs(origin[axis]));
      const isSound = side > LEAST_STEP * size + 1e-300 && 2 * size + 4 * side < Infinity;
      checkArgument(isSound, "side", "a length that doubles can hold at these coordinates", side);
      return new Axis(origin[axis], tiling.steps[axis] * side, box[axis], box[axis + 2], size);
    };
    this.x = axisOf(0);
    this.y = axisOf(1);
    this.cornerCount = tiling.corners(0, 0).length;
  }

  /** The box of a cell's ring. */
  boxOf(column: number, row: number): Box {
    const { x, y, tiling } = this;
    const { reach } = tiling;
    const middle = tiling.middle(row);
    const u = middle[0] + column * tiling.pitch[0];
    const v = middle[1];
    return [x.fromSteps(u - reach[0]), y.fromSteps(v - reach[1]), x.fromSteps(u + reach[0]), y.fromSteps(v + reach[1])];
  }

  /** A cell's closed ring. */
  ring(column: number, row: number): Position[] {
    if (row !== this.row) this.enterRow(row);
    const { x, corners, cornerCount } = this;
    const shift = column * this.tiling.pitch[0];
    const ring = new Array<Position>(cornerCount + 1);
    for (let i = 0, at = 2 * cornerCount * (column & 1); i < cornerCount; i++, at += 2) {
      ring[i] = newPosition(x.fromSteps(shift + corners[at]), corners[at + 1]);
    }
    ring[cornerCount] = newPosition(ring[0][0], ring[0][1]);
    return ring;
  }

  private enterRow(row: number): void {
    const middle = this.tiling.middle(row);
    for (let column = 0, at = 0; column < 2; column++) {
      for (const offset of this.tiling.corners(column, row)) {
        this.corners[at++] = middle[0] + offset[0];
        this.corners[at++] = this.y.fromSteps(middle[1] + offset[1]);
      }
    }
    this.row = row;
  }
}
