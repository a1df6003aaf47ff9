import type { GeoJson, Lineal, LineString, Point, Polygon, Polygonal, Position } from "@geo/core";
import {
  AREAS_ONLY,
  closedPaths,
  isOnSegment,
  KEEP_A,
  overlayShapes,
  type Part,
  partsOf,
  positionOnSegment,
  properCrossing,
  samePlace,
  SegmentIndex,
  shapeOf,
  WALLS,
  withMeasure,
  withoutRepeats,
} from "@geo/core/kernel";
import { alongSegment } from "./clip-line.js";

/**
 * Cuts each polygon and line where a blade passes through it, and lists the pieces in the order of their parts.
 * Together they are the geometry. A part that is not cut, and any point, is one piece.
 *
 * @param blade - Lines, or polygons whose rings cut. Points cut the lines on which they lie exactly.
 */
export function split(geometry: GeoJson<Polygonal>, blade: GeoJson): Polygon[];
export function split(geometry: GeoJson<Lineal>, blade: GeoJson): LineString[];
export function split(geometry: GeoJson, blade: GeoJson): (Point | LineString | Polygon)[];
export function split(geometry: GeoJson, blade: GeoJson): (Point | LineString | Polygon)[] {
  const parts = partsOf(geometry);
  const index = new SegmentIndex(partsOf(blade, "blade").flatMap(closedPaths));
  return parts.flatMap((part): (Point | LineString | Polygon)[] => {
    const { dimension, paths, measured } = part;
    if (dimension === 2) return splitPolygon(part, index);
    if (dimension === 0) return [withMeasure({ type: "Point", coordinates: paths[0][0].slice() }, measured)];
    const pieces = splitLine(withoutRepeats(paths[0]), index);
    return pieces.map((coordinates) => withMeasure({ type: "LineString", coordinates }, measured));
  });
}

function splitPolygon(part: Part, blade: SegmentIndex): Polygon[] {
  const shape = shapeOf([part], 2);
  const walls: Part[] = [];
  blade.search(...shape.box, (segment) => {
    // The pieces take Z and M from the polygon alone.
    const ends = [blade.starts[segment].slice(0, 2), blade.ends[segment].slice(0, 2)];
    walls.push({ dimension: 1, paths: [ends], measured: false });
  });
  const { polygons, measured } = overlayShapes(shape, shapeOf(walls, 1), KEEP_A | WALLS | AREAS_ONLY);
  return polygons.map((coordinates) => withMeasure({ type: "Polygon", coordinates }, measured));
}

function splitLine(line: Position[], blade: SegmentIndex): Position[][] {
  const pieces = [[line[0]]];
  for (let i = 1; i < line.length; i++) {
    const a = line[i - 1];
    const b = line[i];
    const cuts: Position[] = [];
    blade.searchAlong(a[0], a[1], b[0], b[1], (segment) => {
      const c = blade.starts[segment];
      const d = blade.ends[segment];
      const crossing = properCrossing(a, b, c, d);
      if (crossing) cuts.push(crossing);
      for (const end of [c, d]) if (isOnSegment(a, b, end)) cuts.push(end);
      if (isOnSegment(c, d, b)) cuts.push(b);
    });

    const extend = (position: Position): void => {
      const piece = pieces[pieces.length - 1];
      if (!samePlace(piece[piece.length - 1], position)) piece.push(position);
    };
    for (const cut of cuts.sort(alongSegment(a, b))) {
      const position = positionOnSegment(a, b, cut);
      extend(position);
      pieces.push([position.slice()]);
    }
    extend(b);
  }
  return pieces.filter((piece) => piece.length > 1);
}
