// The tiler's steps one by one, for layers at hand. Each returns new layers, and leaves out features that it empties.
import { type Box, boxCorners, type Feature, type Geometry, type Position } from "@geo/core";
import {
  AREAS_ONLY,
  assemble,
  checkNotNegative,
  checkOptions,
  clippedLines,
  closedPaths,
  INTERSECTION,
  KEEP_A,
  markDouglasPeucker,
  overlayShapes,
  type Part,
  pathLength,
  planarDistance,
  polygonsShape,
  ringArea,
  snapToGrid,
  withoutRepeats,
} from "@geo/core/kernel";
import { featureParts } from "./feature-parts.js";
import { checkLayers, DEFAULT_BUFFER, type TileLayer } from "./layer.js";

/** A layer whose features a step has remade. */
export type Remade<L extends TileLayer> = Omit<L, "features"> & {
  features: Feature<Geometry, L["features"][number]["properties"]>[];
};

/** A feature's geometry in x and y, by dimension. Rings are closed. */
interface Pieces {
  points: Position[];
  lines: Position[][];
  polygons: Position[][][];
}

function remake<L extends TileLayer>(
  layers: readonly L[],
  change: (pieces: Pieces, extent: number) => Pieces,
): Remade<L>[] {
  const extents = checkLayers(layers);
  return layers.map((layer, i) => ({
    ...layer,
    features: Array.from(layer.features).flatMap((feature, j) => {
      const parts = featureParts(feature, () => `layers[${i}].features[${j}]`);
      const { points, lines, polygons } = change(piecesOf(parts), extents[i]);
      if (points.length + lines.length + polygons.length === 0) return [];
      const remade = { ...feature, geometry: assemble(points, lines, polygons, -1) };
      delete remade.bbox;
      return [remade];
    }),
  }));
}

function piecesOf(parts: Part[]): Pieces {
  const having = (dimension: number): Position[][][] =>
    parts
      .filter((part) => part.dimension === dimension)
      .map((part) => closedPaths(part).map((path) => path.map(([x, y]) => [x, y])));
  return { points: having(0).flat(2), lines: having(1).flat(), polygons: having(2) };
}

/** Keeps the holes and the polygons whose rings pass a test. */
function keepRings(polygons: Position[][][], passes: (ring: Position[]) => boolean): Position[][][] {
  return polygons.filter(([shell]) => passes(shell)).map((rings) => rings.filter(passes));
}

/** Options of `clipLayers`. */
export interface ClipLayersOptions {
  /** How far geometry may reach beyond each side of the tile, in tile units. Default 64. */
  buffer?: number | undefined;
}

/** Cuts layers in tile coordinates to their extent and a buffer. Polygons come out valid. */
export function clipLayers<L extends TileLayer>(layers: readonly L[], options?: ClipLayersOptions): Remade<L>[] {
  checkOptions(options);
  const buffer = options?.buffer ?? DEFAULT_BUFFER;
  checkNotNegative("buffer", buffer);
  return remake(layers, ({ points, lines, polygons }, extent) => {
    const frame: Box = [0 - buffer, 0 - buffer, extent + buffer, extent + buffer];
    const toPath = (xy: number[]): Position[] =>
      Array.from({ length: xy.length / 2 }, (_, i) => xy.slice(2 * i, 2 * i + 2));
    const window = polygonsShape([[boxCorners(frame)]], false);
    return {
      points: points.filter((point) => point.every((value) => value >= frame[0] && value <= frame[2])),
      lines: lines.flatMap((line) => clippedLines(line.flat(), frame)).map(toPath),
      polygons: overlayShapes(polygonsShape(polygons, false), window, INTERSECTION | AREAS_ONLY).polygons,
    };
  });
}

/** Simplifies lines and rings by Douglas and Peucker's method. Rings may come to cross, which `roundLayers` mends. */
export function simplifyLayers<L extends TileLayer>(layers: readonly L[], tolerance: number): Remade<L>[] {
  checkNotNegative("tolerance", tolerance);
  const thin = (path: Position[]): Position[] => {
    const keep = new Uint8Array(path.length);
    if (path.length > 0) markDouglasPeucker(Float64Array.from(path.flat()), 0, path.length - 1, tolerance, keep);
    return path.filter((_, i) => keep[i]);
  };
  return remake(layers, ({ points, lines, polygons }) => ({
    points,
    lines: lines.map(thin),
    polygons: keepRings(
      polygons.map((rings) => rings.map(thin)),
      (ring) => ring.length > 3,
    ),
  }));
}

/** Options of `dropSmallParts`, in the layers' units. */
export interface DropSmallPartsOptions {
  /** Shorter lines are left out. Default 1. */
  minLength?: number | undefined;
  /** Smaller polygons and holes are left out. Default 1. */
  minArea?: number | undefined;
}

/** Leaves out the lines, polygons and holes that are too small to see. Points stay. */
export function dropSmallParts<L extends TileLayer>(
  layers: readonly L[],
  options?: DropSmallPartsOptions,
): Remade<L>[] {
  checkOptions(options);
  const { minLength = 1, minArea = 1 } = options ?? {};
  checkNotNegative("minLength", minLength);
  checkNotNegative("minArea", minArea);
  return remake(layers, ({ points, lines, polygons }) => ({
    points,
    lines: lines.filter((line) => pathLength(line, planarDistance) >= minLength),
    polygons: keepRings(polygons, (ring) => Math.abs(ringArea(ring)) >= minArea),
  }));
}

/** Rounds to whole units. Polygons come out valid, by snap rounding, and what collapses is left out. */
export function roundLayers<L extends TileLayer>(layers: readonly L[]): Remade<L>[] {
  const round = (position: Position): Position => position.map((value) => Math.round(value) + 0);
  return remake(layers, ({ points, lines, polygons }) => ({
    points: points.map(round),
    lines: lines.map((line) => withoutRepeats(line.map(round))).filter((line) => line.length > 1),
    polygons: overlayShapes(polygonsShape(polygons, false), undefined, KEEP_A | AREAS_ONLY, (linework) =>
      snapToGrid(linework, 1),
    ).polygons,
  }));
}
