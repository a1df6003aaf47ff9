// A line on WGS84 is buffered in short stretches, each on an azimuthal equidistant map centred on its start.
// From a point r away from the centre, that map stretches any distance by at most r²/6R², however long it is.
import type { Position } from "@geo/core";
import { EARTH_RADIUS, geodesicCourse, geodesicDestination } from "@geo/core/earth";
import { hypotenuse, planarDistance, RADIANS, shapeOf, wrapPolygon } from "@geo/core/kernel";
import { bufferShape } from "./buffer.js";
import { type Fineness, followCurve } from "./earth-paths.js";
import type { Style } from "./style.js";

/** The greatest distance on WGS84, in metres. */
export const HALF_MERIDIAN = 20_003_931.46;
/** With stretches no longer than this, the map errs by under 0.02%. */
const LONGEST_STRETCH = 200_000;

/** Valid polygons within ±180 whose union is everything within a distance of a line or point. */
export function localBuffers(path: Position[], meters: number, style: Style, fineness: Fineness): Position[][][] {
  // Near the far side of the Earth the map stretches more.
  const reach = LONGEST_STRETCH * Math.min(1, (HALF_MERIDIAN - meters) / 12_000_000);
  // On the map a geodesic at r from the centre bends away from a chord of length l by l²r/12R².
  const longestEdge = Math.min(reach, EARTH_RADIUS * Math.sqrt((12 * fineness.meters) / reach));

  const polygons: Position[][][] = [];
  let center = path[0];
  let stretch: Position[] = [[0, 0]];
  const finish = (): void => {
    const shape = shapeOf([{ dimension: 1, paths: [stretch], measured: false }], 1);
    for (const rings of bufferShape(shape, meters, style)) {
      const onEarth = rings.map((ring) => unproject(center, ring, fineness));
      for (const polygon of wrapPolygon(onEarth, false, true) ?? [onEarth]) polygons.push(polygon);
    }
  };

  let last = center;
  for (const position of withShortEdges(path, longestEdge, fineness).slice(1)) {
    let projected = project(center, position);
    if (stretch.length > 1 && hypotenuse(projected[0], projected[1]) > reach) {
      finish();
      center = last;
      stretch = [[0, 0]];
      projected = project(center, position);
    }
    stretch.push(projected);
    last = position;
  }
  finish();
  return polygons;
}

function withShortEdges(path: Position[], longest: number, { spend }: Fineness): Position[] {
  const result = [path[0]];
  for (let i = 1; i < path.length; i++) {
    const { meters, bearing } = geodesicCourse(path[i - 1], path[i]);
    const count = Math.ceil(meters / longest);
    spend(count);
    for (let k = 1; k < count; k++) result.push(geodesicDestination(path[i - 1], (meters * k) / count, bearing));
    if (count > 0) result.push(path[i]);
  }
  return result;
}

function project(center: Position, position: Position): Position {
  const { meters, bearing } = geodesicCourse(center, position);
  return [meters * Math.sin(bearing * RADIANS), meters * Math.cos(bearing * RADIANS)];
}

function unproject(center: Position, ring: Position[], fineness: Fineness): Position[] {
  const placeOf = (x: number, y: number): Position =>
    geodesicDestination(center, hypotenuse(x, y), Math.atan2(x, y) / RADIANS);
  const result = [placeOf(ring[0][0], ring[0][1])];
  for (let i = 1; i < ring.length; i++) {
    const [ax, ay] = ring[i - 1];
    const [bx, by] = ring[i];
    const at = (share: number): Position => placeOf(ax + share * (bx - ax), ay + share * (by - ay));
    followCurve(result, result[result.length - 1], placeOf(bx, by), planarDistance(ring[i - 1], ring[i]), at, fineness);
  }
  return result;
}
