import { gunzipSync, gzipSync } from "node:zlib";
import { frozen, path, polygonOf, rectangle } from "@geo/testkit/shapes";
import { PbfWriter } from "pbf";
import { expect, test } from "vitest";
import { decodeLayer, decodeTile, encodeTile, gunzipTile, gzipTile, layerNames } from "../src/index.js";
import { decodeByPeer, feature, refusal } from "./helpers.js";

const spot = { type: "Point", coordinates: [1, 2] };
const tileOf = (...features) => encodeTile(frozen([{ name: "a", features }]));
const roundTrip = (...features) => decodeTile(tileOf(...features))[0].features;
const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");

test("writes the commands that the format prescribes", () => {
  const triangle = feature(polygonOf(path(1, -2, 5, -2, 5, 1)), {}, 7);
  expect(Buffer.from(tileOf(triangle))).toEqual(
    hex("1a19 7802 0a0161 288020 120f 0807 1803 2209 090203 1208000006 0f"),
  );
});

test("every value comes back exactly", () => {
  const safe = [0, -1, 127, 128, 2 ** 31, 2 ** 32, -(2 ** 32), 2 ** 52 - 1, -(2 ** 52), 0.1, 1e300, 2 ** 60, -Infinity];
  const values = [...safe, true, false, "", "1", "naïve 🌍", "\ufeffx", "é".repeat(20_000), "x".repeat(128)];
  const properties = Object.fromEntries(values.map((value, i) => [`k${i}`, value]));
  expect(roundTrip(feature(spot, properties))[0].properties).toEqual(properties);
  const withoutMark = Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== "\ufeffx"));
  expect(decodeByPeer(tileOf(feature(spot, withoutMark)))[0].features[0].properties).toEqual(withoutMark);

  const wide = { a: 2n ** 64n - 1n, b: -(2n ** 63n), c: 2n ** 53n, d: 2 ** 53 - 1, e: 1 - 2 ** 53, f: NaN };
  expect(roundTrip(feature(spot, wide))[0].properties).toEqual(wide);
});

test("reads 64-bit integers in all three spellings", () => {
  const valueOf = (field) => {
    const value = hex(field);
    const layer = Buffer.concat([hex("0a0161 1a016b 1204 12020000"), Buffer.of(0x22, value.length), value]);
    return decodeTile(Buffer.concat([Buffer.of(0x1a, layer.length), layer]))[0].features[0].properties.k;
  };
  expect(valueOf("20 ffffffffffffffffff01")).toBe(-1);
  expect(valueOf("20 80808080808080808001")).toBe(-(2n ** 63n));
  expect(valueOf("28 ffffffffffffffffff01")).toBe(2n ** 64n - 1n);
  expect(valueOf("30 feffffffffffffffff01")).toBe(2n ** 63n - 1n);
  expect(valueOf("40 01")).toBe(null);
});

test.each([
  [0, {}, 0, {}],
  [2 ** 53 - 1, {}, 2 ** 53 - 1, {}],
  [2n ** 64n - 1n, {}, "18446744073709551615", {}],
  ["9007199254740993", {}, "9007199254740993", {}],
  ["42", {}, undefined, { id: "42" }],
  ["18446744073709551616", {}, undefined, { id: "18446744073709551616" }],
  [-1, {}, undefined, { id: -1 }],
  [1.5, { id: 1.5 }, undefined, { id: 1.5 }],
  ["way/1", { id: 3, _id: 4 }, undefined, { id: 3, _id: 4, __id: "way/1" }],
])("the id %s with %j is kept", (id, properties, expectedId, expectedProperties) => {
  expect(roundTrip(feature(spot, properties, id))).toEqual([feature(spot, expectedProperties, expectedId)]);
});

test("nested values become JSON, and null ones are left out", () => {
  const properties = { list: [1, "a"], object: { a: null }, date: new Date(0), none: null, missing: undefined };
  expect(roundTrip(feature(spot, properties))[0].properties).toEqual({
    list: '[1,"a"]',
    object: '{"a":null}',
    date: "1970-01-01T00:00:00.000Z",
  });
});

test("__proto__ is ordinary data", () => {
  const properties = JSON.parse('{"__proto__":"x","constructor":1}');
  const [layer] = decodeTile(encodeTile([{ name: "__proto__", features: [feature(spot, properties)] }]));
  expect(layer.name).toBe("__proto__");
  expect(Object.entries(layer.features[0].properties)).toEqual(Object.entries(properties));
  expect(Object.getPrototypeOf(layer.features[0].properties)).toBe(Object.prototype);
});

test("rings are rounded, closed and wound, whatever they were", () => {
  const shell = path(0, 0, 0, 9.6, 0.2, 10, 10, 10, 10, -0.4);
  const hole = path(2, 2, 4, 2, 4, 4);
  const [{ geometry }] = roundTrip(
    feature({ type: "Polygon", coordinates: [shell, path(5, 5, 5.1, 5, 5, 5.1), hole] }),
  );
  expect(geometry).toEqual(polygonOf(path(0, 0, 10, 0, 10, 10, 0, 10), path(2, 2, 4, 4, 4, 2)));
});

test("a collection becomes a feature for each dimension", () => {
  const line = { type: "LineString", coordinates: path(0, 0, 3, 3) };
  const geometries = [spot, line, { type: "GeometryCollection", geometries: [spot, rectangle(0, 0, 2, 2)] }];
  expect(roundTrip(feature({ type: "GeometryCollection", geometries }, { a: 1 }, 5))).toEqual(
    [rectangle(0, 0, 2, 2), line, { type: "MultiPoint", coordinates: path(1, 2, 1, 2) }].map((g) =>
      feature(g, { a: 1 }, 5),
    ),
  );
});

