import { GeoError } from "@geo/core";
import type { ByteReader } from "./byte-reader.js";

export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
declare const TextDecoder: new (label: string, options?: { fatal: boolean; ignoreBOM: boolean }) => Decoder;

/** Text is handled in slices of this size, so that features flow and a whole file never becomes one string. */
export const TEXT_SLICE = 65_536;

/** A decoder that throws at invalid bytes, and keeps a byte-order mark. */
export function strictDecoder(label: string): Decoder {
  return new TextDecoder(label, { fatal: true, ignoreBOM: true });
}

/** Decodes XML by its byte-order mark or declaration. `currentLine` tells how far the text given so far reaches. */
export async function* decodeXml(input: ByteReader, currentLine: () => number): AsyncGenerator<string, void> {
  const decoder = decoderFor(await input.peek(128));
  for (let isLast = false; !isLast;) {
    const bytes = await input.readSome(TEXT_SLICE);
    isLast = bytes.length === 0;
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: !isLast });
    } catch (cause) {
      const line = currentLine() + linesBeforeFault(bytes, decoder.encoding);
      if (isLast) throw new GeoError("TRUNCATED_INPUT", `The XML ends within a character at line ${line}`, { cause });
      const advice = `declare the true encoding, as in <?xml version="1.0" encoding="windows-1252"?>`;
      const message = `The bytes at line ${line} are not valid ${decoder.encoding.toUpperCase()}; ${advice}`;
      throw new GeoError("INVALID_ENCODING", message, { cause });
    }
    yield text;
  }
}

function decoderFor(start: Uint8Array): Decoder {
  const [first, second] = start;
  if (first === 0xfe || first === 0) return strictDecoder("utf-16be");
  if (first === 0xff || second === 0) return strictDecoder("utf-16le");

  // After a UTF-8 byte-order mark this does not match, so the mark decides.
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)["']/.exec(String.fromCharCode(...start))?.[1];
  // A declaration that can be read in single bytes is not in UTF-16, whatever it says.
  if (label === undefined || /^utf-?16/i.test(label)) return strictDecoder("utf-8");
  try {
    return strictDecoder(label);
  } catch (cause) {
    throw new GeoError("INVALID_ENCODING", `Line 1 declares the unknown encoding "${label}"`, { cause });
  }
}

function linesBeforeFault(bytes: Uint8Array, encoding: string): number {
  // A slice may begin with the rest of a character, which is no fault.
  const text = new TextDecoder(encoding).decode(bytes).replace(/^\uFFFD+/, "");
  return text.split("\uFFFD", 1)[0].split("\n").length - 1;
}
