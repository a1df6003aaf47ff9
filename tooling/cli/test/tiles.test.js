// `geo tiles` as a user runs it. What it draws is tested in packages/mvt, and its faults in tooling/e2e/cluster.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { boxToPolygon, feature, lineString, point } from "@geo/core";
import { decodeTile } from "@geo/mvt";
import { fromTileId, openPmtiles } from "@geo/pmtiles";
import { seeded, times } from "@geo/testkit/shapes";
import { PMTiles } from "pmtiles";
import { expect, test } from "vitest";
import { decodeRuns } from "../src/tiles/runs.js";
import { openStore, runName } from "../src/tiles/store/store.js";
import { readResult } from "../src/tiles/task.js";
import { Output } from "../src/tiles/task-output.js";
import { files, geo, load, loadJson, pathOf, save } from "./folder.js";

const bytesOf = (name) => new Uint8Array(readFileSync(pathOf(name)));

function tiles(args) {
  const { status, stderr } = geo(`tiles ${args}${args.includes("--threads") ? "" : " --threads 1"}`);
  expect(status, stderr).toBe(0);
  return stderr;
}

function byReference(name) {
  const file = bytesOf(name);
  return new PMTiles({ getKey: () => name, getBytes: async (at, n) => ({ data: file.slice(at, at + n).buffer }) });
}

/** Every tile of an archive, with its stored size and its bytes as the reference reader gives them. */
async function contentOf(name) {
  const reference = byReference(name);
  const found = [];
  for await (const { id, count, bytes } of (await openPmtiles(bytesOf(name))).runs()) {
    for (const { z, x, y } of times(count, (i) => fromTileId(id + i))) {
      found.push({ z, x, y, size: bytes.length, bytes: new Uint8Array((await reference.getZxy(z, x, y)).data) });
    }
  }
  return found;
}

const featuresAt = (content, zoom) =>
  content.filter(({ z }) => z === zoom).flatMap(({ bytes }) => decodeTile(bytes).flatMap((layer) => layer.features));
const idsAt = (content, zoom) => new Set(featuresAt(content, zoom).map(({ id }) => id));

function places(count, width, noteLength = 0) {
  const random = seeded(1);
  return times(count, (id) => {
    const note = times(noteLength, () => random().toString(36).slice(2)).join("");
    return { ...feature(point([10 + width * random(), 10 + width * random()]), { people: id, note }), id };
  });
}

test("each file is a layer, and the reference reader finds the bounds, zooms, fields and credit", async () => {
  save("parks.geojson", [feature(boxToPolygon([-20, -10, 40, 30]), { name: "Park", open: true })]);
  save("towns.csv", "name,people,lon,lat\nAby,120,50,45\nBeby,7,12,13\n");
  save("road.wkt", "LINESTRING (-30 0, 0 5)");
  tiles("parks.geojson towns.csv road.wkt -o map.pmtiles --min-zoom 1 --max-zoom 3 --attribution ©Us");

  const archive = byReference("map.pmtiles");
  const zooms = { minzoom: 1, maxzoom: 3 };
  const bounds = { minLon: -30, minLat: -10, maxLon: 50, maxLat: 45 };
  expect(await archive.getHeader()).toMatchObject({ tileType: 1, minZoom: 1, maxZoom: 3, ...bounds });
  expect(await archive.getMetadata()).toMatchObject({
    attribution: "©Us",
    ...zooms,
    vector_layers: [
      { id: "parks", fields: { name: "String", open: "Boolean" }, ...zooms },
      { id: "towns", fields: { name: "String", people: "Number" }, ...zooms },
      { id: "road", fields: {}, ...zooms },
    ],
  });
  const layers = decodeTile((await archive.getZxy(1, 1, 0)).data);
  expect(layers.map(({ name }) => name)).toEqual(["parks", "towns", "road"]);
  expect(layers[1].features[0].properties).toEqual({ name: "Aby", people: 120 });
  expect(files()).toEqual(["map.pmtiles", "parks.geojson", "road.wkt", "towns.csv"]);

  // A folder has the same tiles, without gzip.
  tiles("parks.geojson towns.csv road.wkt -o map --min-zoom 1 --max-zoom 3");
  const content = await contentOf("map.pmtiles");
  for (const { z, x, y, bytes } of content) expect(bytesOf(`map/${z}/${x}/${y}.pbf`)).toEqual(bytes);
  const written = readdirSync(pathOf("map"), { recursive: true }).filter((name) => name.endsWith(".pbf"));
  expect(written).toHaveLength(content.length);
  expect(loadJson("map/tile.json")).toMatchObject({ tilejson: "3.0.0", bounds: [-30, -10, 50, 45], ...zooms });
});

