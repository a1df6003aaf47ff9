import type { Feature, Geometry, TextOrBytes } from "@geo/core";
import { asBytes, checkArgument, checkCount, checkOptions, iterate, type Source } from "@geo/core/kernel";
import { Decoder, type EncodingOptions } from "./decoder.js";
import { FeatureSplitter } from "./splitter.js";

/** Options of `readFeatures`. */
export interface GeoJsonReadOptions extends EncodingOptions {
  /** The most characters in one feature. Default 268,435,456, half of what a string can hold. */
  maxFeatureLength?: number | undefined;
  /**
   * Gets a FeatureCollection's members other than `type` and `features`, such as `crs`: those before its features
   * before any is yielded, and those after them at its end.
   */
  onMembers?: ((members: Record<string, unknown>) => void) | undefined;
}

/** Larger chunks are decoded in slices of this many bytes, so that a whole file never becomes one string. */
const SLICE = 65_536;

/**
 * Yields the features of a FeatureCollection, of line-delimited GeoJSON or of an RFC 8142 sequence, checked as by
 * `parseGeoJson`, in memory that depends only on the largest feature. A bare geometry is yielded as a feature.
 *
 * @param source - The whole text or bytes, or chunks of either from an iterable, a Node stream or a web stream.
 * @throws GeoError with the place of the first fault, after every whole feature before it.
 */
export async function* readFeatures(
  source: TextOrBytes | Source<TextOrBytes>,
  options?: GeoJsonReadOptions,
): AsyncGenerator<Feature<Geometry | null>, void> {
  checkOptions(options);
  const maxLength = options?.maxFeatureLength ?? 2 ** 28;
  checkCount("maxFeatureLength", maxLength, 1);
  const decoder = new Decoder(options);
  const splitter = new FeatureSplitter(maxLength, options?.onMembers);

  function* readBytes(bytes: Uint8Array, isLast: boolean): Generator<Feature<Geometry | null>, void> {
    for (let at = 0; at === 0 || at < bytes.length; at += SLICE) {
      yield* splitter.read(decoder.decode(bytes.subarray(at, at + SLICE), isLast));
      decoder.check(() => splitter.endOfText());
    }
  }

  const isWhole = typeof source === "string" || asBytes(source) !== undefined;
  for await (const chunk of isWhole ? [source as TextOrBytes] : iterate(source as Source<TextOrBytes>, "source")) {
    const bytes = asBytes(chunk);
    checkArgument(bytes !== undefined || typeof chunk === "string", "Each chunk", "text or bytes", chunk);
    // A loop, since yield* would wait once more for every feature.
    for (const feature of bytes ? readBytes(bytes, false) : splitter.read(chunk as string)) yield feature;
  }
  yield* readBytes(new Uint8Array(0), true);
  splitter.end();
}
