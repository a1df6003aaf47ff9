// Paths at every level of detail. A run of segments is its chord and a thickness: no part of the run is further than
// that from the chord, nor the chord from the run. Its halves are runs too, down to single segments.
import { orient } from "../../exact/orient.js";
import { floats, KEPT_VERTICES } from "../../model/typed-arrays.js";
import type { Position } from "../../model/types.js";
import {
  chordDistance,
  END_X,
  END_Y,
  INVERSE_SQUARE,
  RUN_SIZE,
  SECOND_HALF,
  SLACK,
  THICKNESS,
  WEIGHT,
  X,
  Y,
} from "./wall-run.js";

/** A path that bounds the search for a disc. */
export interface Wall {
  /** Closed if it is a ring. One position is a point. */
  path: Position[];
  /** What crossing it from right to left adds to the winding number: see `wallsOf`. 0 for a line. */
  weight: number;
  /** Whether it keeps out the whole disc, and not only the centre. Solid walls come first in a list. */
  isSolid: boolean;
}

/** A place in the plane. */
export interface Place {
  x: number;
  y: number;
}

let keptRuns: Float64Array | undefined;
/** A run and its gap for each level of a tree. */
const halves = /* @__PURE__ */ new Float64Array(64);

export class WallTree {
  readonly runs: Float64Array;
  /** The run of each whole wall. */
  readonly roots: number[] = [];
  /** The runs before this offset are solid. */
  readonly solidEnd: number = 0;
  /** No fewer than the walls have segments. */
  readonly size: number = 0;

  /** @param scale - Multiplies every ordinate. */
  constructor(walls: Wall[], scale: number) {
    for (const { path } of walls) this.size += path.length;
    const length = 2 * RUN_SIZE * this.size;
    this.runs = keptRuns && keptRuns.length >= length ? keptRuns : floats(length);
    if (this.size <= KEPT_VERTICES / 4) keptRuns = this.runs;

    let root = 0;
    for (const wall of walls) {
      this.build(root, wall, 0, wall.path.length - 1, scale);
      this.roots.push(root);
      root += 2 * RUN_SIZE * wall.path.length;
      if (wall.isSolid) this.solidEnd = root;
    }
  }

  /** The distance from a place to a run itself, if that is under `limit`, and else `limit`. */
  distance(run: number, place: Place, limit: number): number {
    const { runs } = this;
    const { x, y } = place;
    let gap = chordDistance(runs, run, x, y) - runs[run + THICKNESS];
    // The nearer half goes first, and the other waits.
    for (let waiting = 0; ;) {
      const second = runs[run + SECOND_HALF] | 0;
      if (gap < limit && second > 0) {
        const first = run + RUN_SIZE;
        const firstGap = chordDistance(runs, first, x, y) - runs[first + THICKNESS];
        const secondGap = chordDistance(runs, second, x, y) - runs[second + THICKNESS];
        const isSecondNearer = secondGap < firstGap;
        run = isSecondNearer ? second : first;
        gap = isSecondNearer ? secondGap : firstGap;
        halves[waiting++] = first + second - run;
        halves[waiting++] = isSecondNearer ? firstGap : secondGap;
        continue;
      }
      if (gap < limit) limit = gap;
      do {
        if (waiting === 0) return limit;
        waiting -= 2;
      } while (halves[waiting + 1] >= limit);
      run = halves[waiting] | 0;
      gap = halves[waiting + 1];
    }
  }

  /** What a run adds to the winding number on a straight way. Exact. Both ends count as shifted a little up and right. */
  windingStep(run: number, from: Place, to: Place): number {
    const { runs } = this;
    const weight = runs[run + WEIGHT];
    if (weight === 0) return 0;
    // A run and its chord wind alike round all that is clear of both.
    const second = runs[run + SECOND_HALF] | 0;
    if (second > 0 && !(this.isClear(run, from) && this.isClear(run, to))) {
      return this.windingStep(run + RUN_SIZE, from, to) + this.windingStep(second, from, to);
    }

    const ax = runs[run + X];
    const ay = runs[run + Y];
    const bx = runs[run + END_X];
    const by = runs[run + END_Y];
    const onWall = Math.sign(ay - by || bx - ax);
    const side = orient(ax, ay, bx, by, to.x, to.y) || onWall;
    if (side === (orient(ax, ay, bx, by, from.x, from.y) || onWall)) return 0;
    const onWay = Math.sign(to.y - from.y || from.x - to.x);
    const startSide = orient(from.x, from.y, to.x, to.y, ax, ay) || onWay;
    return startSide === (orient(from.x, from.y, to.x, to.y, bx, by) || onWay) ? 0 : side * weight;
  }

  private isClear(run: number, { x, y }: Place): boolean {
    const { runs } = this;
    // An obstacle may reach far beyond the box, and the rounding grows with it.
    const size = 1 + Math.abs(runs[run + X]) + Math.abs(runs[run + Y]) + runs[run + THICKNESS];
    return chordDistance(runs, run, x, y) > runs[run + THICKNESS] + 32 * SLACK * size;
  }

  private build(run: number, wall: Wall, first: number, last: number, scale: number): void {
    const { runs } = this;
    const { path } = wall;
    const x = (runs[run + X] = path[first][0] * scale);
    const y = (runs[run + Y] = path[first][1] * scale);
    const dx = (runs[run + END_X] = path[last][0] * scale) - x;
    const dy = (runs[run + END_Y] = path[last][1] * scale) - y;
    runs[run + INVERSE_SQUARE] = 1 / (dx * dx + dy * dy + 1e-60);
    runs[run + THICKNESS] = runs[run + SECOND_HALF] = 0;
    runs[run + WEIGHT] = wall.weight;
    if (last - first < 2) return;

    const middle = (first + last) >> 1;
    const second = (runs[run + SECOND_HALF] = run + 2 * (middle - first) * RUN_SIZE);
    this.build(run + RUN_SIZE, wall, first, middle, scale);
    this.build(second, wall, middle, last, scale);
    const a = runs[run + RUN_SIZE + THICKNESS];
    const b = runs[second + THICKNESS];
    const thicker = (a + b + Math.abs(a - b)) / 2;
    runs[run + THICKNESS] = chordDistance(runs, run, runs[second + X], runs[second + Y]) + thicker;
  }
}
