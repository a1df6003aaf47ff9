import type { GeoInput, Tile } from "@geo/core";
import { checkArgument, checkNotNegative, checkOptions, checkTile, RingClipper } from "@geo/core/kernel";
import { checkWhole, DEFAULT_BUFFER, DEFAULT_EXTENT } from "../layer.js";
import { Paths } from "../paths.js";
import { Repairer } from "../repair/repairer.js";
import { Writer } from "../writer.js";
import { Cutter, type Settings } from "./cutter.js";
import { readSource } from "./source.js";

/** Up to here, and with a buffer as wide, products of coordinates are exact. */
const MAX_EXTENT = 0x1000000;

/** Options of `createTiler`, in units of the extent. */
export interface TilerOptions {
  /** The width of a tile. Default 4096. */
  extent?: number | undefined;
  /** How far geometry reaches beyond each side, so that strokes and labels join up. Default 64. */
  buffer?: number | undefined;
  /** How far simplifying may move a line. Default 3, which is under half a pixel of a 512-pixel tile. */
  tolerance?: number | undefined;
  /** Shorter lines are left out. Default: the tolerance. */
  minLength?: number | undefined;
  /** Smaller polygons and holes are left out. Default: the square of the tolerance. */
  minArea?: number | undefined;
}

/** Makes vector tiles on demand. */
export interface Tiler {
  /**
   * A tile's bytes, or null if nothing shows in it.
   *
   * @param options - Replace the tiler's own, such as `{ tolerance: 0 }` for the last zoom of a pyramid.
   */
  tile(tile: Tile, options?: TilerOptions): Uint8Array<ArrayBuffer> | null;
}

/**
 * Prepares GeoJSON in longitude and latitude, by the name of its layer, to be cut into vector tiles.
 *
 * Every polygon in every tile is valid, and an invalid one fills what `makeValid` fills. A tile's bytes depend only on the features that reach its buffered box, and on
 * their order. Longitudes wrap round the world, and latitudes beyond ±85.051° go to the edge of the map. The input is
 * copied, and properties and ids are stored as `encodeTile` stores them.
 */
export function createTiler(layers: Readonly<Record<string, GeoInput>>, options?: TilerOptions): Tiler {
  checkOptions(options);
  const isRecord = typeof layers === "object" && layers !== null && !(Symbol.iterator in layers);
  checkArgument(isRecord && typeof layers.type !== "string", "layers", "an object such as { roads: geoJson }", layers);
  const defaults = { ...options };
  settingsOf(defaults);
  const sources = Object.entries(layers).map(([name, input]) => readSource(name, input));
  const paths = new Paths();
  const clipper = new RingClipper();
  const repairer = new Repairer();
  return {
    tile(tile, overrides) {
      checkTile(tile);
      checkOptions(overrides, true);
      const given = Object.entries(overrides ?? {}).filter(([, value]) => value !== undefined);
      const settings = settingsOf({ ...defaults, ...Object.fromEntries(given) });
      const cutter = new Cutter(tile, settings, paths, clipper, repairer);
      const writer = new Writer();
      for (const source of sources) cutter.writeLayer(writer, source);
      const bytes = writer.finish();
      return bytes.length > 0 ? bytes : null;
    },
  };
}

function settingsOf(options: TilerOptions): Settings {
  const { extent = DEFAULT_EXTENT, tolerance = 3, minLength = tolerance, minArea = tolerance ** 2 } = options;
  const { buffer = Math.min(DEFAULT_BUFFER, extent) } = options;
  checkWhole("extent", extent, 1, MAX_EXTENT);
  checkWhole("buffer", buffer, 0, extent);
  checkNotNegative("tolerance", tolerance);
  checkNotNegative("minLength", minLength);
  checkNotNegative("minArea", minArea);
  return { extent, buffer, tolerance, minLength, minArea };
}
