import { type Box, boxToPolygon, type Polygon, type Position, type Tile } from "@geo/core";
import {
  checkLonLat,
  checkNotNegative,
  checkOptions,
  checkPositive,
  checkTile,
  checkZoom,
  mapLat,
  mapLon,
} from "@geo/core/kernel";
import { gridY, wrappedX } from "./grid.js";

/**
 * The tile that holds `[lon, lat]`. A tile owns its west and north sides. Longitude 180 is in the last column, a
 * longitude beyond ±180 is taken round the world, and a latitude beyond ±85.051° is in the first or last row.
 */
export function tileAt(position: Position, z: number): Tile {
  const { x, y } = fractionalTileAt(position, z);
  return { x: Math.floor(x), y: Math.floor(y), z };
}

/** As `tileAt`, with the place in the tile as the fractions of x and y. */
export function fractionalTileAt(position: Position, z: number): { x: number; y: number; z: number } {
  checkLonLat(position);
  checkZoom("z", z);
  return { x: wrappedX(position[0], 1 << z), y: gridY(position[1], 1 << z), z };
}

/** Options of `tileBox` and `tileToPolygon`. */
export interface TileBoxOptions {
  /** A margin on each side, in units of the extent, as `createTiler` takes it. Default 0. */
  buffer?: number | undefined;
  /** How many units wide the tile is. Default 4096. */
  extent?: number | undefined;
}

/**
 * A tile's `[west, south, east, north]` in degrees. Neighbours share their borders exactly. A buffer may reach beyond
 * longitude ±180, and one that passes the top or bottom of the map reaches the pole, since that is drawn there.
 */
export function tileBox(tile: Tile, options?: TileBoxOptions): Box {
  checkOptions(options, true);
  const { buffer = 0, extent = 4096 } = options ?? {};
  checkTile(tile);
  checkNotNegative("buffer", buffer);
  checkPositive("extent", extent);
  const margin = buffer / extent;
  const { x, y, z } = tile;
  const lon = (column: number): number => mapLon(column / (1 << z));
  const lat = (row: number): number => (row < 0 ? 90 : row > 1 << z ? -90 : mapLat(row / (1 << z)));
  return [lon(x - margin), lat(y + 1 + margin), lon(x + 1 + margin), lat(y - margin)];
}

/** A tile's outline in degrees. */
export function tileToPolygon(tile: Tile, options?: TileBoxOptions): Polygon {
  return boxToPolygon(tileBox(tile, options));
}

/** The `[lon, lat]` in the middle of a tile as it is drawn, where its four children meet. */
export function tileCenter(tile: Tile): Position {
  checkTile(tile);
  return [mapLon((tile.x + 0.5) / (1 << tile.z)), mapLat((tile.y + 0.5) / (1 << tile.z))];
}
