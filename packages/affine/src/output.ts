// Hands results over, as a new array or in `out`. A result is checked whole before any of it is written, so an `out`
// that is also an input survives an error. Adding 0 turns negative zero into zero.
import { GeoError } from "@geo/core";
import { refuseOverflow } from "./check.js";
import type { Numbers, Out } from "./types.js";

/** Tells from the sum of their squares that numbers fit every kind of `out`. One comparison clears most results. */
export function isOrdinary(squares: number): boolean {
  return squares < 1e77;
}

/** The name of a typed array's class, in whichever realm it was made. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Float32Array)[Symbol.toStringTag] : undefined;
}

export function refuseOut(count: number): never {
  const kinds = `a writable array, or a Float32Array or Float64Array with room for ${count} numbers`;
  throw new GeoError("INVALID_ARGUMENT", `out must be ${kinds}`);
}

/** Refuses an `out` that cannot take `count` numbers. */
export function checkOut(out: Out, count: number): void {
  if (Array.isArray(out)) return;
  const name = out instanceof Float32Array ? "Float32Array" : typedArrayName(out);
  if ((name !== "Float32Array" && name !== "Float64Array") || out.length < count) refuseOut(count);
}

/** Refuses values that are not finite, or would not be once in `out`. */
export function checkRange(values: Iterable<number>, out: Out | undefined): void {
  const isSingle = typedArrayName(out) === "Float32Array";
  for (const value of values) {
    if (!Number.isFinite(value)) refuseOverflow();
    if (isSingle && !Number.isFinite(Math.fround(value))) refuseOverflow("a 32-bit float");
  }
}

export function put2<T extends Out>(x: number, y: number, out: T | undefined): T {
  if (!isOrdinary(x * x + y * y)) checkRange([x, y], out);
  if (out === undefined) return [x + 0, y + 0] as T;
  if (!Array.isArray(out)) checkOut(out, 2);
  try {
    out[0] = x + 0;
    out[1] = y + 0;
  } catch {
    refuseOut(2);
  }
  return out;
}

export function put3<T extends Out>(x: number, y: number, z: number, out: T | undefined): T {
  if (!isOrdinary(x * x + y * y + z * z)) checkRange([x, y, z], out);
  if (out === undefined) return [x + 0, y + 0, z + 0] as T;
  if (!Array.isArray(out)) checkOut(out, 3);
  try {
    out[0] = x + 0;
    out[1] = y + 0;
    out[2] = z + 0;
  } catch {
    refuseOut(3);
  }
  return out;
}

/**
 * Where longer results are built before `deliver` hands them over. Passed as arguments instead, each number would be
 * boxed on the heap unless the call was inlined. Nothing stays here between calls.
 */
export const staged = /* @__PURE__ */ new Float64Array(16);

/** Hands over the first `count` staged numbers. */
export function deliver<T extends Out>(count: number, out: T | undefined): T {
  const values = staged;
  for (let i = 0; i < count; i++) if (!isOrdinary(values[i] * values[i])) checkRange([values[i]], out);
  const target = out === undefined ? ([] as number[] as T) : out;
  checkOut(target, count);
  try {
    for (let i = 0; i < count; i++) target[i] = values[i] + 0;
  } catch {
    refuseOut(count);
  }
  return target;
}

export function put4<T extends Out>(x: number, y: number, z: number, w: number, out: T | undefined): T {
  staged[0] = x;
  staged[1] = y;
  staged[2] = z;
  staged[3] = w;
  return deliver(4, out);
}

export function put6<T extends Out>(a: number, b: number, c: number, d: number, e: number, f: number, out?: T): T {
  if (!isOrdinary(a * a + b * b + c * c + d * d + e * e + f * f)) checkRange([a, b, c, d, e, f], out);
  if (out === undefined) return [a + 0, b + 0, c + 0, d + 0, e + 0, f + 0] as T;
  if (!Array.isArray(out)) checkOut(out, 6);
  try {
    out[0] = a + 0;
    out[1] = b + 0;
    out[2] = c + 0;
    out[3] = d + 0;
    out[4] = e + 0;
    out[5] = f + 0;
  } catch {
    refuseOut(6);
  }
  return out;
}

/** Hands over the first `count` numbers of a checked list. */
export function putCopy<T extends Out>(values: Numbers, count: number, out: T | undefined): T {
  for (let i = 0; i < count; i++) staged[i] = values[i];
  return deliver(count, out);
}
