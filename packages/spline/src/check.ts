import { GeoError, isPosition, type Position } from "@geo/core";
import { checkArgument, checkPosition } from "@geo/core/kernel";

/** Positions that are only read. */
export type Points = readonly (readonly number[])[];

/** Refuses anything but a list of at least `least` positions. */
export function checkPoints(name: string, points: unknown, least: number): void {
  checkArgument(Array.isArray(points), name, "an array of positions", points);
  for (let i = 0; i < points.length; i++) {
    if (!isPosition(points[i])) checkPosition(points[i] as Position, `${name}[${i}]`);
  }
  if (points.length < least) {
    throw new GeoError("INVALID_ARGUMENT", `Too few points: ${name} needs at least ${least}, got ${points.length}`);
  }
}
