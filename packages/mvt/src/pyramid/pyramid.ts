import type { Bytes, Tile } from "@geo/core";
import { checkArgument, checkLimit, checkNotNegative, checkOptions, checkTile } from "@geo/core/kernel";
import { checkWhole } from "../layer.js";
import { clipFigures, fillsFrame, frameOf, outlineLength } from "./clip.js";
import { Drawer, homeIn } from "./draw.js";
import { type Figure, PathMemory } from "./figure.js";
import { pack, packedSize, unpack } from "./pack.js";
import { snapToTile } from "./snap.js";
import { lighten, thin, withoutHiddenPoints } from "./thin.js";

/** Deeper tiles would have units finer than a millimetre. */
const MAX_ZOOM = 24;
/** A sketch is lightened to this many times the size of the largest tile. It packs to far less than that. */
const SKETCH_TO_TILE = 16;

/** Options of `createPyramid`. */
export interface PyramidOptions {
  /** The name of each layer, by the number that the packer was given. */
  layers: readonly string[];
  /** The first zoom. Default 0. */
  minZoom?: number | undefined;
  /** The last zoom, up to 24. It has every feature. */
  maxZoom: number;
  /** How far simplifying may move a line, in units of which a tile has 4096. Default 1. */
  tolerance?: number | undefined;
  /** Below the last zoom, a tile is thinned until it has no more bytes than this after `compress`. Default 500,000. */
  maxTileBytes?: number | undefined;
  /** Packs a finished tile, as Node's `gzipSync` does. By default tiles stay plain. */
  compress?: ((bytes: Uint8Array) => Uint8Array) | undefined;
  /** The children of a tile are walked in the order of this number, such as `toTileId`. Default: row by row. */
  sortKey?: ((tile: Tile) => number) | undefined;
}

/** A finished tile, or all tiles of one zoom within a tile that polygons cover whole. */
export interface PyramidTile {
  /** The tile, or the one that holds them all. */
  tile: Tile;
  /** The zoom of the finished tiles. Where it is deeper than `tile.z`, they all have the same bytes. */
  zoom: number;
  /** The vector tile, after `compress`. */
  bytes: Uint8Array;
  /** For each layer, a count of features. Summed over a zoom, it tells how many that zoom has kept. */
  shown: number[];
}

/** A part of a pack that `split` has taken apart. */
export interface Piece {
  /** A sketch is for `cutSketch`, and makes that one tile. A branch is for `cut` or `split`, and makes all within it. */
  kind: "sketch" | "branch";
  /** The tile that it is for. */
  tile: Tile;
  /** Its features. */
  pack: Uint8Array<ArrayBuffer>;
  /** For a branch, about how many tiles of the last zoom its lines and outlines pass. */
  tileCount: number;
}

/** The steps that make a pyramid from packs. Packs of one tile go in the order of the input that they came from. */
export interface Pyramid {
  /** Walks down from `root`, by default the world, and gives every tile in which something shows. */
  cut(packs: Iterable<Bytes>, root?: Tile): Iterable<PyramidTile>;
  /** Gives a sketch for each tile of the `levels` zooms from `root` on, and a branch for each tile of the next zoom. */
  split(packs: Iterable<Bytes>, root: Tile, levels: number): Iterable<Piece>;
  /** Joins sketches of one tile. Below the last zoom, the result has at most 16 times `maxTileBytes`. */
  joinSketches(sketches: Iterable<Bytes>, tile: Tile): Uint8Array<ArrayBuffer>;
  /** Makes a tile from all its sketches, or gives null if nothing shows in it. */
  cutSketch(sketches: Iterable<Bytes>, tile: Tile): PyramidTile | null;
}

/**
 * Makes whole pyramids of vector tiles from the packs of `createPacker`, at once or piece by piece.
 *
 * Every polygon is valid, borders that share their vertices stay shared, and tiny polygons leave no holes. Points are
 * thinned below the last zoom. The same packs and options always give the same bytes.
 */
export function createPyramid(options: PyramidOptions): Pyramid {
  const walker = new Walker(settingsOf(options));
  const read = (packs: Iterable<Bytes>, tile: Tile): Figure[] => walker.read(packs, tile);
  return {
    cut: (packs, root = { z: 0, x: 0, y: 0 }) => walker.cut(read(packs, root), root, []),
    split(packs, root, levels) {
      checkWhole("levels", levels, 1, MAX_ZOOM);
      return walker.split(read(packs, root), root, levels, []);
    },
    joinSketches: (sketches, tile) => pack(walker.reduce(read(sketches, tile), tile)),
    cutSketch: (sketches, tile) => walker.finish(walker.reduce(read(sketches, tile), tile), tile),
  };
}

type Settings = { [Key in keyof PyramidOptions]-?: NonNullable<PyramidOptions[Key]> };

function settingsOf(options: PyramidOptions): Settings {
  checkOptions(options ?? null);
  const { layers, minZoom = 0, maxZoom, tolerance = 1, maxTileBytes = 500_000 } = options;
  const { compress = (bytes) => bytes, sortKey = () => 0 } = options;
  const areNames = Array.isArray(layers) && layers.every((name) => typeof name === "string");
  checkArgument(areNames && new Set(layers).size === layers.length, "layers", "a list of different names", layers);
  checkWhole("maxZoom", maxZoom, 0, MAX_ZOOM);
  checkWhole("minZoom", minZoom, 0, maxZoom);
  checkNotNegative("tolerance", tolerance);
  checkLimit("maxTileBytes", maxTileBytes);
  checkArgument(typeof compress === "function", "compress", "a function", compress);
  checkArgument(typeof sortKey === "function", "sortKey", "a function", sortKey);
  return { layers: [...layers], minZoom, maxZoom, tolerance, maxTileBytes, compress, sortKey };
}

