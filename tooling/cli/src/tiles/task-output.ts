import type { Piece, PyramidTile } from "@geo/mvt/pyramid";
import { type TileRun, toTileId } from "@geo/pmtiles";
import { release } from "./garbage.js";
import { encodeRuns } from "./runs.js";
import type { Section, Store } from "./store/store.js";
import { nameOf, type Packed, type Result, type Settings, type Task } from "./task.js";

/** A task writes a file whenever it has this much, since its output may be far larger than its input. */
const FILE_BYTES = 4_000_000;
/** What holding a run takes besides its tile. */
const RUN_BYTES = 200;

/** Gathers what a task makes into files, and notes where it is. */
export class Output {
  private readonly result: Result = { pieces: [], tiles: [], shown: {}, oversized: [] };
  private readonly name: string;
  private readonly chunks: Uint8Array[] = [];
  private size = 0;
  private fileCount = 0;

  constructor(
    private readonly store: Store,
    task: Task,
  ) {
    this.name = nameOf(task);
  }

  addPacks(packs: Uint8Array[], rest: Omit<Packed, "packs">): void {
    this.result.packed = { packs: packs.map((pack) => this.add(pack)), ...rest };
  }

  async addPieces(pieces: Iterable<Piece>): Promise<void> {
    for (const { pack, ...piece } of pieces) {
      if (pack.length > 0) this.result.pieces.push({ ...piece, ...this.add(pack) });
      if (this.size > FILE_BYTES) await this.flush();
    }
  }

  /** The walk follows the ids, so the runs of each zoom come in order. */
  async addTiles(tiles: Iterable<PyramidTile>, { maxTileBytes }: Settings): Promise<void> {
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
      if (bytes.length > maxTileBytes) this.result.oversized.push([tile, bytes.length]);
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
    this.chunks.splice(0).forEach(release);
    this.size = 0;
  }
}
