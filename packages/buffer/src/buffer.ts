import type { Box, GeoInput, GeoJson, Polygonal, Position } from "@geo/core";
import {
  A,
  addAreas,
  AREAS_ONLY,
  borrowLinework,
  boxOf,
  byStart,
  checkArgument,
  checkFinite,
  checkPlanarUnits,
  DIFFERENCE,
  divideShape,
  KEEP_A,
  type Linework,
  type Part,
  polygonal,
  polygonArea,
  POSITIVE_FILL,
  readShape,
  releaseLinework,
  resolve,
  ringDirection,
  type Shape,
  sweepEach,
} from "@geo/core/kernel";
import { addLineCurve, addPolygonCurves, stripArea } from "./curves.js";
import { addOneSidedBuffer } from "./one-sided.js";
import { cornersOf, reversed } from "./paths.js";
import { Pen } from "./pen.js";
import { finish, mergedPolygons, validPolygons } from "./polygons.js";
import { type BufferOptions, readStyle, type Style } from "./style.js";

/** A thousand times what rounding and snapping can move an outline, as a share of the coordinates' size. */
const SURE_GAP = 1e-9;

/**
 * Everything within a planar distance of a geometry, as valid polygons in x and y. A negative distance shrinks
 * polygons, to an empty one if nothing is left, and gives nothing for lines and points. A collection counts as its
 * union, and an invalid polygon as `makeValid` repairs it.
 *
 * @throws GeoError if the distance is not finite, an option is bad, or `units` is given: for metres, use `bufferMeters`.
 */
export function buffer(geometry: GeoInput, distance: number, options?: BufferOptions): Polygonal {
  checkFinite("distance", distance);
  checkPlanarUnits(options);
  const style = readStyle(options);
  const shape = readShape(geometry);
  if (distance === 0) return polygonal(mergedPolygons(shape));
  const input = geometry as GeoJson;
  const bare = input.type === "Feature" ? input.geometry : input;
  return polygonal(bufferShape(shape, distance, style, bare?.type === "MultiPolygon"));
}

/** Refuses a distance that would take a vertex beyond the doubles. */
export function checkReach({ box }: Shape, distance: number, { join, miterLimit }: Style): void {
  const reach = Math.abs(distance) * (join === "miter" ? Math.min(miterLimit, 1e17) + 50 : 50);
  const fits = box[0] > box[2] || Number.isFinite(4 * (Math.max(...box.map(Math.abs)) + reach));
  checkArgument(fits, "distance", "small enough for the result to be finite", distance);
}

/**
 * The polygons of a buffer by a distance that is not zero.
 *
 * @param isOneGeometry - Tells that the polygons are unlikely to share borders, so that merging them would save nothing.
 */
export function bufferShape(shape: Shape, distance: number, style: Style, isOneGeometry = false): Position[][][] {
  checkReach(shape, distance, style);
  const batches = distance > 0 ? divideShape(shape, reachOf(distance, style)) : [shape];
  if (batches.length === 1) return bufferTogether(shape, distance, style, isOneGeometry);
  const polygons: Position[][][] = [];
  sweepEach(batches, (batch) => {
    for (const polygon of bufferTogether(batch, distance, style, isOneGeometry)) polygons.push(polygon);
  });
  return polygons.sort((p, q) => byStart(p[0], q[0]));
}

/** How far from its geometry a buffer can reach. The corners of a cut miter lie to both sides of its limit. */
function reachOf(distance: number, { cap, join, miterLimit }: Style): number {
  return distance * (join === "miter" ? miterLimit + 1.5 : cap === "square" ? 1.5 : 1.01);
}

function bufferTogether(shape: Shape, distance: number, style: Style, isOneGeometry: boolean): Position[][][] {
  const pen = new Pen(borrowLinework(false), Math.abs(distance), style);
  const { linework } = pen;
  // An inner corner takes up to four vertices, and an outer one mostly no more.
  linework.reserve(4 * shape.positionCount, 4 * shape.positionCount);

  // The round buffer of a union is the union of the buffers.
  const polygons = validPolygons(shape, isOneGeometry && distance > 0 && style.join === "round");
  const lines = shape.parts.flatMap((part) => linesOf(part, distance, style));
  if (distance < 0) {
    // A shrunken polygon has negative winding numbers round it, which would eat into any neighbour.
    const shrunken = polygons.splice(0);
    // With round joins each keeps its distance from the others, so they need no sweep together.
    const staysApart = style.join === "round" && -distance > SURE_GAP * Math.max(...shape.box.map(Math.abs));
    if (lines.length === 0 && (staysApart || shrunken.length === 1)) {
      releaseLinework(linework);
      return shrunken.flatMap((rings) => finish(shrunkenCurves(rings, pen), DIFFERENCE | POSITIVE_FILL));
    }
    for (const rings of shrunken) {
      const curves = shrunkenCurves(rings, pen);
      resolve(curves, DIFFERENCE | POSITIVE_FILL | AREAS_ONLY);
      linework.append(curves);
      releaseLinework(curves);
    }
  }

  const outlines = [...polygons.map(([shell]) => shell), ...lines.map(({ path }) => path)];
  if (style.cap === "round" && style.join === "round" && !style.side) style.foresee(outlines.length);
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
      if (lines[item - polygons.length].isOneSided) addOneSidedBuffer(pen, outlines[item]);
      else addLineCurve(pen, outlines[item]);
      return strip;
    },
  );
  return finish(linework, KEEP_A | POSITIVE_FILL);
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
function linesOf({ dimension, paths }: Part, distance: number, { side }: Style): Line[] {
  if (dimension === 1 && side) {
    const path = cornersOf(paths[0]);
    return [{ path: (side === "right") === distance > 0 ? path : reversed(path), isOneSided: true }];
  }
  if (distance < 0 || (dimension === 2 && ringDirection(paths[0]) !== 0)) return [];
  const path = cornersOf(paths[0]);
  // A flat ring has joins at both ends. Going round it twice tells it from a line that goes there and back.
  return [{ path: dimension === 2 && path.length === 3 ? [...path, path[1], path[2]] : path, isOneSided: false }];
}

function padded(box: Box, distance: number): Box {
  const reach = Math.abs(distance);
  return [box[0] - reach, box[1] - reach, box[2] + reach, box[3] + reach];
}
