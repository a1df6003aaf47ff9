import * as geo from "@geo/core";
import { everyType, frozen, path, polygonOf, times, warp } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { reflect, scale, transform, transformFlat, transformPosition, translate } from "../src/index.js";
import { expectRefusal } from "./helpers.js";

const M = [2, 1, -1, 3, 10, 20];
const byHand = (x, y) => [2 * x - y + 10, x + 3 * y + 20];

describe("transform", () => {
  test.each(everyType())("$type", (geometry) => {
    expect(transform(frozen(geometry), M)).toEqual(warp(geometry, byHand));
  });

  test("keeps Z, M, ids and properties, and drops the bbox", () => {
    const collection = (x, y, more) => ({
      type: "FeatureCollection",
      features: [
        { type: "Feature", id: 7, properties: { a: 1 }, geometry: geo.point([x, y, 3, 4]), ...more },
        { type: "Feature", properties: null, geometry: { ...geo.point([x, y, 9]), layout: "XYM" } },
        { type: "Feature", properties: null, geometry: null },
      ],
    });
    expect(transform(frozen(collection(1, 2, { bbox: [1, 2, 1, 2] })), M)).toEqual(collection(10, 27));
    expect(
      [
        [1, 2, 3],
        [1, 2, 3, 4],
      ].map((p) => transformPosition(p, M)),
    ).toEqual([
      [10, 27, 3],
      [10, 27, 3, 4],
    ]);
  });

  test.each([[reflect(1)], [scale(-1e-200, 1e-200)], [scale(-1, -1)]])("keeps the winding under %j", (m) => {
    const shape = polygonOf(path(0, 0, 4, 0, 4, 4, 0, 4), path(1, 1, 1, 3, 3, 3, 3, 1));
    const winding = (polygon) => polygon.coordinates.map(geo.ringOrientation);
    expect(winding(transform(shape, m))).toEqual(["counterclockwise", "clockwise"]);
    expect(winding(transform(geo.reverse(shape), m))).toEqual(["clockwise", "counterclockwise"]);
  });

  test("a mirrored line keeps its direction", () => {
    expect(transform(geo.lineString(path(0, 1, 2, 3)), scale(-1, 1)).coordinates).toEqual(path(0, 1, -2, 3));
  });

  test("refuses overflow", () => expectRefusal(() => transform(geo.point([1e308, 0]), M), /overflows/));
});

describe("transformFlat", () => {
  test.each([Array, Float32Array, Float64Array, Int16Array])("%o, over several blocks", (Type) => {
    const points = times(5000, (i) => [i, i % 7]);
    const result = transformFlat(Type.from(points.flat()), M);
    expect(result.constructor).toBe(Type === Int16Array ? Float64Array : Type);
    expect([...result]).toEqual(points.flatMap(([x, y]) => byHand(x, y)));
  });

  test("with a stride, into another array or in place", () => {
    const input = [1, 2, 3, 0, 0, 6];
    for (const out of [undefined, [], new Float32Array(6), input]) {
      expect([...transformFlat(input, M, out, { stride: 3 })]).toEqual([10, 27, 3, 10, 20, 6]);
    }
    expect(transformFlat([], M)).toEqual([]);
  });

  test("names a fault, and loses nothing in place", () => {
    const input = Float32Array.of(1, 2, 3, NaN);
    expectRefusal(() => transformFlat(input, M, input), /coordinates\[3\]/, "INVALID_COORDINATE");
    expect([...input]).toEqual([1, 2, 3, NaN]);
    expectRefusal(() => transformFlat(input, M, input, { stride: 4 }), /coordinates\[3\]/, "INVALID_COORDINATE");
    expect([...input]).toEqual([1, 2, 3, NaN]);
    expectRefusal(() => transformFlat([1, 2, 3], M), /multiple of 2/);
    expectRefusal(() => transformFlat(Float32Array.of(1, 2), translate(1e39, 0)), /32-bit/);
    expect(transformFlat([1, 2], translate(1e300, 0))).toEqual([1e300, 2]);
  });
});
