// The contestants for buffers, predicates and simplification behind one interface, on plain GeoJSON.
import type { Geometry, LineString, Position } from "geojson";
import { loadGeos } from "./geos.js";
import { OURS } from "./workload.js";

export interface Engine {
  buffer: (geometry: Geometry, distance: number) => Geometry;
  /** Prepares a polygon, and returns its test for a position. */
  locator: (geometry: Geometry) => (position: Position) => boolean;
  relate: (a: Geometry, b: Geometry) => string;
  isValid: (geometry: Geometry) => boolean;
  douglasPeucker: (geometry: Geometry, tolerance: number) => Geometry;
  simplify: (geometry: Geometry, tolerance: number) => Geometry;
}

async function ours(): Promise<Engine> {
  const { prepare, relate, isValid } = await import("@geo/relate");
  const { buffer } = await import("@geo/buffer");
  return {
    buffer,
    locator: (geometry) => prepare(geometry).intersects,
    relate,
    isValid,
    ...(await import("@geo/simplify")),
  };
}

interface JstsGeometry {
  buffer(distance: number): JstsGeometry;
  relate(other: JstsGeometry): { toString(): string };
  isValid(): boolean;
}
interface Jsts {
  io: {
    GeoJSONReader: new () => { read(g: Geometry): JstsGeometry };
    GeoJSONWriter: new () => { write(g: JstsGeometry): Geometry };
  };
  geom: { Coordinate: new (x: number, y: number) => object; Location: { EXTERIOR: number } };
  algorithm: { locate: { IndexedPointInAreaLocator: new (g: JstsGeometry) => { locate(at: object): number } } };
  simplify: Record<
    "DouglasPeuckerSimplifier" | "TopologyPreservingSimplifier",
    { simplify(g: JstsGeometry, tolerance: number): JstsGeometry }
  >;
}

const JSTS_BUNDLE = "jsts/dist/jsts.min.js";

async function jsts(): Promise<Engine> {
  // The bundled build installs itself as a global.
  await import(JSTS_BUNDLE);
  const { io, geom, algorithm, simplify } = (globalThis as unknown as { jsts: Jsts }).jsts;
  const reader = new io.GeoJSONReader();
  const writer = new io.GeoJSONWriter();
  return {
    buffer: (g, distance) => writer.write(reader.read(g).buffer(distance)),
    locator: (g) => {
      const locator = new algorithm.locate.IndexedPointInAreaLocator(reader.read(g));
      return (p) => locator.locate(new geom.Coordinate(p[0], p[1])) !== geom.Location.EXTERIOR;
    },
    relate: (a, b) => reader.read(a).relate(reader.read(b)).toString(),
    isValid: (g) => reader.read(g).isValid(),
    douglasPeucker: (g, tolerance) =>
      writer.write(simplify.DouglasPeuckerSimplifier.simplify(reader.read(g), tolerance)),
    simplify: (g, tolerance) => writer.write(simplify.TopologyPreservingSimplifier.simplify(reader.read(g), tolerance)),
  };
}

async function geosWasm(): Promise<Engine> {
  const { geos, withHandles, build, textAt } = await loadGeos();
  return {
    buffer: (g, distance) => build([g], (handle) => geos.GEOSBuffer(handle, distance, 8)),
    locator: (g) => {
      const prepared = geos.GEOSPrepare(withHandles([g], (handle) => geos.GEOSGeom_clone(handle)));
      return (p) => geos.GEOSPreparedIntersectsXY(prepared, p[0], p[1]) === 1;
    },
    relate: (a, b) => withHandles([a, b], (p, q) => textAt(geos.GEOSRelate(p, q))),
    isValid: (g) => withHandles([g], (handle) => geos.GEOSisValid(handle) === 1),
    douglasPeucker: (g, tolerance) => build([g], (handle) => geos.GEOSSimplify(handle, tolerance)),
    simplify: (g, tolerance) => build([g], (handle) => geos.GEOSTopologyPreserveSimplify(handle, tolerance)),
  };
}

async function simplifyJs(): Promise<Pick<Engine, "douglasPeucker">> {
  const { default: simplify } = await import("simplify-js");
  return {
    douglasPeucker: (g, tolerance) => {
      const points = (g as LineString).coordinates.map((p) => ({ x: p[0], y: p[1] }));
      return { type: "LineString", coordinates: simplify(points, tolerance, true).map((p) => [p.x, p.y]) };
    },
  };
}

export const engines: Record<string, () => Promise<Partial<Engine>>> = {
  [OURS]: ours,
  jsts,
  "simplify-js": simplifyJs,
  "geos-wasm": geosWasm,
};
