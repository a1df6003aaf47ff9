import { packWeight, type Piece, type PyramidTile } from "@geo/mvt/pyramid";
import { type TileRun, toTileId } from "@geo/pmtiles";
import { release } from "./garbage.js";
import { encodeRuns } from "./runs.js";
import { hashOf, type Store } from "./store/store.js";
import { nameOf, type Packed, type Result, type Settings, type StoredPack, type Task } from "./task.js";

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
    this.result.packed = { packs: packs.map((pack) => this.addPack(pack)), ...rest };
  }

  async addPieces(pieces: Iterable<Piece>): Promise<void> {
    for (const { pack, ...piece } of pieces) {
      if (pack.length > 0) this.result.pieces.push({ ...piece, ...this.addPack(pack) });
      if (this.size > FILE_BYTES) await this.flush();
    }
  }

  /** The walk follows the ids, so the runs of each zoom come in order. */
  async addTiles(tiles: Iterable<PyramidTile>, { maxTileBytes }: Settings): Promise<void> {
    const byZoom: TileRun[][] = [];
    let size = 0;
    for (const { tile, zoom, bytes, shown } of tiles) {
      const count = 4 ** (zoom - tile.z);
      (byZoom[zoom] ??= []).push({ id: toTileId(tile) * count + (count - 1) / 3, count, bytes });
      const sums = (this.result.shown[zoom] ??= shown.map(() => 0));
      shown.forEach((amount, layer) => (sums[layer] += amount));
      if (bytes.length > maxTileBytes) this.result.oversized.push([tile, bytes.length]);
      if ((size += bytes.length + RUN_BYTES) > FILE_BYTES) {
        await this.saveRuns(byZoom.splice(0));
        size = 0;
      }
    }
    await this.saveRuns(byZoom);
  }

  async finish(): Promise<void> {
    await this.flush();
    await this.store.put(`${this.name}.json`, [Buffer.from(JSON.stringify(this.result))]);
  }

  /** The file is named by its content. A task that runs twice may meet two versions of zlib, which pack differently. */
  private async saveRuns(byZoom: TileRun[][]): Promise<void> {
    const lists = byZoom.filter(Boolean);
    if (lists.length === 0) return;
    const chunks = lists.map(encodeRuns);
    const key = `${hashOf(...chunks)}.bin`;
    let offset = 0;
    chunks.forEach(({ length }, i) => {
      this.result.tiles.push({ firstId: lists[i][0].id, key, offset, length });
      offset += length;
    });
    await this.store.put(key, chunks);
    chunks.forEach(release);
  }

  private addPack(pack: Uint8Array): StoredPack {
    const { length } = pack;
    this.chunks.push(pack);
    this.size += length;
    return { key: `${this.name}-${this.fileCount}.bin`, offset: this.size - length, length, weight: packWeight(pack) };
  }

  private async flush(): Promise<void> {
    if (this.size > 0) await this.store.put(`${this.name}-${this.fileCount++}.bin`, this.chunks);
    this.chunks.splice(0).forEach(release);
    this.size = 0;
  }
}
