import type { Polygon, Position } from "@geo/core";
import { checkArgument, checkCount, checkPositive, positionBudget } from "@geo/core/kernel";
import type { FlattenOptions } from "../types.js";
import { readOptions } from "./check.js";
import { fromUnit, majorRadius, type Oval } from "./oval.js";
import { FULL_TURN, unitVector } from "./plane.js";

const DEFAULT_SEGMENTS = 64;

export function flattenOval(oval: Oval, options: FlattenOptions | undefined): Polygon {
  const count = countEdges(majorRadius(oval), readOptions(options));
  positionBudget(options)(count + 1);
  const ring: Position[] = [];
  for (let i = 0; i <= count; i++) ring.push(fromUnit(oval, unitVector(FULL_TURN * (i / count))));
  return { type: "Polygon", coordinates: [ring] };
}

function countEdges(radius: number, { segments, tolerance }: FlattenOptions): number {
  if (tolerance === undefined) {
    if (segments !== undefined) checkCount("segments", segments, 3);
    return segments ?? DEFAULT_SEGMENTS;
  }
  checkArgument(segments === undefined, "segments", "left out when tolerance is given", segments);
  checkPositive("tolerance", tolerance);
  // An edge that spans an angle of 4h lies 2r·sin²h from its arc. Squeezing a circle only brings it nearer.
  const span = 4 * Math.asin(Math.sqrt(Math.min(1, tolerance / Math.abs(2 * radius))));
  return 4 * Math.ceil(FULL_TURN / 4 / span);
}
