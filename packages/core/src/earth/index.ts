export { cutAtAntimeridian } from "./antimeridian.js";
export {
  geodesicArea,
  geodesicCourse,
  type GeodesicCourse,
  geodesicDestination,
  geodesicDistance,
  geodesicLength,
} from "./geodesic.js";
export { fromMercator, mercatorScale, toMercator } from "./mercator.js";
export {
  EARTH_RADIUS,
  fastSphericalDistance,
  haversineDistance,
  sphericalArea,
  sphericalBearing,
  sphericalBoxAround,
  sphericalDestination,
  sphericalLength,
  sphericalMidpoint,
  sphericalPadBox,
  sphericalPointAlong,
} from "./sphere.js";
