// Leaves out of a tile what cannot be seen, or what does not fit. The figures keep their order.
import type { Tile } from "@geo/core";
import { DEFAULT_EXTENT } from "../layer.js";
import { boxOfPath, type Figure } from "./figure.js";
import { packedSize } from "./pack.js";
import { scramble } from "./scramble.js";
import { coarsen, nearestUnit } from "./snap.js";

// In a tile's units, of which 8 are a pixel.
/** Below the last zoom, a layer has one point in each cell of this size. */
const POINT_CELL = 32;
/** More such cells than lie across a tile and one to either side. */
const CELL_ROW = 512;
/** Cells up to this size cannot be seen. */
const FINE_GRID = 8;
/** Polygons up to this size are snapped until they merge, since leaving some out would leave holes. */
const SMALL_POLYGON = 128;

/** Thins snapped points, and brings the lines and the polygons of each layer to one grid, as when sketches are joined. */
export function thin(figures: readonly Figure[]): Figure[] {
  return changeGroups(figures, (group) => {
    if (group[0].origin.dimension === 0) return winners(group, POINT_CELL);
    return coarsen(
      group,
      group.reduce((grid, figure) => Math.max(grid, figure.grid), 0),
    );
  });
}

/** Leaves out of figures on the map the points that `thin` would. In a crowd that spares most of them the snapping. */
export function withoutHiddenPoints(figures: Figure[], tile: Tile): Figure[] {
  const scale = DEFAULT_EXTENT * (1 << tile.z);
  const cellOf = (ordinate: number, index: number): number =>
    Math.floor((nearestUnit(ordinate, scale, index * DEFAULT_EXTENT) + DEFAULT_EXTENT) / POINT_CELL);
  const best = new Map<number, Figure>();
  const keyOf = ({ origin, paths }: Figure): number =>
    (origin.layer * CELL_ROW + cellOf(paths[0].xy[0], tile.x)) * CELL_ROW + cellOf(paths[0].xy[1], tile.y);
  let pointCount = 0;
  for (const figure of figures) {
    if (figure.origin.dimension > 0) continue;
    const key = keyOf(figure);
    const holder = best.get(key);
    if (!holder || beats(figure, holder)) best.set(key, figure);
    pointCount++;
  }
  if (best.size === pointCount) return figures;
  return figures.filter((figure) => figure.origin.dimension > 0 || best.get(keyOf(figure)) === figure);
}

/**
 * Makes the heaviest kind of figure of the heaviest layer lighter, by one step.
 *
 * @param share - How much of the whole may stay.
 */
export function lighten(figures: readonly Figure[], share: number): Figure[] {
  const weights = groupsOf(figures).map(packedSize);
  const most = weights.reduce((a, b) => Math.max(a, b));
  return changeGroups(figures, (group, i) => {
    if (i !== weights.indexOf(most)) return group;
    if (mayCoarsen(group)) return coarsen(group, 2 * group[0].grid);
    // A little more goes than must, since the rest packs less well.
    const excess = ((1 - 0.95 * share) * packedSize(figures)) / most;
    return spread(group, Math.floor(group.length * Math.max(0.5, 1 - excess)));
  });
}

function mayCoarsen(group: Figure[]): boolean {
  const { origin, grid } = group[0];
  if (origin.dimension === 0 || grid < FINE_GRID) return origin.dimension > 0;
  const smallCount = group.filter((figure) => widthOf(figure) <= Math.max(SMALL_POLYGON, 2 * grid)).length;
  return origin.dimension === 2 && grid <= SMALL_POLYGON && 2 * smallCount > group.length;
}

/** The figures of each layer and dimension. */
function groupsOf(figures: readonly Figure[]): Figure[][] {
  const groups: Figure[][] = [];
  for (const figure of figures) (groups[3 * figure.origin.layer + figure.origin.dimension] ??= []).push(figure);
  return groups.filter(Boolean);
}

function changeGroups(figures: readonly Figure[], change: (group: Figure[], index: number) => Figure[]): Figure[] {
  const groups = groupsOf(figures).map(change);
  return groups.length === 1
    ? groups[0]
    : groups.flat().sort(({ origin: a }, { origin: b }) => a.order - b.order || b.dimension - a.dimension);
}

/** At most `count` figures. Crowds lose first, since it takes the smallest cells that have so few winners. */
function spread(group: Figure[], count: number): Figure[] {
  let kept: Figure[] = [];
  for (let low = -1, high = Math.log2(DEFAULT_EXTENT) + 3; high - low > 0.05;) {
    const middle = (low + high) / 2;
    const found = winners(group, 2 ** middle);
    if (found.length > count) low = middle;
    else [kept, high] = [found, middle];
  }
  return kept;
}

/** The best figure of each cell. Where the cell divides the tile's buffer, neighbouring tiles choose alike. */
function winners(group: Figure[], cell: number): Figure[] {
  const best = new Map<number, number>();
  group.forEach((figure, i) => {
    const { xy } = figure.paths[0];
    // Any vertex will do, but the first may be one that all share.
    const at = 2 * (scramble(figure.origin.order) % (xy.length / 2));
    const column = Math.floor((xy[at] + DEFAULT_EXTENT) / cell);
    const key = column * 0x8000 + Math.floor((xy[at + 1] + DEFAULT_EXTENT) / cell);
    const holder = best.get(key);
    if (holder === undefined || beats(figure, group[holder])) best.set(key, i);
  });
  return best.size === group.length ? group : Array.from(Int32Array.from(best.values()).sort(), (i) => group[i]);
}

/** By rank, then by size, then by a lot that does not follow the input's order. */
function beats(a: Figure, b: Figure): boolean {
  if (a.origin.rank !== b.origin.rank) return a.origin.rank > b.origin.rank;
  const lead = a.origin.dimension === 0 ? 0 : widthOf(a) - widthOf(b);
  return (lead || scramble(a.origin.order) - scramble(b.origin.order)) > 0;
}

function widthOf({ paths }: Figure): number {
  return paths.map(boxOfPath).reduce((most, box) => Math.max(most, box[2] - box[0], box[3] - box[1]), 0);
}
