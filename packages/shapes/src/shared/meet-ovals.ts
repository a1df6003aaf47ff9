// Where two ellipses meet. One is walked round, and its level in the other is watched: 1 on that one's outline.
import type { Position } from "@geo/core";
import { hypotenuse, planarDistance } from "@geo/core/kernel";
import { meetOvalAndSegment } from "./meet-oval.js";
import { asSegment, fromUnit, majorRadius, type Oval, placeOf, toLocal } from "./oval.js";
import { FULL_TURN, unitVector } from "./plane.js";
import { bisect, signChanges } from "./roots.js";

/** The up to four points where two ovals meet, unordered. None if they coincide. */
export function meetOvals(walked: Oval, other: Oval): Position[] {
  if (majorRadius(walked) > majorRadius(other)) return meetOvals(other, walked);
  const [flat, otherFlat] = [asSegment(walked), asSegment(other)];
  if (flat) return meetOvalAndSegment(other, ...flat);
  if (otherFlat) return meetOvalAndSegment(walked, ...otherFlat);
  const slack = walked.slack + other.slack;
  if (planarDistance(walked.center, other.center) > majorRadius(walked) + majorRadius(other) + slack) return [];

  const image = imageIn(other, walked);
  const pointAt = (angle: number): Position => fromUnit(walked, unitVector(angle));
  const angles = turningAngles(image);
  const places = angles.map((angle) => placeOf(other, pointAt(angle), slack));

  // The level is monotonic from each of these angles to the next, so there is at most one hit between them.
  return angles.flatMap((angle, i) => {
    const next = (i + 1) % angles.length;
    // Neighbors that are both on the outline belong to one touch. If all are, the ovals coincide.
    if (places[i] === 0) return places[next] === 0 ? [] : [pointAt(angle)];
    if (places[i] * places[next] >= 0) return [];
    const end = next === 0 ? angles[0] + FULL_TURN : angles[next];
    return [pointAt(bisect(angle, end, (each) => (levelAt(image, each) - 1) * places[i] > 0))];
  });
}

/** The curve c + u cos t + v sin t. */
type Image = [c: Position, u: Position, v: Position];

/** An oval, in the space where `frame` is the unit circle. */
function imageIn(frame: Oval, { center, axis, radiusX, radiusY }: Oval): Image {
  const [cos, sin] = toLocal({ ...frame, center: [0, 0] }, axis);
  const shrink = ([x, y]: Position): Position => [x / frame.radiusX, y / frame.radiusY];
  return [
    shrink(toLocal(frame, center)),
    shrink([radiusX * cos, radiusX * sin]),
    shrink([-radiusY * sin, radiusY * cos]),
  ];
}

function levelAt([c, u, v]: Image, angle: number): number {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return hypotenuse(c[0] + u[0] * cos + v[0] * sin, c[1] + u[1] * cos + v[1] * sin);
}

/** Rising angles over one turn that include every highest and lowest level. */
function turningAngles([c, u, v]: Image): number[] {
  const dot = (p: Position, q: Position): number => p[0] * q[0] + p[1] * q[1];
  // Half the derivative of the squared level is a cos t + b sin t + p cos 2t + q sin 2t.
  const p = dot(u, v);
  const q = (dot(v, v) - dot(u, u)) / 2;
  return [1, -1].flatMap((sign, half) => {
    // Over each half turn, that is a quartic in tan(t / 2), which runs from -1 to 1.
    const a = sign * dot(c, v);
    const b = -sign * dot(c, u);
    const tangents = [-1, ...signChanges([p - a, 2 * b - 4 * q, -6 * p, 2 * b + 4 * q, p + a])];
    return tangents.map((tangent) => half * Math.PI + 2 * Math.atan(tangent));
  });
}
