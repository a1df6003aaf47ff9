// Coordinates are small whole numbers, so plain arithmetic is exact. A vertex is mostly named by its offset in `xy`.

/** A step gives up after this much work for each vertex, since the kernel's sweep has no bad case. */
export const PATIENCE = 40;

/** Positive if c is left of a→b, and 0 if it is on their line. */
export function side(xy: Int32Array, a: number, b: number, c: number): number {
  return (xy[b] - xy[a]) * (xy[c + 1] - xy[a + 1]) - (xy[b + 1] - xy[a + 1]) * (xy[c] - xy[a]);
}

/** Of the offsets [start, end), the one of least x, and then least y. */
export function leastVertex(xy: Int32Array | Float64Array, start: number, end: number): number {
  let least = start;
  for (let at = start + 2; at < end; at += 2) {
    if (xy[at] < xy[least] || (xy[at] === xy[least] && xy[at + 1] < xy[least + 1])) least = at;
  }
  return least;
}
