// Box steps for hot paths: they check nothing, and change a box in place.
import type { Box, Position } from "./types.js";

/** The empty box, ready to grow. */
export function noBox(): Box {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

/** Grows a box round a path, and returns the most ordinates that any of its positions has. */
export function surveyPath(path: Position[], box: Box): number {
  let minX = box[0];
  let minY = box[1];
  let maxX = box[2];
  let maxY = box[3];
  let size = 0;
  for (let i = 0; i < path.length; i++) {
    const position = path[i];
    const x = position[0];
    const y = position[1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (position.length > size) size = position.length;
  }
  box[0] = minX;
  box[1] = minY;
  box[2] = maxX;
  box[3] = maxY;
  return size;
}

/** Grows `box` round `other`. */
export function growBox(box: Box, other: Readonly<Box>): void {
  if (other[0] < box[0]) box[0] = other[0];
  if (other[1] < box[1]) box[1] = other[1];
  if (other[2] > box[2]) box[2] = other[2];
  if (other[3] > box[3]) box[3] = other[3];
}

/** Tells whether two boxes, neither of them inverted with finite sides, share a point. */
export function boxesMeet(a: Readonly<Box>, b: Readonly<Box>): boolean {
  return a[0] <= b[2] && a[1] <= b[3] && a[2] >= b[0] && a[3] >= b[1];
}

/** Tells whether `outer` holds all of `inner`. */
export function boxCovers(outer: Readonly<Box>, inner: Readonly<Box>): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}

/** What two boxes share; inverted if that is nothing. */
export function commonBox(a: Readonly<Box>, b: Readonly<Box>): Box {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

/** The box round a path. */
export function boxOf(path: Position[]): Box {
  const box = noBox();
  surveyPath(path, box);
  return box;
}

/** The area of a box that is not empty. */
export function boxArea(box: Readonly<Box>): number {
  return (box[2] - box[0]) * (box[3] - box[1]);
}

/** The greatest size of any x or y in a box. */
export function boxMagnitude(box: Readonly<Box>): number {
  return Math.max(-box[0], -box[1], box[2], box[3]);
}
