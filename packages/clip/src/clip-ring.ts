// A box mostly leaves one piece of a ring. That is its stretches within the box, joined along the box's sides.
import type { Box, Position } from "@geo/core";
import { boxMagnitude, properCrossing, rayCrossing, samePlace, segmentMeetsBox, sideOf } from "@geo/core/kernel";
import { isInBox } from "./clip-line.js";

/** The legs of a lap round the box: its four sides, of which the right one is parted where the lap starts. */
const LEGS = 5;
/** With more cut edges than this, a sweep is the quicker way to tell what rounding has done. */
const MOST_CUTS = 16;
/** As a share of the largest ordinate: well above how far rounding bends an edge. */
const NEAR = 1e-13;
const UNDERFLOW = 1e-300;

/**
 * A closed ring within a box that winds round each place there as the given ring does. It shares its positions, and
 * has the kernel's crossings. It may run along a side more than once. Undefined if rounding them may have changed what
 * it touches, or the box is too thin to have a middle.
 *
 * @param corners - Those of the box, which is finite.
 */
export function clipRing(ring: Position[], box: Readonly<Box>, corners: Position[]): Position[] | undefined {
  const middle = [box[0] / 2 + box[2] / 2, box[1] / 2 + box[3] / 2];
  if (!(middle[0] > box[0] && middle[1] > box[1] && middle[0] < box[2] && middle[1] < box[3])) return undefined;
  const path: Position[] = [];
  /** The index in `path` at which each cut edge ends. */
  const cuts: number[] = [];
  // How often the ring has passed the start of the lap while outside: before it first came in, and since it last left.
  let firstLaps = 0;
  let laps = 0;
  let a = ring[ring.length - 1];
  let wasInside = isInBox(a, box);
  const endsInside = wasInside;
  if (wasInside) path.push(a);

  for (let i = 0; i < ring.length; a = ring[i++]) {
    const b = ring[i];
    const isInside = isInBox(b, box);
    if (wasInside || isInside || segmentMeetsBox(a, b, box)) {
      if (!wasInside) {
        const entry = entryOf(a, b, corners);
        laps += rayCrossing(a, entry, middle);
        if (path.length === 0) firstLaps = laps;
        else followSides(path, entry, laps, corners, middle);
        extend(path, entry);
      }
      const isLonger = extend(path, isInside ? b : entryOf(b, a, corners));
      if (isLonger && !(wasInside && isInside) && cuts.push(path.length - 1) > MOST_CUTS) return undefined;
      if (!isInside) laps = rayCrossing(path[path.length - 1], b, middle);
    } else {
      laps += rayCrossing(a, b, middle);
    }
    wasInside = isInside;
  }

  if (path.length === 0) return laps === 0 ? path : [...corners, corners[0]];
  if (!endsInside) followSides(path, path[0], laps + firstLaps, corners, middle);
  extend(path, path[0]);
  const gap = NEAR * boxMagnitude(box);
  return cuts.every((end) => isClear(path, end, gap)) ? path : undefined;
}

/** Adds a position unless it repeats the last, and tells whether it did. */
function extend(path: Position[], position: Position): boolean {
  return (path.length === 0 || !samePlace(path[path.length - 1], position)) && path.push(position) > 0;
}

/** Whether every other vertex of a closed path is about `gap` or more from the edge that ends at an index. */
function isClear(path: Position[], end: number, gap: number): boolean {
  const start = path[end - 1];
  const dx = path[end][0] - start[0];
  const dy = path[end][1] - start[1];
  const least = gap * (Math.abs(dx) + Math.abs(dy)) + UNDERFLOW;
  let near = 0;
  for (let i = 1; i < path.length; i++) {
    const x = path[i][0] - start[0];
    const y = path[i][1] - start[1];
    const along = dx * x + dy * y;
    if (!(Math.abs(dx * y - dy * x) > least || along < -least || along > dx * dx + dy * dy + least)) near++;
  }
  return near === 2;
}

/** Where a segment from outside first meets the box, which it does. */
function entryOf(from: Position, to: Position, corners: Position[]): Position {
  for (let side = 0; side < 4; side++) {
    const axis = 1 - (side & 1);
    const start = corners[side];
    const end = corners[(side + 1) & 3];
    if (!(side === 0 || side === 3 ? from[axis] < start[axis] : from[axis] > start[axis])) continue;
    const startSide = sideOf(from, to, start);
    const endSide = sideOf(from, to, end);
    if (startSide * endSide > 0) continue;
    return startSide === 0 ? start : endSide === 0 ? end : (properCrossing(from, to, start, end) ?? to);
  }
  return to;
}

/** Adds the corners between a path's end and a place on the box's outline, with `laps` passes of the lap's start. */
function followSides(path: Position[], place: Position, laps: number, corners: Position[], middle: Position): void {
  const from = legOf(path[path.length - 1], corners, middle);
  const to = legOf(place, corners, middle) + LEGS * laps;
  for (let leg = from; leg !== to; leg += Math.sign(to - from)) {
    const ended = (((to > from ? leg : leg - 1) % LEGS) + LEGS) % LEGS;
    if (ended < LEGS - 1) extend(path, corners[(ended + 2) & 3]);
  }
}

/** Legs count counter-clockwise from where a ray to the right from the middle leaves the box. */
function legOf(place: Position, corners: Position[], middle: Position): number {
  if (place[0] === corners[2][0]) return place[1] > middle[1] ? 0 : 4;
  return place[1] === corners[2][1] ? 1 : place[0] === corners[0][0] ? 2 : 3;
}
