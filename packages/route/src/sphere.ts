import { EARTH_RADIUS, haversineDistance, sphericalBearing, sphericalDestination } from "@geo/core/earth";
import { checkLonLat, RADIANS, wrapDegrees } from "@geo/core/kernel";
import { chord, type Space } from "./space.js";

/** Edges are arcs of great circles, and points are in metres from the Earth's centre. */
export const SPHERE: Space = {
  distance: haversineDistance,
  bulge: (length) => (length * length) / (8 * EARTH_RADIUS),

  check: checkLonLat,

  embed(position, points, at) {
    const degrees = wrapDegrees(position[0]);
    const lon = (degrees === -180 ? 180 : degrees) * RADIANS;
    const lat = position[1] * RADIANS;
    const fromAxis = Math.abs(position[1]) === 90 ? 0 : EARTH_RADIUS * Math.cos(lat);
    points[at] = fromAxis * Math.cos(lon);
    points[at + 1] = fromAxis * Math.sin(lon);
    points[at + 2] = EARTH_RADIUS * Math.sin(lat);
  },

  nearestShare(points, a, b, point) {
    // Work in the plane of the arc, with one axis through a and the other along the arc from there. All is taken
    // relative to a, so that a short edge keeps its digits.
    const edge = chord(points, a, points, b);
    const edgeDrop = (edge * edge) / (2 * EARTH_RADIUS);
    const reach = chord(points, a, point, 0);
    const pointDrop = (reach * reach) / (2 * EARTH_RADIUS);
    let product = 0;
    for (let i = 0; i < 3; i++) product += (point[i] - points[a + i]) * (points[b + i] - points[a + i]);

    const edgeRun = Math.sqrt(Math.max(0, edge * edge - edgeDrop * edgeDrop));
    const pointRun = (product - edgeDrop * pointDrop) / edgeRun;
    const share = Math.atan2(pointRun, EARTH_RADIUS - pointDrop) / Math.atan2(edgeRun, EARTH_RADIUS - edgeDrop);
    const toEnd = chord(points, b, point, 0);
    return share > 0 && share < 1 && toEnd > 0 ? share : reach <= toEnd ? 0 : 1;
  },

  along(from, to, share) {
    const position = sphericalDestination(from, share * haversineDistance(from, to), sphericalBearing(from, to));
    // A line that runs on beyond ±180 keeps its own longitudes.
    if (Math.abs(from[0]) > 180 || Math.abs(to[0]) > 180) position[0] = from[0] + wrapDegrees(position[0] - from[0]);
    return position;
  },
};
