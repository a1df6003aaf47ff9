import { asciiText, type TextReader } from "./decode.js";
import { SPACE } from "./format.js";
import { findMemo } from "./memo.js";
import type { InputFile } from "./input-file.js";
import type { ShapefileField, ShapefileProperties } from "./types.js";

export type Value = ShapefileProperties[string];

/** Reads the value in the bytes from `start` to `end` of a .dbf. */
type ValueReader = (start: number, end: number) => Value;

interface TableContext {
  dbf: InputFile;
  memo: InputFile | undefined;
  readText: TextReader;
  isLevel7: boolean;
}

const JULIAN_DAY_OF_1970 = 2440588;
const DAY = 86_400_000;

/** How to read a field. What is not a value of its type is given as it stands, as text. */
export function valueReader({ type, length, decimals }: ShapefileField, context: TableContext): ValueReader {
  const { dbf, readText, isLevel7 } = context;
  const { bytes, view } = dbf;
  const trimmed = (start: number, end: number): string | null => {
    const last = textEnd(bytes, start, end);
    const first = textStart(bytes, start, last);
    return first === last ? null : readText(dbf, first, last, last === end);
  };
  const parsed =
    (parse: (text: string) => Value): ValueReader =>
    (start, end) => {
      // Only text ends at a zero byte: here it may pad on either side.
      while (start < end && (bytes[start] === 0 || bytes[start] === SPACE)) start++;
      const text = trimmed(start, end);
      return text === null ? null : parse(text);
    };

  if (type === "C" || type === "V") return trimmed;
  if (type === "L") return parsed(parseLogical);
  if (type === "D") return parsed(parseDate);
  if (type === "N" || type === "F") {
    const readAny = parsed((text) => parseNumber(text, decimals));
    return (start, end) => plainNumber(bytes, start, end) ?? readAny(start, end);
  }
  if ((type === "I" || type === "+") && length === 4) {
    // Level 7 stores numbers so that their bytes sort, and leaves a null as zeros.
    return isLevel7
      ? (at) => (view.getInt32(at) === 0 ? null : view.getUint32(at) - 2 ** 31)
      : (at) => view.getInt32(at, true);
  }
  if (type === "O" && length === 8 && isLevel7) return (at) => sortableDouble(view.getBigUint64(at));
  if ((type === "B" || type === "O") && length === 8) return (at) => finite(view.getFloat64(at, true));
  if (type === "Y" && length === 8) return (at) => currency(view.getBigInt64(at, true));
  const isDateTime = (type === "T" || type === "@") && length === 8;
  if (isDateTime && !isLevel7) return (at) => dateTime(view, at);
  if ("MBGPW".includes(type)) return memoReader(type === "M", context);
  return type === "Q" || isDateTime ? (start, end) => hex(bytes, start, end) : trimmed;
}

/** Where text ends: at its first zero byte, less the spaces before that. */
export function textEnd(bytes: Uint8Array, start: number, end: number): number {
  let last = start;
  for (let at = start; at < end && bytes[at] !== 0; at++) if (bytes[at] !== SPACE) last = at + 1;
  return last;
}

function textStart(bytes: Uint8Array, start: number, end: number): number {
  while (start < end && bytes[start] === SPACE) start++;
  return start;
}

/** The number, if it is spaces and then plain digits that one exact division turns into the nearest double. */
function plainNumber(bytes: Uint8Array, start: number, end: number): number | undefined {
  let at = textStart(bytes, start, end);
  const sign = bytes[at] === 0x2d ? -1 : 1;
  if (sign < 0) at++;
  if (end - at < 1 || end - at > 15 || bytes[end - 1] === 0x2e) return undefined;
  let digits = 0;
  // The power of ten to divide by; 0 before the decimal point.
  let scale = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >= 0 && digit <= 9) {
      digits = 10 * digits + digit;
      scale *= 10;
    } else if (bytes[at] === 0x2e && scale === 0) scale = 1;
    else return undefined;
  }
  return (sign * digits) / (scale || 1) + 0;
}

function parseNumber(text: string, decimals: number): Value {
  if (/^[-+]?\d+$/.test(text) && decimals === 0 && !Number.isSafeInteger(Number(text))) return text;
  // A comma is the decimal point of the writer's locale.
  if (/^[-+]?(\d+([.,]\d*)?|[.,]\d+)([ed][-+]?\d+)?$/i.test(text)) {
    return finite(Number(text.replace(",", ".").replace(/d/i, "e")) + 0);
  }
  // Stars stand for null or overflow; the rest is how C libraries print what is not a number.
  return /^(\*[*.]*|[-+.]|null|[-+]?(nan.*|inf(inity)?|1[.,]#.*))$/i.test(text) ? null : text;
}

function parseLogical(text: string): Value {
  return /^[TY1]/i.test(text) ? true : /^[FN0]/i.test(text) ? false : text === "?" ? null : text;
}

function parseDate(text: string): Value {
  if (/^[0*\s/.-]+$/.test(text)) return null;
  return /^\d{8}$/.test(text) ? `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}` : text;
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** A double whose sign bit is flipped if it is positive, and all of whose bits are if it is negative. */
function sortableDouble(bits: bigint): number | null {
  const plain = bits >> 63n ? bits ^ (1n << 63n) : ~bits;
  return finite(new Float64Array(BigUint64Array.of(plain).buffer)[0]);
}

/** Ten-thousandths: a number up to the 15 digits that a double holds, and text beyond. */
function currency(units: bigint): Value {
  if (Math.abs(Number(units)) < 1e15) return Number(units) / 1e4;
  return String(units).replace(/\d{4}$/, ".$&");
}

/** A Julian day and the milliseconds since its midnight, in no time zone. Zeros and spaces are null. */
function dateTime(view: DataView, at: number): Value {
  const day = view.getInt32(at, true);
  const date = new Date((day - JULIAN_DAY_OF_1970) * DAY + view.getInt32(at + 4, true));
  return day === 0 || Number.isNaN(date.getTime()) ? null : date.toISOString().replace(/(\.000)?Z$/, "");
}

function hex(bytes: Uint8Array, start: number, end: number): string {
  return Array.from(bytes.subarray(start, end), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function memoReader(isText: boolean, { dbf, memo, readText }: TableContext): ValueReader {
  // Rows that share a block share its text, and no more is read than the file could hold.
  const known = new Map<number, string>();
  let spent = 0;
  return (start, end) => {
    const digits = Number(asciiText(dbf.bytes, start, end));
    const block = end - start === 4 && digits !== 0 ? dbf.view.getUint32(start, true) : digits;
    if (!memo || !Number.isInteger(block) || block <= 0) return null;
    let text = known.get(block);
    if (text === undefined) {
      const [from, to] = findMemo(memo, block);
      spent += to - from;
      if (spent > memo.length) memo.fail("INVALID_SYNTAX", "The memos overlap", from);
      text = isText ? readText(memo, from, to, false) : hex(memo.bytes, from, to);
      known.set(block, text);
    }
    return text || null;
  };
}
