// Marching squares. A square joins four neighbouring values, and each level cuts it by one or two straight chords.
//
// A chord ends on the square's sides, which are parallel to the axes. Rounding can only slide an end along its side,
// and keeps the ends in the order of their levels. So chords may touch or run together, but never cross: the kernel
// has nothing to round, and neighbouring bands get the very same border.
import { lerp, mix } from "@geo/core/kernel";
import { MISSING, rankOf, type Surface } from "./surface.js";

/** Loose segments, each as the x and y of its start and of its end. */
export type Segments = number[];

export interface Contours {
  /** For each level, its chords, with the higher values on their left. */
  chords: Segments[];
  /** For each rank, its stretches of the edge of the data, with the data on their left. */
  rims: Segments[];
}

/** The corners of a square run counter-clockwise from its bottom left. Side n runs from corner n to the next. */
const RIGHT = [0, 1, 1, 0];
const DOWN = [1, 1, 0, 0];

/** @param wantsRims - Without them, `rims` is empty. */
export function march(surface: Surface, wantsRims: boolean): Contours {
  const { columns, rows, ranks } = surface;
  const marcher = new Marcher(surface, wantsRims);
  const stride = columns + 2;
  for (let row = 0; row <= rows; row++) {
    for (let column = 0, at = row * stride; column <= columns; column++, at++) {
      const rank = ranks[at];
      const isFlat = ranks[at + 1] === rank && ranks[at + stride] === rank && ranks[at + stride + 1] === rank;
      if (!isFlat) marcher.visit(column - 1, row - 1);
    }
  }
  return { chords: marcher.chords, rims: marcher.rims };
}

class Marcher implements Contours {
  readonly chords: Segments[];
  readonly rims: Segments[];
  /** The square being cut: its top left and its size in half steps, and the value and rank of each corner. */
  private left = 0;
  private top = 0;
  private size = 0;
  private readonly values = new Float64Array(4);
  private readonly ranks = new Int32Array(4);

  constructor(
    private readonly surface: Surface,
    wantsRims: boolean,
  ) {
    this.chords = surface.levels.map(() => []);
    this.rims = wantsRims ? [[], ...surface.levels.map(() => [])] : [];
  }

  /** Cuts the square whose top left is the value at a column and row. */
  visit(column: number, row: number): void {
    const { values, ranks, columns } = this.surface;
    let isWhole = true;
    for (let corner = 0; corner < 4; corner++) {
      const x = column + RIGHT[corner];
      const y = row + DOWN[corner];
      const rank = (this.ranks[corner] = ranks[(y + 1) * (columns + 2) + x + 1]);
      this.values[corner] = rank === MISSING ? NaN : values[y * columns + x];
      isWhole &&= rank !== MISSING;
    }
    if (isWhole) this.cut(2 * column + 1, 2 * row + 1, 2);
    else if (this.rims.length > 0 || this.hasTwoRanks()) this.visitQuarters(2 * column + 1, 2 * row + 1);
  }

  private hasTwoRanks(): boolean {
    const { ranks } = this;
    const highest = Math.max(ranks[0], ranks[1], ranks[2], ranks[3]);
    for (let corner = 0; corner < 4; corner++) if (ranks[corner] !== highest && ranks[corner] !== MISSING) return true;
    return false;
  }

  /** Where values are missing, each of the others has the quarter of the square that lies in its own cell. */
  private visitQuarters(left: number, top: number): void {
    const { values, ranks } = this;
    const corners = [values[0], values[1], values[2], values[3]];
    const center = centerOf(corners);
    for (let own = 0; own < 4; own++) {
      if (Number.isNaN(corners[own])) continue;
      const next = (own + 1) & 3;
      const previous = (own + 3) & 3;
      values[own] = corners[own];
      values[next] = meanOfKnown(corners[own], corners[next]);
      values[own ^ 2] = center;
      values[previous] = meanOfKnown(corners[own], corners[previous]);
      for (let corner = 0; corner < 4; corner++) ranks[corner] = rankOf(values[corner], this.surface.levels);
      this.cut(left + RIGHT[own], top + DOWN[own], 1);
      if (this.rims.length === 0) continue;
      if (Number.isNaN(corners[next])) this.addRim(next);
      if (Number.isNaN(corners[previous])) this.addRim(own ^ 2);
    }
  }

  private cut(left: number, top: number, size: number): void {
    const { values, ranks } = this;
    this.left = left;
    this.top = top;
    this.size = size;
    for (let side = 0; side < 4; side++) {
      // A chord starts where a side goes down through its level, and ends where another comes up through it.
      for (let level = ranks[(side + 1) & 3]; level < ranks[side]; level++) {
        const isSaddle = ranks[side ^ 2] > level && ranks[(side + 3) & 3] <= level;
        const partsPeaks = isSaddle && rankOf(centerOf(values), this.surface.levels) <= level;
        let end = (side + (partsPeaks ? 3 : 1)) & 3;
        while (ranks[(end + 1) & 3] <= level) end = (end + 1) & 3;
        this.addCrossing(this.chords[level], side, level);
        this.addCrossing(this.chords[level], end, level);
      }
    }
  }

  /** Shares out a side among the ranks that it passes through. */
  private addRim(side: number): void {
    const { ranks, rims } = this;
    const last = ranks[(side + 1) & 3];
    let rank = ranks[side];
    this.addCorner(rims[rank], side);
    while (rank !== last) {
      const next = rank + Math.sign(last - rank);
      this.addCrossing(rims[rank], side, Math.min(rank, next));
      this.addCrossing(rims[next], side, Math.min(rank, next));
      rank = next;
    }
    this.addCorner(rims[last], (side + 1) & 3);
  }

  private addCorner(segments: Segments, corner: number): void {
    const { xs, ys } = this.surface;
    segments.push(xs[this.left + RIGHT[corner] * this.size], ys[this.top + DOWN[corner] * this.size]);
  }

  /** Works from the side's left or top end, so that the squares on both sides of it find the same point. */
  private addCrossing(segments: Segments, side: number, level: number): void {
    const { xs, ys, levels } = this.surface;
    const { values, size } = this;
    const first = side === 0 || side === 3 ? side : side + 1;
    const i = this.left + RIGHT[first] * size;
    const j = this.top + DOWN[first] * size;
    let from = values[first];
    let to = values[first === side ? (side + 1) & 3 : side];
    let step = side & 1 ? j : i;
    if (size === 2) {
      // The neighbour may be in quarters, so every side is taken by halves.
      const middle = mix(from, to, 0.5);
      if (rankOf(middle, levels) > level === this.ranks[first] > level) {
        from = middle;
        step++;
      } else to = middle;
    }
    const share = (levels[level] - from) / (to - from);
    const places = side & 1 ? ys : xs;
    const place = lerp(places[step], places[step + 1], share < 1 ? share : 1);
    segments.push(side & 1 ? xs[i] : place, side & 1 ? place : ys[j]);
  }
}

function meanOfKnown(a: number, b: number): number {
  return Number.isNaN(a) ? b : Number.isNaN(b) ? a : mix(a, b, 0.5);
}

/** The value in the middle of a square. A whole diagonal gives it where there is one, which is right for a plane. */
function centerOf(corners: ArrayLike<number>): number {
  const ofWhole = meanOfKnown(mix(corners[0], corners[2], 0.5), mix(corners[1], corners[3], 0.5));
  if (!Number.isNaN(ofWhole)) return ofWhole;
  return meanOfKnown(meanOfKnown(corners[0], corners[2]), meanOfKnown(corners[1], corners[3]));
}
