import type { Tile } from "@geo/core";
import { checkArgument, checkOptions, checkTile, checkZoom } from "@geo/core/kernel";

/** Options of `mergeTiles`. */
export interface MergeTilesOptions {
  /** Merging makes no tile of a lower zoom than this. Default 0. */
  minZoom?: number | undefined;
}

/** A tile that is covered whole, or else its four children, of which some are missing or in part. */
type Branch = true | (Branch | undefined)[];

/**
 * The fewest tiles that cover the same ground: four siblings give way to their parent, and repeats and tiles within
 * others go. The tiles may have any zooms and order; the result is in the order of quadkeys. Merging happens as they
 * arrive, so the inside of a cover takes no memory.
 */
export function mergeTiles(tiles: Iterable<Tile>, options?: MergeTilesOptions): Tile[] {
  checkOptions(options);
  const minZoom = options?.minZoom ?? 0;
  checkArgument(typeof tiles?.[Symbol.iterator] === "function", "tiles", "an iterable", tiles);
  checkZoom("minZoom", minZoom);

  const cover = (branch: Branch | undefined, z: number, tile: Tile): Branch => {
    if (branch === true || z === tile.z) return true;
    const children = branch ?? [undefined, undefined, undefined, undefined];
    const bit = tile.z - z - 1;
    const digit = ((tile.x >> bit) & 1) + 2 * ((tile.y >> bit) & 1);
    children[digit] = cover(children[digit], z + 1, tile);
    return (z >= minZoom && children.every((child) => child === true)) || children;
  };
  let root: Branch | undefined;
  for (const tile of tiles) {
    checkTile(tile);
    root = cover(root, 0, tile);
  }

  const merged: Tile[] = [];
  const list = (branch: Branch | undefined, x: number, y: number, z: number): void => {
    if (branch === true) merged.push({ x, y, z });
    else branch?.forEach((child, digit) => list(child, 2 * x + (digit & 1), 2 * y + (digit >> 1), z + 1));
  };
  list(root, 0, 0, 0);
  return merged;
}
