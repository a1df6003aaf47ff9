import { GeoError } from "@geo/core";

/** A determinant below this share of the sizes of its terms is rounding error: an inverse would have no right digit. */
const ROUNDING = 1.7763568394002505e-15;

/** Tells whether a determinant is zero for all one can tell. `terms` is the sum of the sizes of its products. */
export function vanishes(determinant: number, terms: number): boolean {
  return Math.abs(determinant) <= ROUNDING * terms;
}

export function refuseSingular(): never {
  throw new GeoError("INVALID_ARGUMENT", "matrix is singular, so it has no inverse");
}
