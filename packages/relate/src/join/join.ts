import type {
  Aggregate,
  Aggregated,
  Feature,
  FeatureCollection,
  FeatureInput,
  GeoInput,
  GeoJson,
  Geometry,
  MergedProperties,
} from "@geo/core";
import { checkFeature, inFeature, mapFeatures, membersOf } from "@geo/core/kernel";
import { createMatcher, type JoinOptions } from "./matcher.js";
import { propertyDrawer } from "./properties.js";

/** Options of `joinFeatures` and `createJoin`. */
export interface JoinFeaturesOptions<A = Aggregate | undefined, D extends string = string> extends JoinOptions {
  /**
   * The new properties to make from a feature's matches, such as `{ people: ["sum", "population"] }`.
   * Without it, the properties of the first match are copied.
   */
  aggregate?: A;
  /** In a nearest join, names a new property for the distance to the match. It is `null` where there is none. */
  distanceProperty?: D | undefined;
}

/** The properties that a join gives from the left ones `L`, the right ones `R`, its aggregate and its distance property. */
export type Joined<L, R, A = undefined, D extends string = never> = (A extends undefined
  ? MergedProperties<L, Partial<R>>
  : NonNullable<L> & Aggregated<A, R>) &
  Record<D, number | null>;

/** A right layer, indexed, to which features are joined one at a time. The methods need no `this`. */
export interface Join<R, A = undefined, D extends string = never> {
  /** The indexes of the right features that a geometry or feature matches, in rising order. */
  matches: (left: GeoJson) => number[];
  /** One feature of what `joinFeatures` gives. */
  join: <G extends Geometry | null, L>(left: Feature<G, L>) => Feature<G, Joined<L, R, A, D>>;
}

type AnyFeature = Feature<Geometry | null, unknown>;
type AnyOptions = JoinFeaturesOptions<Aggregate<Geometry | null, unknown> | undefined> | undefined;

/**
 * Finds which members of one layer match which of another. A layer holds features or bare geometries, of any type.
 * Null and empty geometries match nothing.
 *
 * @returns Every matching `[leftIndex, rightIndex]`, sorted by the first and then the second.
 * @throws GeoError for an unknown predicate, or one that names a malformed feature.
 */
export function spatialJoin(
  left: GeoInput,
  right: GeoInput,
  options?: JoinOptions,
): [leftIndex: number, rightIndex: number][] {
  const match = createMatcher(membersOf<GeoJson>(right), options);
  const pairs: [number, number][] = [];
  const addPairs = (member: GeoJson, leftIndex: number): void => {
    for (const rightIndex of match(member).indexes) pairs.push([leftIndex, rightIndex]);
  };
  mapFeatures(membersOf<GeoJson>(left), addPairs, "left");
  return pairs;
}

/**
 * Gives every feature of `left`, in order and with its id and geometry, new properties drawn from its matches in
 * `right`.
 *
 * With `aggregate`, those are the properties that it names. Without, they are the properties of the first match, and
 * a name that `left` also has becomes `name_2`; a feature with no match gains nothing.
 *
 * @throws GeoError that names the feature and the property, for a value that an aggregate cannot take, or for a new
 * property that a left feature already has.
 *
 * @example
 * ```ts
 * joinFeatures(counties, towns, { aggregate: { people: ["sum", "population"], towns: ["count"] } });
 * ```
 */
export function joinFeatures<
  G extends Geometry | null,
  L,
  H extends Geometry | null,
  R,
  const A extends Aggregate<H, R> | undefined = undefined,
  D extends string = never,
>(
  left: FeatureInput<G, L>,
  right: FeatureInput<H, R>,
  options?: JoinFeaturesOptions<A, D>,
): FeatureCollection<G, Joined<L, R, A, D>> {
  const features = checkedFeatures(left, "left");
  const { join } = startJoin(checkedFeatures(right, "right"), options as AnyOptions, features);
  return { type: "FeatureCollection", features: mapFeatures(features, join, "left") as never };
}

/**
 * Indexes `right` once, for joining features that come one at a time, as from a stream. The options are those of
 * `joinFeatures`. A copied name becomes `name_2` from the first left feature on that has it too, so name the new
 * properties with `aggregate` where left features differ in theirs.
 */
export function createJoin<
  H extends Geometry | null,
  R,
  const A extends Aggregate<H, R> | undefined = undefined,
  D extends string = never,
>(right: FeatureInput<H, R>, options?: JoinFeaturesOptions<A, D>): Join<R, A, D> {
  const { matches, join } = startJoin(checkedFeatures(right, "right"), options as AnyOptions, []);
  let count = 0;
  return {
    matches,
    join: (feature) => {
      const index = count++;
      try {
        checkFeature(feature);
        return join(feature) as never;
      } catch (error) {
        throw inFeature(error, feature, index, "left");
      }
    },
  };
}

/** The matcher checks their coordinates as it reads them. */
function checkedFeatures(layer: FeatureInput<Geometry | null, unknown>, name: string): readonly AnyFeature[] {
  const features = membersOf<AnyFeature>(layer);
  mapFeatures(features, checkFeature, name);
  return features;
}

function startJoin(
  right: readonly AnyFeature[],
  options: AnyOptions,
  knownLeft: readonly AnyFeature[],
): { matches: (left: GeoJson) => number[]; join: (left: AnyFeature) => AnyFeature } {
  const match = createMatcher(right, options);
  const draw = propertyDrawer(right, options, knownLeft);
  return {
    matches: (left) => match(left).indexes,
    join: (left) => {
      const joined = { ...left };
      joined.properties = draw(left.properties ?? {}, match(left));
      return joined;
    },
  };
}
