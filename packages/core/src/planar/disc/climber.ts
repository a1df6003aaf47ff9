import { floats } from "../../model/typed-arrays.js";
import type { NearRuns } from "./near-runs.js";
import { END_X, END_Y, INVERSE_SQUARE, withinUnit, X, Y } from "./wall-run.js";
import type { Place, WallTree } from "./wall-tree.js";

/** A climb ends after this many straight stretches. Three or four mostly reach the top. */
const MOST_STRETCHES = 6;
/** A slope below this is a ridge between parallel walls, or rounding. */
const LEVEL = 1e-6;

// A slope: how far a run's chord is from the start of the climb, and the unit vector that points away from it.
const GAP = 0;
const AWAY_X = 1;
const AWAY_Y = 2;
const SLOPE_SIZE = 3;

/**
 * Guesses where the largest disc near a place is. It takes each chord for the straight wall that touches it where it is
 * nearest, and walks away from the nearest of those until three hold the disc fast.
 */
export class Climber implements Place {
  /** Where the last climb ended, and how far that is from the straight walls. */
  x = NaN;
  y = NaN;
  height = NaN;
  private slopes = floats(0);

  /** Starts at the middle of a cell, and goes no further than twice its reach. */
  climb(tree: WallTree, near: NearRuns): void {
    if (this.slopes.length < SLOPE_SIZE * near.count) this.slopes = floats(SLOPE_SIZE * near.count);
    const { slopes } = this;
    const end = SLOPE_SIZE * near.count;
    // The two nearest walls. At first they are the same.
    let first = this.measure(tree, near);
    let second = first;
    let height = slopes[first + GAP];
    let x = 0;
    let y = 0;
    for (let stretch = 0, left = 2 * near.reach; stretch < MOST_STRETCHES; stretch++) {
      const dx = slopes[first + AWAY_X] + slopes[second + AWAY_X];
      const dy = slopes[first + AWAY_Y] + slopes[second + AWAY_Y];
      const rise = (dx * dx + dy * dy) / 2;
      if (!(rise > LEVEL)) break;
      const speed = Math.sqrt(2 * rise);
      let time = left / speed;
      let met = -1;
      for (let at = 0; at < end; at += SLOPE_SIZE) {
        const lead = slopes[at + GAP] + slopes[at + AWAY_X] * x + slopes[at + AWAY_Y] * y - height;
        const closing = rise - slopes[at + AWAY_X] * dx - slopes[at + AWAY_Y] * dy;
        if (Number(lead < time * closing) & Number(closing > LEVEL * rise)) {
          time = lead / closing;
          met = at;
        }
      }
      x += time * dx;
      y += time * dy;
      height += time * rise;
      left -= time * speed;
      if (met < 0) break;
      // The way goes on between the two that face each other most, unless the third blocks it.
      const kept = this.cosine(first, met) < this.cosine(second, met) ? first : second;
      const other = first + second - kept;
      if (other !== kept && this.cosine(other, kept) + this.cosine(other, met) < 1 + this.cosine(kept, met)) break;
      first = kept;
      second = met;
    }
    this.x = near.x + x;
    this.y = near.y + y;
    this.height = height;
  }

  /** Fills the slopes, and returns that of the nearest run. */
  private measure({ runs }: WallTree, { list, gaps, count, x, y }: NearRuns): number {
    const { slopes } = this;
    let nearest = 0;
    for (let i = 0, at = 0; i < count; i++, at += SLOPE_SIZE) {
      const run = list[i];
      const alongX = runs[run + END_X] - runs[run + X];
      const alongY = runs[run + END_Y] - runs[run + Y];
      const along = ((x - runs[run + X]) * alongX + (y - runs[run + Y]) * alongY) * runs[run + INVERSE_SQUARE];
      const share = withinUnit(along);
      const shrink = 1 / (slopes[at + GAP] = gaps[i]);
      slopes[at + AWAY_X] = (x - runs[run + X] - share * alongX) * shrink;
      slopes[at + AWAY_Y] = (y - runs[run + Y] - share * alongY) * shrink;
      if (slopes[at + GAP] < slopes[nearest + GAP]) nearest = at;
    }
    return nearest;
  }

  private cosine(p: number, q: number): number {
    const { slopes } = this;
    return slopes[p + AWAY_X] * slopes[q + AWAY_X] + slopes[p + AWAY_Y] * slopes[q + AWAY_Y];
  }
}
