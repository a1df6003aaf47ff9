import { area, bbox, feature, point } from "@geo/core";
import { writeShapefileZip } from "@geo/shapefile";
import { geos, rectangle } from "@geo/testkit";
import { expect, test } from "vitest";
import { prjOf } from "../src/crs/prj.js";
import { codeOf, normalizeCrs } from "../src/crs/crs.js";
import { pathOf, save } from "./folder.js";
import { command } from "./in-process.js";

const RADIUS = 6378137;
const mercator = (lon, lat) => [(RADIUS * lon * Math.PI) / 180, RADIUS * Math.asinh(Math.tan((lat * Math.PI) / 180))];

async function toLonLat(wkt, fromCrs) {
  save("in.wkt", wkt);
  const { features, warnings } = await command("convert", "in.wkt", { fromCrs, toCrs: "EPSG:4326" });
  return { geometry: features[0].geometry, warnings };
}

test.each([
  "4326",
  "epsg:4326",
  "WGS84",
  "urn:ogc:def:crs:OGC:1.3:CRS84",
  "http://www.opengis.net/def/crs/EPSG/0/4326",
  "urn:ogc:def:crs:EPSG:6.6:4326",
])("%s is WGS84", (name) => expect(normalizeCrs(name)).toBe("EPSG:4326"));

// The places are GDAL 3.6's.
test.each([
  ["EPSG:2100", [476138.586, 4203342.44], [23.73, 37.98]],
  ["EPSG:3413", [-331477.812, -2821736.129], [-51.7, 64.2]],
  ["EPSG:27700", [530000, 180000], [-0.128354, 51.503991]],
])("%s is placed by its .prj, with Z as it was", async (code, [x, y], [lon, lat]) => {
  const { geometry, warnings } = await toLonLat(`POINT(${x} ${y} 7)`, await prjOf(code));
  expect([geometry.coordinates, warnings]).toEqual([[expect.closeTo(lon, 4), expect.closeTo(lat, 4), 7], ""]);
});

test("a system of one's own on ETRS89 is placed", async () => {
  const prj = (await prjOf("EPSG:25832")).replace(/UTM_Zone_32N/, "Own").replace("500000", "400000");
  const { geometry, warnings } = await toLonLat("POINT(400000 0)", prj);
  expect([geometry.coordinates, warnings]).toEqual([[expect.closeTo(9, 7), 0], ""]);
});

test("an unknown datum shift is warned of, and an unknown system refused", async () => {
  expect((await toLonLat("POINT(0 0)", "+proj=tmerc +ellps=bessel")).warnings).toMatch(/datum shift .* is unknown/);
  await expect(toLonLat("POINT(0 0)", "EPSG:999999")).rejects.toThrow('"EPSG:999999" is unknown');
  await expect(toLonLat("POINT(500000 4000000)")).rejects.toThrow("--from-crs");
  await expect(toLonLat("POINT(9e9 0)", "+proj=ortho")).rejects.toThrow("[9000000000, 0]");
});

test.each(["geojson", "geojsonl", "shp", "zip", "fgb", "gpkg", "parquet", "csv", "topojson", "wkt", "wkb"])(
  "%s carries a system, and its coordinates stay as they were",
  async (extension) => {
    save("in.wkt", "SRID=2056;POINT(2600000 1200000)");
    const { crs, features } = await command("convert", "in.wkt", { output: `out.${extension}` });
    expect([await codeOf(crs), features[0].geometry]).toEqual(["EPSG:2056", point([2600000, 1200000])]);
  },
);

test.each(["geojson", "shp", "fgb", "gpkg", "parquet"])(
  "%s carries a system that has no code, or the lack of one",
  async (extension) => {
    save("in.wkt", "POINT(1000 0)");
    const output = `out.${extension}`;
    expect((await command("convert", "in.wkt", { output })).crs).toBeUndefined();
    await command("convert", "in.wkt", { output, fromCrs: "+proj=tmerc +lon_0=12.34 +x_0=1000 +datum=WGS84" });
    const { features } = await command("convert", output, { output: "back.kml" });
    expect(features[0].geometry.coordinates).toEqual([expect.closeTo(12.34, 9), 0]);
  },
);

