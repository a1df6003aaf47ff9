import { checkArgument } from "@geo/core/kernel";
import { decoderLabel, languageCodePage, parseCodePage } from "./code-page.js";
import { InputFile } from "./input-file.js";
import type { ShapefileReadOptions } from "./types.js";
import { UPPER_HALVES } from "./upper-halves.js";

interface PlatformDecoder {
  readonly encoding: string;
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

declare const TextDecoder: new (label: string, options?: { fatal: true; ignoreBOM: true }) => PlatformDecoder;

/** Gives undefined for bytes that are not text. `mayBeCut` allows a last character that its field had no room for. */
type Decode = (bytes: Uint8Array, mayBeCut: boolean) => string | undefined;

/** Decodes the bytes from `start` to `end` of a file, or refuses them. */
export type TextReader = (file: InputFile, start: number, end: number, mayBeCut: boolean) => string;

/** Chooses the code page: that of the option, else that of the .cpg, else that of the language byte, else a guess. */
export function textReader(encoding: ShapefileReadOptions["encoding"], cpg: string, languageByte: number): TextReader {
  if (typeof encoding === "function") {
    return (file, start, end) => {
      const text = encoding(file.bytes.subarray(start, end));
      checkArgument(typeof text === "string", "What encoding returns", "text", typeof text);
      return text;
    };
  }
  const named = parseCodePage(encoding ?? cpg);
  const marked = languageCodePage(languageByte);
  const codePage = named !== undefined && (decoderFor(named) || !marked) ? named : marked;
  const decode = codePage === undefined ? guessingDecoder() : decoderFor(codePage);

  return (file, start, end, mayBeCut) => {
    const text = asciiText(file.bytes, start, end) ?? decode?.(file.bytes.subarray(start, end), mayBeCut);
    if (text !== undefined) return text;
    const cause = `Text ${decode ? "is not valid in the" : "is in the unknown"} code page "${codePage?.slice(0, 40)}"`;
    return file.fail("INVALID_ENCODING", `${cause} (the encoding option overrides it)`, start);
  };
}

export function checkEncoding(encoding: ShapefileReadOptions["encoding"]): void {
  const isKnown = typeof encoding === "string" && decoderFor(parseCodePage(encoding) ?? "") !== undefined;
  const expected = 'a known code page, such as "windows-1251" or "850", or a function';
  checkArgument(isKnown || encoding === undefined || typeof encoding === "function", "encoding", expected, encoding);
}

/** The text of a .cpg or .prj, however an editor saved it; "" if there is none. */
export function sideText(extension: string, value: unknown): string {
  if (value == null || typeof value === "string") return value?.trim() ?? "";
  const { bytes } = new InputFile(extension, value);
  const isBigEndian = bytes[0] === 0xfe || (bytes[0] === 0 && bytes[1] > 0);
  const isWide = isBigEndian || bytes[0] === 0xff || (bytes[1] === 0 && bytes[2] > 0);
  const text = isWide ? new TextDecoder(isBigEndian ? "utf-16be" : "utf-16le").decode(bytes) : guessText(bytes);
  return text.replaceAll("\0", "").replaceAll("\x1a", "").trim();
}

/** Text in no declared code page. */
export function guessText(bytes: Uint8Array): string {
  return guessingDecoder()(bytes, false);
}

/** UTF-8 where the bytes are that, which those of other code pages hardly ever are; else Windows-1252. */
function guessingDecoder(): (bytes: Uint8Array, mayBeCut: boolean) => string {
  const utf8 = strictDecoder("utf-8");
  const western = tableDecoder(UPPER_HALVES[1252]);
  return (bytes, mayBeCut) => {
    const text = utf8(bytes, mayBeCut);
    // A lone "é" at the end looks like the start of a cut character, so it takes a whole one to prove UTF-8.
    return text !== undefined && !/^[\0-\x7f]*\ufffd$/.test(text) ? text : western(bytes);
  };
}

function decoderFor(codePage: string): Decode | undefined {
  if (Object.hasOwn(UPPER_HALVES, codePage)) return tableDecoder(UPPER_HALVES[codePage]);
  let encoding: string;
  try {
    encoding = new TextDecoder(decoderLabel(codePage)).encoding;
  } catch {
    return undefined;
  }
  // A .dbf pads with single bytes, so it cannot be UTF-16.
  if (encoding.startsWith("utf-16")) return undefined;
  if (encoding === "windows-1252") return tableDecoder(UPPER_HALVES[1252]);
  const decode = strictDecoder(encoding);
  if (encoding !== "euc-kr") return decode;
  // Node lacks the rare syllables that code page 949 adds to EUC-KR, and gives control characters for them.
  return (bytes, mayBeCut) => {
    const text = decode(bytes, mayBeCut);
    return /[\x80-\x9f]/.test(text ?? "") ? undefined : text;
  };
}

function tableDecoder(upperHalf = ""): (bytes: Uint8Array) => string {
  return (bytes) => {
    let text = "";
    for (const byte of bytes) text += (byte > 127 && upperHalf[byte - 128]) || String.fromCharCode(byte);
    return text;
  };
}

function strictDecoder(label: string): Decode {
  const create = (): PlatformDecoder => new TextDecoder(label, { fatal: true, ignoreBOM: true });
  let decoder = create();
  const attempt = (bytes: Uint8Array, stream: boolean): string | undefined => {
    let text: string | undefined;
    try {
      text = stream ? decoder.decode(bytes, { stream }) : decoder.decode(bytes);
    } catch {
      text = undefined;
    }
    // Drops the bytes that it holds back.
    if (stream) decoder = create();
    return text;
  };
  return (bytes, mayBeCut) => {
    const whole = attempt(bytes, false);
    if (whole !== undefined || !mayBeCut) return whole;
    const start = attempt(bytes, true);
    return start === undefined ? undefined : `${start}\ufffd`;
  };
}

/** The text, if all its bytes are ASCII. For short text this is much quicker than a `TextDecoder`. */
export function asciiText(bytes: Uint8Array, start: number, end: number): string | undefined {
  for (let at = start; at < end; at++) if (bytes[at] > 127) return undefined;
  let text = "";
  if (end - start < 13) {
    for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
    return text;
  }
  // In slices, since a call takes only so many arguments.
  for (let at = start; at < end; at += 4096) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(end, at + 4096))) as string;
  }
  return text;
}
