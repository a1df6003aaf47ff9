import type { Box, Position } from "@geo/core";
import { clippedLines, type Part, RingClipper, ringDirection, samePlace } from "@geo/core/kernel";
import type { Path } from "./marks.js";
import type { Axes } from "./view.js";

/**
 * A part's paths as they are drawn. Rings are open, and holes run against their shells, so that they stay clear under
 * either fill rule and polygons that overlap do not cancel under the nonzero one.
 */
export function flatPaths({ dimension, paths }: Part, axes: Pick<Axes, "x" | "y">): Float64Array[] {
  return paths.map((path, ring) => {
    const isRing = dimension === 2 && path.length > 1;
    const isReversed = isRing && ringDirection(path) === (ring === 0 ? -1 : 1);
    const count = path.length - Number(isRing && samePlace(path[0], path[path.length - 1]));
    const flat = new Float64Array(2 * count);
    for (let i = 0; i < count; i++) {
      const position: Position = path[isReversed ? (count - i) % count : i];
      flat[2 * i] = axes.x(position[0]);
      flat[2 * i + 1] = axes.y(position[1]);
    }
    return flat;
  });
}

/** What a box shows of a path. Renderers lose their accuracy, or give up, far outside the picture. */
export function clipPath(path: Float64Array, dimension: number, box: Box): Path[] {
  let isWithin = true;
  for (let at = 0; at < path.length && isWithin; at += 2) {
    isWithin = path[at] >= box[0] && path[at] <= box[2] && path[at + 1] >= box[1] && path[at + 1] <= box[3];
  }
  if (isWithin) return [path];
  if (dimension < 2) return clippedLines(path, box);
  const clipper = new RingClipper();
  const length = clipper.clip(path, path.length, box);
  return [clipper.xy.subarray(0, length)];
}

/** A rounded copy, less the positions that then repeat. What shrinks to one place keeps two, and is drawn as a dot. */
export function roundPath(path: Path, round: (value: number) => number): Path {
  const rounded: number[] = [];
  for (let at = 0; at < path.length; at += 2) {
    const x = round(path[at]);
    const y = round(path[at + 1]);
    if (at === 0 || x !== rounded[rounded.length - 2] || y !== rounded[rounded.length - 1]) rounded.push(x, y);
  }
  if (rounded.length === 2 && path.length > 2) rounded.push(rounded[0], rounded[1]);
  return rounded;
}
