// The raw curves of points, lines and polygons, as rings whose winding number is positive in the buffer.
import type { Position } from "@geo/core";
import { A, addRingEdges, boxOf, orient, planarDistance, samePlace } from "@geo/core/kernel";
import type { Pen } from "./pen.js";

/** A disc sinks w²/8r into a gap of width w. Gaps up to this share of the radius change the outline by 0.02% of it. */
const NARROW_GAP = 0.04;

/** Bridges narrow notches on a path's right. They barely show in a round buffer, and each costs it many crossings. */
export function withoutNotches(path: Position[], distance: number): Position[] {
  const kept: Position[] = [];
  for (const next of path) {
    while (kept.length > 1) {
      const before = kept[kept.length - 2];
      const corner = kept[kept.length - 1];
      if (planarDistance(before, next) > NARROW_GAP * distance) break;
      if (orient(before[0], before[1], corner[0], corner[1], next[0], next[1]) >= 0) break;
      kept.pop();
    }
    kept.push(next);
  }
  return kept;
}

export function reversed(path: Position[]): Position[] {
  return [...path].reverse();
}

export function isClosed(path: Position[]): boolean {
  return path.length > 3 && samePlace(path[0], path[path.length - 1]);
}

/** Whether a pen's outer corners cover all that round ones would. */
function hasFullCorners({ style }: Pen): boolean {
  return style.join === "round" || (style.join === "miter" && style.miterLimit >= 1);
}

/**
 * Draws a closed ring's curve. No corner is cut as far as half the ring's size from its vertex: a place in the cut
 * corners all round a ring would lose its whole count, and show as a false island or hole.
 */
export function drawRing(pen: Pen, ring: Position[], isFullyRound: boolean): void {
  const box = boxOf(ring);
  pen.drawSide(ring, true, isFullyRound, Math.max(box[2] - box[0], box[3] - box[1]) / 2);
}

/** Adds the curves of a valid polygon, grown (sign 1) or shrunk (-1). */
export function addPolygonCurves(pen: Pen, rings: Position[][], sign: number): void {
  for (let index = 0; index < rings.length; index++) {
    const outwards = sign > 0 ? rings[index] : reversed(rings[index]);
    const ring = pen.style.join === "round" ? withoutNotches(outwards, pen.distance) : outwards;
    const closesUp = (index === 0) === sign < 0;
    if (closesUp && isNarrowerThan(ring, 2 * pen.distance)) {
      if (index === 0) return;
      continue;
    }
    const start = pen.linework.vertexCount;
    drawRing(pen, ring, hasFullCorners(pen));
    addRingEdges(pen.linework, start, A, sign);
  }
}

function isNarrowerThan(ring: Position[], width: number): boolean {
  const box = boxOf(ring);
  return ring.length < 4 || Math.min(box[2] - box[0], box[3] - box[1]) <= width;
}

/**
 * Adds the curve round a point or a line with no repeated positions.
 *
 * @param onRightSide - Told the first vertex of the right side, as soon as that side is drawn.
 */
export function addLineCurve(pen: Pen, line: Position[], wind: number, onRightSide?: (start: number) => void): void {
  const { linework, style } = pen;
  let start = linework.vertexCount;
  if (line.length === 1) {
    pen.drawDot(line[0]);
    addRingEdges(linework, start, A, wind);
    return;
  }

  // There and back again is a ring without area, and round caps are its corners.
  if (style.join === "round" && style.cap === "round" && !onRightSide) {
    pen.drawSide(withoutNotches([...line, ...reversed(line).slice(1)], pen.distance), true, true, Infinity);
    addRingEdges(linework, start, A, wind);
    return;
  }

  const isRing = isClosed(line);
  for (const side of [line, reversed(line)]) {
    if (isRing) drawRing(pen, side, false);
    else pen.drawSide(side, false, hasFullCorners(pen) && style.cap !== "flat", Infinity);
    if (side === line) onRightSide?.(start);
    if (!isRing) pen.drawCap();
    if (!isRing && side === line) continue;
    addRingEdges(linework, start, A, wind);
    start = linework.vertexCount;
  }
}

/** Adds the curve round the strip on a line's right. */
export function addOneSidedCurve(pen: Pen, line: Position[]): void {
  if (line.length === 1) return;
  const { linework } = pen;
  let start = linework.vertexCount;
  if (isClosed(line)) {
    drawRing(pen, line, false);
    addRingEdges(linework, start, A, 1);
    start = linework.vertexCount;
  } else {
    pen.drawSide(line, false, false, Infinity);
  }
  for (const [x, y] of reversed(line)) linework.addVertex(x, y);
  addRingEdges(linework, start, A, 1);
}
