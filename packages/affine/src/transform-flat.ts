import { GeoError } from "@geo/core";
import { checkArgument, checkCount, checkOptions } from "@geo/core/kernel";
import { checkMatrix, isList } from "./check.js";
import { checkOut, checkRange, isOrdinary, refuseOut, typedArrayName } from "./output.js";
import type { Numbers, Out } from "./types.js";

/** Options of `transformFlat`. */
export interface FlatOptions {
  /** How many numbers each position has. Those after x and y are copied. Default 2. */
  stride?: number | undefined;
}

/** Positions moved in one call. Many short calls get fully optimized, where one long loop may not. */
const BLOCK = 2048;

function refuseCoordinate(index: number): never {
  throw new GeoError("INVALID_COORDINATE", `Expected a finite number at coordinates[${index}]`);
}

/** Refuses the first position that is not finite, or would not be once moved and stored in `out`. */
function checkPairs(coordinates: Numbers, stride: number, m: Numbers, out: Out): void {
  for (let i = 0; i < coordinates.length; i += stride) {
    const x = coordinates[i];
    const y = coordinates[i + 1];
    if (!Number.isFinite(x) || !Number.isFinite(y)) refuseCoordinate(Number.isFinite(x) ? i + 1 : i);
    const movedX = m[0] * x + m[2] * y + m[4];
    const movedY = m[1] * x + m[3] * y + m[5];
    if (!isOrdinary(movedX * movedX + movedY * movedY)) checkRange([movedX, movedY], out);
  }
}

/** Moves the positions in [start, end) into `out`. It returns the sum of the results' squares, or NaN for a fault. */
function movePairs(coordinates: Numbers, start: number, end: number, stride: number, m: Numbers, out: Out): number {
  const a = m[0];
  const b = m[1];
  const c = m[2];
  const d = m[3];
  const e = m[4];
  const f = m[5];
  let squares = 0;
  for (let i = start; i < end; i += stride) {
    const x = coordinates[i];
    const y = coordinates[i + 1];
    if (typeof x !== "number" || typeof y !== "number") return NaN;
    const movedX = a * x + c * y + e;
    const movedY = b * x + d * y + f;
    squares += movedX * movedX + movedY * movedY;
    out[i] = movedX;
    out[i + 1] = movedY;
  }
  return squares;
}

/** Checks and copies what follows x and y in each position. */
function copyRest(coordinates: Numbers, stride: number, out: Out): void {
  for (let i = 0; i < coordinates.length; i += stride) {
    for (let k = i + 2; k < i + stride; k++) {
      const value = coordinates[k];
      if (!Number.isFinite(value)) refuseCoordinate(k);
      if (!isOrdinary(value * value)) checkRange([value], out);
      out[k] = value;
    }
  }
}

/** What `transformFlat` returns where it is given no `out`. */
export type FlatResult<C> = C extends readonly number[]
  ? number[]
  : C extends Float32Array
    ? Float32Array
    : Float64Array;

/**
 * Applies a matrix to flat coordinates, `[x0, y0, x1, y1, …]`. This is the fastest way to move many points.
 *
 * @param out - It may be `coordinates` itself, which an error then leaves whole, but no other view of that memory.
 * Any other `out` may be partly written after an error. By default, a plain array gives a plain array, a Float32Array a
 * Float32Array, and any other typed array a Float64Array.
 */
export function transformFlat<C extends Numbers, T extends Out = FlatResult<C>>(
  coordinates: C,
  matrix: Numbers,
  out?: T,
  options?: FlatOptions,
): NoInfer<T> {
  checkArgument(isList(coordinates), "coordinates", "an array or a typed array", coordinates);
  checkMatrix("matrix", matrix);
  checkOptions(options);
  const { stride = 2 } = options ?? {};
  checkCount("stride", stride, 2);
  const { length } = coordinates;
  checkArgument(length % stride === 0, "coordinates.length", `a multiple of ${stride}`, length);

  let target: Out;
  if (out !== undefined) target = out;
  else if (Array.isArray(coordinates)) target = (coordinates as number[]).slice();
  else target = typedArrayName(coordinates) === "Float32Array" ? new Float32Array(length) : new Float64Array(length);
  checkOut(target, length);
  if (Array.isArray(target) && !Object.isExtensible(target)) refuseOut(length);

  // In place, a fault found halfway would leave the coordinates half moved, so they are checked first.
  const isInPlace = target === (coordinates as Numbers);
  if (isInPlace) checkPairs(coordinates, stride, matrix, target);
  if (stride > 2) copyRest(coordinates, stride, target);
  let squares = 0;
  for (let start = 0; start < length; start += BLOCK * stride) {
    squares += movePairs(coordinates, start, Math.min(start + BLOCK * stride, length), stride, matrix, target);
  }
  if (!isInPlace && !isOrdinary(squares)) checkPairs(coordinates, stride, matrix, target);
  return target as T;
}
