// Figures on the map, cut down to a tile and its buffer.
import type { Box, Tile } from "@geo/core";
import { boxCovers, boxesMeet, clippedLines, RingClipper } from "@geo/core/kernel";
import { DEFAULT_BUFFER, DEFAULT_EXTENT } from "../layer.js";
import { boxOfPath, changePaths, type Figure, type Path, type PathMemory } from "./figure.js";

let clipper: RingClipper | undefined;

/** A tile with its buffer, on the map. Its sides are exact, and a child's lie strictly within its parent's. */
export function frameOf({ x, y, z }: Tile): Box {
  const margin = DEFAULT_BUFFER / DEFAULT_EXTENT;
  const side = 1 / (1 << z);
  return [(x - margin) * side, (y - margin) * side, (x + 1 + margin) * side, (y + 1 + margin) * side];
}

interface Clipping {
  frame: Box;
  memory: PathMemory;
}

/** What lies in the frame. Paths that it does not cut are shared. */
export function clipFigures(figures: readonly Figure[], frame: Box, memory: PathMemory): Figure[] {
  const how: Clipping = { frame, memory };
  const clipped: Figure[] = [];
  for (const figure of figures) {
    const { origin, paths } = figure;
    if (origin.dimension === 0) {
      const { xy } = paths[0];
      if (xy[0] >= frame[0] && xy[1] >= frame[1] && xy[0] <= frame[2] && xy[1] <= frame[3]) clipped.push(figure);
    } else if (liesWithin(paths, frame)) {
      clipped.push(figure);
    } else {
      const pieces = origin.dimension === 1 ? paths.flatMap((line) => clipLine(line, how)) : clipRings(paths, how);
      if (pieces.length > 0) clipped.push({ origin, paths: pieces, grid: 0 });
    }
  }
  return clipped;
}

function liesWithin(paths: Path[], frame: Box): boolean {
  for (const path of paths) if (!boxCovers(frame, boxOfPath(path))) return false;
  return true;
}

function clipLine(line: Path, { frame, memory }: Clipping): Path | Path[] {
  const box = boxOfPath(line);
  if (boxCovers(frame, box)) return line;
  return boxesMeet(frame, box) ? clippedLines(line.xy, frame).map((xy) => memory.newPath(xy, xy.length, false)) : [];
}

function clipRings(rings: Path[], how: Clipping): Path[] {
  const kept: Path[] = [];
  let shellAt = 0;
  let isHollow = false;
  for (const ring of changePaths(rings, clipRing, how)) {
    if (!ring.isHole) [shellAt, isHollow] = [kept.length, false];
    // A tile within a hole is empty.
    isHollow ||= ring.isHole && isFrame(ring, how.frame);
    if (isHollow) kept.length = shellAt;
    else kept.push(ring);
  }
  return kept;
}

function clipRing(ring: Path, { frame, memory }: Clipping): Path | undefined {
  const box = boxOfPath(ring);
  if (!boxesMeet(frame, box)) return undefined;
  if (boxCovers(frame, box)) return ring;
  const length = (clipper ??= new RingClipper()).clip(ring.xy, ring.xy.length, frame, box);
  if (length < 6) return undefined;
  const winding = windingAlong(frame, clipper.xy, length);
  if (winding === undefined) return memory.newPath(clipper.xy, length, ring.isHole);
  const [west, north, east, south] = frame;
  return winding === 0
    ? undefined
    : memory.newPath([west, north, east, north, east, south, west, south], 8, ring.isHole);
}

/** How often a ring winds round the frame's inside, if it runs only along the frame. */
function windingAlong([west, north, east, south]: Box, xy: Float64Array, length: number): number | undefined {
  const middle = (north + south) / 2;
  let winding = 0;
  for (let from = length - 2, to = 0; to < length; from = to, to += 2) {
    const isUpright = xy[from] === xy[to] && (xy[to] === west || xy[to] === east);
    const isLevel = xy[from + 1] === xy[to + 1] && (xy[to + 1] === north || xy[to + 1] === south);
    if (!isUpright && !isLevel) return undefined;
    if (isUpright && xy[to] === east) winding += Number(xy[to + 1] > middle) - Number(xy[from + 1] > middle);
  }
  return winding;
}

function isFrame({ xy }: Path, frame: Box): boolean {
  return xy.length === 8 && Boolean(windingAlong(frame, xy, 8));
}

/** Whether a figure covers the whole frame, and so every tile within. */
export function fillsFrame({ origin, paths }: Figure, frame: Box): boolean {
  return (
    origin.dimension === 2 && paths.some((path, i) => !path.isHole && !paths[i + 1]?.isHole && isFrame(path, frame))
  );
}

/** About how many tiles of zoom 0 the lines and outlines pass, which doubles with each zoom. Stretches along the frame do not count. */
export function outlineLength(figures: readonly Figure[], frame: Box): number {
  let length = 0;
  for (const { origin, paths } of figures) {
    for (const { xy } of paths) {
      const isRing = origin.dimension === 2;
      for (let from = isRing ? xy.length - 2 : 0, to = 0; to < xy.length; from = to, to += 2) {
        const dx = Math.abs(xy[to] - xy[from]);
        const dy = Math.abs(xy[to + 1] - xy[from + 1]);
        const isOnFrame =
          (dx === 0 && (xy[to] === frame[0] || xy[to] === frame[2])) ||
          (dy === 0 && (xy[to + 1] === frame[1] || xy[to + 1] === frame[3]));
        if (!isOnFrame) length += dx + dy;
      }
    }
  }
  return length;
}
