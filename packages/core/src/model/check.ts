import { GeoError } from "./error.js";
import type { Box, Position } from "./types.js";
import { isPosition } from "./walk.js";

/** Refuses the argument or option `name` unless `holds`. */
export function checkArgument(holds: boolean, name: string, expected: string, value: unknown): asserts holds {
  if (holds) return;
  const text = Array.isArray(value) ? `[${value.slice(0, 9).map(shown).join(", ")}]` : shown(value);
  throw new GeoError("INVALID_ARGUMENT", `${name} must be ${expected}, got ${text.slice(0, 80)}`);
}

/** Not every object can be made a string. */
function shown(value: unknown): string {
  return typeof value === "string" ? `"${value}"` : Object(value) === value ? typeof value : String(value);
}

/** Refuses anything but a finite number above zero. */
export function checkPositive(name: string, value: unknown): asserts value is number {
  checkArgument(Number.isFinite(value) && (value as number) > 0, name, "a positive finite number", value);
}

/** Refuses anything but a finite number. */
export function checkFinite(name: string, value: unknown): asserts value is number {
  checkArgument(Number.isFinite(value), name, "a finite number", value);
}

/** Refuses anything but a finite number of at least zero. */
export function checkNotNegative(name: string, value: unknown): asserts value is number {
  checkArgument(Number.isFinite(value) && (value as number) >= 0, name, "a finite number from 0", value);
}

/** Refuses anything but a number from zero, which may be Infinity. */
export function checkReach(name: string, value: unknown): asserts value is number {
  checkArgument(typeof value === "number" && value >= 0, name, "a number from 0", value);
}

/** Refuses anything but a number above zero, which may be Infinity. */
export function checkLimit(name: string, value: unknown): asserts value is number {
  checkArgument(typeof value === "number" && value > 0, name, "a positive number", value);
}

/**
 * Refuses options that are given as anything but an object.
 *
 * @param mayBeIndex - Lets a number pass, for a function that suits `map` or `reduce`.
 */
export function checkOptions(options: unknown, mayBeIndex?: boolean): void {
  const isObject = typeof options === "object" && options !== null && !(Symbol.iterator in options);
  const holds = options === undefined || isObject || (mayBeIndex === true && typeof options === "number");
  checkArgument(holds, "options", "an object", options);
}

/** Gives a result back, with negative zero as zero, unless it has overflowed. */
export function finiteResult(value: number): number {
  if (Number.isFinite(value)) return value + 0;
  throw new GeoError("INVALID_ARGUMENT", "The arguments give a result that overflows a number");
}

/** Refuses anything but a whole number of at least `least`. */
export function checkCount(name: string, value: unknown, least: number): asserts value is number {
  const holds = Number.isInteger(value) && (value as number) >= least;
  if (!holds) checkArgument(false, name, `a whole number from ${least}`, value);
}

/** Refuses anything but one of some names. */
export function checkOneOf(name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) checkArgument(false, name, `one of ${choices.join(", ")}`, value);
}

/** Refuses anything but a number of decimals to round to. */
export function checkDecimals(name: string, value: number): void {
  checkArgument(Number.isInteger(value) && value >= 0 && value <= 100, name, "a whole number from 0 to 100", value);
}

/** Refuses anything but two or more finite numbers. */
export function checkPosition(position: Position, name = "position"): void {
  if (!isPosition(position)) {
    throw new GeoError("INVALID_COORDINATE", `Expected ${name} to be an array of two or more finite numbers`);
  }
}

/** Refuses anything but four numbers. Infinite sides are allowed, as the empty box has them. */
export function checkBox(box: Readonly<Box>): void {
  const isBox =
    Array.isArray(box) && box.length === 4 && isSide(box[0]) && isSide(box[1]) && isSide(box[2]) && isSide(box[3]);
  checkArgument(isBox, "box", "[minX, minY, maxX, maxY]", box);
}

function isSide(side: unknown): boolean {
  return typeof side === "number" && !Number.isNaN(side);
}

/** Options of the functions that add positions. */
export interface PositionLimitOptions {
  /** The most positions the result may have. Default 10,000,000. */
  maxPositions?: number | undefined;
}

/** Returns a function that counts positions about to be made, and refuses once they pass the limit. */
export function positionBudget(options: PositionLimitOptions | undefined): (count: number) => void {
  const limit = options?.maxPositions ?? 10_000_000;
  return budget("maxPositions", limit, "The result would have", "positions");
}

/** As `positionBudget`, for the bytes that `subject` inflates to. */
export function inflationBudget(subject: string, limit: number): (count: number) => void {
  return budget("maxInflatedBytes", limit, `${subject} inflates to`, "bytes");
}

/** Returns a function that counts units about to be made, and refuses once they pass the limit that `option` sets. */
export function budget(option: string, limit: number, claim: string, unit: string): (count: number) => void {
  checkLimit(option, limit);
  let spent = 0;
  return (count) => {
    spent += count;
    if (spent <= limit) return;
    throw new GeoError("LIMIT_EXCEEDED", `${claim} over ${limit} ${unit}; raise ${option} to allow it`);
  };
}
