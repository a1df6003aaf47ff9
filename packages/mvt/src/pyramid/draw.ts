import type { Tile } from "@geo/core";
import { DEFAULT_EXTENT } from "../layer.js";
import { LayerWriter } from "../layer-writer.js";
import { Paths } from "../paths.js";
import { Repairer } from "../repair/repairer.js";
import { Writer } from "../writer.js";
import type { Figure, Origin } from "./figure.js";
import { unpackAttributes } from "./pack.js";
import { Simplifier } from "./simplify.js";
import { FINEST_GRID } from "./snap.js";

/** Writes snapped figures as tiles. */
export class Drawer {
  private readonly paths = new Paths();
  private readonly simplifier = new Simplifier();
  private readonly repairer = new Repairer();

  constructor(
    private readonly layers: readonly string[],
    private readonly tolerance: number,
  ) {}

  /**
   * Gives the tile's bytes, and for each layer how many features it shows whose home is here.
   *
   * @param keepsAll - Draws a speck at the home of a feature that has collapsed.
   */
  draw(figures: readonly Figure[], tile: Tile, keepsAll: boolean): { bytes: Uint8Array<ArrayBuffer>; shown: number[] } {
    const { paths, simplifier, layers } = this;
    const writer = new Writer();
    const writers: LayerWriter[] = [];
    const shown = layers.map(() => 0);
    // A stable sort, which leaves the figures of a layer in their order.
    const sorted = layers.length > 1 ? [...figures].sort((a, b) => a.origin.layer - b.origin.layer) : figures;
    simplifier.start(sorted);
    paths.clear();

    for (let i = 0; i < sorted.length; i++) {
      const { origin, grid } = sorted[i];
      simplifier.add(sorted[i], grid > FINEST_GRID ? Math.max(this.tolerance, grid / 2) : this.tolerance, paths);
      if (origin.dimension === 2) {
        this.repairer.repair(paths);
        closeAtLongestEdges(paths);
      }
      const home = homeIn(tile, origin);
      if (home && keepsAll && paths.count === 0) addSpeck(paths, origin.dimension, ...home);
      if (paths.count === 0) continue;
      if (home) shown[origin.layer]++;
      // The points of a feature are figures in a row.
      if (origin.dimension === 0 && sorted[i + 1]?.origin.order === origin.order) continue;
      if (!writers[origin.layer]) {
        writers.at(-1)?.finish();
        writers[origin.layer] = new LayerWriter(writer, layers[origin.layer], DEFAULT_EXTENT);
      }
      origin.attributes ??= unpackAttributes(origin.packedAttributes);
      writers[origin.layer].add(origin.attributes, origin.dimension + 1, paths);
      paths.clear();
    }
    writers.at(-1)?.finish();
    return { bytes: writer.finish(), shown };
  }
}

/** A feature's home in a tile's units, if it lies there. */
export function homeIn({ x, y, z }: Tile, { homeX, homeY }: Origin): [number, number] | undefined {
  const column = homeX * (1 << z);
  const row = homeY * (1 << z);
  if (Math.floor(column) !== x || Math.floor(row) !== y) return undefined;
  return [Math.floor((column - x) * DEFAULT_EXTENT), Math.floor((row - y) * DEFAULT_EXTENT)];
}

/** The edge that closes a ring takes no bytes, so each ring is turned to make that its longest. */
function closeAtLongestEdges(paths: Paths): void {
  const { ends } = paths;
  for (let ring = 0; ring < ends.length; ring++) {
    const { xy } = paths;
    const start = paths.startOf(ring);
    const end = 2 * ends[ring];
    let newStart = start;
    for (let from = end - 2, to = start, most = 0; to < end; from = to, to += 2) {
      const size = (Math.abs(xy[to] - xy[from]) + 1) * (Math.abs(xy[to + 1] - xy[from + 1]) + 1);
      if (size <= most) continue;
      most = size;
      newStart = to;
    }
    paths.turnRing(ring, newStart);
  }
}

/** The smallest line or square. */
function addSpeck(paths: Paths, dimension: number, x: number, y: number): void {
  paths.addVertex(x, y);
  paths.addVertex(x + 1, y);
  if (dimension === 1) return paths.endLine();
  paths.addVertex(x + 1, y + 1);
  paths.addVertex(x, y + 1);
  paths.endRing(false);
}
