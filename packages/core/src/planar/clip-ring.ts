import { lerp } from "../model/numbers.js";
import { floats } from "../model/typed-arrays.js";
import type { Box } from "../model/types.js";

/** Clips rings to boxes (Sutherland and Hodgman), and keeps its memory between them. */
export class RingClipper {
  /** The last result, as interleaved x and y. */
  xy = floats(0);
  private spare = floats(0);

  /**
   * Linear and inexact: the ring keeps its winding numbers inside the box, but may run along a side more than once,
   * so a valid polygon needs `resolve` afterwards.
   *
   * @param ring - Interleaved x and y up to `length`, open or closed.
   * @param ringBox - The ring's own box, if it is known, which spares the sides that the ring does not pass.
   * @returns The length of the result.
   */
  clip(ring: Float64Array, length: number, box: Readonly<Box>, ringBox?: Readonly<Box>): number {
    for (let side = 0; side < 4; side++) {
      const isClear = ringBox && (side < 2 ? ringBox[side] >= box[side] : ringBox[side] <= box[side]);
      if (isClear && (side < 3 || ring === this.xy)) continue;
      // Each vertex outside gives way to at most two crossings.
      const clipped = this.spare.length < 2 * length ? floats(2 * length) : this.spare;
      length = clipToSide(ring, length, clipped, side & 1, box[side], side < 2 ? 1 : -1);
      this.spare = this.xy;
      this.xy = ring = clipped;
    }
    return length;
  }
}

function clipToSide(
  ring: Float64Array,
  end: number,
  clipped: Float64Array,
  axis: number,
  limit: number,
  inwards: number,
): number {
  let length = 0;
  for (let from = end - 2, to = 0; to < end; from = to, to += 2) {
    const gap = inwards * (ring[to + axis] - limit);
    if (gap * inwards * (ring[from + axis] - limit) < 0) {
      // Always from the low end, so that neighbours who share an edge get one crossing.
      const low = ring[from + axis] < limit ? from : to;
      const high = from + to - low;
      const share = (limit - ring[low + axis]) / (ring[high + axis] - ring[low + axis]);
      clipped[length + axis] = limit;
      clipped[length + 1 - axis] = lerp(ring[low + 1 - axis], ring[high + 1 - axis], share);
      length += 2;
    }
    if (gap >= 0) {
      clipped[length++] = ring[to];
      clipped[length++] = ring[to + 1];
    }
  }
  return length;
}