class Walker {
  private readonly drawer: Drawer;
  /** Snapped figures are drawn or packed before the next are made. */
  private readonly snapped = new PathMemory();
  /** The last tile that polygons covered whole, and which features they were. The next one is mostly the same. */
  private lastFull: { orders: string; bytes: Uint8Array | undefined } | undefined = undefined;

  constructor(private readonly settings: Settings) {
    this.drawer = new Drawer(settings.layers, settings.tolerance);
  }

  read(packs: Iterable<Bytes>, tile: Tile): Figure[] {
    const isList = typeof packs?.[Symbol.iterator] === "function" && !ArrayBuffer.isView(packs);
    checkArgument(isList, "packs", "a list of packs", packs);
    checkTile(tile);
    checkWhole("tile.z", tile.z, 0, this.settings.maxZoom);
    const figures: Figure[] = [];
    for (const bytes of packs) unpack(bytes, this.settings.layers.length, figures);
    this.lastFull = undefined;
    return figures;
  }

  /** @param clipped - For each zoom, where this walk keeps the paths of the tile that it is in. */
  *cut(outer: Figure[], tile: Tile, clipped: PathMemory[]): Generator<PyramidTile> {
    const frame = frameOf(tile);
    const figures = clipFigures(outer, frame, (clipped[tile.z] ??= new PathMemory()).reuse());
    if (figures.length === 0) return;
    const { minZoom, maxZoom, layers } = this.settings;
    const bytes = figures.every((figure) => fillsFrame(figure, frame)) && this.fullTile(figures, tile);
    if (bytes) {
      for (let zoom = Math.max(minZoom, tile.z); zoom <= maxZoom; zoom++)
        yield { tile, zoom, bytes, shown: layers.map(() => 0) };
      return;
    }
    const finished = tile.z >= minZoom && this.finish(this.sketch(figures, tile), tile);
    if (finished) yield finished;
    for (const child of this.childrenOf(tile)) yield* this.cut(figures, child, clipped);
  }

  *split(outer: Figure[], tile: Tile, levels: number, clipped: PathMemory[]): Generator<Piece> {
    const frame = frameOf(tile);
    const figures = clipFigures(outer, frame, (clipped[tile.z] ??= new PathMemory()).reuse());
    if (figures.length === 0) return;
    if (levels === 0) {
      const tileCount = outlineLength(figures, frame) * 2 ** this.settings.maxZoom;
      yield { kind: "branch", tile, pack: pack(figures), tileCount };
      return;
    }
    const sketch = tile.z < this.settings.minZoom ? [] : this.sketch(figures, tile);
    if (sketch.length > 0) yield { kind: "sketch", tile, pack: pack(sketch), tileCount: 0 };
    for (const child of this.childrenOf(tile)) yield* this.split(figures, child, levels - 1, clipped);
  }

  /** Thins snapped figures to what a tile could show, unless it is of the last zoom. */
  reduce(snapped: Figure[], tile: Tile): Figure[] {
    if (tile.z === this.settings.maxZoom) return snapped;
    const limit = SKETCH_TO_TILE * this.settings.maxTileBytes;
    let figures = thin(snapped);
    for (let size; (size = packedSize(figures)) > limit;) figures = lighten(figures, limit / size);
    return figures;
  }

  finish(figures: Figure[], tile: Tile): PyramidTile | null {
    const { maxZoom, maxTileBytes, compress } = this.settings;
    const drawn = this.drawer.draw(figures, tile, tile.z === maxZoom);
    if (drawn.bytes.length === 0) return null;
    const bytes = compress(drawn.bytes);
    if (tile.z === maxZoom || bytes.length <= maxTileBytes) return { tile, zoom: tile.z, bytes, shown: drawn.shown };
    return this.finish(lighten(figures, maxTileBytes / bytes.length), tile);
  }

  private sketch(figures: Figure[], tile: Tile): Figure[] {
    const isLast = tile.z === this.settings.maxZoom;
    const visible = isLast ? figures : withoutHiddenPoints(figures, tile);
    return this.reduce(snapToTile(visible, tile, isLast, this.snapped.reuse()), tile);
  }

  /** The bytes of a tile that every figure fills, unless the tiles within could differ. */
  private fullTile(figures: Figure[], tile: Tile): Uint8Array | undefined {
    if (figures.some(({ origin }) => homeIn(tile, origin))) return undefined;
    const orders = figures.map(({ origin }) => origin.order).join();
    if (this.lastFull?.orders !== orders) {
      const { compress, maxTileBytes } = this.settings;
      const bytes = compress(
        this.drawer.draw(snapToTile(figures, tile, false, this.snapped.reuse()), tile, false).bytes,
      );
      this.lastFull = { orders, bytes: bytes.length <= maxTileBytes ? bytes : undefined };
    }
    return this.lastFull.bytes;
  }

  private childrenOf({ x, y, z }: Tile): Tile[] {
    const { maxZoom, sortKey } = this.settings;
    if (z === maxZoom) return [];
    return [0, 1, 2, 3]
      .map((quarter) => ({ z: z + 1, x: 2 * x + (quarter & 1), y: 2 * y + (quarter >> 1) }))
      .map((child) => ({ child, key: sortKey(child) }))
      .sort((a, b) => a.key - b.key)
      .map(({ child }) => child);
  }
}
