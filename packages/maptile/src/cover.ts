import type { GeoJson, Tile } from "@geo/core";
import { checkZoom, lonLatParts } from "@geo/core/kernel";
import { type Edge, edgesOf } from "./edges.js";

/** Columns from the first up to, but without, the second. They may lie off the map. */
type Span = [start: number, end: number];

/**
 * The tiles of zoom `z` that a geometry reaches, each once, row by row from the north-west. They are made as they are
 * asked for, and can be gone through more than once.
 *
 * A point or line reaches the tiles that `tileAt` gives for its points. A polygon reaches those that it enters, and
 * not those whose border it only touches. Edges are straight on the map. Invalid polygons work: a ring holds whatever
 * it winds round.
 */
export function tileCover(geometry: GeoJson, z: number): Iterable<Tile> {
  checkZoom("z", z);
  const parts = lonLatParts(geometry);
  const edges = edgesOf(parts, 1 << z);
  return { [Symbol.iterator]: () => scan(edges, z) };
}

function* scan(edges: Edge[], z: number): Generator<Tile, void> {
  let active: Edge[] = [];
  for (let next = 0, y = 0; next < edges.length || active.length > 0; y++) {
    if (active.length === 0) y = Math.floor(edges[next].northY);
    while (next < edges.length && edges[next].northY < y + 1) active.push(edges[next++]);

    const spans: Span[] = [];
    for (const edge of active) addEdgeSpan(spans, edge, y);
    addInsideSpans(spans, active, y);
    active = active.filter((edge) => edge.southY >= y + 1);

    let x = 0;
    for (const [start, end] of wrapSpans(spans, 1 << z)) {
      for (x = Math.max(x, start); x < end; x++) yield { x, y, z };
    }
  }
}

function xAt({ northX, northY, southX, southY }: Edge, y: number): number {
  const x = northX + ((southX - northX) * (y - northY)) / (southY - northY);
  return Math.max(Math.min(northX, southX), Math.min(Math.max(northX, southX), x));
}

/** Adds the columns that an edge reaches in a row, and notes where it enters the row. */
function addEdgeSpan(spans: Span[], edge: Edge, row: number): void {
  if (edge.ring && edge.southY === row) return;
  const from = edge.northY >= row ? edge.northX : edge.southY === row ? edge.southX : xAt(edge, row);
  const to = edge.southY <= row + 1 ? edge.southX : xAt(edge, row + 1);
  const east = Math.max(from, to);
  // A line that ends on a column's west side is in that column, unless the place is the next row's.
  const ownsEast = !edge.ring && (to <= from || edge.southY < row + 1);
  spans.push([Math.floor(Math.min(from, to)), ownsEast ? Math.floor(east) + 1 : Math.ceil(east)]);
  edge.x = from;
}

/** Adds the columns that are in a polygon just below the row's top. Those that no edge enters are so throughout. */
function addInsideSpans(spans: Span[], active: Edge[], row: number): void {
  const crossing = active.filter((edge) => edge.northY <= row && edge.southY > row).sort((a, b) => a.x - b.x);
  let polygonsIn = 0;
  let lastX = 0;
  for (const { ring, direction, x } of crossing) {
    if (!ring) continue;
    if (polygonsIn > 0) spans.push([Math.floor(lastX), Math.ceil(x)]);
    lastX = x;

    const { polygon } = ring;
    // A hole outside its shell counts as a shell, as in `makeValid`.
    const isIn = (): number => Number(polygon.shells > 0 !== polygon.holes > 0);
    const change = Number(ring.winding + direction !== 0) - Number(ring.winding !== 0);
    ring.winding += direction;
    polygonsIn -= isIn();
    polygon[ring.isHole ? "holes" : "shells"] += change;
    polygonsIn += isIn();
  }
}

/** Takes spans round the world onto the map, and sorts them. */
function wrapSpans(spans: Span[], count: number): Span[] {
  const wrapped: Span[] = [];
  for (const [start, end] of spans) {
    const shift = count * Math.floor(start / count);
    wrapped.push([start - shift, Math.min(end - shift, count)]);
    if (end - shift > count) wrapped.push([0, Math.min(end - shift - count, count)]);
  }
  return wrapped.sort((a, b) => a[0] - b[0]);
}
