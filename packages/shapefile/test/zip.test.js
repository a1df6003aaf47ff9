import { rectangle } from "@geo/testkit/shapes";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readShapefileZip, writeShapefileZip } from "../src/index.js";
import { collection, column, feature, join, little, points, shorts } from "./build.js";

const { shp, shx, dbf } = column("C", ["a", "b"]);
const summary = async (zip, options) =>
  (await readShapefileZip(zip, options)).map(({ name, features }) => [name, ...features.map((f) => f.properties.V)]);
const refusal = (code, message) => ({ name: "GeoError", code, message: expect.stringMatching(message) });
const DIRECTORY = "PK\x01\x02";

test("folders, letter case, several layers and litter", async () => {
  const junk = join("junk");
  const zip = zipSync({
    "__MACOSX/data/._Roads.SHP": junk,
    "data/._Roads.SHP": junk,
    "data/Roads.SHP": shp,
    "data/ROADS.Dbf": dbf,
    "data/Roads.shp.xml": junk,
    "old\\v1.2.shp": shp,
    "old\\v1.2.shx": shx,
    "A.shp": shp,
    "a.shp": shp,
    "a.dbf": dbf,
  });
  expect(await summary(zip)).toEqual([
    ["data/Roads", "a", "b"],
    ["old/v1.2", undefined, undefined],
    ["A", undefined, undefined],
    ["a", "a", "b"],
  ]);
  expect(await summary(zip, { filter: (name) => name === "a", maxInflatedBytes: 300 })).toEqual([["a", "a", "b"]]);
});

test("zip64", async () => {
  const plain = join(zipSync({ "a.shp": shp }, { level: 0 }));
  const start = plain.indexOf(DIRECTORY);
  const entry = join(plain.subarray(start, -22), shorts(1, 24), little(shp.length, 0, shp.length, 0, 0, 0));
  entry.fill(0xff, 20, 28).fill(0xff, 42, 46).set(shorts(28), 30);
  const end = join("PK\x06\x06", little(44, 0), shorts(45, 45), little(0, 0, 1, 0, 1, 0, entry.length, 0, start, 0));
  const locator = join("PK\x06\x07", little(0, start + entry.length, 0, 1));
  const zip = join(plain.subarray(0, start), entry, end, locator, "PK\x05\x06", little(0, -1, -1, -1), shorts(0));
  expect(await summary(zip)).toEqual([["a", undefined, undefined]]);
});

test("the inflated size is limited, whatever the zip claims", async () => {
  const zip = join(zipSync({ "a.shp": join(shp, Buffer.alloc(2_000_000)), "b.tif": Buffer.alloc(2_000_000) }));
  await expect(readShapefileZip(zip, { maxInflatedBytes: 1e6 })).rejects.toMatchObject(
    refusal("LIMIT_EXCEEDED", /maxInflatedBytes/),
  );
  expect(await readShapefileZip(zip, { maxInflatedBytes: 3e6 })).toHaveLength(1);
  zip.set(little(shp.length), zip.indexOf(DIRECTORY) + 24);
  await expect(readShapefileZip(zip, { maxInflatedBytes: 1e6 })).rejects.toMatchObject(
    refusal("INVALID_SYNTAX", /a\.shp.*damaged/),
  );
});

test.each([0, 6])("no changed byte goes unnoticed in a coordinate, at level %i", async (level) => {
  const zip = zipSync({ "a.shp": points(3).shp }, { level });
  const [{ features }] = await readShapefileZip(zip);
  for (let at = 0; at < zip.length; at++) {
    const result = await readShapefileZip(zip.with(at, zip[at] ^ 0x10)).catch((error) => error);
    if (result.name !== "GeoError") expect(result[0].features).toEqual(features);
  }
});

test("a cut zip names the offset", async () => {
  const zip = zipSync({ "a.shp": shp });
  for (let end = 0; end < zip.length; end++) {
    await expect(readShapefileZip(zip.subarray(0, end))).rejects.toMatchObject(
      refusal("TRUNCATED_INPUT", `byte ${end} of the .zip`),
    );
  }
});

test.each([
  ["INVALID_SYNTAX", /Expected a zip/, shp],
  ["INVALID_SYNTAX", /only inner\.zip/, zipSync({ "inner.zip": shp })],
  ["TRUNCATED_INPUT", /byte 40 of the \.dbf of "b"/, zipSync({ "b.shp": shp, "b.dbf": dbf.subarray(0, 40) })],
  ["INVALID_ARGUMENT", /zip/, "roads.zip"],
  ["INVALID_ARGUMENT", /maxInflatedBytes/, shp, { maxInflatedBytes: NaN }],
])("reading rejects with %s and %s", async (code, message, zip, options) => {
  await expect(readShapefileZip(zip, options)).rejects.toMatchObject(refusal(code, message));
});

const point = { type: "Point", coordinates: [1, 2] };

test("layers are written under their names, with the same bytes each time", async () => {
  const layers = [{ ...feature(point, { V: "a" }), name: "dir/städte", prj: "P" }, point, point];
  const zip = await writeShapefileZip(layers, { name: "extra" });
  expect(await summary(zip)).toEqual([
    ["dir/städte", "a"],
    ["extra", undefined],
    ["extra_2", undefined],
  ]);
  expect(await writeShapefileZip(await readShapefileZip(zip))).toEqual(zip);
  expect(Object.keys(unzipSync(await writeShapefileZip(point)))).toEqual([
    "layer.shp",
    "layer.shx",
    "layer.dbf",
    "layer.cpg",
  ]);
});

test("mixed types are split and reported, or else refused", async () => {
  const square = rectangle(0, 0, 1, 1);
  const both = { type: "GeometryCollection", geometries: [point, square] };
  const mixed = collection([square, null, both].map((geometry, V) => feature(geometry, { V })));
  const losses = [];
  const zip = await writeShapefileZip(mixed, { onLoss: (loss) => losses.push(loss.kind) });
  expect(await summary(zip)).toEqual([
    ["layer_points", 1, 2],
    ["layer_polygons", 0, 2],
  ]);
  expect(losses).toEqual(["split"]);
  await expect(writeShapefileZip(mixed)).rejects.toMatchObject(refusal("INVALID_GEOMETRY", /onLoss/));
});

test.each(["../up", "/root", "c:\\x", "", "a//b", 4])("refuses the name %j", async (name) => {
  await expect(writeShapefileZip(point, { name })).rejects.toMatchObject(refusal("INVALID_ARGUMENT", /name/));
});
