import { type Feature, type Geometry, GeoError } from "@geo/core";
import { type Part, partsOf } from "@geo/core/kernel";

/** Checks a feature and lists its parts. `place` gives its path, which is built only for an error. */
export function featureParts(feature: Feature<Geometry | null, unknown>, place: () => string): Part[] {
  if (feature?.type !== "Feature") throw new GeoError("INVALID_GEOMETRY", `Expected a Feature at ${place()}`);
  try {
    return feature.geometry == null ? [] : partsOf(feature.geometry);
  } catch {
    return partsOf(feature, place());
  }
}
