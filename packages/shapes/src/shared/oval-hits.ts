// Hit tests of a circle or ellipse. Each checks its second argument.
import type { Position } from "@geo/core";
import type { Line, Segment } from "../types.js";
import { checkLine, checkSegment } from "./check.js";
import { aroundOval, meetEdges } from "./hit-order.js";
import { meetOvalAndLine, meetOvalAndSegment } from "./meet-oval.js";
import { meetOvals } from "./meet-ovals.js";
import type { Oval } from "./oval.js";

export function ovalHitsSegment(oval: Oval, segment: Segment): Position[] {
  checkSegment(segment);
  return ovalHitsPath(oval, segment);
}

export function ovalHitsLine(oval: Oval, line: Line): Position[] {
  checkLine(line);
  return aroundOval(oval, meetOvalAndLine(oval, ...line));
}

export function ovalHitsPath(oval: Oval, path: Position[]): Position[] {
  const hits = meetEdges(path, (a, b) => meetOvalAndSegment(oval, a, b));
  return aroundOval(oval, hits);
}

export function ovalHitsOval(oval: Oval, other: Oval): Position[] {
  return aroundOval(oval, meetOvals(oval, other));
}
