// Hit tests of a checked path. Each checks its second argument.
import type { Position } from "@geo/core";
import { SegmentIndex } from "@geo/core/kernel";
import type { Line, Segment } from "../types.js";
import { checkLine, checkSegment } from "./check.js";
import { alongPath, type Meet, meetEdges } from "./hit-order.js";
import { meetOvalAndSegment } from "./meet-oval.js";
import { meetSegmentAndLine, meetSegments } from "./meet-straight.js";
import type { Oval } from "./oval.js";

/** Up to this many edges in either path, trying every pair is quicker than building an index. */
const FEW_EDGES = 16;

export function pathHitsSegment(path: Position[], segment: Segment): Position[] {
  checkSegment(segment);
  return alongPath(path, (a, b) => meetSegments(a, b, segment[0], segment[1]));
}

export function pathHitsLine(path: Position[], line: Line): Position[] {
  checkLine(line);
  return alongPath(path, (a, b) => meetSegmentAndLine(a, b, line[0], line[1]));
}

export function pathHitsOval(path: Position[], oval: Oval): Position[] {
  return alongPath(path, (a, b) => meetOvalAndSegment(oval, a, b));
}

/** Takes time in proportion to both lengths, so one path should be short. */
export function pathHitsEdges(path: Position[], other: Position[]): Position[] {
  return alongPath(path, (a, b) => meetEdges(other, (c, d) => meetSegments(a, b, c, d)));
}

export function pathHitsPath(path: Position[], other: Position[]): Position[] {
  return Math.min(path.length, other.length) <= FEW_EDGES
    ? pathHitsEdges(path, other)
    : alongPath(path, meetIndexed(other));
}

function meetIndexed(path: Position[]): Meet {
  const index = new SegmentIndex([path]);
  return (a, b) => {
    const hits: Position[] = [];
    index.search(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]), (edge) => {
      hits.push(...meetSegments(a, b, index.starts[edge], index.ends[edge]));
    });
    return hits;
  };
}
