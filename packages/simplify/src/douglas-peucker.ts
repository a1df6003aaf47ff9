import type { GeoJson } from "@geo/core";
import { checkNotNegative, markDouglasPeucker } from "@geo/core/kernel";
import { marked, thinPaths } from "./thin.js";

/**
 * Drops positions that lie within `tolerance` of the line that remains. Fast, but lines may come to cross; `simplify`
 * prevents that. Lines keep their ends. A ring that collapses is dropped, and a polygon goes with its shell.
 */
export function douglasPeucker<T extends GeoJson>(geometry: T, tolerance: number): T {
  checkNotNegative("tolerance", tolerance);
  let xy = new Float64Array(8);
  let keep = new Uint8Array(4);
  return thinPaths(geometry, (path) => {
    const { length } = path;
    if (length > keep.length) {
      keep = new Uint8Array(Math.max(length, 2 * keep.length));
      xy = new Float64Array(2 * keep.length);
    }
    for (let i = 0; i < length; i++) {
      xy[2 * i] = path[i][0];
      xy[2 * i + 1] = path[i][1];
      keep[i] = 0;
    }
    markDouglasPeucker(xy, 0, length - 1, tolerance, keep);
    return marked(path, keep);
  });
}
