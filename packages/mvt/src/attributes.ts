import { type Feature, type Geometry, GeoError } from "@geo/core";

export type Value = string | number | bigint | boolean;

/** What a tile stores of a feature besides its geometry. */
export interface Attributes {
  id: number | bigint | undefined;
  /** Keys and values by turns. */
  tags: Value[];
}

/** @param place - Gives the feature's path, for an error. */
export function attributesOf(feature: Feature<Geometry | null, unknown>, place: () => string): Attributes {
  const properties = (feature.properties ?? {}) as Record<string, unknown>;
  const tags: Value[] = [];
  const add = (key: string, value: unknown): void => {
    if (value == null) return;
    try {
      tags.push(wellFormed(key), storable(value));
    } catch (cause) {
      const message = `A tile cannot hold the property "${key}" of ${place()}: ${(cause as Error).message}`;
      throw new GeoError("INVALID_PROPERTY", message, { cause });
    }
  };
  if (typeof properties !== "object" || Symbol.iterator in properties)
    throw new GeoError("INVALID_PROPERTY", `Expected a plain object at ${place()}.properties`);
  for (const key of Object.keys(properties)) add(key, properties[key]);

  const id = tileId(feature.id);
  if (id === undefined && feature.id != null) {
    let key = "id";
    while (properties[key] != null && properties[key] !== feature.id) key = `_${key}`;
    if (properties[key] == null) add(key, feature.id);
  }
  return { id, tags };
}

/** An id that the format's unsigned 64 bits can hold. Digits count only where a number could not hold them. */
function tileId(id: unknown): number | bigint | undefined {
  if (typeof id === "string" && /^[1-9]\d{15,19}$/.test(id) && !Number.isSafeInteger(Number(id))) id = BigInt(id);
  if (typeof id !== "bigint" && !Number.isInteger(id)) return undefined;
  return (id as number) >= 0 && (id as number) < 2 ** 64 ? (id as number | bigint) : undefined;
}

function storable(value: unknown): Value {
  if (typeof value === "string") return wellFormed(value);
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "bigint") {
    if (value < -(2 ** 63) || value >= 2 ** 64) throw new Error("it is beyond 64 bits");
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  const json = JSON.stringify(value, refuseCollections) as string | undefined;
  if (!json || json === "null") throw new Error("it has no JSON form");
  // A date is its text, without quotes.
  return json[0] === '"' ? (JSON.parse(json) as string) : json;
}

/** JSON writes a Map or Set as an empty object. */
function refuseCollections(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) throw new Error("it holds a Map or Set");
  return value;
}

function wellFormed(text: string): string {
  if ((text as { isWellFormed?(): boolean }).isWellFormed?.() === false)
    throw new Error("it has half a surrogate pair");
  return text;
}
