import { GeoError } from "@geo/core";
import { checkArgument, concatBytes } from "@geo/core/kernel";
import { describe, type Place } from "./place.js";

interface PlatformDecoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
declare const TextDecoder: new (label: string, options?: { fatal: boolean; ignoreBOM: boolean }) => PlatformDecoder;

/** Options of the readers. */
export interface EncodingOptions {
  /**
   * The encoding of bytes that have no byte-order mark, such as `"windows-1252"` or `"shift_jis"`: any label that
   * `TextDecoder` knows. Without it they are UTF-8, or UTF-16 where their zero bytes show that.
   */
  encoding?: string | undefined;
}

/** Turns bytes into text, chunk by chunk, and stops at the first that are not valid. */
export class Decoder {
  private readonly asked: string | undefined;
  private decoder: PlatformDecoder | undefined = undefined;
  /** The start of a character, or too few bytes to tell the encoding. */
  private held: Uint8Array = new Uint8Array(0);
  private fault: "invalid" | "cut short" | undefined = undefined;

  constructor(options: EncodingOptions | undefined) {
    const label = options?.encoding;
    if (label === undefined) return;
    try {
      this.asked = new TextDecoder(label).encoding;
    } catch {
      checkArgument(false, "encoding", 'a label that TextDecoder knows, such as "windows-1252"', label);
    }
  }

  /** The text of these bytes, up to any fault. */
  decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.held.length === 0 ? chunk : concatBytes([this.held, chunk]);
    if (!this.decoder && bytes.length < 4 && !isLast) {
      this.held = bytes.slice();
      return "";
    }
    const decoder = (this.decoder ??= open(detectEncoding(bytes, this.asked)));
    const end = isUnicode(decoder.encoding) ? wholeCharactersEnd(bytes, decoder.encoding) : bytes.length;
    this.held = bytes.slice(end);

    if (!isUnicode(decoder.encoding)) {
      // Older encodings keep state between chunks, and have no use of their own for the replacement character.
      const text = decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : "");
      const replaced = text.indexOf("\uFFFD");
      if (replaced >= 0) this.fault = "invalid";
      return replaced < 0 ? text : text.slice(0, replaced);
    }
    try {
      const text = decoder.decode(bytes.subarray(0, end));
      if (isLast && end < bytes.length) this.fault = "cut short";
      return text;
    } catch {
      this.fault = "invalid";
      return validStart(bytes, decoder.encoding);
    }
  }

  /** Throws if the text given so far stops at a fault. `endOfText` is asked only then. */
  check(endOfText: () => Place): void {
    if (!this.fault) return;
    const place = describe(endOfText());
    if (this.fault === "cut short")
      throw new GeoError("TRUNCATED_INPUT", `The input ends within a character at ${place}`);
    const name = this.decoder?.encoding.toUpperCase();
    const advice = 'give the true one as the encoding option, such as "windows-1252"';
    throw new GeoError("INVALID_ENCODING", `The bytes at ${place} are not valid in the encoding ${name}; ${advice}`);
  }
}

function isUnicode(encoding: string): boolean {
  return encoding.startsWith("utf-");
}

function open(encoding: string): PlatformDecoder {
  return new TextDecoder(encoding, { fatal: isUnicode(encoding), ignoreBOM: true });
}

function detectEncoding(bytes: Uint8Array, asked: string | undefined): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  const refuse = (what: string): never => {
    throw new GeoError("INVALID_ENCODING", `The input is ${what}, as its first bytes show`);
  };
  if (startsWith(0x1f, 0x8b)) refuse("gzipped and must be decompressed first");
  if (startsWith(0x50, 0x4b, 3, 4)) refuse("a zip archive and must be unpacked first");
  if (startsWith(0, 0, 0xfe, 0xff) || startsWith(0xff, 0xfe, 0, 0)) refuse("UTF-32 and must be saved as UTF-8 first");

  if (startsWith(0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  if (startsWith(0xfe, 0xff)) return "utf-16be";
  // JSON starts with ASCII, which in UTF-16 has a zero byte.
  return asked ?? (bytes[0] === 0 ? "utf-16be" : bytes[1] === 0 ? "utf-16le" : "utf-8");
}

/** Where the last whole character ends. */
function wholeCharactersEnd(bytes: Uint8Array, encoding: string): number {
  const { length } = bytes;
  if (encoding !== "utf-8") {
    const end = length - (length % 2);
    const startsPair = end > 0 && (bytes[encoding === "utf-16le" ? end - 1 : end - 2] & 0xfc) === 0xd8;
    return startsPair ? end - 2 : end;
  }
  for (let start = length - 1; start >= Math.max(0, length - 3); start--) {
    const leadingOnes = Math.clz32(~(bytes[start] << 24));
    if (leadingOnes !== 1) return leadingOnes <= 4 && start + leadingOnes > length ? start : length;
  }
  return length;
}

/** The text before the first invalid bytes, found by bisection since the platform does not tell. */
function validStart(bytes: Uint8Array, encoding: string): string {
  let text = "";
  for (let valid = 0, invalid = bytes.length + 1; invalid - valid > 1;) {
    const middle = Math.floor((valid + invalid) / 2);
    try {
      text = open(encoding).decode(bytes.subarray(0, middle), { stream: true });
      valid = middle;
    } catch {
      invalid = middle;
    }
  }
  return text;
}
