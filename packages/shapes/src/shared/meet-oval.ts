// Where circles and ellipses meet lines and segments.
import type { Position } from "@geo/core";
import { hypotenuse, samePlace } from "@geo/core/kernel";
import { meetSegmentAndLine, meetSegments } from "./meet-straight.js";
import { asSegment, fromUnit, type Oval, placeOf, signBeyond } from "./oval.js";
import { aheadOf, alignTo, clampTo, direction, leftOf, step } from "./plane.js";

/** What an oval cuts from a line. For a line that touches or misses it, the oval's nearest point, and no length. */
interface Chord {
  /** -1 if the line cuts, 0 if it touches, 1 if it misses. */
  place: number;
  middle: Position;
  halfLength: number;
  /** The line's direction. */
  unit: Position;
}

function chordOf(oval: Oval, a: Position, b: Position): Chord {
  const { center, axis, radiusX, radiusY } = oval;
  const unit = direction(a, b);
  // The line's right-hand normal in the oval's axes, and how far the line and the oval reach along that.
  const normalX = unit[1] * axis[0] - unit[0] * axis[1];
  const normalY = -unit[0] * axis[0] - unit[1] * axis[1];
  const offset = leftOf(a, b, center);
  const reach = radiusX === radiusY ? radiusX : hypotenuse(radiusX * normalX, radiusY * normalY);
  const place = signBeyond(Math.abs(offset) - reach, oval.slack);

  const [shareX, shareY] = [radiusX / reach, radiusY / reach];
  if (place >= 0) {
    const side = Math.sign(offset);
    return { place, middle: fromUnit(oval, [side * shareX * normalX, side * shareY * normalY]), halfLength: 0, unit };
  }
  const middle = step(center, axis, offset * shareX * shareX * normalX, offset * shareY * shareY * normalY);
  return { place, middle, halfLength: shareX * shareY * Math.sqrt((reach - offset) * (reach + offset)), unit };
}

export function meetOvalAndLine(oval: Oval, a: Position, b: Position): Position[] {
  const flat = asSegment(oval);
  if (flat) return meetSegmentAndLine(flat[0], flat[1], a, b);
  const { place, middle, halfLength, unit } = chordOf(oval, a, b);
  const aheads = place > 0 ? [] : place === 0 ? [0] : [-halfLength, halfLength];
  return aheads.map((ahead) => alignTo(a, b, step(middle, unit, ahead)));
}

/** The places of the two ends decide what lies between, so edges that share a corner neither repeat nor lose a hit. */
export function meetOvalAndSegment(oval: Oval, a: Position, b: Position): Position[] {
  const flat = asSegment(oval);
  if (flat) return meetSegments(a, b, flat[0], flat[1]);
  const [placeA, placeB] = [placeOf(oval, a), placeOf(oval, b)];
  const hits = [];
  if (placeA === 0) hits.push(a);
  if (placeB === 0) hits.push(b);
  if ((placeA <= 0 && placeB <= 0) || samePlace(a, b)) return hits;

  const { place, middle, halfLength, unit } = chordOf(oval, a, b);
  const at = (ahead: number): Position => clampTo(a, b, step(middle, unit, ahead));
  const passesMiddle = aheadOf(middle, unit, a) < 0 && aheadOf(middle, unit, b) > 0;
  const passesThrough = passesMiddle && place < 0;
  if (placeA > 0 && (placeB < 0 || passesThrough)) hits.push(at(-halfLength));
  if (placeB > 0 && (placeA < 0 || passesThrough)) hits.push(at(halfLength));
  if (passesMiddle && place === 0 && hits.length === 0) hits.push(at(0));
  return hits;
}
