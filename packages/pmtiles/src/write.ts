import { type Box, type BoxLike, GeoError } from "@geo/core";
import {
  asBytes,
  checkArgument,
  checkOneOf,
  checkCount,
  checkLonLat,
  checkOptions,
  checkZoom,
  gzip,
  iterate,
  type Source,
  toBox,
} from "@geo/core/kernel";
import {
  COMPRESSIONS,
  encodeHeader,
  HEAD_BYTES,
  HEADER_BYTES,
  type PmtilesCompression,
  type PmtilesHeader,
  type PmtilesTileType,
  TILE_TYPES,
} from "./header.js";
import { IndexWriter } from "./index-writer.js";
import { Repeats } from "./repeats.js";
import { fromTileId, ID_COUNT, type TileRun } from "./tile-id.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Tiles are written in blocks of about this size, since each write costs more than a small tile. */
const BLOCK_BYTES = 1 << 20;
const WHOLE_MAP: Box = [-180, -85.0511287, 180, 85.0511287];

/** A place outside memory where bytes can wait, such as a temporary file. */
export interface PmtilesScratch {
  /** Adds bytes at the end. A promise is waited for. */
  append(bytes: Uint8Array): unknown;
  /** Gives all the bytes back, in chunks of any size. */
  read(): Source<Uint8Array>;
}

/** Options of `writePmtiles`. */
export interface WritePmtilesOptions {
  /** The format of the tiles. Default `"mvt"`. */
  tileType?: PmtilesTileType | undefined;
  /** How the tiles given are compressed. Default: `"gzip"` if the first one is gzipped, and else `"none"`. */
  tileCompression?: PmtilesCompression | undefined;
  /** West, south, east and north of the data, in degrees. Default: the whole map. */
  bounds?: BoxLike | undefined;
  /** The longitude, latitude and zoom at which a map should open. Default: the middle of the bounds, at the first zoom. */
  center?: readonly number[] | undefined;
  /** Stored as JSON. For vector tiles, the format asks for TileJSON's `vector_layers` in it. */
  metadata?: object | undefined;
  /** Where the leaf directories wait until the last tile is written. By default they wait in memory, at some 3 bytes a tile. */
  scratch?: PmtilesScratch | undefined;
}

/**
 * Writes a PMTiles archive of version 3 as its tiles arrive, and returns its header and its size in bytes.
 *
 * Equal tiles in a row become one entry. A tile that repeats an earlier one is stored once, unless over 16 MB of other
 * tiles have come since it last did.
 *
 * @param tiles - In the order of their ids.
 * @param write - Puts bytes at an offset of the archive, and may keep them. A promise is waited for. The last call
 *   writes the start of the archive; the others follow one another.
 * @throws GeoError if there is no tile, or one is empty or out of order.
 */
export async function writePmtiles(
  tiles: Source<TileRun>,
  write: (bytes: Uint8Array<ArrayBuffer>, offset: number) => unknown,
  options?: WritePmtilesOptions,
): Promise<PmtilesHeader & { size: number }> {
  checkArgument(typeof write === "function", "write", "a function", write);
  const { tileType, tileCompression, bounds, center, json, scratch } = settingsOf(options);
  const body = new Blocks(write);
  const index = new IndexWriter((leaf) => scratch.append(leaf));
  const repeats = new Repeats();
  let [firstId, nextId, tileCount, storedCount, isGzipped] = [0, 0, 0, 0, false];

  for await (const run of iterate(tiles, "tiles")) {
    const { id, count, bytes } = checkedRun(run, nextId);
    if (tileCount === 0) [firstId, isGzipped] = [id, bytes[0] === 0x1f && bytes[1] === 0x8b];
    const offset = repeats.placeOf(bytes, body.length);
    if (offset === body.length) {
      storedCount++;
      if (!body.hasRoomFor(bytes)) await body.makeRoomFor(bytes);
      body.put(bytes);
    }
    index.add({ id, count, offset, length: bytes.length });
    if (index.isFull) await index.makeLeaves();
    tileCount += count;
    nextId = id + count;
  }
  const data = { offset: HEAD_BYTES, length: body.length };
  const rootBytes = await index.finish();
  await body.add(await gzip(new TextEncoder().encode(json)));
  const metadata = { offset: HEAD_BYTES + data.length, length: body.length - data.length };
  const leaves = { offset: HEAD_BYTES + body.length, length: index.leafBytes };
  for await (const chunk of iterate(scratch.read(), "scratch.read()")) await body.add(chunk);
  const size = HEAD_BYTES + body.length;
  checkArgument(size === leaves.offset + leaves.length, "scratch", "one that gives back what it took", scratch);
  await body.flush();

  const minZoom = fromTileId(firstId).z;
  const header: PmtilesHeader = {
    tileType,
    tileCompression: tileCompression ?? (isGzipped ? "gzip" : "none"),
    minZoom,
    maxZoom: fromTileId(nextId - 1).z,
    bounds,
    center: center ?? [(bounds[0] + bounds[2]) / 2, (bounds[1] + bounds[3]) / 2, minZoom],
    tileCount,
    storedCount,
  };
  const root = { offset: HEADER_BYTES, length: rootBytes.length };
  const head = new Uint8Array(HEAD_BYTES);
  head.set(encodeHeader(header, { root, metadata, leaves, data, entryCount: index.entryCount, compression: "gzip" }));
  head.set(rootBytes, HEADER_BYTES);
  await write(head, 0);
  return { ...header, size };
}

