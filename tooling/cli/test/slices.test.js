// Large GeoJSON is parsed by tasks, a slice each. That must change nothing that a user sees.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { feature, lineString, point } from "@geo/core";
import { seeded, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { Scanner } from "../src/tiles/scanner.js";
import { openSlices } from "../src/tiles/slices.js";
import { files, geo, pathOf, save } from "./folder.js";

const TASK_BYTES = 10_000;
const random = seeded(3);
const NOTES = ['"}', "\\", '\\"{', "],[", "Zürich }, {", "北京", '"crs"'];

const features = times(400, (id) => {
  const place = () => [20 * random(), 20 * random()];
  const geometry = id % 97 === 96 ? null : id % 9 ? point(place()) : lineString(times(12, place));
  const nested = id % 50 ? undefined : [...times(9, () => []), { a: [{}] }, "}"];
  return { ...feature(geometry, { note: NOTES[id % NOTES.length], nested, size: id === 300 ? "big" : id }), id };
}).map((each) => JSON.parse(JSON.stringify(each)));

const named = (name) => ({ type: "name", properties: { name } });
const collection = (before, after, list = features) =>
  JSON.stringify({ type: "FeatureCollection", ...before, features: list, ...after });
const lines = (start, end, list = features) => list.map((each) => start + JSON.stringify(each) + end).join("");

const SLICED = {
  "a collection": collection(),
  "members on both sides": collection({ name: "Orte ü", crs: named("urn:ogc:def:crs:OGC:1.3:CRS84") }, { n: [{}, {}] }),
  "a collection with its type last": JSON.stringify({ features, type: "FeatureCollection" }),
  "indented, with a byte-order mark": `\uFEFF${JSON.stringify(JSON.parse(collection()), null, 2)}\r\n`,
  "a feature on each line": lines("", "\r\n"),
  "an RFC 8142 sequence": lines("\x1e", "\n"),
  gzipped: gzipSync(collection()),
};

test.each(Object.keys(SLICED))("the slices of %s hold its features, in order", async (name) => {
  const { slices } = await openSlices(save("in.geojson", SLICED[name]), { taskBytes: TASK_BYTES });
  const found = [];
  for await (const { chunks, index, count } of slices) {
    const text = Buffer.concat(chunks).toString().replaceAll("\x1e", "").trim();
    const own = chunks.length > 1 ? JSON.parse(text).features : text.split("\n").map((line) => JSON.parse(line));
    expect([index, count]).toEqual([found.length, own.length]);
    expect(text.length).toBeLessThan(TASK_BYTES);
    found.push(...own);
  }
  expect(found).toEqual(features);
});

test("the scanner finds the same cuts wherever its chunks end", () => {
  const texts = features.map((each) => Buffer.from(JSON.stringify(each)));
  const text = Buffer.from(`${texts.join(",")}]`);
  let place = -1;
  const commas = texts.slice(0, -1).map(({ length }) => (place += length + 1));
  for (const step of [1, 2, 7, 1000]) {
    const scanner = new Scanner(true);
    const cuts = [];
    for (let end = 0; end < text.length;) {
      end = Math.min(text.length, end + step);
      while (scanner.findCut(text, end, 0)) cuts.push(scanner.at++);
    }
    expect([cuts, scanner.count, scanner.at]).toEqual([commas, features.length, text.length - 1]);
  }
});

/** What a run gives. `--encoding` has the command read every file itself. */
function outcomes(content) {
  save("first.geojson", features.slice(1, 30));
  save("in.geojson", content);
  const args = `tiles first.geojson in.geojson first.geojson -o map.pmtiles --overwrite --fields note,size,nested`;
  return ["", " --encoding utf-8"].map((flag) => {
    const { status, stderr } = geo(`${args} --task-bytes ${2 * TASK_BYTES} --threads 2 --max-zoom 1${flag}`);
    const archive = files().includes("map.pmtiles") && readFileSync(pathOf("map.pmtiles"), "base64");
    // Warnings have no order.
    return { status, stderr: stderr.split("\n").sort().join("\n"), archive };
  });
}

const changed = (index, members) => features.with(index, { ...features[index], ...members });

test.each([
  ["members on both sides", SLICED["members on both sides"], /Orte ü: 396 features.*feature 96 \(id 96\) of in/s],
  ["lines", lines("", "\n", changed(350, { id: 2 ** 60 })), /1 whole number beyond.*4 features left out/s],
  ["two collections", `${collection()}\n${collection()}`, /792 features/],
  ["a system named at the end", collection({}, { crs: named("EPSG:3857") }), /396 features/],
])("tasks give the archive and the warnings of one reader, for %s", (_, content, said) => {
  const [sliced, whole] = outcomes(content);
  expect(whole).toMatchObject({ status: 0, stderr: expect.stringMatching(said) });
  expect(sliced).toEqual(whole);
});

test.each([
  ["a lost brace", collection().replace('"id":250}', '"id":250'), /line 1, column/],
  ["a comma too many", collection().replace(/]}$/, `${" ".repeat(3 * TASK_BYTES)},]}`), /line 1, column/],
  ["a file cut short", collection().slice(0, -2), /line 1, column/],
  ["another type", collection().replace("FeatureCollection", "Features"), /"Features"/],
  ["a bare geometry in the list", collection({}, {}, features.with(390, point([1, 1]))), /features\[390]/],
  ["metres", collection({}, {}, changed(390, { geometry: point([400, 0]) })), /not longitude and latitude/],
  ["another system", lines("", "\n", changed(390, { crs: named("EPSG:3857") })), /later names EPSG:3857/],
  [
    "another in a last collection",
    lines("", "\n") + collection({ crs: named("EPSG:3857") }, {}, [features[1]]),
    /3857/,
  ],
])("%s is refused in the words of one reader", (_, content, said) => {
  const [sliced, whole] = outcomes(content);
  expect(whole).toMatchObject({ status: 1, stderr: expect.stringMatching(said), archive: false });
  expect(sliced).toEqual(whole);
});
