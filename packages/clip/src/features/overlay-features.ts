import {
  dimension,
  type Feature,
  type FeatureCollection,
  type FeatureInput,
  type Geometry,
  type MergedProperties,
  type Polygonal,
} from "@geo/core";
import {
  checkOneOf,
  checkOptions,
  indexOfBoxes,
  propertyMerger,
  propertyNames,
  readLayer,
  readShape,
  type Shape,
  withGeometry,
} from "@geo/core/kernel";
import { makeValid } from "../make-valid.js";
import { inPlane } from "../paths.js";
import { cutGeometry } from "./cut.js";
import { Mask, strandsOf } from "./mask.js";

/** For each value of `keep`: whether it has the pairs, what is only in `a`, and what is only in `b`. */
const KEPT = {
  intersection: [true, false, false],
  identity: [true, true, false],
  union: [true, true, true],
  difference: [false, true, false],
  symmetricDifference: [false, true, true],
};

/** Which pieces `overlayFeatures` gives. The names are those of GeoPandas and QGIS. */
export type OverlayKeep = "intersection" | "identity" | "union" | "difference" | "symmetricDifference";

/** Options of `overlayFeatures`. */
export interface OverlayFeaturesOptions<Keep extends OverlayKeep = OverlayKeep> {
  /**
   * - `"intersection"`, the default: what each pair shares.
   * - `"identity"`: that, and what is only in `a`.
   * - `"union"`: that, and what is only in `a` or only in `b`.
   * - `"difference"`: what is only in `a`.
   * - `"symmetricDifference"`: what is only in `a` or only in `b`.
   */
  keep?: Keep | undefined;
}

/** The properties of a piece. One that is in a single layer lacks those of the other. */
export type OverlayProperties<Keep extends OverlayKeep, PA, PB> = Keep extends "intersection"
  ? MergedProperties<PA, PB>
  : Keep extends "difference"
    ? NonNullable<PA>
    : Keep extends "identity"
      ? MergedProperties<PA, Partial<PB>>
      : Partial<MergedProperties<PA, PB>>;

/** A repaired feature that has some geometry. */
interface Member {
  feature: Feature<Geometry | null, unknown>;
  geometry: Geometry;
  shape: Shape;
  mask?: Mask;
}

/**
 * Lays two layers over each other, and gives a piece for each pair of features that overlap, with the properties of
 * both. A property of `b` whose name `a` also has becomes `name_2`.
 *
 * A piece has the lower dimension of its pair, so polygons that only touch and lines that only cross give none. Pieces
 * come in the order of `a`, then of `b`; what is only in a feature of `a` follows its pairs, and what is only in `b`
 * comes last. A piece has the id of its feature in `a`, or else in `b`, so ids can repeat. Polygons are repaired as
 * `makeValid` does, and features without geometry give nothing. Neighbours are cut at the same points.
 *
 * @throws GeoError that names the feature, if one is malformed.
 */
export function overlayFeatures<
  GA extends Geometry | null,
  PA,
  GB extends Geometry | null,
  PB,
  Keep extends OverlayKeep = "intersection",
>(
  a: FeatureInput<GA, PA>,
  b: FeatureInput<GB, PB>,
  options?: OverlayFeaturesOptions<Keep>,
): FeatureCollection<[GA | GB] extends [Polygonal | null] ? Polygonal : Geometry, OverlayProperties<Keep, PA, PB>>;
export function overlayFeatures(a: FeatureInput, b: FeatureInput, options?: OverlayFeaturesOptions): FeatureCollection {
  checkOptions(options);
  const keep = options?.keep ?? "intersection";
  checkOneOf("keep", keep, Object.keys(KEPT));
  const [keepsPairs, keepsOnlyA, keepsOnlyB] = KEPT[keep];
  const layers = [readLayer(a, "a"), readLayer(b, "b")];
  const merge = propertyMerger(propertyNames(layers[0]), propertyNames(layers[1]));
  const [first, second] = layers.map((layer) => layer.flatMap(memberOf));

  const features: Feature[] = [];
  const add = (geometry: Geometry | undefined, inA?: Member, inB?: Member): void => {
    if (!geometry) return;
    const { feature } = (inA ?? inB) as Member;
    features.push({
      ...withGeometry(feature, geometry),
      properties: merge(inA?.feature.properties, inB?.feature.properties),
    });
  };

  const index = indexOfBoxes(second.map(({ shape }) => shape.box));
  const allOfB = keepsOnlyA ? maskOfAll(second) : undefined;
  for (const member of first) {
    const partners: number[] = [];
    if (keepsPairs) index.search(...member.shape.box, (item) => partners.push(item));
    for (const item of partners.sort((p, q) => p - q)) add(shared(member, second[item]), member, second[item]);
    if (allOfB) add(cutBy(allOfB, member, false), member);
  }
  if (keepsOnlyB) {
    const allOfA = maskOfAll(first);
    for (const member of second) add(cutBy(allOfA, member, false), undefined, member);
  }
  return { type: "FeatureCollection", features };
}

function memberOf(feature: Member["feature"]): Member[] {
  if (!feature.geometry) return [];
  const geometry = makeValid(feature.geometry);
  const shape = readShape(geometry);
  return shape.parts.length > 0 ? [{ feature, geometry, shape: { ...shape, dimension: dimension(geometry) } }] : [];
}

function maskOf(member: Member): Mask {
  const { parts, hasZm } = member.shape;
  return (member.mask ??= new Mask(strandsOf(hasZm ? parts.map(inPlane) : parts)));
}

/** Not their union, whose rounded crossings would differ from those of the pairs. */
function maskOfAll(members: Member[]): Mask {
  return new Mask(members.flatMap((member) => maskOf(member).strands));
}

function cutBy(mask: Mask, { geometry }: Member, keepsInside: boolean): Geometry | undefined {
  return cutGeometry(geometry, { mask, keepsInside, addsVertices: true });
}

function shared(a: Member, b: Member): Geometry | undefined {
  // Of two polygons the larger serves as the mask, since only its nearby stretches are looked at. The one that is cut
  // gives Z and M.
  const { dimension, hasZm, positionCount } = a.shape;
  const isLarger = dimension === 2 && positionCount > b.shape.positionCount;
  const cutsB = dimension === b.shape.dimension ? !hasZm && (b.shape.hasZm || isLarger) : dimension > b.shape.dimension;
  return cutsB ? cutBy(maskOf(a), b, true) : cutBy(maskOf(b), a, true);
}
