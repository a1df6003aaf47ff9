import { type Feature, GeoError, type GeoJson } from "@geo/core";
import { eachLeaf, leafParts, type Part } from "@geo/core/kernel";

/** A checked feature that is about to be written. */
export interface OutputRecord {
  /** Its place in the input. */
  index: number;
  /** None for a null shape. */
  parts: Part[];
  /** Whether it has a MultiPoint, even one of a single point. */
  isMultiPoint: boolean;
  properties: Record<string, unknown>;
  id: unknown;
}

/** Checks the input, and lists its features. A bare geometry is one feature. */
export function recordsOf(input: GeoJson): OutputRecord[] {
  if (input?.type !== "FeatureCollection" || !Array.isArray(input.features)) return [recordOf(input, 0, "$")];
  return Array.from(input.features, (feature, index) => recordOf(feature, index, `$.features[${index}]`));
}

function recordOf(input: GeoJson, index: number, path: string): OutputRecord {
  const parts: Part[] = [];
  let isMultiPoint = false;
  eachLeaf(
    input,
    (leaf) => {
      isMultiPoint ||= leaf.type === "MultiPoint";
      leafParts(leaf, parts);
    },
    path,
  );
  if (input.type === "FeatureCollection") throw new GeoError("INVALID_GEOMETRY", `Expected a Feature at ${path}`);

  const { properties, id }: Partial<Feature<null, unknown>> =
    input.type === "Feature" ? { ...input, geometry: null } : {};
  if (properties != null && (typeof properties !== "object" || Array.isArray(properties))) {
    throw new GeoError("INVALID_PROPERTY", `Expected an object or null at ${path}.properties`);
  }
  return { index, parts, isMultiPoint, properties: (properties ?? {}) as OutputRecord["properties"], id };
}

/** The dimensions that the records have between them, in order. */
export function dimensionsOf(records: OutputRecord[]): number[] {
  return [0, 1, 2].filter((dimension) =>
    records.some(({ parts }) => parts.some((part) => part.dimension === dimension)),
  );
}

/** What the parts of each dimension are called. */
export const DIMENSION_NAMES = ["points", "lines", "polygons"];