interface Settings extends Pick<PmtilesHeader, "tileType" | "bounds"> {
  tileCompression: PmtilesCompression | undefined;
  center: PmtilesHeader["center"] | undefined;
  json: string;
  scratch: PmtilesScratch;
}

function settingsOf(options: WritePmtilesOptions = {}): Settings {
  checkOptions(options);
  const { tileType = "mvt", tileCompression, metadata = {}, scratch = inMemory() } = options;
  checkOneOf("tileType", tileType, TILE_TYPES);
  checkOneOf("tileCompression", tileCompression ?? "none", COMPRESSIONS);
  const bounds: Box = [...toBox(options.bounds ?? WHOLE_MAP)];
  const isOnEarth = bounds.every((side, i) => Math.abs(side) <= (i % 2 ? 90 : 180));
  checkArgument(isOnEarth, "bounds", "within ±180 and ±90 degrees", bounds);
  const center = options.center as PmtilesHeader["center"] | undefined;
  if (center) {
    checkLonLat(center, "center");
    checkArgument(Math.abs(center[0]) <= 180, "center[0]", "within ±180", center[0]);
    checkZoom("center[2]", center[2]);
  }
  return { tileType, tileCompression, bounds, center, json: jsonOf(metadata), scratch };
}

function jsonOf(metadata: object): string {
  let json: string | undefined;
  try {
    json = JSON.stringify(metadata);
  } catch (cause) {
    throw new GeoError("INVALID_ARGUMENT", `metadata has no JSON form: ${(cause as Error).message}`, { cause });
  }
  checkArgument(json?.[0] === "{", "metadata", "an object", metadata);
  return json;
}

function inMemory(): PmtilesScratch {
  const chunks: Uint8Array[] = [];
  return { append: (bytes) => chunks.push(bytes), read: () => chunks };
}

function checkedRun(run: TileRun, leastId: number): TileRun & { count: number } {
  const { id, count = 1 } = run ?? {};
  if (!(Number.isInteger(id) && id >= leastId)) {
    checkArgument(false, "A tile's id", `a whole number from ${leastId}, since tiles come in the order of ids`, id);
  }
  checkCount("A tile's count", count, 1);
  checkArgument(id + count <= ID_COUNT, "A tile's id", "within zoom 26", id + count - 1);
  const bytes = asBytes(run.bytes);
  checkArgument(bytes !== undefined && bytes.length > 0, "A tile's bytes", "bytes, and not empty", run.bytes);
  return { id, count, bytes };
}

/** All that follows the head of an archive. */
class Blocks {
  length = 0;
  private block = new Uint8Array(0);
  private filled = 0;

  constructor(private readonly write: (bytes: Uint8Array<ArrayBuffer>, offset: number) => unknown) {}

  async add(bytes: Uint8Array): Promise<void> {
    if (!this.hasRoomFor(bytes)) await this.makeRoomFor(bytes);
    this.put(bytes);
  }

  hasRoomFor(bytes: Uint8Array): boolean {
    return this.filled + bytes.length <= this.block.length;
  }

  async makeRoomFor(bytes: Uint8Array): Promise<void> {
    await this.flush();
    this.block = new Uint8Array(Math.max(BLOCK_BYTES, bytes.length));
  }

  /** Takes bytes for which there is room. Waiting for each tile would cost more than copying it. */
  put(bytes: Uint8Array): void {
    this.block.set(bytes, this.filled);
    this.filled += bytes.length;
    this.length += bytes.length;
  }

  async flush(): Promise<void> {
    if (this.filled > 0) await this.write(this.block.subarray(0, this.filled), HEAD_BYTES + this.length - this.filled);
    this.filled = 0;
  }
}
