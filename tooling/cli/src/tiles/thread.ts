// Does one task. It is all that a thread runs, whether of `geo tiles` or of `geo worker`.
import { gzipSync } from "node:zlib";
import { createPyramid, type Piece, type Pyramid, type PyramidTile } from "@geo/mvt/pyramid";
import { type TileRun, toTileId } from "@geo/pmtiles";
import { encodeRuns } from "./runs.js";
import { openStore, readSections, type Section, sizeOf, type Store } from "./store/store.js";
import { buildId, type Job, nameOf, readResult, type Result, type Task } from "./task.js";

/** A task writes a file whenever it has this much, since its output may be far larger than its input. */
const FILE_BYTES = 4_000_000;
/** What holding a run takes besides its tile. */
const RUN_BYTES = 200;
/** Enough for the input of most tasks. What none of them fills takes no memory. */
const ROOM_BYTES = 24_000_000;

type Work = (pyramid: Pyramid, packs: Uint8Array[], task: Task, output: Output) => Promise<void>;

const KINDS: Record<Task["kind"], Work> = {
  split: (pyramid, packs, { tile, levels = 1 }, output) => output.addPieces(pyramid.split(packs, tile, levels)),
  cut: (pyramid, packs, { tile }, output) => output.addTiles(pyramid.cut(packs, tile)),
  joinSketches: (pyramid, packs, { tile }, output) =>
    output.addPieces([{ kind: "sketch", tile, pack: pyramid.joinSketches(packs, tile), tileCount: 0 }]),
  cutSketch: (pyramid, packs, { tile }, output) =>
    output.addTiles([pyramid.cutSketch(packs, tile)].filter((found) => found !== null)),
};

export default async function perform({ store: location, run, task }: Job): Promise<void> {
  if (!Object.hasOwn(KINDS, task?.kind)) throw new Error("it is not a kind of task that geo has");
  if (task.settings?.build !== buildId()) throw new Error("the worker is not the same version of geo as the command");
  const store = openStore(location, run);
  if (!(await readResult(store, task))) await work(store, task);
}

/** The memory of the last task's input. Only a full collection would free it, so the next task takes it over. */
let spareRoom: Uint8Array | undefined;

async function work(store: Store, task: Task): Promise<void> {
  const size = sizeOf(task.inputs);
  const room = spareRoom && spareRoom.length >= size ? spareRoom : new Uint8Array(Math.max(size, ROOM_BYTES));
  spareRoom = undefined;
  const packs: Uint8Array[] = [];
  for await (const pack of readSections(store, task.inputs, room)) packs.push(pack);
  const strategy = task.settings.gzipStrategy;
  const compress = strategy === undefined ? undefined : (bytes: Uint8Array) => gzip(bytes, strategy);
  const output = new Output(store, task);
  await KINDS[task.kind](createPyramid({ ...task.settings, compress, sortKey: toTileId }), packs, task, output);
  await output.finish();
  if (size <= ROOM_BYTES) spareRoom = room;
}

function gzip(bytes: Uint8Array, strategy: number): Uint8Array {
  // The result is a view of a chunk, which would otherwise hold 16 KB for each small tile.
  const packed = gzipSync(bytes, { strategy, chunkSize: bytes.length + 64 });
  // The operating system: unknown, so that all machines write the same.
  packed[9] = 255;
  return packed;
}

/** Gathers what a task makes into files, and notes where it is. */
class Output {
  private readonly result: Result = { pieces: [], tiles: [], shown: {}, oversized: [] };
  private readonly name: string;
  private chunks: Uint8Array[] = [];
  private size = 0;
  private fileCount = 0;

  constructor(
    private readonly store: Store,
    private readonly task: Task,
  ) {
    this.name = nameOf(task);
  }

  async addPieces(pieces: Iterable<Piece>): Promise<void> {
    for (const { pack, ...piece } of pieces) {
      if (pack.length > 0) this.result.pieces.push({ ...piece, ...this.add(pack) });
      if (this.size > FILE_BYTES) await this.flush();
    }
  }

  /** The walk follows the ids, so the runs of each zoom come in order. */
  async addTiles(tiles: Iterable<PyramidTile>): Promise<void> {
    const byZoom: TileRun[][] = [];
    let size = 0;
    const flushRuns = (): Promise<void> => {
      byZoom
        .splice(0)
        .forEach((runs) => this.result.tiles.push({ firstId: runs[0].id, ...this.add(encodeRuns(runs)) }));
      size = 0;
      return this.flush();
    };
    for (const { tile, zoom, bytes, shown } of tiles) {
      const count = 4 ** (zoom - tile.z);
      (byZoom[zoom] ??= []).push({ id: toTileId(tile) * count + (count - 1) / 3, count, bytes });
      const sums = (this.result.shown[zoom] ??= shown.map(() => 0));
      shown.forEach((amount, layer) => (sums[layer] += amount));
      if (bytes.length > this.task.settings.maxTileBytes) this.result.oversized.push([tile, bytes.length]);
      if ((size += bytes.length + RUN_BYTES) > FILE_BYTES) await flushRuns();
    }
    await flushRuns();
  }

  async finish(): Promise<void> {
    await this.flush();
    await this.store.put(`${this.name}.json`, [Buffer.from(JSON.stringify(this.result))]);
  }

  private add(bytes: Uint8Array): Section {
    this.chunks.push(bytes);
    this.size += bytes.length;
    return { key: `${this.name}-${this.fileCount}.bin`, offset: this.size - bytes.length, length: bytes.length };
  }

  private async flush(): Promise<void> {
    if (this.size > 0) await this.store.put(`${this.name}-${this.fileCount++}.bin`, this.chunks);
    this.chunks = [];
    this.size = 0;
  }
}
