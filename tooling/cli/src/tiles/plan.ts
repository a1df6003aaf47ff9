// Which tasks a pyramid takes. That follows from the data and the options alone, so every runner makes the same bytes.
import type { Tile } from "@geo/core";
import { toTileId } from "@geo/pmtiles";
import { type Section, sizeOf } from "./store/store.js";
import type { Perform, Result, Settings, StoredPack, StoredPiece } from "./task.js";

/** A split goes down at most this many zooms, so it writes at most 64 branches. */
const MOST_LEVELS = 3;
/** A tile of the last zoom, with its share of those above, takes about as long as this many bytes of a pack. */
const TILE_BYTES = 1000;
/** Sketches are joined until they weigh no more than this many of the largest tiles, or only two are left. */
const JOINED_TILES = 48;
/** A tile of the last zoom cannot be thinned. One with more sketches than this is not made. */
export const MOST_SKETCH_BYTES = 64_000_000;

/** All that the tasks have made, and the tiles that were too large to make, with the bytes of their sketches. */
export interface Outcome extends Omit<Result, "packed" | "pieces"> {
  refused: [Tile, number][];
}

export const tileName = ({ z, x, y }: Tile): string => `${z}/${x}/${y}`;

export class Plan {
  private readonly outcome: Outcome = { tiles: [], shown: {}, oversized: [], refused: [] };

  constructor(
    private readonly settings: Settings,
    private readonly taskBytes: number,
    private readonly perform: Perform,
  ) {}

  /** @param tileCount - About how many tiles the last zoom has. */
  async run(packs: StoredPack[], tileCount: number): Promise<Outcome> {
    await this.branch({ z: 0, x: 0, y: 0 }, packs, tileCount);
    return this.outcome;
  }

  /** Makes a tile and all within it: in one task if that is small, and else by splitting it, however often it takes. */
  private async branch(tile: Tile, inputs: StoredPack[], tileCount: number): Promise<void> {
    const { settings, taskBytes } = this;
    const isLast = tile.z === settings.maxZoom;
    const taskCount = (weightOf(inputs) + (isLast ? 0 : TILE_BYTES * tileCount)) / taskBytes;
    if (taskCount <= 1)
      return this.record(await this.perform({ kind: "cut", settings, tile, inputs: sectionsOf(inputs) }));

    const levels = Math.min(MOST_LEVELS, Math.ceil(Math.log2(taskCount) / 2));
    const splits = grouped(inputs, taskBytes).map((inputs) =>
      this.perform({ kind: "split", settings, tile, inputs, levels }),
    );
    const byTile = new Map<number, StoredPiece[]>();
    for (const piece of (await Promise.all(splits)).flatMap(({ pieces }) => pieces)) {
      const id = toTileId(piece.tile);
      if (!byTile.get(id)?.push(piece)) byTile.set(id, [piece]);
    }
    // The largest go first, so that the threads end together.
    const parts = [...byTile.values()].sort((a, b) => weightOf(b) - weightOf(a));
    await Promise.all(parts.map((pieces) => this.follow(pieces)));
  }

  private follow(pieces: StoredPiece[]): Promise<void> {
    const [{ kind, tile }] = pieces;
    const tileCount = pieces.reduce((sum, piece) => sum + piece.tileCount, 0);
    return kind === "sketch" ? this.sketch(tile, pieces) : this.branch(tile, pieces, tileCount);
  }

  private async sketch(tile: Tile, inputs: StoredPack[]): Promise<void> {
    const { settings } = this;
    const limit = JOINED_TILES * settings.maxTileBytes;
    while (tile.z < settings.maxZoom && inputs.length > 2 && weightOf(inputs) > limit) {
      const joins = grouped(inputs, limit, 2).map((inputs) =>
        this.perform({ kind: "joinSketches", settings, tile, inputs }),
      );
      inputs = (await Promise.all(joins)).flatMap(({ pieces }) => pieces);
    }
    if (sizeOf(inputs) > Math.max(limit, MOST_SKETCH_BYTES)) this.outcome.refused.push([tile, sizeOf(inputs)]);
    else this.record(await this.perform({ kind: "cutSketch", settings, tile, inputs: sectionsOf(inputs) }));
  }

  private record({ tiles, shown, oversized }: Result): void {
    const { outcome } = this;
    outcome.tiles.push(...tiles);
    outcome.oversized.push(...oversized);
    for (const [zoom, counts = []] of Object.entries(shown)) {
      outcome.shown[Number(zoom)] = counts.map((count, layer) => count + (outcome.shown[Number(zoom)]?.[layer] ?? 0));
    }
  }
}

const sectionsOf = (packs: StoredPack[]): Section[] =>
  packs.map(({ key, offset, length }) => ({ key, offset, length }));

const weightOf = (packs: StoredPack[]): number => packs.reduce((sum, { weight }) => sum + weight, 0);

/** Packs in a row, in groups that weigh up to `limit`, unless it takes more for `least` of them. */
function grouped(packs: StoredPack[], limit: number, least = 1): Section[][] {
  const groups: StoredPack[][] = [[]];
  let weight = 0;
  for (const pack of packs) {
    if (weight + pack.weight > limit && groups[groups.length - 1].length >= least) {
      groups.push([]);
      weight = 0;
    }
    groups[groups.length - 1].push(pack);
    weight += pack.weight;
  }
  return groups.map(sectionsOf);
}
