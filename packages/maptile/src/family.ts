import type { Tile } from "@geo/core";
import { checkTile, checkZoom } from "@geo/core/kernel";

/** The tiles of zoom `z` from one corner to another, both included. */
export interface TileRange {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  z: number;
}

function ancestor({ x, y, z }: Tile, levels: number): Tile {
  return { x: x >> levels, y: y >> levels, z: z - levels };
}

/** The tile one zoom out that holds this one. The root has none. */
export function tileParent(tile: Tile): Tile | undefined {
  checkTile(tile);
  return tile.z > 0 ? ancestor(tile, 1) : undefined;
}

/** The four tiles one zoom in, in the order of their quadkeys. There are none at zoom 30. */
export function tileChildren(tile: Tile): Tile[] {
  checkTile(tile);
  const { x, y, z } = tile;
  return z === 30 ? [] : [0, 1, 2, 3].map((digit) => ({ x: 2 * x + (digit & 1), y: 2 * y + (digit >> 1), z: z + 1 }));
}

/** The children of a tile's parent, the tile among them. The root is alone. */
export function tileSiblings(tile: Tile): Tile[] {
  const parent = tileParent(tile);
  return parent ? tileChildren(parent) : [ancestor(tile, 0)];
}

/** The up to eight other tiles that touch one, row by row. Columns wrap round the world, and rows end at the poles. */
export function tileNeighbors(tile: Tile): Tile[] {
  checkTile(tile);
  const { x, y, z } = tile;
  const last = (1 << z) - 1;
  const columns = [...new Set([(x - 1) & last, x, (x + 1) & last])];
  return [y - 1, y, y + 1]
    .filter((row) => row >= 0 && row <= last)
    .flatMap((row) => columns.map((column) => ({ x: column, y: row, z })))
    .filter((other) => other.x !== x || other.y !== y);
}

/** Tells whether `inner` is `outer` or lies in it. */
export function tileContains(outer: Tile, inner: Tile): boolean {
  return tileCommonParent(outer, inner).z === outer.z;
}

/** The smallest tile that contains both, which may be one of them. */
export function tileCommonParent(a: Tile, b: Tile): Tile {
  checkTile(a);
  checkTile(b);
  const z = Math.min(a.z, b.z);
  const p = ancestor(a, a.z - z);
  const q = ancestor(b, b.z - z);
  return ancestor(p, 32 - Math.clz32((p.x ^ q.x) | (p.y ^ q.y)));
}

/** The tiles of zoom `z` that lie in a tile, or the one that holds it. */
export function tileRange(tile: Tile, z: number): TileRange {
  checkTile(tile);
  checkZoom("z", z);
  const { x, y } = ancestor(tile, Math.max(0, tile.z - z));
  const side = 1 << Math.max(0, z - tile.z);
  return { minX: x * side, minY: y * side, maxX: (x + 1) * side - 1, maxY: (y + 1) * side - 1, z };
}
