// The `aggregate` option, which sums up a group of features in new properties.
import { checkArgument } from "./check.js";
import { GeoError } from "./error.js";
import { mapFeatures } from "./features.js";
import { propertyOf } from "./properties.js";
import { setOwn } from "./set-own.js";
import type { Feature, Geometry, Properties } from "./types.js";

type PropertyName<P> = [keyof NonNullable<P>] extends [never] ? string : keyof NonNullable<P> & string;

/**
 * Names each new property, and says how to make it from a group of features: for example
 * `{ people: ["sum", "population"], towns: ["count"] }`. Null and missing values are skipped.
 *
 * - `count` counts the features, or with a property those that have a value.
 * - `sum` and `mean` take numbers. With no value, the sum is 0 and the mean is `null`.
 * - `min` and `max` take numbers, texts or dates, all of one kind. With no value they are `null`.
 * - `first` is the first value in the layer's order, or `null`, and `list` is all of them.
 * - A function gets the features of the group, in the layer's order.
 */
export type Aggregate<G extends Geometry | null = Geometry | null, P = Properties> = Record<
  string,
  | readonly ["count"]
  | readonly ["count" | "sum" | "mean" | "min" | "max" | "first" | "list", PropertyName<P>]
  | ((features: Feature<G, P>[]) => unknown)
>;

type ValueOf<P, Name> = Name extends keyof NonNullable<P> ? NonNullable<NonNullable<P>[Name]> : unknown;

/** The properties that the aggregate `A` makes from features with the properties `P`. */
export type Aggregated<A, P> = {
  -readonly [K in keyof A]: A[K] extends (features: never) => infer Result
    ? Result
    : A[K] extends readonly ["count" | "sum", ...unknown[]]
      ? number
      : A[K] extends readonly ["mean", unknown]
        ? number | null
        : A[K] extends readonly ["list", infer Name]
          ? ValueOf<P, Name>[]
          : A[K] extends readonly [string, infer Name]
            ? ValueOf<P, Name> | null
            : never;
};

interface Reducer {
  /** The kinds of value that it takes, if not all. One column holds one kind. */
  takes?: string[];
  /** Gets the values that are not null. Texts and dates compare as numbers do. */
  reduce: (values: number[]) => unknown;
}

const ORDERED = ["number", "text", "date"];

function sum(values: number[]): number {
  return values.reduce((total, value) => total + Number(value), 0);
}

const REDUCERS: Record<string, Reducer> = {
  count: { reduce: (values) => values.length },
  sum: { takes: ["number"], reduce: sum },
  mean: { takes: ["number"], reduce: (values) => (values.length > 0 ? sum(values) / values.length : null) },
  min: { takes: ORDERED, reduce: (values) => values.reduce((a, b) => (b < a ? b : a), values[0]) ?? null },
  max: { takes: ORDERED, reduce: (values) => values.reduce((a, b) => (b > a ? b : a), values[0]) ?? null },
  first: { reduce: (values) => values[0] ?? null },
  list: { reduce: (values) => values },
};

function kindOf(value: unknown): string {
  if (typeof value === "string") return "text";
  if (typeof value === "number") return Number.isFinite(value) ? "number" : "non-finite number";
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? "number" : "too large integer";
  return value instanceof Date && !Number.isNaN(value.getTime()) ? "date" : typeof value;
}

/** One property of every feature, checked to be of the kinds that `operation` takes. */
function readColumn(
  features: readonly Feature<Geometry | null, unknown>[],
  operation: string,
  property: string,
  layer?: string,
): unknown[] {
  let kinds = REDUCERS[operation].takes;
  const read = (feature: Feature<Geometry | null, unknown>): unknown => {
    const value = propertyOf(feature, property);
    if (value == null || !kinds) return value;
    const kind = kindOf(value);
    if (!kinds.includes(kind)) {
      const shown = typeof value === "object" ? "" : ` "${(value as number).toString().slice(0, 80)}"`;
      const expected = `a ${kinds.join(" or ")} for the ${operation} of property "${property}"`;
      throw new GeoError("INVALID_PROPERTY", `Expected ${expected} but found the ${kind}${shown}`);
    }
    if (kinds.length > 1) kinds = [kind];
    return value;
  };
  return mapFeatures(features, read, layer);
}

/**
 * Checks the `aggregate` option, and every value that it will read from `features`. Returns a function that gives the
 * new properties of a group, from the indexes of its members in rising order.
 */
export function readAggregate<G extends Geometry | null, P>(
  aggregate: Aggregate<G, P> | undefined = {},
  features: readonly Feature<G, P>[],
  layer?: string,
): (members: readonly number[]) => Record<string, unknown> {
  const isRecord = typeof aggregate === "object" && aggregate !== null && !(Symbol.iterator in aggregate);
  checkArgument(isRecord, "aggregate", 'an object such as { people: ["sum", "population"] }', aggregate);

  const makerOf = (name: string, rule: Aggregate<G, P>[string]): ((members: readonly number[]) => unknown) => {
    if (typeof rule === "function") return (members) => rule(members.map((index) => features[index]));
    const [operation, property] = (Array.isArray(rule) ? rule : []) as string[];
    if (operation === "count" && property === undefined) return (members) => members.length;
    const isKnown = Object.hasOwn(REDUCERS, operation) && typeof property === "string" && rule.length === 2;
    if (!isKnown) {
      const expected = `a function, ["count"] or [${Object.keys(REDUCERS).join(" | ")}, property]`;
      checkArgument(false, `The aggregate "${name}"`, expected, rule);
    }
    const column = readColumn(features, operation, property, layer) as number[];
    const { reduce } = REDUCERS[operation];
    return (members) => reduce(members.map((index) => column[index]).filter((value) => value != null));
  };
  const makers = Object.entries(aggregate).map(([name, rule]) => ({ name, make: makerOf(name, rule) }));

  return (members) => {
    const properties: Record<string, unknown> = {};
    for (const { name, make } of makers) setOwn(properties, name, make(members));
    return properties;
  };
}
