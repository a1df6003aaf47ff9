import { lerp } from "../part.js";
import type { Box } from "../types.js";

/**
 * Clips a ring to a box, one side at a time (Sutherland and Hodgman). Linear and inexact: the ring keeps its winding
 * numbers inside the box, but may run along a side more than once, so a valid polygon needs `resolve` afterwards.
 *
 * @param ring - Interleaved x and y, without a closing vertex.
 * @returns The same form, or `ring` itself if it lies in the box.
 */
export function clipRing(ring: Float64Array, box: Readonly<Box>): Float64Array {
  for (let side = 0; side < 4; side++) ring = clipToSide(ring, side & 1, box[side], side < 2 ? 1 : -1);
  return ring;
}

function clipToSide(ring: Float64Array, axis: number, limit: number, inwards: number): Float64Array {
  let outside = 0;
  for (let at = axis; at < ring.length; at += 2) if (inwards * ring[at] < inwards * limit) outside++;
  if (outside === 0) return ring;

  // Each vertex outside gives way to at most two crossings.
  const clipped = new Float64Array(ring.length + 2 * outside);
  let length = 0;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    const low = ring[from + axis] < ring[to + axis] ? from : to;
    const high = from + to - low;
    if (ring[low + axis] < limit && limit < ring[high + axis]) {
      // Always from the low end, so that neighbours who share an edge get one crossing.
      const share = (limit - ring[low + axis]) / (ring[high + axis] - ring[low + axis]);
      clipped[length + axis] = limit;
      clipped[length + 1 - axis] = lerp(ring[low + 1 - axis], ring[high + 1 - axis], share);
      length += 2;
    }
    if (inwards * ring[to + axis] >= inwards * limit) {
      clipped[length++] = ring[to];
      clipped[length++] = ring[to + 1];
    }
  }
  return clipped.subarray(0, length);
}
