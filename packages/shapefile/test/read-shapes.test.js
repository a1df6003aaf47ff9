import { path, seeded } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { readShapefile, readShapefileFeatures } from "../src/index.js";
import { big, column, failure, join, little, nullShape, points, pointShape, shape, shapes } from "./build.js";

const geometries = (parts) => readShapefile(parts).features.map(({ geometry }) => geometry);
const geometryOf = (content) => geometries(shapes([content]))[0];
const xs = (parts) => geometries(parts).map((geometry) => geometry?.coordinates[0]);
const withOrdinates = (positions, ...runs) => positions.map((p, i) => [...p, ...runs.map((run) => run[i])]);
const line = path(0, 0, 1, 2);

test.each([
  ["null", nullShape, null],
  ["point", pointShape(1, 1, 2), { type: "Point", coordinates: [1, 2] }],
  ["point Z without M", pointShape(11, 1, 2, 3), { type: "Point", coordinates: [1, 2, 3] }],
  ["point Z, no data for M", pointShape(11, 1, 2, 3, -1e39), { type: "Point", coordinates: [1, 2, 3] }],
  ["point Z, NaN for M", pointShape(11, 1, 2, 3, NaN), { type: "Point", coordinates: [1, 2, 3] }],
  ["point ZM", pointShape(11, 1, 2, 3, 4), { type: "Point", coordinates: [1, 2, 3, 4] }],
  ["point M", pointShape(21, 1, 2, 4), { type: "Point", coordinates: [1, 2, 4], layout: "XYM" }],
  ["point with NaN for Z", pointShape(11, 1, 2, NaN, 4), { type: "Point", coordinates: [1, 2, 4], layout: "XYM" }],
  ["empty point", pointShape(1, NaN, NaN), { type: "Point", coordinates: [] }],
  ["ArcGIS's empty point", pointShape(1, -Number.MAX_VALUE, -Number.MAX_VALUE), { type: "Point", coordinates: [] }],
  ["multipoint of one", shape(8, [[[1, 2]]]), { type: "MultiPoint", coordinates: [[1, 2]] }],
  ["line", shape(3, [line]), { type: "LineString", coordinates: line }],
  ["lines, one empty", shape(3, [line, [], line]), { type: "MultiLineString", coordinates: [line, line] }],
  ["empty polygon", shape(15, []), { type: "Polygon", coordinates: [] }],
  [
    "line with a measure missing",
    shape(23, [withOrdinates(line, [5, NaN])]),
    { type: "LineString", coordinates: withOrdinates(line, [5, -1e39]), layout: "XYM" },
  ],
  [
    "line ZM",
    shape(13, [withOrdinates(line, [5, 6], [7, 8])]),
    { type: "LineString", coordinates: withOrdinates(line, [5, 6], [7, 8]) },
  ],
  ["open ring", shape(5, [path(0, 0, 0, 1, 1, 0)]), { type: "Polygon", coordinates: [path(0, 0, 1, 0, 0, 1, 0, 0)] }],
])("reads %s", (_, content, expected) => {
  expect(geometryOf(content)).toStrictEqual(expected);
});

test("a MultiPatch gives its faces, walls too", () => {
  const [a, b, c, d] = withOrdinates(path(0, 0, 0, 0, 4, 0, 4, 0), [0, 4, 0, 4]);
  const wall = [a, b, d, c, a];
  const window = withOrdinates(path(1, 0, 2, 0, 2, 0, 1, 0), [1, 1, 2, 1]);
  const parts = [[a, b, c, d], [a, b, d, c], wall, window, wall, wall, window, window];
  expect(geometryOf(shape(31, parts, [0, 1, 2, 3, 5, 4, 5, 5]))).toStrictEqual({
    type: "MultiPolygon",
    coordinates: [
      [[a, b, c, a]],
      [[c, b, d, c]],
      [[a, b, d, a]],
      [[a, d, c, a]],
      [wall, window],
      [wall],
      [wall, window, window],
    ],
  });
});

