import { GeoError } from "@geo/core";

/** A feature, as far as the getters care. */
export interface HasProperties {
  id?: string | number | undefined;
  properties: unknown;
}

function getProperty<T, F>(
  feature: HasProperties,
  key: string,
  expected: string,
  fits: (value: unknown) => boolean,
  fallback: F[],
): T | F {
  const properties = (feature?.properties ?? {}) as Record<string, unknown>;
  const value = Object.hasOwn(properties, key) ? properties[key] : undefined;
  if (fits(value)) return value as T;
  if (value == null && fallback.length > 0) return fallback[0];

  const owner = feature?.id === undefined ? "" : ` of feature ${feature.id}`;
  const shown =
    typeof value === "string"
      ? `"${value.slice(0, 40)}"`
      : typeof value === "number"
        ? value
        : `a value of type ${typeof value}`;
  throw new GeoError(
    "INVALID_PROPERTY",
    `Expected ${expected} as property "${key}"${owner} but found ${value == null ? "none" : shown}`,
  );
}

/**
 * A property that must be a string. Like all the getters, it converts nothing.
 *
 * @param fallback - Returned where the property is missing or null. It may be `undefined`.
 * @throws GeoError if the property has another type, or is missing and there is no fallback.
 */
export function stringProperty<F = never>(
  feature: HasProperties,
  key: string,
  ...fallback: [] | [fallback: F]
): string | F {
  return getProperty<string, F>(feature, key, "a string", (value) => typeof value === "string", fallback);
}

/** As `stringProperty`, for a finite number. */
export function numberProperty<F = never>(
  feature: HasProperties,
  key: string,
  ...fallback: [] | [fallback: F]
): number | F {
  return getProperty<number, F>(feature, key, "a number", Number.isFinite, fallback);
}

/** As `stringProperty`, for a whole number that a double holds exactly. */
export function integerProperty<F = never>(
  feature: HasProperties,
  key: string,
  ...fallback: [] | [fallback: F]
): number | F {
  return getProperty<number, F>(feature, key, "a whole number", Number.isSafeInteger, fallback);
}

/** As `stringProperty`, for true or false. */
export function booleanProperty<F = never>(
  feature: HasProperties,
  key: string,
  ...fallback: [] | [fallback: F]
): boolean | F {
  return getProperty<boolean, F>(feature, key, "true or false", (value) => typeof value === "boolean", fallback);
}
