import { expect, test } from "vitest";
import { colorScale } from "../src/index.js";

test("mixes evenly spaced colors, and holds beyond its ends", () => {
  const scale = colorScale([30, null, 10, NaN, Infinity], { colors: ["#000", "#FF0000", "#fff"] });
  expect([0, 10, 14, 20, 22, 30, 99].map(scale)).toEqual([
    "#000000",
    "#000000",
    "#660000",
    "#ff0000",
    "#ff3333",
    "#ffffff",
    "#ffffff",
  ]);
  expect(new Set([null, undefined, NaN, "20"].map(scale))).toEqual(new Set(["#d4d4d4"]));
});

test.each([
  [[4, 1, 1000, 3, 2], { percentiles: [10, 75] }, { min: 1.4, max: 4, cutsLow: true, cutsHigh: true }],
  [new Set([5, 9]), { min: 0 }, { min: 0, max: 9, cutsLow: false, cutsHigh: false }],
  [Int8Array.of(5, 9), { max: 2 }, { min: 2, max: 2, cutsHigh: true }],
  [[], {}, { min: 0, max: 1 }],
])("the ends, case %#", (values, options, expected) => {
  expect({ ...colorScale(values, options) }).toMatchObject(expected);
});

test("one value, or the widest range, has the middle color in the middle", () => {
  const colors = ["#000", "#0000fe"];
  expect([6, 7, 8].map(colorScale([7, 7], { colors }))).toEqual(["#000000", "#00007f", "#0000fe"]);
  expect(colorScale([-Number.MAX_VALUE, Number.MAX_VALUE], { colors })(0)).toBe("#00007f");
});

test.each([
  [null],
  [[1], { colors: ["red", "blue"] }],
  [[1], { colors: ["#fff"] }],
  [[1], { percentiles: 98 }],
  [[1], { percentiles: [90, 10] }],
  [[1], { min: 2, max: 1 }],
  [[1], { max: NaN }],
  [[1], { min: 0n }],
])("refuses bad arguments, case %#", (...args) => {
  expect(() => colorScale(...args)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});
