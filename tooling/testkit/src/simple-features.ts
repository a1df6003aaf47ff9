import type { Position } from "geojson";
import { everyType, path } from "./shapes.js";

/** Geometry that may be curved, or have a layout. */
export interface Sample {
  type: string;
  coordinates?: unknown[];
  geometries?: Sample[];
  layout?: string;
}

export const LAYOUTS = ["XY", "XYZ", "XYM", "XYZM"];

/** Every type, full and empty, and with empty members. Curves too if asked. */
export function everySample(layout: string, withCurves: boolean): Sample[] {
  const arc = { type: "CircularString", coordinates: path(0, 0, 1, 1, 2, 0) };
  const compound = { type: "CompoundCurve", geometries: [arc, { type: "LineString", coordinates: path(2, 0, 0, 0) }] };
  const surface = {
    type: "CurvePolygon",
    geometries: [compound, { type: "LineString", coordinates: path(1, 0.1, 1.2, 0.1, 1, 0.3, 1, 0.1) }],
  };
  const plain = everyType() as Sample[];
  const curves = [
    arc,
    compound,
    surface,
    { type: "MultiCurve", geometries: [plain[2], arc, compound] },
    { type: "MultiSurface", geometries: [surface, plain[4]] },
    { type: "GeometryCollection", geometries: [plain[0], arc] },
    { type: "CurvePolygon", geometries: [] },
  ];
  const gapped = [
    { type: "MultiPoint", coordinates: [[], [0.1, -1 / 3]] },
    { type: "MultiLineString", coordinates: [path(1e-7, 1e21, 5e-324, 123456.789), []] },
    { type: "GeometryCollection", geometries: [plain[6], plain[0]] },
  ];
  return [...plain, ...gapped, ...(withCurves ? curves : [])].map((sample) => inLayout(sample, layout));
}

function inLayout({ type, coordinates, geometries }: Sample, layout: string): Sample {
  const extend = (list: unknown[]): unknown[] => {
    if (typeof list[0] !== "number") return list.map((item) => extend(item as unknown[]));
    const [x, y] = list as Position;
    return [x, y, 100 + x, 0.5 - y].slice(0, layout.length);
  };
  const content = coordinates
    ? { coordinates: extend(coordinates) }
    : { geometries: geometries?.map((member) => inLayout(member, layout)) };
  const isEmpty = !/\d/.test(JSON.stringify(content));
  return { type, ...content, ...((layout === "XYM" || (isEmpty && layout !== "XY")) && { layout }) };
}
