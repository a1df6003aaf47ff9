import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { geos, path, polygonOf, rectangle } from "@geo/testkit";
import { toWkb, toWkbHex } from "@geo/wkb";
import { afterEach, beforeEach, expect, test } from "vitest";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "geo-demo-"))));
afterEach(() => rmSync(folder, { recursive: true }));

function run(...args) {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  return spawnSync(process.execPath, [main, "--output", "out.json", ...args], {
    encoding: "utf8",
    env: { INIT_CWD: folder },
  });
}
const output = () => JSON.parse(readFileSync(join(folder, "out.json"), "utf8"));

test("the sample gives the land masses of Europe", () => {
  const { status, stdout } = run();
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^read .*\nrepair .*\ndissolve .*\nintersect .*\nbuffer .*\nsimplify .*\nwrite .*\nWrote out.json/,
  );
  const masses = output().features.map(({ geometry }) => geometry);
  expect(
    geos.fault({ type: "MultiPolygon", coordinates: masses.map(({ coordinates }) => coordinates) }),
  ).toBeUndefined();
  const massAt = (...coordinates) =>
    masses.findIndex((mass) => geos.holds("Contains", mass, { type: "Point", coordinates }));
  const [madrid, moscow, cyprus, norwegianSea] = [
    massAt(-3.7, 40.4),
    massAt(37.6, 55.8),
    massAt(33, 35),
    massAt(0, 67),
  ];
  expect([madrid, moscow, cyprus > 0, norwegianSea]).toEqual([0, 0, true, -1]);
});

const squares = [rectangle(0, 0, 2, 2), rectangle(1, 1, 3, 3)];
const wkt = "POLYGON\r\n((0 0,2 0,2 2,\r\n0 2,0 0))\r\n\r\nSRID=4326;CURVEPOLYGON((1 1,3 1,3 3,1 3,1 1))\r\n";

test.each([
  ["WKT", wkt],
  ["WKT in UTF-16", Buffer.from(`\uFEFF${wkt}`, "utf16le")],
  ["hex", squares.map((square) => `\\x${toWkbHex(square)}\n`).join("")],
  ["WKB", Buffer.concat(squares.map((square) => toWkb(square, { byteOrder: "big" })))],
])("%s is read too", (_, content) => {
  writeFileSync(join(folder, "in.data"), content);
  expect(run("in.data", "--region=-1,-1,9,9", "--buffer=0").status).toBe(0);
  expect(output().features).toMatchObject([{ properties: { area: 7 } }]);
});

test("a point is buffered in metres", () => {
  writeFileSync(join(folder, "in.json"), '{"type":"Point","coordinates":[10,60]}');
  expect(run("in.json", "--buffer=1000", "--tolerance=0").status).toBe(0);
  expect(output().features[0].properties.squareMeters / (16 * Math.sin(Math.PI / 16) * 1000 ** 2)).toBeCloseTo(1, 3);
});

test("a user's file is repaired, dissolved and cut, and keeps its crs", () => {
  const features = [polygonOf(path(0, 0, 2, 2, 2, 0, 0, 2)), rectangle(2, 0, 5, 2)].map((geometry) => ({
    type: "Feature",
    geometry,
  }));
  writeFileSync(
    join(folder, "in.json"),
    JSON.stringify({ type: "FeatureCollection", crs: { type: "name" }, features }),
  );
  expect(run("in.json", "--region=-1,-1,4,9", "--buffer=0").status).toBe(0);
  expect(output()).toMatchObject({
    crs: { type: "name" },
    features: [{ properties: { area: 5 } }, { properties: { area: 1 } }],
  });
});

test.each([
  ['{"type":"FeatureCollection","features":[{"type":"Feature"}', ["in.json"], "line 1, column 59"],
  [Buffer.from('{"é":1}', "latin1"), ["in.json"], "--encoding"],
  ["", ["in.json"], "no geometry"],
  [JSON.stringify(rectangle(5e5, 4e6, 6e5, 5e6)), ["in.json"], "--buffer 0"],
  ["", ["--buffer=far"], "--buffer"],
  ["POINT(1 2)\nPOINT(8,4 7,3)", ["in.json"], "line 2, column 8"],
  [toWkb(squares[0]).subarray(0, 20), ["in.json"], "at byte 13"],
  ["", ["missing.json"], "no such file"],
  ["", ["--region=1,2"], "--region"],
  ["", ["--unknown"], "--unknown"],
])("bad input %# gets one line and no output", (content, args, words) => {
  writeFileSync(join(folder, "in.json"), content);
  const { status, stderr } = run(...args);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([1, [expect.stringContaining(words)]]);
  expect(readdirSync(folder)).toEqual(["in.json"]);
});
