import { mapPositions, rewind } from "@geo/core";
import { everyType, frozen, path, rectangle } from "@geo/testkit/shapes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readShapefile, WGS84_PRJ, writeShapefile } from "../src/index.js";
import { big, collection, doubles, failure, feature, join, little } from "./build.js";

const point = (...coordinates) => ({ type: "Point", coordinates });
const ofRows = (...rows) => collection(rows.map((properties) => feature(point(1, 2), properties)));
const ofValues = (values) => ofRows(...values.map((v) => ({ v })));

function roundTrip(input, options) {
  const losses = [];
  const layer = readShapefile(writeShapefile(frozen(input), { onLoss: (loss) => losses.push(loss), ...options }));
  const rows = layer.features.map(({ properties }) => properties);
  const geometries = layer.features.map(({ geometry }) => geometry);
  return { ...layer, losses, rows, geometries, values: rows.map(({ v }) => v) };
}

test("the bytes are as the format describes", () => {
  const { shp, shx } = writeShapefile({
    type: "Polygon",
    coordinates: [
      [
        [0, 0, 5],
        [4, 0, 6],
        [0, 3, 7],
      ],
    ],
  });
  const header = (words) => join(big(9994, 0, 0, 0, 0, 0, words), little(1000, 15), doubles([0, 0, 4, 3, 5, 7, 0, 0]));
  const content = join(
    little(15),
    doubles([0, 0, 4, 3]),
    little(1, 4, 0),
    doubles([0, 0, 0, 3, 4, 0, 0, 0, 5, 7, 5, 7, 6, 5]),
  );
  expect(join(shp)).toEqual(join(header(134), big(1, 80), content));
  expect(join(shx)).toEqual(join(header(54), big(50, 80)));
});

test.each([
  ["XY", (p) => p],
  ["XYZ", ([x, y]) => [x, y, x + y]],
  ["XYM", ([x, y]) => [x, y, x - y]],
  ["XYZM", ([x, y]) => [x, y, x + y, x - y]],
])("every type reads back in %s", (layout, change) => {
  for (const plain of everyType().slice(0, 6)) {
    const geometry = { ...mapPositions(plain, change), ...(layout === "XYM" && { layout }) };
    const empty = { type: plain.type, coordinates: [] };
    const { geometries, losses } = roundTrip(collection([null, geometry, empty].map((g) => feature(g))));
    expect(geometries).toStrictEqual([null, rewind(geometry), null]);
    expect(losses).toEqual([]);
  }
});

test("points among multipoints, and collections of one dimension", () => {
  const pair = { type: "GeometryCollection", geometries: [point(3, 4), point(5, 6)] };
  expect(roundTrip(collection([feature(point(1, 2)), feature(pair)])).geometries).toEqual([
    { type: "MultiPoint", coordinates: [[1, 2]] },
    { type: "MultiPoint", coordinates: path(3, 4, 5, 6) },
  ]);
});

test("a missing M is no loss, but a missing Z is", () => {
  const measured = { ...point(1, 2, 9), layout: "XYM" };
  const of = (...geometries) => roundTrip(collection(geometries.map((g) => feature(g))));
  expect(of(point(1, 2), measured)).toMatchObject({ geometries: [point(1, 2), measured], losses: [] });
  expect(of(point(1, 2, 3), measured, point(1, 2, 3, 4, 5))).toMatchObject({
    geometries: [point(1, 2, 3), point(1, 2, 0, 9), point(1, 2, 3, 4)],
    losses: [
      { kind: "ordinate", features: [1] },
      { kind: "ordinate", features: [2] },
    ],
  });
});

test.each([
  ["N", [1, -20, null, 2 ** 53 - 1]],
  ["N", [0.5, 100, -1e-7]],
  ["N", [1e20, 2 ** 60]],
  ["L", [true, null, false]],
  ["D", ["2024-02-29", null, "0001-01-01"]],
  ["C", ["2023-02-29", "2024-01-01"]],
  ["C", ["007", "Zürich 🌍", "a\nb", "x".repeat(254), null]],
  ["C", [null]],
])("type %s holds %j", (type, values) => {
  expect(roundTrip(ofValues(values))).toMatchObject({ values, fields: [{ type }], losses: [] });
});

test("any doubles read back exactly", () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n / 1000),
  );
  const check = (values) => void expect(roundTrip(ofValues(values)).values).toEqual(values.map((value) => value + 0));
  fc.assert(fc.property(fc.array(number, { maxLength: 4 }), check), { seed: 1, numRuns: 1000 });
});

test("whatever does not read back is reported", () => {
  const unit = fc.constantFrom(..."aA_ é東🌍\0\r\t\ud800\ufeff\ufffd\xa0*");
  const text = (maxLength) => fc.string({ unit, minLength: 1, maxLength, size: "max" });
  const row = fc.dictionary(text(8), fc.oneof(text(3), text(150), fc.boolean(), fc.double()), { maxKeys: 4 });
  const check = (given) => {
    const { rows, losses } = roundTrip(ofRows(...given));
    given.forEach((properties, i) => {
      for (const [name, value] of Object.entries(properties)) {
        const own = losses.filter(({ property }) => property === name);
        const read = rows[i][own.find(({ kind }) => kind === "name")?.field ?? name];
        expect(read === value).toBe(!own.some(({ features }) => features.includes(i)));
      }
    });
  };
  fc.assert(fc.property(fc.array(row, { maxLength: 3 }), check), { seed: 2, numRuns: 1000 });
});

