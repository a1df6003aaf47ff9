import type { Position } from "@geo/core";
import { planarDistance } from "@geo/core/kernel";
import type { Circle } from "../types.js";
import { signBeyond, slackOf } from "./oval.js";
import { direction, step } from "./plane.js";

/** Where two circles meet: left of the line from the first center to the second, then right of it. */
export function meetCircles(first: Circle, second: Circle, slack = slackOf(first) + slackOf(second)): Position[] {
  // The smaller circle gives the points more digits.
  if (first.radius > second.radius) return meetCircles(second, first, slack).reverse();
  const apart = planarDistance(first.center, second.center);
  const sum = first.radius + second.radius;
  const difference = second.radius - first.radius;
  const outside = signBeyond(apart - sum, slack);
  const inside = signBeyond(difference - apart, slack);
  if (outside > 0 || inside > 0) return [];

  const unit = direction(first.center, second.center);
  if (outside === 0) return [step(first.center, unit, first.radius)];
  if (apart <= slack) return [];
  if (inside === 0) return [step(first.center, unit, -first.radius)];

  const ahead = ((apart - second.radius) * (apart + second.radius) + first.radius ** 2) / (2 * apart);
  const aside = Math.sqrt(Math.max(0, (first.radius - ahead) * (first.radius + ahead)));
  return [step(first.center, unit, ahead, aside), step(first.center, unit, ahead, -aside)];
}
