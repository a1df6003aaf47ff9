import type { BoxLike, Feature, FeatureCollection, Polygonal } from "@geo/core";
import {
  AREAS_ONLY,
  borrowLinework,
  type Grid,
  KEEP_A,
  polygonal,
  releaseLinework,
  resolve,
  unpackPolygons,
} from "@geo/core/kernel";
import { addSegments } from "./add-segments.js";
import { march } from "./march.js";
import { type ContourOptions, readSurface } from "./surface.js";

/**
 * The areas where a grid's values lie between each two neighbouring levels, as one feature a band, from the lowest up.
 * A band holds its lower level, and the last holds its upper level too. A band that is nowhere has an empty Polygon.
 *
 * The bands are valid and do not overlap. Where the levels span the values, they cover the grid's box, less the cells
 * whose values are missing. A value lies at the middle of its cell, and the first row is the one of greatest y.
 *
 * @param levels - Rising numbers. The ends may be infinite. Fewer than two give no band.
 * @throws GeoError for a malformed grid or levels, or past `maxCells` or `maxPositions`.
 */
export function isobands(
  grid: Grid<BoxLike>,
  levels: Iterable<number>,
  options?: ContourOptions,
): FeatureCollection<Polygonal, { lower: number; upper: number }> {
  const surface = readSurface(grid, levels, options, 2);
  const { chords, rims } = march(surface, true);
  const features = surface.levels.slice(1).map((upper, band): Feature<Polygonal, { lower: number; upper: number }> => {
    const linework = borrowLinework(false);
    addSegments(linework, chords[band], 1);
    addSegments(linework, chords[band + 1], -1);
    addSegments(linework, rims[band + 1], 1);
    resolve(linework, KEEP_A | AREAS_ONLY);
    const geometry = polygonal(unpackPolygons(linework));
    releaseLinework(linework);
    return { type: "Feature", geometry, properties: { lower: surface.levels[band], upper } };
  });
  return { type: "FeatureCollection", features };
}
