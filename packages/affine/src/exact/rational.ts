import { GeoError } from "@geo/core";
import { checkArgument } from "@geo/core/kernel";

/** A fraction of any size. Results are in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** What is taken as a rational: one, a bigint, or a safe integer. For any other number, use `fromNumber`. */
export type Exact = Rational | bigint | number;

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** A fraction in lowest terms. */
export function reduce(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 0n) throw new GeoError("INVALID_ARGUMENT", "Division by zero: a denominator must not be 0");
  let divisor = absolute(denominator);
  for (let rest = absolute(numerator) % divisor; rest !== 0n;) [divisor, rest] = [rest, divisor % rest];
  if (denominator < 0n) divisor = -divisor;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** Checks an argument, and gives it as a fraction with a positive denominator. It may not be in lowest terms. */
export function read(name: string, value: Exact): Rational {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) {
    return { numerator: BigInt(value as bigint | number), denominator: 1n };
  }
  const fraction = value as Rational;
  const isRational = typeof fraction?.numerator === "bigint" && typeof fraction.denominator === "bigint";
  checkArgument(isRational, name, "a rational, a bigint or a safe integer", value);
  return fraction.denominator > 0n ? fraction : reduce(fraction.numerator, fraction.denominator);
}

/** The fraction `numerator / denominator`, in lowest terms. @throws GeoError if the denominator is zero. */
export function rational(numerator: Exact, denominator: Exact = 1n): Rational {
  return divide(read("numerator", numerator), read("denominator", denominator));
}

/** a + b. */
export function add(a: Exact, b: Exact): Rational {
  const [p, q] = [read("a", a), read("b", b)];
  return reduce(p.numerator * q.denominator + q.numerator * p.denominator, p.denominator * q.denominator);
}

/** a − b. */
export function subtract(a: Exact, b: Exact): Rational {
  const { numerator, denominator } = read("b", b);
  return add(a, { numerator: -numerator, denominator });
}

/** a · b. */
export function multiply(a: Exact, b: Exact): Rational {
  const [p, q] = [read("a", a), read("b", b)];
  return reduce(p.numerator * q.numerator, p.denominator * q.denominator);
}

/** a / b. @throws GeoError if `b` is zero. */
export function divide(a: Exact, b: Exact): Rational {
  const [p, q] = [read("a", a), read("b", b)];
  return reduce(p.numerator * q.denominator, p.denominator * q.numerator);
}

/** −value. */
export function negate(value: Exact): Rational {
  return multiply(read("value", value), -1n);
}

/** 1 / value. @throws GeoError if the value is zero. */
export function reciprocal(value: Exact): Rational {
  return divide(1n, read("value", value));
}

/** The value without its sign. */
export function abs(value: Exact): Rational {
  const { numerator, denominator } = read("value", value);
  return reduce(absolute(numerator), denominator);
}

/** -1, 0 or 1 as `a` is less than, equal to or greater than `b`. It serves `sort`. */
export function compare(a: Exact, b: Exact): -1 | 0 | 1 {
  const [p, q] = [read("a", a), read("b", b)];
  const difference = p.numerator * q.denominator - q.numerator * p.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

/** Tells whether two values are the same number. */
export function equals(a: Exact, b: Exact): boolean {
  return compare(a, b) === 0;
}

/** The greatest integer that is not above the value. */
export function floor(value: Exact): bigint {
  const { numerator, denominator } = read("value", value);
  return numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
}

/** The least integer that is not below the value. */
export function ceil(value: Exact): bigint {
  return -floor(negate(value));
}

/** The nearest integer. A half goes up, as with `Math.round`. */
export function round(value: Exact): bigint {
  return floor(add(read("value", value), { numerator: 1n, denominator: 2n }));
}
