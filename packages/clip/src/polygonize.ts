import type { GeoInput, Polygon } from "@geo/core";
import {
  closedPaths,
  KEEP_ALL,
  overlayShapes,
  type Part,
  partsOf,
  shapeOf,
  WALLS,
  withMeasure,
  withoutRepeats,
} from "@geo/core/kernel";
import { Places } from "./places.js";

/**
 * The polygons that lines and rings enclose. They are valid and do not overlap; one that fills a hole is listed too.
 *
 * As in GEOS, a line that ends anywhere but at a vertex of another line, or of itself, dangles and encloses nothing.
 * To count every touch and crossing as a junction, pass the lines through `unionAll` first.
 */
export function polygonize(lines: GeoInput): Polygon[] {
  const paths: Part[] = [];
  for (const part of partsOf(lines)) {
    for (const path of closedPaths(part))
      paths.push({ dimension: 1, paths: [withoutRepeats(path)], measured: part.measured });
  }
  const { polygons, measured } = overlayShapes(shapeOf([], 1), shapeOf(withoutDangles(paths), 1), KEEP_ALL | WALLS);
  return polygons.map((coordinates) => withMeasure({ type: "Polygon", coordinates }, measured));
}

/** Wears every loose end back to a junction. */
function withoutDangles(lines: Part[]): Part[] {
  const places = new Places();
  const numbered = lines.map(({ paths }) => paths[0].map((position) => places.numberOf(position)));

  // Once a place has one segment left, the exclusive or of its neighbours is the other end of that.
  const degree = new Int32Array(places.count);
  const neighbours = new Int32Array(places.count);
  for (const line of numbered) {
    for (let i = 1; i < line.length; i++) {
      degree[line[i - 1]]++;
      degree[line[i]]++;
      neighbours[line[i - 1]] ^= line[i];
      neighbours[line[i]] ^= line[i - 1];
    }
  }
  for (let start = 0; start < places.count; start++) {
    for (let place = start; degree[place] === 1; place = neighbours[place]) {
      degree[place] = 0;
      degree[neighbours[place]]--;
      neighbours[neighbours[place]] ^= place;
    }
  }

  // Only the ends of a line can have worn away, because a place between two others that remain has two segments.
  return lines
    .map(({ dimension, paths, measured }, index): Part => {
      return { dimension, paths: [paths[0].filter((_, i) => degree[numbered[index][i]] > 0)], measured };
    })
    .filter(({ paths }) => paths[0].length > 1);
}
