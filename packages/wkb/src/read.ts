import type { Decoded, TextOrBytes, WithSrid } from "@geo/core";
import { inputBytes } from "./hex.js";
import { Reader, type WkbReadOptions } from "./reader.js";

/**
 * Reads ISO WKB, EWKB or a GeoPackage blob, in either byte order, and gives the geometry with its SRID.
 * A Triangle reads as a Polygon, and a TIN or PolyhedralSurface as a MultiPolygon.
 *
 * @throws GeoError with the byte offset and what was expected there.
 */
export function fromEwkb<const O extends WkbReadOptions = object>(
  input: TextOrBytes,
  options?: O,
): WithSrid<Decoded<O>> {
  const bytes = inputBytes(input);
  const reader = new Reader(bytes, options, 0);
  const result = reader.read();
  if (reader.at < bytes.length)
    reader.refuse("INVALID_SYNTAX", `the end but found ${bytes.length - reader.at} more bytes`, reader.at);
  return result as WithSrid<Decoded<O>>;
}

/** As `fromEwkb`, for the geometry alone. */
export function fromWkb<const O extends WkbReadOptions = object>(input: TextOrBytes, options?: O): Decoded<O> {
  return fromEwkb(input, options).geometry;
}
