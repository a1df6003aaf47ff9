import type { Position, PositionLimitOptions } from "@geo/core";
import { positionBudget } from "@geo/core/kernel";
import type { RotationOptions } from "../types.js";
import { checkNumber, readOptions } from "./check.js";
import { FULL_TURN, polar } from "./plane.js";

/** Points evenly spaced round a center, by rising angle. */
export function spacedAround(
  center: Position,
  radius: number,
  count: number,
  options: (RotationOptions & PositionLimitOptions) | undefined,
): Position[] {
  const { rotation = 0 } = readOptions(options);
  checkNumber("rotation", rotation);
  positionBudget(options)(count);
  return Array.from({ length: count }, (_, i) => polar(center, radius, rotation + FULL_TURN * (i / count)));
}
