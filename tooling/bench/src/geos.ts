import type { Geometry } from "geojson";
import type init from "geos-wasm";

/** GEOS as a contestant: with its own helpers, which are its quickest way to and from GeoJSON. */
export interface Geos {
  geos: Awaited<ReturnType<typeof init>>;
  withHandles: <T>(inputs: Geometry[], work: (...handles: number[]) => T) => T;
  build: (inputs: Geometry[], work: (...handles: number[]) => number) => Geometry;
  textAt: (answer: number | string) => string;
}

export async function loadGeos(): Promise<Geos> {
  const geos = await (await import("geos-wasm")).default({ noticeHandler: () => undefined });
  const { geojsonToGeosGeom, geosGeomToGeojson } = await import("geos-wasm/helpers");
  const withHandles: Geos["withHandles"] = (inputs, work) => {
    const handles = inputs.map((input) => geojsonToGeosGeom(input, geos));
    const result = work(...handles);
    for (const handle of handles) geos.GEOSGeom_destroy(handle);
    return result;
  };
  const build: Geos["build"] = (inputs, work) => {
    const handle = withHandles(inputs, work);
    const result = geosGeomToGeojson(handle, geos) as Geometry;
    geos.GEOSGeom_destroy(handle);
    return result;
  };
  const runtime = geos.Module as unknown as { UTF8ToString(address: number): string };
  return {
    geos,
    withHandles,
    build,
    textAt: (answer) => (typeof answer === "string" ? answer : runtime.UTF8ToString(answer)),
  };
}
