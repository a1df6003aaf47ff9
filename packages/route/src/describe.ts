import type { LineString, Position } from "@geo/core";
import { withMeasure } from "@geo/core/kernel";
import type { Edges } from "./edges.js";
import { positionAt, type Spot } from "./spot.js";
import type { Leg, Route } from "./types.js";

/** Travel along a half-edge, between two shares of its length. */
export interface Step {
  half: number;
  from: number;
  to: number;
}

/** The line, totals and legs of a way that was found. */
export function describeRoute<P>(
  edges: Edges<P>,
  start: Spot,
  steps: Step[],
  end: Spot,
): Pick<Route<P>, "line" | "distance" | "time" | "legs"> {
  const legs: Leg<P>[] = [];
  let distance = 0;
  let time = 0;
  steps.forEach(({ half, from, to }, i) => {
    const { road } = edges.lineOf(half);
    if (legs.at(-1)?.road !== road) legs.push({ road, distance: 0, time: 0, startIndex: i, endIndex: i });
    const leg = legs[legs.length - 1];
    const length = (to - from) * edges.lengths[half >> 1];
    const duration = length / edges.speedOf(half);
    leg.distance += length;
    leg.time += duration;
    leg.endIndex++;
    distance += length;
    time += duration;
  });
  return { line: lineOf(edges, start, steps, end), distance, time, legs };
}

function lineOf(edges: Edges<unknown>, start: Spot, steps: Step[], end: Spot): LineString {
  if (steps.length === 0) {
    const coordinates = [start.position.slice(), start.position.slice()];
    return withMeasure({ type: "LineString", coordinates }, edges.lineOf(2 * start.edge).measured);
  }

  // Z and M come from the lines travelled, which need not be those that the ends snapped to.
  const at = (half: number, share: number): Position => positionAt(edges, half >> 1, half & 1 ? 1 - share : share);
  const coordinates = [at(steps[0].half, steps[0].from), ...steps.map(({ half, to }) => at(half, to))];
  coordinates[0].splice(0, 2, start.position[0], start.position[1]);
  coordinates[steps.length].splice(0, 2, end.position[0], end.position[1]);

  const { measured } = edges.lineOf(steps[0].half);
  const isMixed = steps.some(({ half }) => edges.lineOf(half).measured !== measured);
  const size = isMixed ? 2 : coordinates.reduce((least, { length }) => Math.min(least, length), Infinity);
  for (const position of coordinates) if (position.length > size) position.length = size;
  return withMeasure({ type: "LineString", coordinates }, measured && size > 2);
}
