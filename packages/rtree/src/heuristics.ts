// Where a box goes, and how a full node divides, after the R*-tree of Beckmann and others. Only speed depends on them.
import { copyBox, includeBox } from "./flat-boxes.js";
import { LEAST_SPLIT, STRIDE } from "./layout.js";

/** Of the entries [start, end), the one that grows least to hold a box. Perimeter decides among boxes without area. */
export function chooseEntry(boxes: Float64Array, start: number, end: number, from: Float64Array, box: number): number {
  let best = start;
  let leastGrowth = Infinity;
  let leastSpread = Infinity;
  let leastArea = Infinity;
  for (let entry = start; entry < end; entry++) {
    const minX = boxes[4 * entry];
    const minY = boxes[4 * entry + 1];
    const maxX = boxes[4 * entry + 2];
    const maxY = boxes[4 * entry + 3];
    const width = Math.max(maxX, from[4 * box + 2]) - Math.min(minX, from[4 * box]);
    const height = Math.max(maxY, from[4 * box + 3]) - Math.min(minY, from[4 * box + 1]);
    const area = (maxX - minX) * (maxY - minY);
    const growth = width * height - area;
    if (growth > leastGrowth) continue;
    const spread = width - (maxX - minX) + (height - (maxY - minY));
    if (growth < leastGrowth || spread < leastSpread || (spread === leastSpread && area < leastArea)) {
      best = entry;
      leastGrowth = growth;
      leastSpread = spread;
      leastArea = area;
    }
  }
  return best;
}

/** Divides the entries of overfull nodes. */
export class Splitter {
  /** After `divide`: the entries, with those that stay first. */
  readonly order = new Int32Array(STRIDE);
  /** The box round the entries up to, and from, each place of `order`. */
  private readonly before = new Float64Array(4 * STRIDE);
  private readonly after = new Float64Array(4 * STRIDE);

  /** Orders the entries from `start` along the better axis, and returns how many stay. */
  divide(boxes: Float64Array, start: number): number {
    if (this.sortAlong(boxes, start, 0) < this.sortAlong(boxes, start, 1)) this.sortAlong(boxes, start, 0);
    const { before, after } = this;
    let best = STRIDE >> 1;
    let leastOverlap = Infinity;
    let leastArea = Infinity;
    for (let count = LEAST_SPLIT; count <= STRIDE - LEAST_SPLIT; count++) {
      const a = 4 * (count - 1);
      const b = 4 * count;
      const overlap = sharedLength(before, a, after, b) * sharedLength(before, a + 1, after, b + 1);
      const area = side(before, a) * side(before, a + 1) + side(after, b) * side(after, b + 1);
      if (overlap < leastOverlap || (overlap === leastOverlap && area < leastArea)) {
        best = count;
        leastOverlap = overlap;
        leastArea = area;
      }
    }
    return best;
  }

  /** Sorts by centre, and returns the sum of the half perimeters of all the divisions that the order allows. */
  private sortAlong(boxes: Float64Array, start: number, axis: number): number {
    const { order, before, after } = this;
    const center = (entry: number): number => boxes[4 * entry + axis] + boxes[4 * entry + axis + 2];
    for (let i = 0; i < STRIDE; i++) {
      let place = i;
      for (; place > 0 && center(order[place - 1]) > center(start + i); place--) order[place] = order[place - 1];
      order[place] = start + i;
    }
    for (let i = 0, j = STRIDE - 1; i < STRIDE; i++, j--) {
      copyBox(before, i, boxes, order[i]);
      copyBox(after, j, boxes, order[j]);
      if (i === 0) continue;
      includeBox(before, i, before, i - 1);
      includeBox(after, j, after, j + 1);
    }
    let sum = 0;
    for (let count = LEAST_SPLIT; count <= STRIDE - LEAST_SPLIT; count++) {
      const at = 4 * count;
      sum += side(before, at - 4) + side(before, at - 3) + side(after, at) + side(after, at + 1);
    }
    return sum;
  }
}

/** The width of the box whose minX is at an offset, or the height of that whose minY is. */
function side(boxes: Float64Array, at: number): number {
  return boxes[at + 2] - boxes[at];
}

function sharedLength(a: Float64Array, atA: number, b: Float64Array, atB: number): number {
  return Math.max(0, Math.min(a[atA + 2], b[atB + 2]) - Math.max(a[atA], b[atB]));
}
