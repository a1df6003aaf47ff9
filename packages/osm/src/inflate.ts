// fflate checks no checksum, so that is done here: a flipped bit would otherwise move nodes quietly.
import { GeoError, isGeoError } from "@geo/core";
import { Gunzip, Unzlib } from "fflate";
import { concatBytes } from "@geo/core/kernel";
import { type ByteReader } from "./byte-reader.js";

/** Deflate expands about a thousandfold at most, so a limit is passed by no more than 32 MB before it is seen. */
const SLICE = 32_768;
const GZIP_TRAILER = 8;
/** fflate's code for data that ends early. */
const UNEXPECTED_END = 0;

/** Counts inflated bytes, and throws once there are too many. */
export type Spend = (count: number) => void;

/** Inflates a whole zlib stream. Throws a plain Error if it is damaged. */
export function unzlib(bytes: Uint8Array, spend: Spend): Uint8Array {
  const pieces: Uint8Array[] = [];
  const stream = new Unzlib((piece) => {
    spend(piece.length);
    pieces.push(piece);
  });
  // The checksum must come in one piece with the end of the data.
  let at = 0;
  for (; at + SLICE + 8 < bytes.length; at += SLICE) stream.push(bytes.subarray(at, at + SLICE));
  stream.push(bytes.subarray(at), true);

  const inflated = concatBytes(pieces);
  if (adler32(inflated) !== viewOf(bytes).getInt32(bytes.length - 4)) throw new Error("wrong zlib checksum");
  return inflated;
}

/** Inflates a gzip stream of any number of members. */
export async function* gunzip(input: ByteReader, spend: Spend): AsyncGenerator<Uint8Array, void> {
  const table = crcTable();
  const pieces: Uint8Array[] = [];
  let crc = 0;
  let slice: Uint8Array = new Uint8Array(0);
  /** The last two slices, in which to find a trailer. */
  let recent = slice;

  const isTrailerBefore = (offset: number): boolean => {
    const at = offset - GZIP_TRAILER - (input.offset - recent.length);
    return at >= 0 && viewOf(recent).getInt32(at, true) === crc;
  };
  const stream = new Gunzip((piece) => {
    spend(piece.length);
    crc = crc32(table, piece, crc);
    pieces.push(piece);
  });
  stream.onmember = (offset) => {
    if (!isTrailerBefore(offset)) throw new Error("wrong checksum");
    crc = 0;
  };

  do {
    const previous = slice;
    slice = (await input.read(SLICE)).slice();
    recent = concatBytes([previous, slice]);
    try {
      stream.push(slice, slice.length < SLICE);
    } catch (cause) {
      if (isGeoError(cause)) throw cause;
      const { code, message } = cause as { code?: number; message: string };
      throw code === UNEXPECTED_END
        ? new GeoError("TRUNCATED_INPUT", `The gzip stream ends early, at byte ${input.offset}`, { cause })
        : new GeoError("INVALID_SYNTAX", `The gzip stream is damaged before byte ${input.offset}: ${message}`, {
            cause,
          });
    }
    yield* pieces.splice(0);
  } while (slice.length === SLICE);

  if (!isTrailerBefore(input.offset)) {
    throw new GeoError(
      "INVALID_SYNTAX",
      `The gzip stream is damaged or cut: wrong checksum before byte ${input.offset}`,
    );
  }
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The checksum of RFC 1950. */
function adler32(bytes: Uint8Array): number {
  let sum = 1;
  let sumOfSums = 0;
  for (let i = 0; i < bytes.length;) {
    // Runs this short keep both sums within 31 bits.
    for (const end = Math.min(i + 2048, bytes.length); i < end; i++) {
      sum += bytes[i];
      sumOfSums += sum;
    }
    sum %= 65521;
    sumOfSums %= 65521;
  }
  return (sumOfSums << 16) | sum;
}

function crcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, remainder) => {
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
}

/** The checksum of RFC 1952, carried on from that of the bytes before. */
function crc32(table: Int32Array, bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
