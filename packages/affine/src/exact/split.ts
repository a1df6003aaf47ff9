import { checkArgument, checkFinite } from "@geo/core/kernel";
import { fromNumber, safeInteger, toInteger, toNumber } from "./convert.js";
import { add, divide, type Exact, floor, multiply, type Rational, read, subtract } from "./rational.js";

/**
 * A number as a whole part and a fraction, such as a pixel and the place within it. The whole part is exact, and the
 * fraction is good to about 10⁻¹⁶ however large the number is.
 */
export interface Split {
  /** A safe integer: the number rounded down. */
  readonly whole: number;
  /** From 0 up to, but not including, 1. */
  readonly fraction: number;
}

function checkSplit(name: string, value: Split): void {
  checkArgument(Number.isSafeInteger(value?.whole), `${name}.whole`, "a safe integer", value?.whole);
  const { fraction } = value;
  const isFraction = typeof fraction === "number" && fraction >= 0 && fraction < 1;
  checkArgument(isFraction, `${name}.fraction`, "at least 0 and less than 1", fraction);
}

/** The split form of `first + second + rest`, for two safe integers and any number. */
function carry(first: number, second: number, rest: number): Split {
  let carried = Math.floor(rest);
  let fraction = rest - carried;
  // Just below zero, the fraction rounds up to 1.
  if (fraction === 1) [carried, fraction] = [carried + 1, 0];
  // The carry goes to the part that it takes towards zero, so that only a true overflow leaves the safe integers.
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  return { whole: safeInteger(carried > 0 ? low + carried + high : high + carried + low), fraction };
}

/** Splits any number or rational: -1.25 is -2 and 0.75. @throws GeoError if the whole part is not a safe integer. */
export function split(value: Exact): Split {
  if (typeof value === "number") {
    checkFinite("value", value);
    return carry(0, 0, value);
  }
  const whole = floor(read("value", value));
  return carry(toInteger(whole), 0, toNumber(subtract(value, whole)));
}

/** The nearest plain number. */
export function splitToNumber(value: Split): number {
  checkSplit("value", value);
  return value.whole + value.fraction;
}

function exactly(name: string, value: Split): Rational {
  checkSplit(name, value);
  return add(value.whole, fromNumber(value.fraction));
}

/** The exact value. */
export function splitToRational(value: Split): Rational {
  return exactly("value", value);
}

/** a + b. @throws GeoError if the whole part overflows. */
export function splitAdd(a: Split, b: Split): Split {
  checkSplit("a", a);
  checkSplit("b", b);
  return carry(a.whole, b.whole, a.fraction + b.fraction);
}

/** a − b. @throws GeoError if the whole part overflows. */
export function splitSubtract(a: Split, b: Split): Split {
  checkSplit("a", a);
  checkSplit("b", b);
  return carry(a.whole, -b.whole, a.fraction - b.fraction);
}

/** −value. @throws GeoError if the whole part overflows. */
export function splitNegate(value: Split): Split {
  checkSplit("value", value);
  return carry(0, -value.whole, -value.fraction);
}

/** a · b, rounded once. @throws GeoError if the whole part overflows. */
export function splitMultiply(a: Split, b: Split): Split {
  return split(multiply(exactly("a", a), exactly("b", b)));
}

/** a / b, rounded once. @throws GeoError if `b` is zero, or the whole part overflows. */
export function splitDivide(a: Split, b: Split): Split {
  return split(divide(exactly("a", a), exactly("b", b)));
}

/** -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
export function splitCompare(a: Split, b: Split): -1 | 0 | 1 {
  checkSplit("a", a);
  checkSplit("b", b);
  const difference = a.whole - b.whole || a.fraction - b.fraction;
  return difference < 0 ? -1 : difference > 0 ? 1 : 0;
}
