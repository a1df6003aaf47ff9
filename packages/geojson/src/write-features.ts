import { type Feature, GeoError, type Geometry } from "@geo/core";
import { checkArgument, checkOptions, iterate, type Source } from "@geo/core/kernel";
import { checkFormat, type FormatOptions, stringifyAt, toJson } from "./stringify.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> };

/** Options of `writeFeatures`. Its `bbox` option applies to each feature. */
export interface GeoJsonWriteOptions extends FormatOptions {
  /** A FeatureCollection (the default), one feature a line, or an RFC 8142 sequence. */
  format?: "collection" | "lines" | "sequence" | undefined;
  /** More members for the FeatureCollection, such as `name` or `crs`. */
  members?: Record<string, unknown> | undefined;
}

/** The part of a web `WritableStream` of bytes that is used. */
export interface WebWritable {
  getWriter(): {
    write(chunk: Uint8Array<ArrayBuffer>): Promise<void>;
    close(): Promise<void>;
    abort(reason: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/**
 * Yields the text of features as they arrive, written as by `stringifyGeoJson`, in constant memory.
 * In Node, `pipeline(writeFeatures(features), createWriteStream(path))` saves it.
 */
export async function* writeFeatures(
  features: Source<Feature<Geometry | null, unknown>>,
  options?: GeoJsonWriteOptions,
): AsyncGenerator<string, void> {
  checkOptions(options);
  const { format = "collection", members } = options ?? {};
  const isCollection = format === "collection";
  checkArgument(
    isCollection || format === "lines" || format === "sequence",
    "format",
    '"collection", "lines" or "sequence"',
    format,
  );
  const keys = Object.keys(members ?? {});
  checkArgument(isCollection || keys.length === 0, "members", "left out, since only a collection has any", keys);
  checkArgument(!keys.includes("type") && !keys.includes("features"), "members", "without type and features", keys);
  checkFormat(options ?? {});
  const source = iterate(features, "features");

  if (isCollection)
    yield toJson({ type: "FeatureCollection", ...members, features: [] }, "members").slice(0, -"]}".length);
  let index = 0;
  for await (const feature of source) {
    const path = `$.features[${index}]`;
    if (feature?.type !== "Feature") throw new GeoError("INVALID_GEOMETRY", `Expected a Feature at ${path}`);
    const text = stringifyAt(feature, options ?? {}, path);
    if (isCollection) yield index === 0 ? `\n${text}` : `,\n${text}`;
    else yield format === "sequence" ? `\x1e${text}\n` : `${text}\n`;
    index++;
  }
  if (isCollection) yield "\n]}\n";
}

/** Writes the text of `writeFeatures` to a web stream as UTF-8, and closes it. On an error it aborts the stream. */
export async function writeFeaturesTo(
  features: Source<Feature<Geometry | null, unknown>>,
  stream: WebWritable,
  options?: GeoJsonWriteOptions,
): Promise<void> {
  checkArgument(typeof stream?.getWriter === "function", "stream", "a web WritableStream", stream);
  const encoder = new TextEncoder();
  const writer = stream.getWriter();
  try {
    for await (const text of writeFeatures(features, options)) await writer.write(encoder.encode(text));
    await writer.close();
  } catch (error) {
    await writer.abort(error);
    throw error;
  } finally {
    writer.releaseLock();
  }
}
