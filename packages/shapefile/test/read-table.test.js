import { describe, expect, test } from "vitest";
import { readShapefile } from "../src/index.js";
import { big, column, doubles, failure, join, little, points, table } from "./build.js";

const rows = (parts, options) => readShapefile(parts, options).features.map(({ properties }) => properties);
const values = (parts, options) => rows(parts, options).map(({ V }) => V);
const hex = (text) => Buffer.from(text, "hex");
const int64 = (value) => Buffer.from(BigInt64Array.of(value).buffer);

test.each([
  [
    "C",
    [" a b ", "", "x\0junk", "007", "long enough for the other path"],
    ["a b", null, "x", "007", "long enough for the other path"],
  ],
  ["N", ["-12", "0", "", "****", "+3", "7  ", "\0\x008"], [-12, 0, null, null, 3, 7, 8]],
  ["N", ["0.1", "-.5", "5.", "1,25", "1.5E+003", "1.0D-2", "-0.0"], [0.1, -0.5, 5, 1.25, 1500, 0.01, 0]],
  ["F", ["0.30000000000000004", "1.#INF", "-nan(ind)", "1e999", "n/a"], [0.30000000000000004, null, null, null, "n/a"]],
  [
    "N",
    ["9007199254740991", "9007199254740993", "-9223372036854775808"],
    [2 ** 53 - 1, "9007199254740993", "-9223372036854775808"],
  ],
  ["L", [..."TtYyFfNn? "], [true, true, true, true, false, false, false, false, null, null]],
  ["D", ["20240229", "00000000", "", "0", "1.2.1999"], ["2024-02-29", null, null, null, "1.2.1999"]],
  ["I", [little(-5), little(0x20202020)], [-5, 0x20202020]],
  ["B", [doubles([-0.1]), doubles([NaN])], [-0.1, null]],
  ["Y", [int64(-12345n), int64(2n ** 63n - 1n)], [-1.2345, "922337203685477.5807"]],
  [
    "T",
    [little(2451545, 43_200_000), little(2440588, 1), little(0, 0), "        "],
    ["2000-01-01T12:00:00", "1970-01-01T00:00:00.001", null, null],
  ],
  ["Q", [hex("00ff20")], ["00ff20"]],
  ["M", ["         1"], [null]],
])("type %s, case %#", (type, cells, expected) => {
  expect(values(column(type, cells))).toStrictEqual(expected);
});

test("decimals read as the nearest double", () => {
  const cells = Array.from({ length: 2000 }, (_, i) => (Math.sin(i) * 10 ** (i % 9)).toFixed(i % 14));
  expect(values(column("N", cells, { decimals: 9 }))).toEqual(cells.map((cell) => Number(cell) + 0));
});

test("Visual FoxPro's nulls and short values", () => {
  const fields = [
    ["ID", "I", 4, 0, 2],
    ["TAG", "V", 4, 0, 2],
    ["_NullFlags", "0", 1, 0, 5],
  ];
  const stored = [
    join(" ", little(1), "full", [0]),
    join(" ", little(0), "ab \x02", [3]),
    join(" ", little(3), "gone", [4]),
  ];
  const parts = { ...points(3), dbf: table(fields, stored, { version: 0x32, padding: 263 }) };
  expect(rows(parts)).toStrictEqual([
    { ID: 1, TAG: "full" },
    { ID: null, TAG: "ab" },
    { ID: 3, TAG: null },
  ]);
});

test("dBASE 7's long names and sortable numbers", () => {
  const fields = [
    ["a name of over ten bytes", "+", 4],
    ["D", "O", 8],
  ];
  const stored = ["2080000001bff8000000000000", "207fffffff4007ffffffffffff", "20000000000000000000000000"].map(hex);
  expect(rows({ ...points(3), dbf: table(fields, stored, { version: 4 }) }).map(Object.values)).toEqual([
    [1, 1.5],
    [-1, -1.5],
    [null, null],
  ]);
});

test("memos of dBASE III, dBASE IV and FoxPro", () => {
  const parts = column("M", ["         1", ""]);
  const header = Buffer.alloc(512);
  expect(values({ ...parts, dbt: join(header, "note\x1a\x1a") })).toEqual(["note", null]);
  expect(values({ ...parts, dbt: join(header, hex("ffff0800"), little(12), "note junk") })).toEqual(["note", null]);
  const fpt = join(big(9, 64), Buffer.alloc(504), big(1, 4), "note junk");
  expect(values({ ...column("M", [little(8), little(0), "    "]), fpt })).toEqual(["note", null, null]);
  expect(() => values({ ...column("M", [little(99)]), fpt })).toThrow(/block 99.*\.fpt/);
});

test("Clipper's text of over 255 bytes", () => {
  const parts = {
    ...points(1),
    dbf: table(
      [
        ["V", "C", 44, 1],
        ["W", "C", 1],
      ],
      [` ${"x".repeat(300)}y`],
    ),
  };
  expect(rows(parts)).toEqual([{ V: "x".repeat(300), W: "y" }]);
});

