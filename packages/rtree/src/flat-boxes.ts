// Boxes as four numbers in a row, named by their index.

export function copyBox(to: Float64Array, target: number, from: Float64Array, source: number): void {
  for (let side = 0; side < 4; side++) to[4 * target + side] = from[4 * source + side];
}

/** Grows the target box round the source box. */
export function includeBox(to: Float64Array, target: number, from: Float64Array, source: number): void {
  if (from[4 * source] < to[4 * target]) to[4 * target] = from[4 * source];
  if (from[4 * source + 1] < to[4 * target + 1]) to[4 * target + 1] = from[4 * source + 1];
  if (from[4 * source + 2] > to[4 * target + 2]) to[4 * target + 2] = from[4 * source + 2];
  if (from[4 * source + 3] > to[4 * target + 3]) to[4 * target + 3] = from[4 * source + 3];
}

export function meets(a: Float64Array, i: number, b: Float64Array, j: number): boolean {
  return (
    a[4 * i] <= b[4 * j + 2] && a[4 * i + 2] >= b[4 * j] && a[4 * i + 1] <= b[4 * j + 3] && a[4 * i + 3] >= b[4 * j + 1]
  );
}

export function isEmpty(boxes: Float64Array, box: number): boolean {
  return boxes[4 * box] > boxes[4 * box + 2];
}
