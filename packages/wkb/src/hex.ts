import { GeoError, type TextOrBytes } from "@geo/core";
import { asBytes, checkArgument } from "@geo/core/kernel";

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export function inputBytes(input: TextOrBytes): Uint8Array {
  const bytes = typeof input === "string" ? fromHex(input) : asBytes(input);
  checkArgument(bytes !== undefined, "input", "bytes or hex", input);
  return bytes;
}

function fromHex(text: string): Uint8Array {
  const start = (/^\s*([\\0]x)?/i.exec(text) as RegExpExecArray)[0].length;
  const end = Math.max(start, text.trimEnd().length);
  const digitAt = (at: number): number => {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) return code - 48;
    if ((code | 32) >= 97 && (code | 32) <= 102) return (code | 32) - 87;
    throw new GeoError(at < end ? "INVALID_SYNTAX" : "TRUNCATED_INPUT", `Expected a hex digit at character ${at}`);
  };
  const bytes = new Uint8Array(Math.ceil((end - start) / 2));
  for (let i = 0, at = start; at < end; i++, at += 2) bytes[i] = 16 * digitAt(at) + digitAt(at + 1);
  return bytes;
}

/** Upper case, as PostGIS prints a geometry. */
export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < digits.length; i++) {
    const value = i & 1 ? bytes[i >> 1] & 15 : bytes[i >> 1] >> 4;
    digits[i] = value + (value < 10 ? 48 : 55);
  }
  return new TextDecoder().decode(digits);
}
