import { type Bytes, GeoError } from "@geo/core";
import { checkOptions, concatBytes, inflationBudget, iterate, type Source } from "@geo/core/kernel";
import { checkBytes, isGzipped } from "./bytes.js";

type Codec = new (format: "gzip") => {
  readable: Source<Uint8Array>;
  writable: { getWriter(): { write(chunk: Uint8Array): Promise<void>; close(): Promise<void> } };
};
declare const CompressionStream: Codec;
declare const DecompressionStream: Codec;

/** Some runtimes inflate all of a chunk at once. One of this size gives at most 16 MiB. */
const INFLATED_CHUNK = 16_384;

/** Options of `gunzipTile`. */
export interface GunzipTileOptions {
  /** The most bytes that the tile may inflate to. Default 268,435,456. */
  maxInflatedBytes?: number | undefined;
}

/** Gzips a tile, as MBTiles stores it and servers send it. The bytes may differ between runtimes. */
export async function gzipTile(bytes: Bytes): Promise<Uint8Array<ArrayBuffer>> {
  return pass(checkBytes(bytes), new CompressionStream("gzip"));
}

/** Inflates a gzipped tile. One that is not gzipped comes back as a copy. */
export async function gunzipTile(bytes: Bytes, options?: GunzipTileOptions): Promise<Uint8Array<ArrayBuffer>> {
  checkOptions(options, true);
  const input = checkBytes(bytes);
  const spend = inflationBudget("The tile", options?.maxInflatedBytes ?? 268_435_456);
  if (!isGzipped(input)) return input.slice();
  return pass(input, new DecompressionStream("gzip"), spend).catch((cause: Error) => {
    if (cause instanceof GeoError) throw cause;
    throw new GeoError("INVALID_SYNTAX", `The tile's gzip data is damaged or cut short: ${cause.message}`, { cause });
  });
}

async function pass(
  input: Uint8Array,
  { readable, writable }: InstanceType<Codec>,
  spend?: (count: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const feed = async (): Promise<void> => {
    const writer = writable.getWriter();
    for (let at = 0; at < input.length; at += INFLATED_CHUNK)
      await writer.write(input.subarray(at, at + INFLATED_CHUNK));
    await writer.close();
  };
  // A fault shows on the reading side too.
  feed().catch(() => undefined);

  const chunks: Uint8Array[] = [];
  for await (const chunk of iterate(readable, "readable")) {
    spend?.(chunk.length);
    chunks.push(chunk);
  }
  return concatBytes(chunks) as Uint8Array<ArrayBuffer>;
}
