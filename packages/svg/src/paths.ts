import type { Box, Position } from "@geo/core";
import { clipRing, type Part, ringDirection, samePlace } from "@geo/core/kernel";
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
  if (dimension === 2) return [clipRing(path, box)];
  let isWithin = true;
  for (let at = 0; at < path.length && isWithin; at += 2) {
    isWithin = path[at] >= box[0] && path[at] <= box[2] && path[at + 1] >= box[1] && path[at + 1] <= box[3];
  }
  return isWithin ? [path] : clipLine(path, box);
}

/** Liang and Barsky's clipping, segment by segment. */
function clipLine(line: Float64Array, box: Box): Path[] {
  const pieces: number[][] = [];
  let isJoined = false;
  for (let at = 0; at + 2 < line.length; at += 2) {
    let enter = 0;
    let leave = 1;
    for (let axis = 0; axis < 2; axis++) {
      const from = line[at + axis];
      const span = line[at + 2 + axis] - from;
      if (span === 0) {
        if (from < box[axis] || from > box[axis + 2]) leave = -1;
        continue;
      }
      enter = Math.max(enter, (box[span > 0 ? axis : axis + 2] - from) / span);
      leave = Math.min(leave, (box[span > 0 ? axis + 2 : axis] - from) / span);
    }
    const along = (share: number, axis: number): number => line[at + axis] * (1 - share) + line[at + 2 + axis] * share;
    if (enter < leave) {
      if (!isJoined) pieces.push([along(enter, 0), along(enter, 1)]);
      pieces[pieces.length - 1].push(along(leave, 0), along(leave, 1));
    }
    isJoined = enter < leave && leave === 1;
  }
  return pieces;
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