test("long and colliding names", () => {
  const given = { population_2010: 1, population_2020: 2, population: 3, Name: 4, NAME: 5, Средний: 6, "": 7 };
  const { rows, losses } = roundTrip(ofRows(given));
  expect(rows).toEqual([{ populati_1: 1, populati_2: 2, population: 3, Name: 4, NAME_1: 5, Средн: 6, field: 7 }]);
  expect(losses[0]).toMatchObject({ kind: "name", property: "population_2010", field: "populati_1" });
  expect(losses.length).toBe(5);
});

test.each([
  ["text", ["é".repeat(200), "ok"], ["é".repeat(127), "ok"]],
  ["text", [" a "], ["a"]],
  ["type", [1, "b"], ["1", "b"]],
  ["type", [{ a: [1] }], ['{"a":[1]}']],
  ["type", [new Date(0)], ["1970-01-01T00:00:00.000Z"]],
  ["value", [NaN, 1], [null, 1]],
])("a loss of %s is reported, or else refused", (kind, given, values) => {
  expect(roundTrip(ofValues(given))).toMatchObject({ values, losses: [{ kind, property: "v", features: [0] }] });
  const message = expect.stringMatching(/"v".*feature 0; pass onLoss/);
  expect(failure(() => writeShapefile(ofValues(given)))).toMatchObject({ code: "INVALID_PROPERTY", message });
});

test("whole numbers beyond 2^53 stay exact, and stay numbers when written again", () => {
  const layer = readShapefile(writeShapefile(ofValues([2n ** 63n - 1n, 5n, 6])));
  expect(roundTrip(layer)).toMatchObject({
    values: ["9223372036854775807", 5, 6],
    fields: [{ type: "N" }],
    losses: [],
  });
  expect(roundTrip(ofValues([2n ** 60n, 0.5]))).toMatchObject({
    values: ["1152921504606846976", "0.5"],
    losses: [{ kind: "type" }],
  });
});

test("ids get a field, and so does a table that would have none", () => {
  const withId = (id, properties) => roundTrip({ ...feature(null, properties), id }).rows[0];
  expect(withId("way/1", null)).toEqual({ id: "way/1" });
  expect(withId(7, { id: 7 })).toEqual({ id: 7 });
  expect(withId(7, { ID: 8 })).toEqual({ id_1: 7, ID: 8 });
  expect(roundTrip(point(1, 2)).rows).toEqual([{ FID: 0 }]);
});

test("names that objects inherit are ordinary names", () => {
  const { rows } = roundTrip(ofRows(JSON.parse('{"__proto__":1,"toString":"a"}'), {}));
  expect(JSON.stringify(rows)).toBe('[{"__proto__":1,"toString":"a"},{"__proto__":null,"toString":null}]');
});

test("fields and prj pass through", () => {
  const fields = [
    { name: "day", type: "C", length: 40, decimals: 0 },
    { name: "cost", type: "N", length: 12, decimals: 2 },
    { name: "due", type: "D", length: 8, decimals: 0 },
  ];
  const files = writeShapefile(ofRows({ cost: 3, due: null, day: "2020-01-01" }), { fields, prj: WGS84_PRJ });
  const layer = readShapefile(files);
  expect(layer).toMatchObject({ fields, prj: WGS84_PRJ });
  expect(writeShapefile(layer)).toEqual(files);
  expect(Object.keys(writeShapefile(layer, { prj: null }))).toEqual(["shp", "shx", "dbf", "cpg"]);
  expect(roundTrip(collection([]), { fields }).fields).toEqual(fields);
  expect(roundTrip(ofRows({ cost: "free" }), { fields })).toMatchObject({
    rows: [{ cost: "free" }],
    fields: [{ type: "C" }],
  });
});

const wide = (count, value) => ofRows(Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, value])));

test.each([
  [
    "INVALID_GEOMETRY",
    /points \(feature 1\) and polygons \(feature 0\)/,
    collection([feature(rectangle(0, 0, 1, 1)), feature(point(1, 2))]),
  ],
  ["INVALID_GEOMETRY", /at \$/, null],
  ["INVALID_GEOMETRY", /features\[0\]/, collection([null])],
  ["INVALID_COORDINATE", /features\[0\]\.geometry/, collection([feature(point(1, NaN))])],
  ["INVALID_PROPERTY", /properties/, feature(null, "text")],
  ["INVALID_PROPERTY", /JSON/, ofValues([() => 1]), { onLoss() {} }],
  ["INVALID_ARGUMENT", /fields/, point(1, 2), { fields: [{ name: "a", type: "text" }] }],
  ["INVALID_ARGUMENT", /prj/, point(1, 2), { prj: 4326 }],
  ["INVALID_ARGUMENT", /onLoss/, point(1, 2), { onLoss: true }],
  ["LIMIT_EXCEEDED", /2046 fields/, wide(2047, 1)],
  ["LIMIT_EXCEEDED", /65535 bytes/, wide(300, "x".repeat(250))],
])("refuses with %s and %s", (code, message, input, options) => {
  expect(failure(() => writeShapefile(input, options))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
