import type { Box, GeoJson, Polygonal, Position } from "@geo/core";
import {
  A,
  addAreas,
  AREAS_ONLY,
  borrowLinework,
  boxOf,
  checkArgument,
  checkFinite,
  KEEP_A,
  type Linework,
  newPosition,
  packPolygons,
  type Part,
  pathLength,
  planarDistance,
  polygonal,
  polygonArea,
  POSITIVE_FILL,
  readShape,
  releaseLinework,
  resolve,
  ringDirection,
  type Shape,
  traceRings,
  unpackPolygons,
  withoutRepeats,
} from "@geo/core/kernel";
import { addLineCurve, addOneSidedCurve, addPolygonCurves, reversed } from "./curves.js";
import { Pen } from "./pen.js";
import { type BufferOptions, readStyle, type Style } from "./style.js";

/** A long line whose strip has more area than its box is cut into stretches of this many segments. */
const STRETCH = 16;
/** A thousand times what rounding and snapping can move an outline, as a share of the coordinates' size. */
const SURE_GAP = 1e-9;

/**
 * Everything within a planar distance of a geometry, as valid polygons in x and y. A negative distance shrinks
 * polygons, to an empty one if nothing is left, and gives nothing for lines and points. A collection counts as its
 * union, and an invalid polygon as `makeValid` repairs it.
 *
 * @throws GeoError if the distance is not finite, or an option is unknown.
 */
export function buffer(geometry: GeoJson, distance: number, options?: BufferOptions): Polygonal {
  checkFinite("distance", distance);
  const style = readStyle(options);
  const shape = readShape(geometry);
  return polygonal(distance === 0 ? mergedPolygons(shape, unpackPolygons) : bufferShape(shape, distance, style));
}

/** Refuses a distance that would take a vertex beyond the doubles. */
export function checkReach({ box }: Shape, distance: number, { join, miterLimit }: Style): void {
  const reach = Math.abs(distance) * (join === "miter" ? Math.min(miterLimit, 1e17) + 50 : 50);
  const fits = box[0] > box[2] || Number.isFinite(4 * (Math.max(...box.map(Math.abs)) + reach));
  checkArgument(fits, "distance", "small enough for the result to be finite", distance);
}

/** The valid polygons that a shape covers. */
function mergedPolygons(shape: Shape, unpack: typeof unpackPolygons): Position[][][] {
  if (shape.dimension < 2) return [];
  const linework = borrowLinework(false);
  packPolygons(linework, shape, A);
  return finish(linework, KEEP_A, unpack);
}

function finish(linework: Linework, rule: number, unpack: typeof unpackPolygons): Position[][][] {
  resolve(linework, rule | AREAS_ONLY);
  const polygons = unpack(linework);
  releaseLinework(linework);
  return polygons;
}

/** For positions that die young. V8 learns that those of `unpackPolygons` last, and puts them in its slower old space. */
function unpackBriefly(graph: Linework): Position[][][] {
  return traceRings(graph, ({ xy }, vertex) => newPosition(xy[2 * vertex], xy[2 * vertex + 1]));
}

/** The polygons of a buffer by a distance that is not zero. */
export function bufferShape(shape: Shape, distance: number, style: Style): Position[][][] {
  checkReach(shape, distance, style);
  const pen = new Pen(borrowLinework(false), Math.abs(distance), style);
  const { linework } = pen;
  linework.reserve(3 * shape.positionCount, 3 * shape.positionCount);

  const polygons = mergedPolygons(shape, unpackBriefly);
  const lines = shape.parts.flatMap((part) => linesOf(part, distance, style));
  if (distance < 0) {
    // A shrunken polygon has negative winding numbers round it, which would eat into any neighbour.
    const shrunken = polygons.splice(0);
    // With round joins each keeps its distance from the others, so they need no sweep together.
    const staysApart = style.join === "round" && -distance > SURE_GAP * Math.max(...shape.box.map(Math.abs));
    if (lines.length === 0 && (staysApart || shrunken.length === 1)) {
      releaseLinework(linework);
      return shrunken.flatMap((rings) => finish(shrunkenCurves(rings, pen), KEEP_A | POSITIVE_FILL, unpackPolygons));
    }
    for (const rings of shrunken) {
      const curves = shrunkenCurves(rings, pen);
      resolve(curves, KEEP_A | POSITIVE_FILL | AREAS_ONLY);
      linework.append(curves);
      releaseLinework(curves);
    }
  }

  const outlines = [...polygons.map(([shell]) => shell), ...lines.map(({ path }) => path)];
  addAreas(
    linework,
    outlines.map((path) => padded(boxOf(path), distance)),
    A,
    (item) => {
      const strip = stripArea(outlines[item], pen.distance);
      if (item < polygons.length) {
        addPolygonCurves(pen, polygons[item], 1);
        return polygonArea(polygons[item]) + strip / 2;
      }
      if (lines[item - polygons.length].isOneSided) addOneSidedCurve(pen, outlines[item]);
      else addLineCurve(pen, outlines[item], 1);
      return strip;
    },
  );
  return finish(linework, KEEP_A | POSITIVE_FILL, unpackPolygons);
}

function shrunkenCurves(rings: Position[][], { distance, style }: Pen): Linework {
  const pen = new Pen(borrowLinework(false), distance, style);
  addPolygonCurves(pen, rings, -1);
  return pen.linework;
}

interface Line {
  path: Position[];
  /** Whether only its right side is buffered. */
  isOneSided: boolean;
}

/** What is to be buffered as a line or point. That includes a polygon that has collapsed to one. */
function linesOf({ dimension, paths }: Part, distance: number, { side, cap, join }: Style): Line[] {
  if (dimension === 1 && side) {
    const path = withoutRepeats(paths[0]);
    return [{ path: (side === "right") === distance > 0 ? path : reversed(path), isOneSided: true }];
  }
  if (distance < 0 || (dimension === 2 && ringDirection(paths[0]) !== 0)) return [];

  // A line that keeps crossing its own buffer goes in stretches, which can be dissolved a few at a time.
  const path = withoutRepeats(paths[0]);
  const [minX, minY, maxX, maxY] = padded(boxOf(path), distance);
  const isTangled = cap === "round" && join === "round" && stripArea(path, distance) > (maxX - minX) * (maxY - minY);
  const step = isTangled && path.length > 32 * STRETCH ? STRETCH : path.length;
  const stretches: Line[] = [];
  for (let i = 0; i === 0 || i < path.length - 1; i += step)
    stretches.push({ path: path.slice(i, i + step + 1), isOneSided: false });
  return stretches;
}

function padded(box: Box, distance: number): Box {
  const reach = Math.abs(distance);
  return [box[0] - reach, box[1] - reach, box[2] + reach, box[3] + reach];
}

function stripArea(path: Position[], distance: number): number {
  return distance * (2 * pathLength(path, planarDistance) + Math.PI * distance);
}
