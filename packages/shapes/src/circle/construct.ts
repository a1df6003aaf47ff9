import type { Position } from "@geo/core";
import { planarDistance } from "@geo/core/kernel";
import { checkLine, checkNumber, checkSegment } from "../shared/check.js";
import { between, direction, ifFinite, step } from "../shared/plane.js";
import type { Circle, Segment } from "../types.js";

/** The circle that has a segment as its diameter. */
export function fromDiameter(segment: Segment): Circle {
  checkSegment(segment);
  return { center: between(...segment, 0.5), radius: planarDistance(...segment) / 2 };
}

/**
 * The circle through both ends of a chord whose arc rises `height` over its middle: on the left, or on the right for
 * a negative height. Undefined for a height of zero, where the arc is straight.
 *
 * @throws GeoError if the two ends are equal.
 */
export function fromArcHeight(chord: [start: Position, end: Position], height: number): Circle | undefined {
  checkLine(chord, "chord");
  checkNumber("height", height);
  const halfChord = planarDistance(...chord) / 2;
  // Crossing chords cut each other into equal products, which gives the rest of the diameter.
  const depth = (halfChord * halfChord) / height;
  const center = ifFinite(step(between(...chord, 0.5), direction(...chord), 0, (height - depth) / 2));
  return center && { center, radius: Math.abs(height + depth) / 2 };
}
