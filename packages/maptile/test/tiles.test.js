import { frozen, integer, nudge, seeded, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import * as api from "../src/index.js";

const { tileAt, tileBox, toQuadkey, fromQuadkey } = api;
const tile = (x, y, z) => frozen({ x, y, z });
const LAST = 2 ** 30 - 1;
const random = seeded(1);
const samples = times(3000, (i) => {
  const z = i % 31;
  const index = () => [0, 2 ** z - 1, (2 ** z) >> 1][integer(random, 0, 9)] ?? integer(random, 0, 2 ** z - 1);
  return tile(index(), index(), z);
});
const step = (value, sign) => (value === 0 ? sign * Number.MIN_VALUE : nudge(value, sign * Math.sign(value)));

test.each([
  [[180, 0], 30, tile(LAST, 2 ** 29, 30)],
  [[-180, 90], 30, tile(0, 0, 30)],
  [[180, -90], 30, tile(LAST, LAST, 30)],
  [[181, 1], 1, tile(0, 0, 1)],
  [[-181, -1], 1, tile(1, 1, 1)],
  [[step(180, -1), 0], 0, tile(0, 0, 0)],
])("tileAt %j at zoom %i", (position, z, expected) => {
  expect(tileAt(position, z)).toEqual(expected);
});

test("tileAt and tileBox agree on every border, to the last bit", () => {
  for (const { x, y, z } of samples) {
    const [west, south, east, north] = tileBox({ x, y, z });
    const last = 2 ** z - 1;
    expect(tileAt([west, north], z)).toEqual({ x, y, z });
    expect(tileAt([step(east, -1), step(south, 1)], z)).toEqual({ x, y, z });
    expect(tileAt([east, south], z)).toEqual({ x: Math.min(x + 1, last), y: Math.min(y + 1, last), z });
    expect(tileAt([step(west, -1), step(north, 1)], z)).toEqual({ x: (x - 1) & last, y: Math.max(y - 1, 0), z });
  }
});

test("a centre is where the children meet", () => {
  for (const sample of samples.filter(({ z }) => z < 30)) {
    const [, south, east] = tileBox(api.tileChildren(sample)[0]);
    expect(api.tileCenter(sample)).toEqual([east, south]);
    const { x, y } = api.fractionalTileAt([east, south], sample.z);
    expect([x - sample.x, y - sample.y]).toEqual([expect.closeTo(0.5, 4), expect.closeTo(0.5, 4)]);
  }
});

test("a buffer of one tile reaches the far sides of the neighbours, or the pole", () => {
  const [northWest, southEast] = [tileBox(tile(2, 4, 3)), tileBox(tile(4, 6, 3))];
  expect(tileBox(tile(3, 5, 3), { buffer: 4096 })).toEqual([northWest[0], southEast[1], southEast[2], northWest[3]]);
  expect(tileBox(tile(0, 0, 0), { buffer: 64, extent: 256 })).toEqual([-270, -90, 270, 90]);
});

test("keys", () => {
  expect(toQuadkey(tile(3, 5, 3))).toBe("213");
  expect(api.toTileKey(tile(3, 5, 3))).toBe(BigInt(parseInt("1213", 4)));
  expect(api.toTileKey(tile(LAST, LAST, 30))).toBe(2n ** 61n - 1n);
  expect(api.fromTileKey(1)).toEqual(tile(0, 0, 0));
  expect(api.flipTileY(tile(3, 5, 3))).toEqual(tile(3, 2, 3));
  for (const sample of samples) {
    expect(fromQuadkey(toQuadkey(sample))).toEqual(sample);
    expect(api.fromTileKey(api.toTileKey(sample))).toEqual(sample);
  }
});

test("kinship follows the quadkeys", () => {
  samples.forEach((a, i) => {
    const key = toQuadkey(a);
    const b = fromQuadkey((key.slice(0, i % 7) + toQuadkey(samples[i >> 1])).slice(0, i % 29));
    const shared = [...key, "-"].findIndex((digit, at) => digit !== toQuadkey(b)[at]);
    expect(toQuadkey(api.tileCommonParent(a, b))).toBe(key.slice(0, shared));
    expect(api.tileContains(b, a)).toBe(key.startsWith(toQuadkey(b)));
    expect(api.tileParent(a)).toEqual(key ? fromQuadkey(key.slice(0, -1)) : undefined);
    expect(api.tileChildren(a).map(toQuadkey)).toEqual(a.z < 30 ? [..."0123"].map((digit) => key + digit) : []);
    expect(api.tileSiblings(a).map(toQuadkey)).toEqual(key ? [..."0123"].map((d) => key.slice(0, -1) + d) : [""]);

    const [min, max] = [..."03"].map((digit) => fromQuadkey(key.padEnd(b.z, digit).slice(0, b.z)));
    expect(api.tileRange(a, b.z)).toEqual({ minX: min.x, minY: min.y, maxX: max.x, maxY: max.y, z: b.z });
  });
});

test("neighbours wrap, stop at the poles and never repeat", () => {
  const names = (center) => api.tileNeighbors(center).map(({ x, y }) => `${x},${y}`);
  expect(names(tile(0, 0, 0))).toEqual([]);
  expect(names(tile(0, 0, 1))).toEqual(["1,0", "1,1", "0,1"]);
  expect(names(tile(3, 3, 2))).toEqual(["2,2", "3,2", "0,2", "2,3", "0,3"]);
  expect(names(tile(0, 5, 30))).toHaveLength(8);
});

test.each([
  () => tileAt([0, 91], 1),
  () => tileAt([NaN, 0], 1),
  () => tileAt([0, 0], 31),
  () => tileAt([0, 0], 1.5),
  () => tileBox(tile(2, 0, 1)),
  () => tileBox([0, 0, 0]),
  () => tileBox(null),
  () => tileBox(tile(0, 0, 0), { buffer: -1 }),
  () => fromQuadkey("14"),
  () => fromQuadkey(213),
  () => api.fromTileKey(2n),
  () => api.fromTileKey(-5),
  () => api.fromTileKey(4n ** 31n),
  () => api.mergeTiles(undefined),
  () => api.mergeTiles([tile(0, -1, 0)]),
  () => api.tileCover({ type: "Point", coordinates: [500000, 4000000] }, 3),
])("refuses %s", (call) => {
  expect(call).toThrow(expect.objectContaining({ name: "GeoError" }));
});
