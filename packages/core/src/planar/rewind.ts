import { ringDirection, signOfArea, windRing } from "../exact/ring-direction.js";
import { checkOptions } from "../model/check.js";
import { mapPaths } from "../model/map-paths.js";
import { closeRing, copyPath } from "../model/path.js";
import type { GeoInput, GeoJson, Position } from "../model/types.js";
import { checkGeoJson } from "../model/walk.js";

/**
 * The way a ring runs, with y pointing up; `"flat"` if it encloses nothing. The ring may be open.
 * Exact for a simple ring, however thin. One that crosses itself goes by the sign of its area.
 */
export function ringOrientation(ring: Position[]): "counterclockwise" | "clockwise" | "flat" {
  const sign = signOfArea(ring, true);
  if (sign === 0) checkGeoJson({ type: "LineString", coordinates: ring }, "ring");
  const direction = sign || ringDirection(ring);
  return direction > 0 ? "counterclockwise" : direction < 0 ? "clockwise" : "flat";
}

/** Options of `rewind`. */
export interface RewindOptions {
  /** Winds shells clockwise, as D3 and shapefiles have them. */
  clockwise?: boolean | undefined;
}

/**
 * Closes rings and winds them as RFC 7946 asks: shells counter-clockwise, holes clockwise.
 * With `clockwise`, shells run clockwise instead, as D3 and shapefiles want.
 */
export function rewind<T extends GeoJson>(list: Iterable<T>, options?: RewindOptions): T[];
export function rewind<T extends GeoJson>(geometry: T, options?: RewindOptions): T;
export function rewind(geometry: GeoInput, options?: RewindOptions): GeoInput {
  checkOptions(options, true);
  return mapPaths(
    geometry,
    (path, dimension, index) =>
      copyPath(dimension === 2 ? windRing(closeRing(path), index, !!options?.clockwise) : path),
    true,
  );
}