test("a padded header without an end mark", () => {
  const parts = column("C", ["a"], { padding: 263 });
  parts.dbf[64] = 0;
  expect(values(parts)).toEqual(["a"]);
});

test("deleted rows are skipped with their shapes", () => {
  const { features } = readShapefile({ ...points(3), dbf: table([["V", "C", 1]], [" a", "*b", " c"]) });
  expect(features.map(({ geometry, properties }) => [geometry.coordinates[0], properties.V])).toEqual([
    [0, "a"],
    [2, "c"],
  ]);
});

test("every field keeps its value, whatever its name", () => {
  const fields = ["A", "A", "A_2", "__proto__", "toString", "A"].map((name) => [name, "N", 1]);
  const layer = readShapefile({ ...points(1), dbf: table(fields, [" 123456"]) });
  expect(JSON.stringify(layer.features[0].properties)).toBe(
    '{"A":1,"A_3":2,"A_2":3,"__proto__":4,"toString":5,"A_4":6}',
  );
  expect(layer.fields[1]).toStrictEqual({ name: "A_3", type: "N", length: 1, decimals: 0 });
});

describe("code pages", () => {
  const text = (bytes, cpg, language, options) =>
    values({ ...column("C", [join(hex(bytes), " ")], { language }), cpg }, options)[0];

  test.each([
    ["d096", "Ж", ["UTF-8", "utf8", "65001", "\ufeffUTF-8\r\n", '"UTF_8"', "UTF-8 BOM", "", "System"]],
    ["c6", "Ж", ["1251", "CP1251", "ANSI 1251", "Windows-1251", "win1251", "cp-1251", "LDID/201"]],
    ["80e9", "€é", ["1252", "88591", "ISO-8859-1", "Latin 1", "28591", "ascii", ""]],
    ["b6", "Ж", ["88595", "8859-5", "ISO 8859-5", "iso8859_5", "28595"]],
    ["a4", "€", ["885915", "ISO-8859-15"]],
    ["86", "Ж", ["866", "OEM 866", "IBM866"]],
    ["819b", "ü¢", ["437", "cp437"]],
    ["819b", "üø", ["OEM 850"]],
    ["9d", "Ł", ["852"]],
    ["f6", "Ж", ["KOI8-R", "koi8r", "20866"]],
    ["938c955c", "東表", ["932", "SJIS", "Shift_JIS", "shift jis", "MS932"]],
    ["d6d0", "中", ["936", "GBK", "GB2312", "GB 18030"]],
    ["a4a4", "中", ["950", "Big5", "BIG-5"]],
    ["c7d1", "한", ["949", "EUC-KR", "euckr"]],
  ])("%s is %s", (bytes, expected, spellings) => {
    for (const cpg of spellings) expect(text(bytes, Buffer.from(cpg)), cpg).toBe(expected);
  });

  test("the option comes before the .cpg, and that before the language byte", () => {
    expect(text("c6", undefined, 201)).toBe("Ж");
    expect(text("c6", "nonsense", 201)).toBe("Ж");
    expect(text("c6", "1250", 201)).toBe("Ć");
    expect(text("c6", "1250", 201, { encoding: "1252" })).toBe("Æ");
    expect(text("c6", "1250", 201, { encoding: (bytes) => String.fromCharCode(...bytes) })).toBe("\xc6");
  });

  test("a decoding function must give text", () => {
    expect(failure(() => text("c6", "", 0, { encoding: (bytes) => bytes })).code).toBe("INVALID_ARGUMENT");
  });

  test("a syllable that the platform may lack is right or refused", () => {
    const read = () => text("8c63", "949");
    const isKnown = new globalThis.TextDecoder("euc-kr").decode(hex("8c63")) === "똠";
    expect(isKnown ? read() : failure(read).code).toBe(isKnown ? "똠" : "INVALID_ENCODING");
  });

  test("the usual language byte allows UTF-8", () => {
    expect([text("c3a9", undefined, 87), text("e9", undefined, 87)]).toEqual(["é", "é"]);
  });

  test("a character cut by the end of its field is marked", () => {
    expect(values({ ...column("C", [hex("61e282"), hex("616263")]), cpg: "UTF-8" })).toEqual(["a\ufffd", "abc"]);
    expect(values(column("C", [hex("d096d0"), hex("6166e9")]))).toEqual(["Ж\ufffd", "afé"]);
  });

  test("text that is not in its code page is refused", () => {
    for (const cpg of ["UTF-8", "nonsense", "UTF-16", "constructor"]) {
      const message = expect.stringMatching(/encoding option.*byte 66 of the \.dbf/);
      expect(failure(() => text("61e9", cpg))).toMatchObject({ code: "INVALID_ENCODING", message });
      expect(text("61", cpg)).toBe("a");
    }
  });
});
