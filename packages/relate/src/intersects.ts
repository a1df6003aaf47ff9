// The commonest question needs no matrix: either outlines meet, or one geometry holds a vertex of the other.
import type { Box, GeoJson, Position } from "@geo/core";
import {
  boxesMeet,
  closedPaths,
  commonBox,
  eachSegment,
  findHeldVertex,
  type Part,
  readShape,
  SegmentIndex,
  SegmentSearch,
  segmentsMeet,
  type Shape,
} from "@geo/core/kernel";

/** Up to this many segments on one side, trying every pair beats building an index. */
const FEW_SEGMENTS = 16;

/** Tells whether two geometries share a point. Planar and exact. */
export function intersects(a: GeoJson, b: GeoJson): boolean {
  const first = readShape(a, "a");
  const second = readShape(b, "b");
  if (!boxesMeet(first.box, second.box)) return false;
  const window = commonBox(first.box, second.box);
  const partsA = partsNear(first, window);
  const partsB = partsNear(second, window);
  return (
    outlinesMeet(segmentsNear(partsA, window), segmentsNear(partsB, window)) ||
    (findHeldVertex(partsA, partsB) ?? findHeldVertex(partsB, partsA)) !== undefined
  );
}

/** `!intersects(a, b)`. */
export function disjoint(a: GeoJson, b: GeoJson): boolean {
  return !intersects(a, b);
}

function partsNear({ parts, boxes }: Shape, window: Box): Part[] {
  return parts.filter((_, i) => boxesMeet(boxes[i], window));
}

function segmentsNear(parts: Part[], window: Box): Position[][] {
  const near: Position[][] = [];
  const keep = (p: Position, q: Position): void => {
    const isBeside = (p[0] < window[0] && q[0] < window[0]) || (p[0] > window[2] && q[0] > window[2]);
    if (!isBeside && !(p[1] < window[1] && q[1] < window[1]) && !(p[1] > window[3] && q[1] > window[3]))
      near.push([p, q]);
  };
  for (const part of parts) for (const path of closedPaths(part)) eachSegment(path, keep);
  return near;
}

function outlinesMeet(many: Position[][], few: Position[][]): boolean {
  if (many.length < few.length) return outlinesMeet(few, many);
  if (few.length <= FEW_SEGMENTS) return few.some(([a, b]) => many.some(([c, d]) => segmentsMeet(a, b, c, d)));
  const index = new SegmentIndex(few);
  const search = new SegmentSearch(index);
  let isFound = false;
  return many.some(([a, b]) => {
    search.near(a, b, Number.MIN_VALUE, (item) => {
      isFound = segmentsMeet(a, b, index.starts[item], index.ends[item]);
      return isFound ? 0 : Number.MIN_VALUE;
    });
    return isFound;
  });
}
