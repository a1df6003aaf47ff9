import {
  type BoxLike,
  boxToPolygon,
  emptyBox,
  type FeatureCollection,
  GeoError,
  type GeoInput,
  type Polygon,
  type Position,
  type PositionLike,
  type PositionLimitOptions,
} from "@geo/core";
import {
  AREAS_ONLY,
  boxOf,
  checkOptions,
  checkPlanarUnits,
  checkPositive,
  checkArgument,
  growBox,
  KEEP_A,
  overlayShapes,
  polygonArea,
  positionBudget,
  readShape,
  toBox,
  toPosition,
} from "@geo/core/kernel";
import { boxRuns, coverRuns, type Run } from "./cover.js";
import { HEXAGONS, Pattern, SQUARES, type Tiling, TRIANGLE_ROWS } from "./tilings.js";

/** Options of `squareCells`, `hexagonCells` and `triangleCells`. */
export interface CellOptions extends PositionLimitOptions {
  /**
   * Fixes the pattern: a corner of squares and triangles, or the middle of a hexagon. Calls with the same origin and
   * side give the same cells the same numbers. Default: the bottom left of the area's box.
   */
  origin?: PositionLike | undefined;
}

/** Cells from the bottom row up, and from left to right. Columns and rows count from the origin. */
export type Cells = FeatureCollection<Polygon, { column: number; row: number }>;

/**
 * Covers a box, or the polygons of a mask, with whole squares. Each shares some area with it, and neighbours share
 * their borders bit for bit. Planar: `side` is in the coordinates' unit.
 *
 * @throws GeoError for a mask with points or lines, or past `maxPositions`.
 */
export function squareCells(area: BoxLike | GeoInput, side: number, options?: CellOptions): Cells {
  return cellsOf(SQUARES, area, side, options);
}

/** As `squareCells`, with regular hexagons that have a corner at the top. Odd rows lie half a cell to the right. */
export function hexagonCells(area: BoxLike | GeoInput, side: number, options?: CellOptions): Cells {
  return cellsOf(HEXAGONS, area, side, options);
}

/** As `squareCells`, with equilateral triangles. A triangle points up where its column plus its row is odd. */
export function triangleCells(area: BoxLike | GeoInput, side: number, options?: CellOptions): Cells {
  return cellsOf(TRIANGLE_ROWS, area, side, options);
}

function cellsOf(tiling: Tiling, area: BoxLike | GeoInput, side: number, options: CellOptions | undefined): Cells {
  checkPlanarUnits(options);
  checkOptions(options);
  checkPositive("side", side);
  const { mask } = (options ?? {}) as { mask?: unknown };
  checkArgument(mask === undefined, "mask", "the first argument, in the place of the box", mask);
  const origin = options?.origin === undefined ? undefined : toPosition(options.origin, "origin");
  const isBox = area === undefined || (Array.isArray(area) && typeof area[0] === "number");
  const polygons = isBox ? polygonsOfBox(area as BoxLike) : polygonsOf(area as GeoInput);
  const ringSize = tiling.corners(0, 0).length + 1;
  positionBudget(options)(ringSize * fewestCells(tiling, polygons, side));

  const cells: Cells = { type: "FeatureCollection", features: [] };
  if (polygons.length === 0) return cells;
  const box = emptyBox();
  for (const [shell] of polygons) growBox(box, boxOf(shell));
  const pattern = new Pattern(tiling, side, origin ?? box, box);
  const spend = positionBudget(options);
  const spendCells = (count: number): void => spend(ringSize * count);
  const runs = isBox ? boxRuns(pattern, box, spendCells) : coverRuns(pattern, polygons, spendCells);
  for (const run of runs) addCells(cells, pattern, run);
  return cells;
}

function addCells({ features }: Cells, pattern: Pattern, [row, start, end]: Run): void {
  for (let column = start; column < end; column++) {
    const geometry: Polygon = { type: "Polygon", coordinates: [pattern.ring(column, row)] };
    features.push({ type: "Feature", geometry, properties: { column: column + 0, row: row + 0 } });
  }
}

function polygonsOfBox(box: BoxLike): Position[][][] {
  const { coordinates } = boxToPolygon(box);
  const [minX, minY, maxX, maxY] = toBox(box);
  return minX < maxX && minY < maxY ? [coordinates] : [];
}

/** A mask as valid polygons that do not overlap. */
function polygonsOf(mask: GeoInput): Position[][][] {
  const shape = readShape(mask);
  if (shape.parts.some(({ dimension }) => dimension < 2)) {
    throw new GeoError("INVALID_GEOMETRY", "A mask must hold only polygons; for points or lines, give their bbox");
  }
  return overlayShapes(shape, undefined, KEEP_A | AREAS_ONLY).polygons;
}

/** There are at least as many cells as fill the area, and as span any one polygon. */
function fewestCells({ steps, pitch }: Tiling, polygons: Position[][][], side: number): number {
  let [area, span] = [0, 0];
  for (const rings of polygons) {
    const [minX, minY, maxX, maxY] = boxOf(rings[0]);
    area += polygonArea(rings);
    span = Math.max(span, maxX - minX, maxY - minY);
  }
  const filling = area / side / side / (steps[0] * pitch[0] * steps[1] * pitch[1]);
  // Where an area overflows, the count is left to the search.
  return Math.floor(Math.max(area < Infinity ? filling : 0, span / side / 2));
}
