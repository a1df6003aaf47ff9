import { eachPath } from "../model/part.js";
import { samePlace } from "../model/path.js";
import type { GeoInput, Point } from "../model/types.js";

/**
 * The mean x and y of all vertices, whatever they belong to. The position that closes a ring does not count again.
 * Unlike `centroid`, it leans to where the vertices are dense. An empty geometry gives an empty point.
 */
export function vertexCentroid(geometry: GeoInput): Point {
  // The offsets from the first vertex keep the digits of a small shape far from the origin.
  const sum = { originX: NaN, originY: NaN, x: 0, y: 0, count: 0 };
  eachPath(geometry, (path, isRing) => {
    const isClosed = isRing && path.length > 1 && samePlace(path[0], path[path.length - 1]);
    const count = isClosed ? path.length - 1 : path.length;
    if (sum.count === 0 && count > 0) {
      sum.originX = path[0][0];
      sum.originY = path[0][1];
    }
    let { x, y } = sum;
    for (let i = 0; i < count; i++) {
      x += path[i][0] - sum.originX;
      y += path[i][1] - sum.originY;
    }
    sum.x = x;
    sum.y = y;
    sum.count += count;
  });
  const { originX, originY, x, y, count } = sum;
  return { type: "Point", coordinates: count > 0 ? [originX + x / count, originY + y / count] : [] };
}
