import { planarDistance } from "../exact/segments.js";
import { positionInTrapezoid, type Trapezoid } from "../exact/trapezoid.js";
import { withMeasure } from "../model/assemble.js";
import { lerp } from "../model/numbers.js";
import { closedPaths, type Part } from "../model/part.js";
import type { Box, GeoInput, Point, Position } from "../model/types.js";
import { boxOf } from "../model/unchecked-box.js";
import { readShape } from "../overlay/pack/shape.js";
import { centroidOf } from "./centroid.js";
import { locateInPolygon } from "./locate.js";
import { sweepFaces } from "./sweep-faces.js";

/**
 * A point that surely lies on the geometry, as a label wants. For polygons it is the middle of the widest stretch
 * across one of them at half its height. Where that is too thin, it is some other interior point, if doubles can hold
 * any. Otherwise it is a vertex near the centroid, not a line's end if that can be. An empty geometry gives an empty
 * point.
 */
export function pointOnSurface(geometry: GeoInput): Point {
  const { parts: all, boxes } = readShape(geometry);
  let widest = 0;
  let inside: Position | undefined;
  for (let i = 0; i < all.length; i++) {
    const { dimension, paths: rings } = all[i];
    if (dimension < 2) continue;
    const { middle, width } = widestStretch(rings, boxes[i]);
    // In a sliver, the rounded middle can miss.
    if (width > widest && locateInPolygon(middle, rings) === "interior") {
      widest = width;
      inside = middle;
    }
  }
  for (const part of all) if (part.dimension === 2) inside ??= anyInteriorPosition(closedPaths(part));
  return inside ? { type: "Point", coordinates: inside } : centralVertex(all);
}

/** Cuts a polygon into trapezoids, and searches them from the largest down. */
function anyInteriorPosition(rings: Position[][]): Position | undefined {
  const trapezoids: (Trapezoid & { size: number })[] = [];
  const opened: Omit<Trapezoid, "end">[] = [];
  sweepFaces([rings], [], {
    open: (view, slot, vertex) => {
      const ends = [slot, view.above(slot)].flatMap((side) => [view.from(side), view.to(side)]);
      opened[slot] = { edges: ends.flatMap((end) => view.position(end)), start: view.position(vertex) };
    },
    close: (view, slot, vertex) => {
      const { edges, start } = opened[slot];
      const end = view.position(vertex);
      const heightOf = (at: number): number =>
        lerp(edges[at + 1], edges[at + 3], (lerp(start[0], end[0], 0.5) - edges[at]) / (edges[at + 2] - edges[at]));
      trapezoids.push({ edges, start, end, size: (end[0] - start[0]) * (heightOf(4) - heightOf(0)) || 0 });
    },
  });
  for (const trapezoid of trapezoids.sort((a, b) => b.size - a.size)) {
    const position = positionInTrapezoid(trapezoid);
    // Where rings cross, the trapezoids end at rounded points.
    if (position && locateInPolygon(position, rings) === "interior") return position;
  }
  return undefined;
}

function widestStretch(rings: Position[][], partBox: Box): { middle: Position; width: number } {
  // Halfway between the vertices nearest to half the height, so that the line passes through none.
  const box = rings.length === 1 ? partBox : boxOf(rings[0]);
  const half = lerp(box[1], box[3], 0.5);
  let below = box[1];
  let above = box[3];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      const height = ring[i][1];
      if (height <= half && height > below) below = height;
      if (height > half && height < above) above = height;
    }
  }
  const y = lerp(below, above, 0.5);

  const crossings: number[] = [];
  for (const ring of rings) {
    for (let i = 0, p = ring[ring.length - 1]; i < ring.length; p = ring[i++]) {
      const q = ring[i];
      if (p[1] > y !== q[1] > y) crossings.push(lerp(p[0], q[0], (y / 2 - p[1] / 2) / (q[1] / 2 - p[1] / 2) || 0));
    }
  }
  // Most polygons are crossed twice, and a sort costs more than all the rest.
  const xs = crossings.length === 2 && crossings[0] > crossings[1] ? crossings.reverse() : crossings;
  if (xs.length > 2) xs.sort((a, b) => a - b);
  let best = { middle: rings[0][0], width: 0 };
  for (let i = 1; i < xs.length; i += 2) {
    if (xs[i] - xs[i - 1] > best.width) best = { middle: [lerp(xs[i - 1], xs[i], 0.5), y], width: xs[i] - xs[i - 1] };
  }
  return best;
}

function centralVertex(all: Part[]): Point {
  const highest = all.reduce((most, part) => Math.max(most, part.dimension), 0);
  const candidates = all.filter((part) => part.dimension === highest);
  const center = centroidOf(candidates);
  const skipped = candidates.some(({ paths }) => paths[0].length > 2) ? 1 : 0;

  let best: Position = [];
  let nearest = Infinity;
  let measured = false;
  for (const part of candidates) {
    const [path] = part.paths;
    for (let i = skipped; i < path.length - skipped; i++) {
      const gap = planarDistance(path[i], center);
      if (best.length > 0 && !(gap < nearest)) continue;
      best = path[i];
      nearest = gap;
      measured = part.measured;
    }
  }
  return withMeasure({ type: "Point", coordinates: best.slice() }, measured);
}
