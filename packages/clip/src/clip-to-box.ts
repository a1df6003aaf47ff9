import {
  type Box,
  boxCorners,
  type BoxLike,
  type GeoInput,
  type GeoJson,
  type Geometry,
  type Position,
} from "@geo/core";
import {
  AREAS_ONLY,
  boxCovers,
  boxesMeet,
  boxOf,
  checkArgument,
  checkOptions,
  commonBox,
  copyPlainPolygon,
  INTERSECTION,
  lineal,
  overlayShapes,
  polygonal,
  polygonsShape,
  puntal,
  reshape,
  type Reshaped,
  reshapeWithin,
  type Shape,
  shapeOf,
  toBox,
} from "@geo/core/kernel";
import { clipLine, isInBox } from "./clip-line.js";
import { clipRing } from "./clip-ring.js";
import { unite } from "./make-valid.js";
import { closePartialRings } from "./partial-rings.js";

/** Options of `clipToBox`. */
export interface ClipToBoxOptions {
  /**
   * Reads an open ring with neither end inside the box as part of a larger ring, such as a stretch of coastline, and
   * closes it along the box. The value is the side of the ring on which the polygon lies: `"left"` for RFC 7946 and
   * OpenStreetMap. Without it, a straight edge closes an open ring, as everywhere else.
   */
  partialRings?: "left" | "right" | undefined;
}

/**
 * What lies in a box or on its edge, as valid geometry. Each geometry keeps its dimension, so a polygon that only
 * touches the box becomes empty. Lines keep their order and direction. Every feature stays, with its id and
 * properties, even if its geometry is now empty. The box may have infinite sides.
 */
export function clipToBox<T extends GeoJson>(
  list: Iterable<T>,
  box: BoxLike,
  options?: ClipToBoxOptions,
): Reshaped<T>[];
export function clipToBox<T extends GeoJson>(geometry: T, box: BoxLike, options?: ClipToBoxOptions): Reshaped<T>;
export function clipToBox(geometry: GeoInput, given: BoxLike, options?: ClipToBoxOptions): GeoInput {
  checkOptions(options);
  const box = toBox(given);
  const side = options?.partialRings;
  checkArgument(side === undefined || side === "left" || side === "right", "partialRings", '"left" or "right"', side);
  const isEmpty = box[0] === Infinity;
  checkArgument(isEmpty || (box[0] <= box[2] && box[1] <= box[3]), "box", "given with each minimum first", box);
  if (!side) return reshapeWithin(geometry, box, (parts, dimension) => clipShape(shapeOf(parts, dimension), box));
  // A partial ring that passes the box by may still hold it.
  return reshape(geometry, (parts, dimension) => {
    const shape = shapeOf(parts, dimension);
    return clipShape(dimension === 2 ? closePartialRings(shape, box, side) : shape, box);
  });
}

/** Clips a shape whose parts all have its dimension. */
function clipShape(shape: Shape, wholeBox: Readonly<Box>): Geometry {
  const paths = (): Position[][] => shape.parts.map((part) => part.paths[0]);
  if (shape.dimension === 0)
    return puntal(paths().flatMap(([point]) => (isInBox(point, wholeBox) ? [point.slice()] : [])));

  if (!boxesMeet(shape.box, wholeBox)) return shape.dimension === 1 ? lineal([]) : polygonal([]);
  if (shape.dimension === 2 && boxCovers(wholeBox, shape.box)) return polygonal(unite(shape));

  // No more of the box than the shape can reach, which makes it finite.
  const box = commonBox(wholeBox, shape.box);
  const corners = boxCorners(box);
  if (shape.dimension === 1) return lineal(paths().flatMap((line) => clipLine(line, box, corners)));
  if (corners.length === 0) return polygonal([]);
  return polygonal(
    clipPlainly(shape, box, corners) ??
      overlayShapes(shape, polygonsShape([[corners]], false), INTERSECTION | AREAS_ONLY).polygons,
  );
}

/** What a sweep would give, where the box leaves nothing of a lone ring, or one that is plainly valid. */
function clipPlainly({ parts, hasZm }: Shape, box: Readonly<Box>, corners: Position[]): Position[][][] | undefined {
  const ring = parts.length === 1 && parts[0].paths.length === 1 && !hasZm && clipRing(parts[0].paths[0], box, corners);
  if (!ring) return undefined;
  if (ring.length === 0) return [];
  const plain = copyPlainPolygon({ dimension: 2, paths: [ring], measured: false }, boxOf(ring));
  return plain && [plain];
}
