// The checks are small enough to inline. Only a failed one calls the code that finds out why.
// They avoid `v?.[0]`, which puts the number on the heap.
import { GeoError, type GeoErrorCode } from "@geo/core";
import { checkArgument, checkNotNegative } from "@geo/core/kernel";
import type { Numbers } from "./types.js";

/** Tells an array or a typed array from other values. */
export function isList(value: unknown): boolean {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Refuses anything but a plain array. `items` says what it should hold. */
export function checkArray(name: string, value: unknown, items: string): void {
  if (!Array.isArray(value)) checkArgument(false, name, `an array of ${items}`, value);
}

/** Refuses a list of numbers, and shows the types of what else it holds. */
export function refuseList(
  name: string,
  expected: string,
  value: unknown,
  code: GeoErrorCode = "INVALID_ARGUMENT",
): never {
  const show = (item: unknown): string => (typeof item === "number" || item == null ? String(item) : typeof item);
  const shown = isList(value) ? `[${Array.prototype.slice.call(value, 0, 20).map(show).join(", ")}]` : show(value);
  throw new GeoError(code, `${name} must be ${expected}, got ${shown}`);
}

function refuseNumbers(code: GeoErrorCode, name: string, count: number, value: unknown): never {
  refuseList(name, `an array of ${count} finite numbers`, value, code);
}

/** Refuses a vector without a finite x and y. Further ordinates are not looked at. */
export function checkVec2(name: string, v: Numbers): void {
  if (!(v != null && Number.isFinite(v[0]) && Number.isFinite(v[1]))) refuseNumbers("INVALID_COORDINATE", name, 2, v);
}

/** Refuses a vector without a finite x, y and z. */
export function checkVec3(name: string, v: Numbers): void {
  if (v != null && Number.isFinite(v[0]) && Number.isFinite(v[1]) && Number.isFinite(v[2])) return;
  refuseNumbers("INVALID_COORDINATE", name, 3, v);
}

/** Refuses a vector without a finite x, y, z and w. */
export function checkVec4(name: string, v: Numbers): void {
  if (v != null && Number.isFinite(v[0]) && Number.isFinite(v[1]) && Number.isFinite(v[2]) && Number.isFinite(v[3]))
    return;
  refuseNumbers("INVALID_COORDINATE", name, 4, v);
}

/** Refuses anything but exactly `count` finite numbers, so that a matrix of another size is never misread. */
export function checkNumbers(name: string, m: Numbers, count: number): void {
  if (m?.length !== count) refuseNumbers("INVALID_ARGUMENT", name, count, m);
  for (let i = 0; i < count; i++) if (!Number.isFinite(m[i])) refuseNumbers("INVALID_ARGUMENT", name, count, m);
}

/** Refuses anything but a 2D matrix. Testing a type is free where the engine knows that an array holds numbers. */
export function checkMatrix(name: string, m: Numbers): void {
  if (m?.length !== 6) checkNumbers(name, m, 6);
  const a = m[0];
  const b = m[1];
  const c = m[2];
  const d = m[3];
  const e = m[4];
  const f = m[5];
  if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number") checkNumbers(name, m, 6);
  if (typeof d !== "number" || typeof e !== "number" || typeof f !== "number") checkNumbers(name, m, 6);
  if (!Number.isFinite(a + b + c + d + e + f)) checkNumbers(name, m, 6);
}

/** Refuses a fixed point that is not a position. A matrix here is an `out` in the wrong place. */
export function checkOrigin(origin: Numbers, check: (name: string, v: Numbers) => void): void {
  check("origin", origin);
  checkArgument(!(origin.length > 4), "origin", "a position", origin);
}

/** Refuses a result that finite arguments have made infinite or NaN. */
export function refuseOverflow(holder = "a number"): never {
  throw new GeoError("INVALID_ARGUMENT", `The arguments give a result that overflows ${holder}`);
}

/** Tells whether the first `count` numbers of two checked lists differ by at most `tolerance`. */
export function agree(a: Numbers, b: Numbers, count: number, tolerance: number): boolean {
  checkNotNegative("tolerance", tolerance);
  for (let i = 0; i < count; i++) if (Math.abs(a[i] - b[i]) > tolerance) return false;
  return true;
}
