import { pooled } from "../model/pool.js";

/** A sort deals the points three times, each time by a digit of up to this many bits. */
const WIDEST_DIGIT = 10;
const NARROWEST_DIGIT = 4;

/**
 * Puts points in an order that can be halved again and again by straight cuts. Within a sorted range, those whose keys
 * first differ at an odd bit are parted along y, and at an even bit along x.
 */
export class ZOrder {
  /** x and y of each vertex, in the order so far. */
  readonly xy: Float64Array;
  /** Which of the given points each vertex is. Equal points keep their order. */
  readonly pointOf: Int32Array;
  readonly keys: Int32Array;
  private readonly spareKeys: Int32Array;
  private readonly sparePoints: Int32Array;
  private readonly counts: Int32Array;

  constructor(private readonly points: Float64Array) {
    const count = points.length >> 1;
    this.xy = pooled(Float64Array, 2 * count);
    this.xy.set(points);
    this.pointOf = pooled(Int32Array, count);
    for (let point = 0; point < count; point++) this.pointOf[point] = point;
    this.keys = pooled(Int32Array, count);
    this.spareKeys = pooled(Int32Array, count);
    this.sparePoints = pooled(Int32Array, count);
    this.counts = pooled(Int32Array, 1 << digitFor(count));
  }

  /** Sorts a range by the cells of a square grid over it. Gives false, and does nothing, if it is all in one place. */
  sortByCells(start: number, end: number): boolean {
    const { xy, pointOf, keys, spareKeys, sparePoints } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let at = 2 * start; at < 2 * end; at += 2) {
      if (xy[at] < minX) minX = xy[at];
      if (xy[at] > maxX) maxX = xy[at];
      if (xy[at + 1] < minY) minY = xy[at + 1];
      if (xy[at + 1] > maxY) maxY = xy[at + 1];
    }
    if (minX === maxX && minY === maxY) return false;

    const digit = digitFor(end - start);
    // Halves cannot overflow. A scale that does gives all one key.
    const scale = ((1 << (1.5 * digit)) - 0.5) / Math.max(maxX / 2 - minX / 2, maxY / 2 - minY / 2);
    for (let vertex = start; vertex < end; vertex++) {
      const column = ((xy[2 * vertex] / 2 - minX / 2) * scale) | 0;
      const row = ((xy[2 * vertex + 1] / 2 - minY / 2) * scale) | 0;
      spareKeys[vertex] = spread(column) | (spread(row) << 1);
      sparePoints[vertex] = pointOf[vertex];
    }
    this.deal(start, end, 0, spareKeys, sparePoints, keys, pointOf);
    this.deal(start, end, digit, keys, pointOf, spareKeys, sparePoints);
    this.deal(start, end, 2 * digit, spareKeys, sparePoints, keys, pointOf);
    this.gather(start, end);
    return true;
  }

  /** Sorts a range by x and then y, whatever its scales. Its keys count the places, and all part them along x. */
  sortByX(start: number, end: number): void {
    const { points, pointOf, keys } = this;
    const compare = (p: number, q: number): number =>
      points[2 * p] - points[2 * q] || points[2 * p + 1] - points[2 * q + 1];
    pointOf.subarray(start, end).sort(compare);
    this.gather(start, end);
    keys[start] = 0;
    for (let vertex = start + 1; vertex < end; vertex++) {
      keys[vertex] = keys[vertex - 1] + Number(compare(pointOf[vertex - 1], pointOf[vertex]) !== 0);
    }
  }

  /** In a sorted range whose keys are alike above a bit: the first vertex that has that bit. */
  firstWith(bit: number, start: number, end: number): number {
    const { keys } = this;
    for (let length = end - start; length > 1; length -= length >> 1) {
      start += (length >> 1) & (((keys[start + (length >> 1)] >> bit) & 1) - 1);
    }
    return start + 1;
  }

  private deal(
    start: number,
    end: number,
    shift: number,
    keys: Int32Array,
    points: Int32Array,
    dealtKeys: Int32Array,
    dealtPoints: Int32Array,
  ): void {
    const { counts } = this;
    const mask = (1 << digitFor(end - start)) - 1;
    for (let value = 0; value <= mask; value++) counts[value] = 0;
    for (let i = start; i < end; i++) counts[(keys[i] >> shift) & mask]++;
    for (let value = 0, filled = start; value <= mask; value++)
      counts[value] = (filled += counts[value]) - counts[value];
    for (let i = start; i < end; i++) {
      const place = counts[(keys[i] >> shift) & mask]++;
      dealtKeys[place] = keys[i];
      dealtPoints[place] = points[i];
    }
  }

  private gather(start: number, end: number): void {
    const { xy, points, pointOf } = this;
    for (let vertex = start; vertex < end; vertex++) {
      xy[2 * vertex] = points[2 * pointOf[vertex]];
      xy[2 * vertex + 1] = points[2 * pointOf[vertex] + 1];
    }
  }
}

/** An even number of bits, with about as many values as there are points. */
function digitFor(count: number): number {
  return Math.max(NARROWEST_DIGIT, Math.min(WIDEST_DIGIT, (32 - Math.clz32(count)) & ~1));
}

/** Moves bit n to bit 2n. */
function spread(bits: number): number {
  bits = (bits | (bits << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}
