import type { Tile } from "@geo/core";
import { checkArgument, checkTile } from "@geo/core/kernel";

/** Bing's name for a tile: a digit for each zoom, so that a parent's name starts its children's. The root's is `""`. */
export function toQuadkey(tile: Tile): string {
  checkTile(tile);
  let quadkey = "";
  for (let bit = tile.z - 1; bit >= 0; bit--) quadkey += ((tile.x >> bit) & 1) + 2 * ((tile.y >> bit) & 1);
  return quadkey;
}

/** The tile of a quadkey. */
export function fromQuadkey(quadkey: string): Tile {
  const isQuadkey = typeof quadkey === "string" && /^[0-3]{0,30}$/.test(quadkey);
  checkArgument(isQuadkey, "quadkey", "a string of up to 30 digits from 0 to 3", quadkey);
  let x = 0;
  let y = 0;
  for (const digit of quadkey) {
    x = 2 * x + (Number(digit) & 1);
    y = 2 * y + (Number(digit) >> 1);
  }
  return { x, y, z: quadkey.length };
}

/**
 * A number that no other tile of any zoom has: 1 and then the quadkey, read in base 4. It fits a signed 64-bit column,
 * and `Number` holds it exactly up to zoom 26.
 */
export function toTileKey(tile: Tile): bigint {
  let key = 1n;
  for (const digit of toQuadkey(tile)) key = 4n * key + BigInt(digit);
  return key;
}

/** The tile of a key from `toTileKey`. */
export function fromTileKey(key: bigint | number): Tile {
  const digits = typeof key === "bigint" || Number.isSafeInteger(key) ? key.toString(4) : "";
  checkArgument(digits[0] === "1" && digits.length <= 31, "key", "a tile's key", key);
  return fromQuadkey(digits.slice(1));
}

/** Counts rows from the other end: from XYZ numbering to that of TMS and MBTiles, or back. */
export function flipTileY(tile: Tile): Tile {
  checkTile(tile);
  return { x: tile.x, y: (1 << tile.z) - 1 - tile.y, z: tile.z };
}