test("a polygon across 180 is cut, and one that is wide the other way is not", async () => {
  const boxOf = (x0, x1) => `POLYGON((${x0} 0,${x1} 0,${x1} ${mercator(0, 1)[1]},${x0} ${mercator(0, 1)[1]},${x0} 0))`;
  const sphere = (lon) => `+proj=webmerc +lon_0=${lon} +datum=WGS84`;
  const across = await toLonLat(boxOf(mercator(-1, 0)[0], mercator(1, 0)[0]), sphere(180));
  expect([across.geometry.coordinates.length, area(across.geometry)]).toEqual([2, expect.closeTo(2, 6)]);
  const wide = await toLonLat(boxOf(mercator(-170, 0)[0], mercator(170, 0)[0]), sphere(0));
  expect([wide.geometry.type, area(wide.geometry)]).toEqual(["Polygon", expect.closeTo(340, 6)]);
});

test("a polygon round a pole is closed over it", async () => {
  const { geometry } = await toLonLat("POLYGON((-1e6 -1e6,1e6 -1e6,1e6 1e6,-1e6 1e6,-1e6 -1e6))", "EPSG:3413");
  expect([geos.fault(geometry), bbox(geometry)]).toEqual([undefined, [-180, expect.closeTo(77, 0), 180, 90]]);
});

test("layers, masks and joins in different systems are brought together", async () => {
  const layers = [
    { ...feature(point([10, 50]), { n: 1 }), name: "degrees", prj: await prjOf("EPSG:4326") },
    { ...feature(point(mercator(20, 60)), { n: 2 }), name: "metres", prj: await prjOf("EPSG:3857") },
  ];
  save(
    "in.zip",
    await writeShapefileZip(
      layers.map(({ name, prj, ...one }) => ({ type: "FeatureCollection", features: [one], name, prj })),
    ),
  );
  const merged = await command("convert", "in.zip", { precision: 6 });
  expect(merged.features.map(({ geometry }) => geometry.coordinates)).toEqual([
    [10, 50],
    [20, 60],
  ]);

  const mask = save("mask.json", [feature(rectangle(15, -90, 25, 90), { zone: "east" })]);
  const clipped = await command("clip", "in.zip", { mask, layer: "metres" });
  expect(clipped).toMatchObject({ crs: "EPSG:3857", features: [{ geometry: point(mercator(20, 60)) }] });
  const joined = await command("join", "in.zip", { with: pathOf("mask.json"), layer: "metres" });
  expect(joined.features).toEqual([feature(point(mercator(20, 60)), { n: 2, zone: "east" })]);
});

test("metres are those of the ground, not of the projection", async () => {
  save("in.wkt", `SRID=3857;POINT(${mercator(0, 60).join(" ")})`);
  const { crs, features } = await command("buffer", "in.wkt", { meters: 1000 });
  expect([crs, bbox(features)[2] / 2000]).toEqual(["EPSG:3857", expect.closeTo(1, 2)]);
});

test.each([
  [1, undefined],
  [1, "EPSG:4326"],
  [1000, "EPSG:4326"],
])("collections in a row must name one system: %i features in %s, then others", async (count, first) => {
  const collection = (name, features) =>
    JSON.stringify({ type: "FeatureCollection", crs: name && { type: "name", properties: { name } }, features });
  const [degrees, metres] = [feature(point([8, 47])), feature(point(mercator(8, 47)))];
  save("in.geojson", collection(first, Array(count).fill(degrees)) + collection("EPSG:3857", [metres]));
  await expect(command("convert", "in.geojson", { toCrs: "EPSG:4326" })).rejects.toThrow(/later names EPSG:3857/);

  save("in.geojson", collection("EPSG:3857", Array(count).fill(metres)).repeat(2));
  const { features } = await command("convert", "in.geojson", { toCrs: "EPSG:4326" });
  expect(features.at(-1).geometry.coordinates).toEqual([expect.closeTo(8, 9), expect.closeTo(47, 9)]);
});