describe.each([
  ["with a .shx", (parts) => parts],
  ["without a .shx", ({ shp, dbf }) => ({ shp, dbf })],
])("%s", (_, choose) => {
  test.each(["\0".repeat(16), "leftover bytes", "\xff\xff"])("skips the gap %j", (gap) => {
    expect(xs(choose({ ...column("C", ["a", "b", "c"]), ...points(3, { gap }) }))).toEqual([0, 1, 2]);
  });

  test.each([(i) => i, () => 0, (i) => 7 * i + 3])("takes records numbered by %s", (number) => {
    expect(xs(choose(points(3, { number })))).toEqual([0, 1, 2]);
  });

  test.each([0, 50, 64, 184, 1000])("takes %i for the length in the header", (words) => {
    const parts = column("C", ["a", "b", "c"]);
    parts.shp.set(big(words), 24);
    parts.shx.set(big(words), 24);
    expect(xs(choose(parts))).toEqual([0, 1, 2]);
  });

  test("ignores padding after the stated length", () => {
    const { shp, shx } = points(2);
    expect(xs(choose({ shp: join(shp, Buffer.alloc(99)), shx: join(shx, Buffer.alloc(99)) }))).toEqual([0, 1]);
  });

  test("names the file and the offset wherever one is cut", () => {
    const parts = choose({ ...column("C", ["a", "b"]), ...shapes([shape(3, [line]), shape(3, [line])]) });
    for (const [extension, bytes] of Object.entries(parts)) {
      // A .dbf needs no end mark, and an empty .shx counts as none.
      for (let end = extension === "shx" ? 1 : 0; end < bytes.length - (extension === "dbf" ? 1 : 0); end++) {
        const error = failure(() => readShapefile({ ...parts, [extension]: bytes.subarray(0, end) }));
        expect(error).toMatchObject({ name: "GeoError", code: "TRUNCATED_INPUT" });
        expect(error.message).toContain(`byte ${end} of the .${extension}`);
      }
    }
  });

  test("damage gives a GeoError or finite coordinates", () => {
    const random = seeded(7);
    const ring = withOrdinates(path(0, 0, 0, 9, 9, 0, 0, 0), [1, 2, 3, 1]);
    const sound = { ...column("N", ["1", "2"]), ...shapes([shape(15, [ring, ring]), shape(31, [ring], [0])]) };
    for (let run = 0; run < 3000; run++) {
      const parts = choose({ shp: join(sound.shp), shx: join(sound.shx), dbf: join(sound.dbf) });
      for (const bytes of Object.values(parts)) bytes[Math.floor(random() * bytes.length)] = random() * 256;
      let read;
      try {
        read = geometries(parts);
      } catch (error) {
        expect(error.name).toBe("GeoError");
        continue;
      }
      expect(
        read
          .flatMap((g) => g?.coordinates ?? [])
          .flat(3)
          .every(Number.isFinite),
      ).toBe(true);
    }
  });
});

test("the .shx gives the order, and may stand for a null shape", () => {
  const { shp, shx } = points(3);
  expect(xs({ shp, shx: join(shx.subarray(0, 100), shx.subarray(116), big(0, 0), shx.subarray(100, 108)) })).toEqual([
    2,
    undefined,
    0,
  ]);
});

test.each([
  ["another .dbf", { ...column("C", ["a"]), ...points(2) }, /2 records.* is 1, at byte 4 of the \.dbf/],
  ["a longer .shx", { shp: points(1).shp, shx: points(2).shx }, /no record 2 at byte 128, at byte 108 of the \.shx/],
  ["a shorter .shx", { shp: points(2).shp, shx: points(1).shx }, /record 2 has no entry, at byte 108 of the \.shx/],
  ["a zip", { shp: join("PK\x03\x04") }, /readShapefileZip.*byte 0 of the \.shp/],
  ["a .shp for a .dbf", { ...points(1), dbf: points(1).shp }, /dBASE.*\.dbf/],
  ["a vast count", shapes([join(little(8), Buffer.alloc(32), little(-1))]), /more than its record has, at byte 148/],
  ["parts out of order", shapes([shape(3, [line, line]).fill(9, 48, 49)]), /from point 0 to 9 of 4, at byte 152/],
  ["NaN", shapes([pointShape(1, 1, NaN)]), /NaN, at byte 120 of the \.shp/],
])("refuses %s", (_, parts, message) => {
  expect(failure(() => readShapefile(parts))).toMatchObject({
    name: "GeoError",
    message: expect.stringMatching(message),
  });
});

test("refuses a .shx whose entries all name one record", () => {
  const { shp, shx } = points(1);
  const repeated = join(shx, ...Array(99).fill(shx.subarray(100))).fill(big(450), 24, 28);
  expect(() => readShapefile({ shp, shx: repeated })).toThrow(/overlap/);
});

test.each([[null], [{}], [{ shp: "roads.shp" }], [{ ...points(1), dbf: 4 }], [points(1), { encoding: "klingon" }]])(
  "refuses bad arguments, case %#",
  (...args) => {
    expect(failure(() => readShapefile(...args)).code).toBe("INVALID_ARGUMENT");
    expect(failure(() => readShapefileFeatures(...args)).code).toBe("INVALID_ARGUMENT");
  },
);

test("takes any kind of bytes, and leaves them as they were", () => {
  const { shp } = points(2);
  const shifted = Uint8Array.from([9, ...shp]);
  for (const bytes of [Uint8Array.from(shp).buffer, new DataView(shifted.buffer, 1)]) {
    expect(xs({ shp: bytes })).toEqual([0, 1]);
  }
  expect([...shifted]).toEqual([9, ...shp]);
});

test("record by record, a damaged one is met only when it is reached", () => {
  const features = readShapefileFeatures(shapes([pointShape(1, 1, 2), pointShape(1, Infinity, 2)]));
  expect(features.next().value).toEqual({
    type: "Feature",
    geometry: { type: "Point", coordinates: [1, 2] },
    properties: {},
  });
  expect(failure(() => features.next()).code).toBe("INVALID_COORDINATE");
});

test("the .prj is passed on, however it was saved", () => {
  const text = 'PROJCS["Réseau"]';
  const wide = Buffer.from(`\ufeff${text}\r\n`, "utf16le");
  for (const prj of [text, Buffer.from(`\ufeff${text}\n`), join(text, "\0"), wide, join(wide).swap16()]) {
    expect(readShapefile({ ...points(0), prj }).prj).toBe(text);
  }
  expect(readShapefile({ ...points(0), prj: " " })).toStrictEqual({
    type: "FeatureCollection",
    features: [],
    fields: [],
  });
});
