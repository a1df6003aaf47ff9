import type { GeoJson } from "@geo/core";
import {
  checkArgument,
  checkOneOf,
  checkOptions,
  checkPlanarUnits,
  checkReach,
  checkUnits,
  lonePosition,
  mapFeatures,
} from "@geo/core/kernel";
import { type Test, TESTS } from "../prepared/operand.js";
import { LayerIndex } from "./layer-index.js";
import { type Metric, PLANAR } from "./metric.js";
import { SPHERICAL } from "./spherical.js";

/**
 * What a left feature must do to match a right one, read as "left `contains` right".
 *
 * - The predicates from `intersects` to `equals` are the functions of those names.
 * - `withinDistance` matches all that are within `maxDistance`, and `nearest` the nearest one, or the first of several.
 * - The `spherical` ones do the same for longitudes and latitudes, in metres, with edges along great circles.
 */
export type JoinPredicate =
  | "intersects"
  | "contains"
  | "within"
  | "covers"
  | "coveredBy"
  | "touches"
  | "crosses"
  | "overlaps"
  | "equals"
  | "withinDistance"
  | "nearest"
  | "sphericalWithinDistance"
  | "sphericalNearest";

/** Options of `spatialJoin`. */
export interface JoinOptions {
  /** What makes a match. Default `"intersects"`. */
  predicate?: JoinPredicate | undefined;
  /**
   * How far a match may be, in metres for the spherical predicates and otherwise in the unit of the coordinates.
   * Joins within a distance need it, and for the nearest it is optional.
   */
  maxDistance?: number | undefined;
}

/** The members of the right layer that one left member matches. */
export interface Matches {
  /** In rising order. */
  indexes: number[];
  /** How far the match of a nearest join is. */
  distance?: number;
}

/** Checks a left member, and finds its matches. */
export type Matcher = (left: GeoJson) => Matches;

const DISTANCE_PREDICATES = ["withinDistance", "nearest", "sphericalWithinDistance", "sphericalNearest"];

/** Tells whether a predicate matches only the nearest. */
export function isNearest(predicate: JoinPredicate | undefined): boolean {
  return predicate === "nearest" || predicate === "sphericalNearest";
}

/** Checks the options and the right layer, and indexes it. */
export function createMatcher(right: readonly GeoJson[], options: JoinOptions | undefined): Matcher {
  checkOptions(options);
  const { predicate = "intersects", maxDistance } = options ?? {};
  checkOneOf("predicate", predicate, [...Object.keys(TESTS), ...DISTANCE_PREDICATES]);
  const isSpherical = predicate.startsWith("spherical");
  (isSpherical ? checkUnits : checkPlanarUnits)(options);

  if (!DISTANCE_PREDICATES.includes(predicate)) {
    if (maxDistance !== undefined) {
      const expected = `left out, unless the predicate is ${DISTANCE_PREDICATES.join(" or ")}`;
      checkArgument(false, "maxDistance", expected, maxDistance);
    }
    return matchMeeting(right, TESTS[predicate as keyof typeof TESTS]);
  }
  const reach = maxDistance ?? (isNearest(predicate) ? Infinity : undefined);
  checkReach("maxDistance", reach);
  const match = isNearest(predicate) ? matchNearest : matchWithin;
  return isSpherical ? match(right, SPHERICAL, reach) : match(right, PLANAR, reach);
}

function matchMeeting(right: readonly GeoJson[], test: Test): Matcher {
  const members = mapFeatures(right, PLANAR.read, "right");
  const index = new LayerIndex(members.length, (i) => PLANAR.boxesOf(members[i]));
  return (left) => {
    const own = PLANAR.read(left);
    const indexes: number[] = [];
    index.meeting(PLANAR.boxesOf(own), (i) => test(own, members[i]) && indexes.push(i));
    return { indexes: rising(indexes) };
  };
}

function matchWithin<T>(right: readonly GeoJson[], metric: Metric<T>, reach: number): Matcher {
  const members = mapFeatures(right, metric.read, "right");
  const index = new LayerIndex(members.length, (i) => metric.boxesOf(members[i]));
  return (left) => {
    const own = metric.read(left);
    const indexes: number[] = [];
    index.near(metric.boundsOf(own), reach, (i) => {
      if (metric.gap(own, members[i], reach) <= reach) indexes.push(i);
      return reach;
    });
    return { indexes: rising(indexes) };
  };
}

function matchNearest<T>(right: readonly GeoJson[], metric: Metric<T>, reach: number): Matcher {
  const members = mapFeatures(right, metric.read, "right");
  // Of points in one place only the first can match, and a crowd of them would tie in every search.
  const places = new Set<string>();
  const index = new LayerIndex(members.length, (i) => {
    const position = lonePosition(right[i]);
    const isRepeat = position && places.size === places.add(`${position[0]} ${position[1]}`).size;
    return isRepeat ? [] : metric.boxesOf(members[i]);
  });
  places.clear();

  return (left) => {
    const own = metric.read(left);
    let nearest = Infinity;
    let distance = reach;
    index.near(metric.boundsOf(own), reach, (i) => {
      const gap = metric.gap(own, members[i], distance);
      if (gap > distance || (gap === distance && i > nearest)) return distance;
      nearest = i;
      return (distance = gap);
    });
    return nearest === Infinity ? { indexes: [] } : { indexes: [nearest], distance };
  };
}

function rising(indexes: number[]): number[] {
  if (indexes.length < 2) return indexes;
  // A typed array sorts several times as fast, but costs more to make than a short sort.
  return indexes.length < 32 ? indexes.sort((a, b) => a - b) : Array.from(new Int32Array(indexes).sort());
}
