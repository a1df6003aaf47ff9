// The raw curves of points, lines and polygons, as rings whose winding number is positive in the buffer.
import type { Position } from "@geo/core";
import { boxOf, pathLength, planarDistance, withoutRepeats } from "@geo/core/kernel";
import { type Bridged, bridgeNotches } from "./notches.js";
import { cornersOf, isClosed, reversed } from "./paths.js";
import { Pen } from "./pen.js";
import { addInStretches, addStrips } from "./stretches.js";

/** The segments in a stretch with round ends. A line of fewer than four such is too short to cross itself much. */
const ROUND_STRETCH = 128;
/** How far strips overlap the polygon that they are added to or taken from, as a share of the distance. */
const HAIR = 1e-5;

/** Whether a pen's outer corners cover all that round ones would. */
function hasFullCorners({ style }: Pen): boolean {
  return style.join === "round" || (style.join === "miter" && style.miterLimit >= 1);
}

/**
 * Adds a closed ring's curve. No corner is cut as far as half the ring's size from its vertex: a place in the cut
 * corners all round a ring would lose its whole count, and show as a false island or hole.
 */
function addRing(pen: Pen, { path, gaps }: Bridged, isFullyRound: boolean, wind: number, isRanked = false): void {
  const start = pen.linework.vertexCount;
  const box = boxOf(path);
  pen.drawSide(path, true, isFullyRound, Math.max(box[2] - box[0], box[3] - box[1]) / 2, gaps);
  pen.closeRing(start, wind, isRanked ? Infinity : start);
}

function isNarrowerThan(ring: Position[], width: number): boolean {
  const box = boxOf(ring);
  return ring.length < 4 || Math.min(box[2] - box[0], box[3] - box[1]) <= width;
}

/** Adds the curves of a valid polygon, grown (sign 1) or shrunk (-1). What is operand B must be taken from the rest. */
export function addPolygonCurves(pen: Pen, rings: Position[][], sign: number): void {
  const { distance, style } = pen;
  for (let index = 0; index < rings.length; index++) {
    const corners = cornersOf(rings[index]);
    // A speck no larger than rounding has no corners to speak of.
    const outwards = corners.length > 2 ? corners : withoutRepeats(rings[index]);
    const path = sign > 0 ? outwards : reversed(outwards);
    const ring = style.join === "round" ? bridgeNotches(path, distance) : { path };
    const closesUp = (index === 0) === sign < 0;
    if (closesUp && isNarrowerThan(ring.path, 2 * distance)) {
      if (index === 0) return;
      continue;
    }

    pen.beginTrial();
    addRing(pen, ring, hasFullCorners(pen), sign);
    if (style.join === "round" || !pen.takeBackIfTangled()) continue;
    addRing(new Pen(pen.linework, HAIR * distance, style), ring, false, sign);
    addStrips(pen, path, false, sign < 0);
  }
}

/** The area of a line's buffer if nothing overlapped. */
export function stripArea(path: Position[], distance: number): number {
  return distance * (2 * pathLength(path, planarDistance) + Math.PI * distance);
}

/** Whether a long line's strip has more area than its box, so that it must keep crossing its own buffer. */
function keepsComingBack(line: Position[], distance: number): boolean {
  if (line.length <= 4 * ROUND_STRETCH) return false;
  const [minX, minY, maxX, maxY] = boxOf(line);
  return stripArea(line, distance) > (maxX - minX + 2 * distance) * (maxY - minY + 2 * distance);
}

/** Adds the curve round a point, or round a line of corners. */
export function addLineCurve(pen: Pen, line: Position[]): void {
  const { linework, style, distance } = pen;
  if (line.length === 1) {
    const start = linework.vertexCount;
    pen.drawDot(line[0]);
    pen.closeRing(start, 1);
  } else if (style.join !== "round" || (style.cap !== "round" && !isClosed(line))) {
    addSides(pen, line);
  } else if (keepsComingBack(line, distance)) {
    addInStretches(pen, line.length - 1, ROUND_STRETCH, (from, to) => addRoundCurve(pen, line.slice(from, to + 1)));
  } else {
    addRoundCurve(pen, line);
  }
}

/** There and back again is a ring without area, and round caps are its corners. */
function addRoundCurve(pen: Pen, line: Position[]): void {
  const start = pen.linework.vertexCount;
  const { path, gaps } = bridgeNotches(line.concat(reversed(line).slice(1)), pen.distance);
  pen.drawSide(path, true, true, Infinity, gaps);
  pen.closeRing(start, 1);
}

/**
 * Adds the curve round a line of two or more corners, in any style, and ranks the edges on its right.
 *
 * @returns If the curve is one ring, the last vertex of its right side, with which it starts.
 */
export function addSides(pen: Pen, line: Position[]): number | undefined {
  let sideEnd: number | undefined;
  const isWhole = addWholeOrInStrips(pen, line, true, () => {
    if (isClosed(line)) {
      addRing(pen, { path: line }, false, 1, true);
      addRing(pen, { path: reversed(line) }, false, 1);
      return;
    }
    const start = pen.linework.vertexCount;
    const isFullyRound = hasFullCorners(pen) && pen.style.cap !== "flat";
    pen.drawSide(line, false, isFullyRound);
    sideEnd = pen.linework.vertexCount - 1;
    pen.drawCap();
    pen.drawSide(reversed(line), false, isFullyRound);
    pen.drawCap();
    pen.closeRing(start, 1, sideEnd);
  });
  return isWhole ? sideEnd : undefined;
}

/** Adds the curve round the strips and corners on the right of a line of two or more corners. */
export function addRightSide(pen: Pen, line: Position[]): void {
  addWholeOrInStrips(pen, line, false, () => {
    const start = pen.linework.vertexCount;
    pen.drawLoneSide(line);
    if (isClosed(line)) pen.drawJoint(line[line.length - 2], line[0], line[1]);
    pen.drawPath(reversed(line));
    pen.closeRing(start, 1);
  });
}

/** Tells whether it was added whole. */
function addWholeOrInStrips(pen: Pen, line: Position[], isTwoSided: boolean, addWhole: () => void): boolean {
  if (!keepsComingBack(line, pen.distance)) {
    pen.beginTrial();
    addWhole();
    if (!pen.takeBackIfTangled()) return true;
  }
  addStrips(pen, line, isTwoSided);
  return false;
}
