import { GeoError } from "@geo/core";
import { asBytes, checkArgument, checkOptions } from "@geo/core/kernel";
import { Decoder, type EncodingOptions } from "./decoder.js";
import { normalizeRoot, type ParsedGeoJson } from "./normalize.js";
import { after, START } from "./place.js";
import { parseJson } from "./syntax.js";

/** The longest string that V8 holds. */
const MAX_TEXT_LENGTH = 536_870_888;

/**
 * Reads one GeoJSON geometry, Feature or FeatureCollection, and checks it. Ids, `bbox`, `crs` and foreign members
 * are kept. Type names are put in their proper case, missing `properties` become `{}` and a missing geometry `null`.
 *
 * @throws GeoError with the line and column, or the JSON path, of the first fault.
 */
export function parseGeoJson(
  input: string | ArrayBufferView | ArrayBufferLike,
  options?: EncodingOptions,
): ParsedGeoJson {
  checkOptions(options, true);
  const text = typeof input === "string" ? input : decodeAll(input, options);
  return normalizeRoot(parseJson(withoutMark(text), () => START));
}

function withoutMark(text: string): string {
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

function decodeAll(input: unknown, options: EncodingOptions | undefined): string {
  const bytes = asBytes(input);
  checkArgument(bytes !== undefined, "input", "text or bytes", input);
  if (bytes.length > MAX_TEXT_LENGTH) {
    throw new GeoError(
      "LIMIT_EXCEEDED",
      `${bytes.length} bytes are too many for one string; readFeatures takes any size`,
    );
  }
  const decoder = new Decoder(options);
  const text = decoder.decode(bytes, true);
  decoder.check(() => after(START, withoutMark(text)));
  return text;
}
