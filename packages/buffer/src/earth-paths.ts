// Curves on WGS84 as chains of segments that are straight in longitude and latitude.
import type { Position } from "@geo/core";
import { EARTH_RADIUS, geodesicCourse, geodesicDestination } from "@geo/core/earth";
import { hypotenuse, RADIANS, wrapDegrees } from "@geo/core/kernel";

const METERS_PER_DEGREE = 111_700;

/** How closely to follow a curve, and who to tell of the positions that takes. */
export interface Fineness {
  meters: number;
  spend: (count: number) => void;
}

/**
 * Adds to `path` the positions after `start`, up to `end`, that follow a curve to within the fineness.
 *
 * @param length - The curve's length in metres, or more.
 * @param at - The position a share of the way along it.
 */
export function followCurve(
  path: Position[],
  start: Position,
  end: Position,
  length: number,
  at: (share: number) => Position,
  fineness: Fineness,
): void {
  const halve = (from: Position, to: Position, first: number, last: number): void => {
    const span = (last - first) * length;
    const lon = wrapDegrees(to[0] - from[0]);
    // No gently curved line strays further from its chord on the map than this, so most need no closer look.
    const steepness = 1 + Math.tan(Math.max(Math.abs(from[1]), Math.abs(to[1])) * RADIANS);
    const mayStray = (span * span * steepness) / (2 * EARTH_RADIUS);
    if (span > fineness.meters && mayStray > fineness.meters) {
      const share = (first + last) / 2;
      const middle = at(share);
      const east =
        wrapDegrees(middle[0] - from[0] - lon / 2) *
        Math.cos(Math.min(Math.abs(middle[1]), Math.abs(from[1] + to[1]) / 2) * RADIANS);
      const strays = hypotenuse(east, middle[1] - (from[1] + to[1]) / 2) * METERS_PER_DEGREE;
      // The middle of an S, as across the equator, lies on the chord, so that much bend is ruled out by length.
      const mayWiggle = (span * span * span) / (10 * EARTH_RADIUS * EARTH_RADIUS);
      if (strays > fineness.meters || mayWiggle > fineness.meters || Math.abs(lon) > 20) {
        halve(from, middle, first, share);
        halve(middle, to, share, last);
        return;
      }
    }
    fineness.spend(1);
    path.push(to);
  };
  halve(start, end, 0, 1);
}

/** A path with its geodesic edges followed to within the fineness. An edge gets the same positions either way. */
export function followGeodesics(path: Position[], fineness: Fineness): Position[] {
  const flat = path.map(([lon, lat]) => [lon, lat]);
  const result = flat.slice(0, 1);
  for (let i = 1; i < flat.length; i++) {
    const isForward = (flat[i][0] - flat[i - 1][0] || flat[i][1] - flat[i - 1][1]) > 0;
    const [from, to] = isForward ? [flat[i - 1], flat[i]] : [flat[i], flat[i - 1]];
    const { meters, bearing } = geodesicCourse(from, to);
    const edge = [from];
    followCurve(edge, from, to, meters, (share) => geodesicDestination(from, share * meters, bearing), fineness);
    if (!isForward) edge.reverse();
    for (let k = 1; k < edge.length; k++) result.push(edge[k]);
  }
  return result;
}
