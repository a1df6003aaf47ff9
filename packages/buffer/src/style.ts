import type { PositionLimitOptions } from "@geo/core";
import { checkArgument, checkCount, checkOptions, checkPositive, positionBudget } from "@geo/core/kernel";

/** Options of everything that draws arcs. */
export interface ArcOptions extends PositionLimitOptions {
  /** The segments in a quarter circle. Default 8, which cuts an arc by at most 0.5% of its radius. */
  quadrantSegments?: number | undefined;
}

/** Options of `offsetCurve`. */
export interface OffsetOptions extends ArcOptions {
  /** The shape of outer corners. Default `"round"`. */
  join?: "round" | "miter" | "bevel" | undefined;
  /** A miter that would reach further than this many distances from its corner is cut off there. Default 5. */
  miterLimit?: number | undefined;
}

/** Options of `buffer`. */
export interface BufferOptions extends OffsetOptions {
  /** The shape of the ends of lines, and of points. Default `"round"`. */
  cap?: "round" | "flat" | "square" | undefined;
  /** Buffers lines on one side only, with flat ends. A negative distance then means the other side. */
  side?: "left" | "right" | undefined;
}

/** Checked options. */
export interface Style {
  /** The largest angle of one segment of an arc. */
  step: number;
  cap: "round" | "flat" | "square";
  join: "round" | "miter" | "bevel";
  miterLimit: number;
  side: "left" | "right" | undefined;
  /** Hears of positions before they are made. */
  spend: (count: number) => void;
  /** Refuses at once if so many whole circles would pass the limit on positions. */
  foresee: (circles: number) => void;
}

export function readStyle(options: BufferOptions | undefined): Style {
  checkOptions(options);
  const { quadrantSegments = 8, cap = "round", join = "round", miterLimit = 5, side } = options ?? {};
  checkCount("quadrantSegments", quadrantSegments, 1);
  checkChoice("cap", cap, ["round", "flat", "square"]);
  checkChoice("join", join, ["round", "miter", "bevel"]);
  checkPositive("miterLimit", miterLimit);
  checkChoice("side", side ?? "left", ["left", "right"]);
  const step = Math.PI / 2 / quadrantSegments;
  const foresee = (circles: number): void => positionBudget(options)(4 * quadrantSegments * circles);
  return { step, cap, join, miterLimit, side, spend: positionBudget(options), foresee };
}

function checkChoice(name: string, value: string, choices: string[]): void {
  if (!choices.includes(value)) checkArgument(false, name, choices.join(" or "), value);
}
