export type { Tile } from "@geo/core";
export { isTile } from "@geo/core/kernel";
export { tileCover } from "./cover.js";
export {
  tileChildren,
  tileCommonParent,
  tileContains,
  tileNeighbors,
  tileParent,
  tileRange,
  type TileRange,
  tileSiblings,
} from "./family.js";
export { flipTileY, fromQuadkey, fromTileKey, toQuadkey, toTileKey } from "./keys.js";
export { mergeTiles, type MergeTilesOptions } from "./merge.js";
export { fractionalTileAt, tileAt, tileBox, type TileBoxOptions, tileCenter, tileToPolygon } from "./place.js";