test("points are thinned in favour of a field, the last zoom has all, and the report counts the rest", async () => {
  save("towns.geojson", places(2500, 8));
  const said = tiles("towns.geojson -o map.pmtiles --favor people --fields people");
  const content = await contentOf("map.pmtiles");
  const last = content.at(-1).z;
  // They lie about 0.16° apart, and a tile of zoom 9 is 0.7° wide.
  expect(Math.abs(last - 9)).toBeLessThanOrEqual(1);
  expect(idsAt(content, last).size).toBe(2500);
  expect(idsAt(content, 0).size).toBeLessThan(30);
  expect(Math.min(...idsAt(content, 0))).toBeGreaterThan(1000);
  for (let zoom = 0; zoom <= 4; zoom++) {
    expect(idsAt(content, zoom)).toContain(2499);
    expect(said).toContain(` ${(2500 - idsAt(content, zoom).size).toLocaleString("en-US")} at zoom ${zoom}`);
  }
  expect(Object.keys(featuresAt(content, 0)[0].properties)).toEqual(["people"]);
});

test("a tile of the last zoom that is too large brings more zooms, or else a warning", async () => {
  save("towns.geojson", places(600, 0.01, 3));
  expect(tiles("towns.geojson -o map.pmtiles --max-tile-bytes 3000")).toMatch(/too large, so zoom \d+ is tried/);
  const content = await contentOf("map.pmtiles");
  expect(Math.max(...content.map(({ size }) => size))).toBeLessThanOrEqual(3000);
  expect(idsAt(content, content.at(-1).z).size).toBe(600);

  const said = tiles("towns.geojson -o map.pmtiles --max-tile-bytes 3000 --max-zoom 5");
  expect(said).toMatch(/Warning: 1 tile of the last zoom.* passed 3 KB; the largest is 5\/16\/15.*Raise --max-zoom/);
  expect(idsAt(await contentOf("map.pmtiles"), 5).size).toBe(600);
});

test("by default no tile passes 500 KB", async () => {
  save("towns.geojson", places(1500, 60, 70));
  tiles("towns.geojson -o map.pmtiles --max-zoom 3");
  const content = await contentOf("map.pmtiles");
  expect(Math.max(...content.map(({ size }) => size))).toBeLessThanOrEqual(500_000);
  expect(content.find(({ z }) => z === 2).size).toBeGreaterThan(300_000);
});

test("one thread and three give the same bytes, when most of the data lies in one city", () => {
  const road = feature(lineString(times(500, (i) => [i / 5 - 50, 10 * Math.sin(i / 20)])));
  save("in.geojson", [road, ...places(1500, 0.05), feature(boxToPolygon([-40, -40, 40, 40]))]);
  for (const count of [1, 3])
    tiles(`in.geojson -o ${count}.pmtiles --max-zoom 6 --task-bytes 60000 --threads ${count}`);
  expect(Buffer.compare(bytesOf("1.pmtiles"), bytesOf("3.pmtiles"))).toBe(0);
  expect(files()).toEqual(["1.pmtiles", "3.pmtiles", "in.geojson"]);
});

test("a task's result holds, when a second run of it packs the tiles differently and is stopped", async () => {
  const store = openStore(pathOf(), runName("test"));
  await store.create();
  const task = { kind: "cut" };
  const tilesOf = (...bytes) => [{ tile: { z: 0, x: 0, y: 0 }, zoom: 0, bytes: Uint8Array.from(bytes), shown: [1] }];
  const [first, second] = [new Output(store, task), new Output(store, task)];
  await first.addTiles(tilesOf(1, 2), { maxTileBytes: 9 });
  await first.finish();
  await second.addTiles(tilesOf(3, 4, 5), { maxTileBytes: 9 });
  const [section] = (await readResult(store, task)).tiles;
  expect([...decodeRuns(await store.get(section.key, section))]).toEqual([
    { id: 0, count: 1, bytes: Uint8Array.of(1, 2) },
  ]);
});

test.each([
  ["in.geojson -o kept", /holds other files/],
  ["in.geojson -o map.mbtiles", /must be a .pmtiles file, or a folder/],
  ["in.geojson -o map.pmtiles --favor peple", /peple.*people/],
  ["in.geojson metres.geojson -o map.pmtiles", /metres.geojson/],
])("refuses %s, and leaves nothing behind", (args, message) => {
  save("in.geojson", places(3, 1));
  save("metres.geojson", [feature(point([500_000, 4_000_000]))]);
  mkdirSync(pathOf("kept"));
  save("kept/notes.txt", "mine");
  expect(geo(`tiles ${args}`)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect([files(), load("kept/notes.txt")]).toEqual([["in.geojson", "kept", "metres.geojson"], "mine"]);
});
