import type { Position, Tile } from "@geo/core";
import { checkLonLat, checkTile, closeRing, mapLat, mapLon, mapPaths, mapX, mapY, windRing } from "@geo/core/kernel";
import { featureParts } from "./feature-parts.js";
import { checkLayers, type TileLayer } from "./layer.js";

/**
 * Takes layers from longitude and latitude to a tile's coordinates, without wrapping, clipping or rounding. Latitudes beyond
 * ±85.051° go to the edge of the map. Shells come out with a positive area, which is clockwise on the screen.
 */
export function toTileSpace<L extends TileLayer>(layers: readonly L[], tile: Tile): L[] {
  return project(layers, tile, (position, extent) => {
    checkLonLat(position);
    const count = 2 ** tile.z;
    return [(mapX(position[0]) * count - tile.x) * extent, (mapY(position[1]) * count - tile.y) * extent];
  });
}

/** Takes layers from a tile's coordinates to longitude and latitude, with rings wound as RFC 7946 asks. */
export function fromTileSpace<L extends TileLayer>(layers: readonly L[], tile: Tile): L[] {
  return project(layers, tile, ([x, y], extent) => {
    const count = 2 ** tile.z;
    return [mapLon((tile.x + x / extent) / count), mapLat((tile.y + y / extent) / count)];
  });
}

function project<L extends TileLayer>(
  layers: readonly L[],
  tile: Tile,
  move: (position: Position, extent: number) => Position,
): L[] {
  const extents = checkLayers(layers);
  checkTile(tile);
  return layers.map((layer, i) => ({
    ...layer,
    features: Array.from(layer.features, (feature, j) => {
      featureParts(feature, () => `layers[${i}].features[${j}]`);
      return mapPaths(feature, (path, dimension, ringIndex) => {
        const moved = path.map((position) => {
          const place = move(position, extents[i]);
          return position.length > 2 ? [...place, ...position.slice(2)] : place;
        });
        return dimension === 2 && moved.length > 0 ? windRing(closeRing(moved), ringIndex) : moved;
      });
    }),
  }));
}