test("reports the features that it leaves out", () => {
  const features = [null, rectangle(0, 0, 0.2, 9), { type: "LineString", coordinates: path(1, 1, 1.2, 1) }, spot].map(
    (g) => feature(g),
  );
  const dropped = [];
  const bytes = encodeTile([{ name: "a", features }], { onDrop: (...args) => dropped.push(args) });
  expect(dropped).toEqual(features.slice(0, 3).map((one) => [one, "a"]));
  expect(decodeTile(bytes)[0].features).toEqual([features[3]]);
});

test("skips unknown fields of every wire type, and takes fields in any order", () => {
  const writer = new PbfWriter();
  const litter = () => {
    writer.writeVarintField(20, 2 ** 40);
    writer.writeDoubleField(21, 1);
    writer.writeFloatField(22, 1);
    writer.writeStringField(300, "later");
  };
  litter();
  writer.writeMessage(3, () => {
    writer.writeMessage(2, () => {
      writer.writePackedVarint(4, [9, 2, 4]);
      litter();
      writer.writeVarintField(3, 1);
    });
    litter();
    writer.writeStringField(1, "a");
  });
  expect(decodeTile(writer.finish())).toEqual([{ name: "a", extent: 4096, version: 1, features: [feature(spot)] }]);
});

test("reads one layer without reading the others", () => {
  const broken = hex("1a08 0a0162 1203 1201ff");
  const bytes = Buffer.concat([broken, tileOf(feature(spot))]);
  expect(layerNames(bytes)).toEqual(["b", "a"]);
  expect(decodeLayer(bytes, "a").features).toEqual([feature(spot)]);
  expect(decodeLayer(bytes, "c")).toBeUndefined();
  expect(() => decodeTile(bytes)).toThrow(refusal("INVALID_SYNTAX"));
});

test("every cut through a layer is refused", () => {
  const bytes = tileOf(feature(rectangle(0, 0, 300, 300), { a: 0.5 }, 1));
  for (let length = 1; length < bytes.length; length++)
    expect(() => decodeTile(bytes.subarray(0, length))).toThrow(refusal("TRUNCATED_INPUT", /byte/));
});

test("gzip, both ways", async () => {
  const bytes = tileOf(feature(spot, { text: "ab".repeat(99_000) }));
  expect(gunzipSync(await gzipTile(bytes)).equals(bytes)).toBe(true);
  const zipped = gzipSync(bytes);
  expect(Buffer.from(await gunzipTile(zipped)).equals(bytes)).toBe(true);
  expect(() => decodeTile(zipped)).toThrow(refusal("INVALID_SYNTAX", /gunzipTile/));
  await expect(gunzipTile(zipped, { maxInflatedBytes: 1000 })).rejects.toEqual(
    refusal("LIMIT_EXCEEDED", /maxInflatedBytes/),
  );
  await expect(gunzipTile(zipped.subarray(0, 99))).rejects.toEqual(refusal("INVALID_SYNTAX"));
  await expect(gzipTile("tile")).rejects.toEqual(refusal("INVALID_ARGUMENT"));
});

const cyclic = {};
cyclic.self = cyclic;
const layerOf = (...features) => [{ name: "a", features }];
test.each([
  ["INVALID_ARGUMENT", /layers/, {}],
  ["INVALID_ARGUMENT", /layers\[0\].name/, [null]],
  ["INVALID_ARGUMENT", /layers\[1\].name/, [...layerOf(), ...layerOf()]],
  ["INVALID_ARGUMENT", /extent/, [{ name: "a", features: [], extent: 0.5 }]],
  ["INVALID_GEOMETRY", /layers\[0\].features\[1\]/, layerOf(feature(spot), spot)],
  [
    "INVALID_COORDINATE",
    /features\[0\].geometry.coordinates/,
    layerOf(feature({ type: "Point", coordinates: [NaN, 0] })),
  ],
  ["INVALID_COORDINATE", /too far/, layerOf(feature({ type: "Point", coordinates: [2 ** 31, 0] }))],
  ["INVALID_PROPERTY", /"self"/, layerOf(feature(spot, cyclic))],
  ["INVALID_PROPERTY", /"f"/, layerOf(feature(spot, { f: () => 1 }))],
  ["INVALID_PROPERTY", /"m"/, layerOf(feature(spot, { m: [new Map()] }))],
  ["INVALID_PROPERTY", /plain object/, layerOf(feature(spot, new Map()))],
  ["INVALID_PROPERTY", /"d"/, layerOf(feature(spot, { d: new Date(NaN) }))],
  ["INVALID_PROPERTY", /64 bits/, layerOf(feature(spot, { n: 2n ** 64n }))],
  ["INVALID_PROPERTY", /surrogate/, layerOf(feature(spot, { s: "\ud800" }))],
])("encodeTile refuses with %s %s", (code, message, layers) => {
  expect(() => encodeTile(layers)).toThrow(refusal(code, message));
});

test("decodeTile refuses what is not bytes, or not UTF-8", () => {
  expect(() => decodeTile("tile")).toThrow(refusal("INVALID_ARGUMENT"));
  expect(() => decodeTile(hex("1a03 0a01ff"))).toThrow(refusal("INVALID_ENCODING", /byte 4/));
});
