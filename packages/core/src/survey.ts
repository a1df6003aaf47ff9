import { checkArgument } from "./check.js";
import { closeRing } from "./part.js";
import { type AnyGeometry, type Encodable, isCurveType, mayHold, TYPE_NAMES } from "./simple-features.js";
import type { Geometry, Layout, Position } from "./types.js";
import { checkGeoJson, MAX_NESTING, refuse } from "./walk.js";

/** A geometry that is fit to write. It shares the input's positions. */
export interface Surveyed {
  geometry: AnyGeometry;
  layout: Layout;
  positionCount: number;
}

/** Checks the input for WKB or WKT, which give all positions one layout. Unwraps features and closes rings. */
export function surveyForWriting(input: Encodable): Surveyed {
  let layout: Layout | undefined;
  let declared: Layout | undefined;
  let positionCount = 0;

  const note = (positions: Position[], isMeasured: boolean, path: string): void => {
    for (let i = 0; i < positions.length; i++) {
      const size = positions[i].length;
      if (size === 0) continue;
      const own = size === 2 ? "XY" : size > 3 ? "XYZM" : isMeasured ? "XYM" : "XYZ";
      if (own !== (layout ??= own) || size > 4) {
        refuse("INVALID_COORDINATE", `${layout} like the first position, but found [${positions[i].join(", ")}]`, path);
      }
      positionCount++;
    }
  };

  const visit = (object: Encodable | null, path: string, nesting: number, isInMeasured: boolean): AnyGeometry => {
    if (nesting > MAX_NESTING) refuse("LIMIT_EXCEEDED", `at most ${MAX_NESTING} levels`, path.slice(0, 40));
    const type = object?.type;
    if (object?.type === "Feature") {
      return visit(
        object.geometry ?? { type: "GeometryCollection", geometries: [] },
        `${path}.geometry`,
        nesting + 1,
        false,
      );
    }
    const own = (object as Geometry | null)?.layout;
    if (own === "XYZ" || own === "XYM" || own === "XYZM") declared ??= own;
    const isMeasured = isInMeasured || own === "XYM";

    const hasMembers =
      type === "GeometryCollection" ||
      (TYPE_NAMES.includes(type) && type !== "CircularString" && isCurveType(String(type)));
    if (hasMembers || type === "FeatureCollection") {
      const key = hasMembers ? "geometries" : "features";
      const list = (object as unknown as Record<string, unknown>)[key];
      if (!Array.isArray(list)) refuse("INVALID_GEOMETRY", "an array", `${path}.${key}`);
      const allowed = mayHold(type as string);
      const geometries = Array.from(list as Encodable[], (member, i) => {
        if (allowed && !allowed.includes(member?.type))
          refuse("INVALID_GEOMETRY", allowed.join(" or "), `${path}.${key}[${i}]`);
        return visit(member, `${path}.${key}[${i}]`, nesting + 1, isMeasured);
      });
      return { type: hasMembers ? type : "GeometryCollection", geometries } as AnyGeometry;
    }

    const leaf = object as Exclude<AnyGeometry, { geometries: unknown }>;
    checkGeoJson(leaf?.type === "CircularString" ? { type: "LineString", coordinates: leaf.coordinates } : leaf, path);
    const noteAll = (paths: Position[][]): Position[][] => {
      for (const positions of paths) note(positions, isMeasured, path);
      return paths;
    };
    const polygon = (rings: Position[][]): Position[][] => noteAll(rings.map(closeRing));
    if (leaf.type === "Polygon") return { type: leaf.type, coordinates: polygon(leaf.coordinates) };
    if (leaf.type === "MultiPolygon") return { type: leaf.type, coordinates: leaf.coordinates.map(polygon) };
    noteAll(
      leaf.type === "MultiLineString"
        ? leaf.coordinates
        : leaf.type === "Point"
          ? [[leaf.coordinates]]
          : [leaf.coordinates],
    );
    return leaf;
  };

  const geometry = visit(input, "$", 0, false);
  return { geometry, layout: layout ?? declared ?? "XY", positionCount };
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
