import { GeoError } from "@geo/core";
import { checkArgument, checkFinite, finiteResult } from "@geo/core/kernel";
import { refuseOverflow } from "../check.js";
import { absolute, type Exact, type Rational, read, reduce } from "./rational.js";

/** The exact value of a number. That of 0.1 is not 1/10, which `fromText("0.1")` gives. */
export function fromNumber(value: number): Rational {
  checkFinite("value", value);
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return { numerator: BigInt(value), denominator };
}

/** The nearest number, with ties to even, however long the two parts are. @throws GeoError if it overflows. */
export function toNumber(value: Exact): number {
  const { numerator, denominator } = read("value", value);
  const size = absolute(numerator);
  const inUnits = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [size << BigInt(-exponent), denominator] : [size, denominator << BigInt(exponent)];

  // The exponent of the result's last bit: 52 below its first, or that of the least number.
  const magnitude = size.toString(2).length - denominator.toString(2).length;
  const [top, bottom] = inUnits(magnitude);
  const exponent = Math.max(-1074, magnitude - (top < bottom ? 53 : 52));
  const [dividend, divisor] = inUnits(exponent);
  const units = dividend / divisor;
  const excess = 2n * (dividend % divisor) - divisor;
  const rounded = excess > 0n || (excess === 0n && units % 2n === 1n) ? units + 1n : units;
  return finiteResult(Number(numerator < 0n ? -rounded : rounded) * 2 ** exponent);
}

/** A whole number as a plain number. @throws GeoError if it has a fraction, or is beyond the safe integers. */
export function toInteger(value: Exact): number {
  const { numerator, denominator } = read("value", value);
  if (numerator % denominator !== 0n) checkArgument(false, "value", "a whole number", toText(value));
  return safeInteger(Number(numerator / denominator));
}

/** The result of one step on safe integers, which is exact unless it is refused. */
export function safeInteger(value: number): number {
  if (!Number.isSafeInteger(value)) refuseOverflow("a safe integer");
  return value + 0;
}

/** `"-3/4"`, or `"5"` for a whole number. JSON cannot hold a bigint, so store this. */
export function toText(value: Exact): string {
  const given = read("value", value);
  const { numerator, denominator } = reduce(given.numerator, given.denominator);
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** Reads a fraction such as `"-3/4"`, or a decimal such as `"1.25"` or `"5e-3"`, with up to four digits of exponent. */
export function fromText(text: string): Rational {
  checkArgument(typeof text === "string", "text", "a string", text);
  const fraction = /^([+-]?\d+)\s*\/\s*([+-]?\d+)$/.exec(text.trim());
  if (fraction) return reduce(BigInt(fraction[1]), BigInt(fraction[2]));

  const decimal = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i.exec(text.trim());
  if (!decimal) {
    throw new GeoError(
      "INVALID_SYNTAX",
      `Expected a fraction or a decimal, found ${JSON.stringify(text.slice(0, 40))}`,
    );
  }
  const [, sign, whole, decimals = "", exponent = "0"] = decimal;
  const digits = BigInt(sign + whole + decimals);
  const shift = BigInt(Number(exponent) - decimals.length);
  return shift < 0n ? reduce(digits, 10n ** -shift) : reduce(digits * 10n ** shift, 1n);
}
