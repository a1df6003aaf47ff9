// Turns the raw meetings of two outlines into a result: new positions, each once, in order along the first shape.
import type { Position } from "@geo/core";
import { positionOnSegment } from "@geo/core/kernel";
import type { Line } from "../types.js";
import { checkLine } from "./check.js";
import { type Oval, toLocal } from "./oval.js";
import { distinct, FULL_TURN, xy } from "./plane.js";

/** Gives the points where the straight piece a–b meets some shape. */
export type Meet = (a: Position, b: Position) => Position[];

/** Sorts points of the line a→b in its direction, in place. */
export function sortAlong(a: Position, b: Position, points: Position[]): Position[] {
  const main = Math.abs(b[0] - a[0]) >= Math.abs(b[1] - a[1]) ? 0 : 1;
  const order = (p: Position, q: Position, axis: number): number => (p[axis] - q[axis]) * Math.sign(b[axis] - a[axis]);
  return points.sort((p, q) => order(p, q, main) || order(p, q, 1 - main));
}

export function meetEdges(path: Position[], meet: Meet): Position[] {
  const hits: Position[] = [];
  for (let i = 1; i < path.length; i++) for (const hit of meet(path[i - 1], path[i])) hits.push(hit);
  return hits;
}

export function alongPath(path: Position[], meet: Meet): Position[] {
  return distinct(meetEdges(path, (a, b) => sortAlong(a, b, meet(a, b)).map((hit) => positionOnSegment(a, b, hit))));
}

export function alongLine(line: Line, meet: Meet): Position[] {
  checkLine(line);
  return distinct(sortAlong(...line, meet(...line))).map(([x, y]) => xy(x, y));
}

export function aroundOval(oval: Oval, hits: Position[]): Position[] {
  const angleOf = (hit: Position): number => {
    const [x, y] = toLocal(oval, hit);
    // A hit at the start comes first even if rounding put it just before.
    return y < -oval.slack ? Math.atan2(y, x) + FULL_TURN : Math.atan2(Math.abs(y), x);
  };
  return distinct(hits)
    .sort((p, q) => angleOf(p) - angleOf(q))
    .map(([x, y]) => xy(x, y));
}
