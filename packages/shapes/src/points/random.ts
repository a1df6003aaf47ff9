import { checkArgument } from "@geo/core/kernel";
import type { Random } from "../types.js";

/** Rounds after which every bit of the seed has reached every bit of the state. */
const WARM_UP = 16;

/**
 * A repeatable generator of numbers from 0 up to, but not including, 1. A seed gives the same numbers on every
 * platform and in every release; a number and its text are the same seed. Not for secrets.
 */
export function seededRandom(seed: number | string): Random {
  checkArgument(typeof seed === "string" || Number.isFinite(seed), "seed", "a finite number or a string", seed);
  // Doty-Humphrey's small fast counting generator, sfc32.
  let [a, b, c, counter] = [0, 0, 0, 1];
  const next = (): number => {
    const bits = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + bits) | 0;
    return (bits >>> 0) / 2 ** 32;
  };
  const text = String(seed);
  for (let i = 0; i < text.length; i++) {
    a ^= text.charCodeAt(i);
    for (let round = 0; round < 4; round++) next();
  }
  for (let round = 0; round < WARM_UP; round++) next();
  return next;
}

/** The generator, with each of its numbers checked. */
export function readRandom(random: Random): Random {
  checkArgument(typeof random === "function", "random", "a function that gives numbers from 0 to 1", random);
  return () => {
    const value = random();
    checkArgument(typeof value === "number" && value >= 0 && value <= 1, "the result of random", "from 0 to 1", value);
    return value;
  };
}

/** A whole number from 0 up to, but not including, `count`. */
export function randomIndex(random: Random, count: number): number {
  return Math.min(count - 1, Math.floor(random() * count));
}

/** A number from `min` to `max`. */
export function randomBetween(random: Random, min: number, max: number): number {
  return Math.min(max, min + random() * (max - min));
}
