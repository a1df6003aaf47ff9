import { checkArgument } from "../model/check.js";
import { closeRing } from "../model/path.js";
import { type AnyGeometry, type Encodable, isCurveType, mayHold } from "../model/simple-features.js";
import type { Geometry, Layout } from "../model/types.js";
import { checkGeoJson, isList, isPosition, MAX_NESTING, refuse } from "../model/walk.js";

/** A geometry that is fit to write. It shares the input's positions. */
export interface Surveyed {
  geometry: AnyGeometry;
  layout: Layout;
  isEmpty: boolean;
}

/** Checks the input for WKB or WKT, which give all positions one layout. Unwraps features and lists, and closes rings. */
export function surveyForWriting(input: Encodable | Iterable<Encodable>): Surveyed {
  const survey = new Survey();
  const geometry: AnyGeometry = isList(input)
    ? {
        type: "GeometryCollection",
        geometries: Array.from(input, (member, i) => survey.visit(member, `$[${i}]`, 1, false)),
      }
    : survey.visit(input, "$", 0, false);
  return { geometry, layout: survey.layout ?? survey.declared ?? "XY", isEmpty: !survey.layout };
}

type AnyLeaf = Exclude<AnyGeometry, { geometries: unknown }>;

class Survey {
  /** That of the first position, and the first one that a geometry declares. */
  layout: Layout | undefined = undefined;
  declared: Layout | undefined = undefined;
  private isMeasured = false;

  visit(object: Encodable | null, path: string, nesting: number, isInMeasured: boolean): AnyGeometry {
    if (nesting > MAX_NESTING) refuse("LIMIT_EXCEEDED", `at most ${MAX_NESTING} levels`, path.slice(0, 40));
    if (object?.type === "Feature") {
      return this.visit(
        object.geometry ?? { type: "GeometryCollection", geometries: [] },
        `${path}.geometry`,
        nesting + 1,
        false,
      );
    }
    const own = (object as Geometry | null)?.layout;
    if (own === "XYZ" || own === "XYM" || own === "XYZM") this.declared ??= own;
    const isMeasured = (this.isMeasured = isInMeasured || own === "XYM");

    const leaf = this.readLeaf(object as AnyLeaf | null);
    if (leaf) return leaf;
    const type = object?.type as string;
    if (
      type !== "FeatureCollection" &&
      type !== "GeometryCollection" &&
      !(typeof type === "string" && isCurveType(type) && mayHold(type))
    ) {
      // The one pass above only tells that something is wrong. This finds what, unless it is the layout.
      checkGeoJson((type === "CircularString" ? { ...object, type: "LineString" } : object) as Geometry, path);
      refuse("INVALID_COORDINATE", "one layout throughout, of XY, XYZ, XYM and XYZM,", path);
    }

    const key = type === "FeatureCollection" ? "features" : "geometries";
    const list = (object as unknown as Record<string, unknown>)[key];
    if (!Array.isArray(list)) refuse("INVALID_GEOMETRY", "an array", `${path}.${key}`);
    const allowed = mayHold(type);
    const geometries = Array.from(list as Encodable[], (member, i) => {
      if (allowed && !allowed.includes(member?.type))
        refuse("INVALID_GEOMETRY", allowed.join(" or "), `${path}.${key}[${i}]`);
      return this.visit(member, `${path}.${key}[${i}]`, nesting + 1, isMeasured);
    });
    return { type: key === "features" ? "GeometryCollection" : type, geometries } as AnyGeometry;
  }

  /** The geometry with closed rings, if it holds coordinates and they are sound. */
  private readLeaf(leaf: AnyLeaf | null): AnyLeaf | false {
    switch (leaf?.type) {
      case "Point":
        return this.accepts([leaf.coordinates], 1, true) && leaf;
      case "MultiPoint":
        return this.accepts(leaf.coordinates, 1, true) && leaf;
      case "LineString":
      case "CircularString":
        return this.accepts(leaf.coordinates, 1, false) && leaf;
      case "MultiLineString":
        return this.accepts(leaf.coordinates, 2, false) && leaf;
      case "Polygon":
        return (
          this.accepts(leaf.coordinates, 2, false) && { type: leaf.type, coordinates: leaf.coordinates.map(closeRing) }
        );
      case "MultiPolygon":
        return (
          this.accepts(leaf.coordinates, 3, false) && {
            type: leaf.type,
            coordinates: leaf.coordinates.map((rings) => rings.map(closeRing)),
          }
        );
      default:
        return false;
    }
  }

  private accepts(list: unknown, depth: number, mayBeEmpty: boolean): boolean {
    if (!Array.isArray(list)) return false;
    if (depth > 1) {
      for (let i = 0; i < list.length; i++) if (!this.accepts(list[i], depth - 1, false)) return false;
      return true;
    }
    let size = 0;
    for (let i = 0; i < list.length; i++) {
      const position: unknown = list[i];
      if (isPosition(position)) {
        if (position.length !== (size ||= position.length)) return false;
      } else if (!mayBeEmpty || !Array.isArray(position) || position.length > 0) {
        return false;
      }
    }
    if (size === 0 || size > 4) return size === 0;
    const layout = size === 2 ? "XY" : size === 4 ? "XYZM" : this.isMeasured ? "XYM" : "XYZ";
    return layout === (this.layout ??= layout);
  }
}

/** Refuses anything but no SRID, or one that fits 31 bits. Returns it, with 0 for none. */
export function checkSrid(srid: number | null | undefined): number {
  checkArgument(
    srid == null || (Number.isInteger(srid) && srid >= 0 && srid < 2 ** 31),
    "srid",
    "a whole number from 0, or null",
    srid,
  );
  return srid ?? 0;
}
