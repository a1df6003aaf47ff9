export { decodeLayer, decodeTile, layerNames } from "./decode.js";
export { encodeTile, type EncodeTileOptions } from "./encode.js";
export { gunzipTile, type GunzipTileOptions, gzipTile } from "./gzip.js";
export type { DecodedLayer, TileLayer, TileFeature, TileValue } from "./layer.js";
export {
  clipLayers,
  type ClipLayersOptions,
  dropSmallParts,
  type DropSmallPartsOptions,
  type Remade,
  roundLayers,
  simplifyLayers,
} from "./steps.js";
export { fromTileSpace, toTileSpace } from "./tile-space.js";
export { createTiler, type Tiler, type TilerOptions } from "./tiler/tiler.js";
