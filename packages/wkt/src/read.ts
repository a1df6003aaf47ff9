import type { Decoded, DecodeOptions, WithSrid } from "@geo/core";
import { checkArgument, checkType, readDecodeOptions } from "@geo/core/kernel";
import { Parser } from "./parser.js";

/**
 * Reads WKT or EWKT, in any letter case and spacing, and gives the geometry with its SRID. Numbers are read exactly.
 * A TRIANGLE reads as a Polygon, a TIN or POLYHEDRALSURFACE as a MultiPolygon, and a LINEARRING as a LineString.
 *
 * @throws GeoError with the line and column, and what was expected there.
 */
export function fromEwkt<const O extends DecodeOptions = object>(text: string, options?: O): WithSrid<Decoded<O>> {
  checkArgument(typeof text === "string", "text", "a string", text);
  const parser = new Parser(text);
  let srid = 0;
  if (parser.takeWord("SRID")) {
    parser.expect("=");
    const start = parser.at;
    srid = parser.readNumber();
    if (srid !== (srid | 0)) parser.refuse("INVALID_SYNTAX", "a whole number", start);
    parser.expect(";");
  }
  const geometry = parser.readGeometry(readDecodeOptions(options), undefined, undefined, 0);
  if (parser.at < text.length) parser.unexpected("the end");
  checkType(geometry, options);
  return { geometry: geometry as Decoded<O>, srid: srid > 0 ? srid : null };
}

/** As `fromEwkt`, for the geometry alone. */
export function fromWkt<const O extends DecodeOptions = object>(text: string, options?: O): Decoded<O> {
  return fromEwkt(text, options).geometry;
}
