import { type Bytes, type Decoded, GeoError, type WithSrid } from "@geo/core";
import { asBytes, checkArgument, checkCount, iterate, type Source } from "@geo/core/kernel";
import { Reader, type WkbReadOptions } from "./reader.js";

/** Options of `readWkbStream`. */
export interface WkbStreamOptions extends WkbReadOptions {
  /** The most bytes in one geometry. Default 268,435,456. */
  maxGeometryBytes?: number | undefined;
}

/** A geometry longer than this is tried again only once its bytes have doubled, which keeps the time linear. */
const ALWAYS_RETRIED = 65_536;

/**
 * Yields each of the geometries that follow one another in bytes, as `fromEwkb` reads it, in memory that depends only
 * on the largest. To write such a stream, send the results of `toWkb` or `toEwkb` one after another.
 *
 * @param source - All the bytes, or chunks from an iterable, a Node stream or a web stream.
 * @throws GeoError with the byte offset of the first fault, after every whole geometry before it.
 */
export async function* readWkbStream<const O extends WkbStreamOptions = object>(
  source: Bytes | Source<Bytes>,
  options?: O,
): AsyncGenerator<WithSrid<Decoded<O>>, void> {
  const limit = options?.maxGeometryBytes ?? 2 ** 28;
  checkCount("maxGeometryBytes", limit, 1);
  let held = new Uint8Array(0);
  let length = 0;
  let origin = 0;
  let awaited = 0;

  function* drain(isLast: boolean): Generator<WithSrid<Decoded<O>>, void> {
    const reader = new Reader(held.subarray(0, length), options, origin);
    let start = 0;
    for (; start < length; start = reader.at) {
      let result;
      try {
        result = reader.read();
      } catch (error) {
        if (isLast || reader.needed === 0) throw error;
      }
      if (Math.max(reader.needed, reader.at) - start > limit) {
        throw new GeoError(
          "LIMIT_EXCEEDED",
          `The geometry at byte ${origin + start} is longer than maxGeometryBytes, ${limit}`,
        );
      }
      if (!result) break;
      yield result as WithSrid<Decoded<O>>;
    }
    held.copyWithin(0, start, length);
    length -= start;
    origin += start;
    awaited = Math.max(reader.needed - start, length > ALWAYS_RETRIED ? 2 * length : 0);
  }

  for await (const chunk of asBytes(source) ? [source] : iterate(source as Source<Bytes>, "source")) {
    const bytes = asBytes(chunk);
    checkArgument(bytes !== undefined, "Each chunk", "bytes", chunk);
    if (length + bytes.length > held.length) {
      const larger = new Uint8Array(2 * length + bytes.length);
      larger.set(held.subarray(0, length));
      held = larger;
    }
    held.set(bytes, length);
    length += bytes.length;
    if (length >= awaited) for (const result of drain(false)) yield result;
  }
  yield* drain(true);
}
