import type { Feature, Geometry, Lineal, Polygonal, Puntal } from "@geo/core";
import { checkArgument } from "@geo/core/kernel";

/** A property's value in a tile. Integers beyond ±(2⁵³ - 1) are bigints, and a value of an unknown type is null. */
export type TileValue = string | number | bigint | boolean | null;

/** A feature read from a tile. An id beyond 2⁵³ - 1 is its decimal digits. Geometry of unknown type is null. */
export type TileFeature = Feature<Puntal | Lineal | Polygonal | null, Record<string, TileValue>>;

/** A layer of a tile. In tile coordinates, x runs east and y south, from 0 to `extent`. */
export interface TileLayer {
  name: string;
  /** Default 4096. */
  extent?: number | undefined;
  features: readonly Feature<Geometry | null, unknown>[];
}

/** A layer read from a tile. */
export interface DecodedLayer extends TileLayer {
  extent: number;
  /** The version of the format, 1 or 2. */
  version: number;
  features: TileFeature[];
}

export const DEFAULT_EXTENT = 4096;
/** In units of the extent. */
export const DEFAULT_BUFFER = 64;

/** Checks all but the features themselves, and returns the extent of each layer. */
export function checkLayers(layers: readonly TileLayer[]): number[] {
  checkArgument(Array.isArray(layers), "layers", "an array", layers);
  return (layers as (Partial<TileLayer> | null)[]).map((layer, i) => {
    const { name, extent = DEFAULT_EXTENT, features } = layer ?? {};
    checkArgument(typeof name === "string", `layers[${i}].name`, "a string", name);
    checkArgument(Array.isArray(features), `layers[${i}].features`, "an array", features);
    checkWhole(`layers[${i}].extent`, extent, 1, 2 ** 30);
    return extent;
  });
}

export function checkWhole(name: string, value: number, least: number, most: number): void {
  const holds = Number.isInteger(value) && value >= least && value <= most;
  if (!holds) checkArgument(false, name, `a whole number from ${least} to ${most}`, value);
}
