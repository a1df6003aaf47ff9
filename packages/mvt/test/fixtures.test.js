import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { integer, seeded } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { decodeTile, encodeTile, gunzipTile } from "../src/index.js";
import { decodeByPeer } from "./helpers.js";

const root = new URL("../node_modules/@mapbox/mvt-fixtures/", import.meta.url);
const read = (name) => readFileSync(new URL(name, root));
const list = (folder) => readdirSync(new URL(folder, root));
const fixtures = list("fixtures").map((name) => ({
  name,
  ...JSON.parse(read(`fixtures/${name}/info.json`)).validity,
  bytes: read(`fixtures/${name}/tile.mvt`),
}));
const text = (layers) => JSON.stringify(layers.filter(({ features }) => features.length > 0));

test.each(fixtures.filter(({ v1, v2 }) => v1 || v2))("valid fixture $name reads as the peer reads it", ({ bytes }) => {
  expect(text(decodeTile(bytes))).toBe(text(decodeByPeer(bytes)));
});

// 011 and 026 have values of unknown types, 024 means version 1, and 051 is the same in kind as the valid 057.
const READABLE = ["011", "024", "026", "051"];
test.each(fixtures.filter(({ v1, error, name }) => !v1 && error === "fatal" && !READABLE.includes(name)))(
  "fatal fixture $name is refused",
  ({ bytes }) => {
    expect(() => decodeTile(bytes)).toThrow(
      expect.objectContaining({ name: "GeoError", message: expect.stringMatching(/byte \d/) }),
    );
  },
);

test.each(list("real-world"))("the tiles of %s read as the peer reads them, and it reads ours back", async (place) => {
  for (const name of list(`real-world/${place}`)) {
    const stored = read(`real-world/${place}/${name}`);
    const layers = decodeTile(await gunzipTile(stored));
    expect(text(layers) === text(decodeByPeer(stored[0] === 0x1f ? gunzipSync(stored) : stored)), name).toBe(true);
    const upgraded = layers.map((layer) => ({ ...layer, version: 2 }));
    expect(text(decodeByPeer(encodeTile(layers))) === text(upgraded), name).toBe(true);
  }
});

test("a damaged tile is read or gives a GeoError", () => {
  const random = seeded(1);
  let refused = 0;
  for (let run = 0; run < 20_000; run++) {
    const bytes = Uint8Array.from(fixtures[run % fixtures.length].bytes);
    for (let hits = integer(random, 0, 3); hits > 0; hits--)
      bytes[integer(random, 0, bytes.length)] = integer(random, 0, 255);
    try {
      decodeTile(run % 5 ? bytes : bytes.subarray(0, integer(random, 0, bytes.length)));
    } catch (error) {
      if (error.name !== "GeoError") throw error;
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(5000);
});
