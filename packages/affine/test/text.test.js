import { expect, test } from "vitest";
import { fromCssTransform, fromSvgTransform, toCssTransform, toSvgTransform } from "../src/index.js";
import { expectNear, expectRefusal, forRandom } from "./helpers.js";

const QUARTER = [0, 1, -1, 0, 0, 0];

test("written text reads back exactly", () => {
  forRandom((draw) => {
    const m = draw(6).map((value) => value * 10 ** Math.round(8 * value));
    expect([fromCssTransform(toCssTransform(m)), fromSvgTransform(toSvgTransform(m))]).toEqual([m, m]);
  });
  expect(toCssTransform([1, -0, 1 / 3, 1, -0.001, 2], { precision: 2 })).toBe("matrix(1, 0, 0.33, 1, 0, 2)");
  expect(toSvgTransform(Float32Array.of(1, 2, 3, 4, 5, 6))).toBe("matrix(1 2 3 4 5 6)");
});

test.each([
  ["", [1, 0, 0, 1, 0, 0]],
  ["\uFEFF None\r\n", [1, 0, 0, 1, 0, 0]],
  ["translate(10px, 0) scale(2)", [2, 0, 0, 2, 10, 0]],
  ["scale(2)translate(10px)", [2, 0, 0, 2, 20, 0]],
  ["translateX(1in) TRANSLATEY(-3PT)", [1, 0, 0, 1, 96, -4]],
  ["translate(2.54cm, 25.4mm) translate(1pc, 101.6Q)", [1, 0, 0, 1, 112, 192]],
  ["translate3d(1px, 2px, 0) translateZ(0) scale3d(2, 3, 1)", [2, 0, 0, 3, 1, 2]],
  ["scaleX(50%) scaleY(+.3e1)", [0.5, 0, 0, 3, 0, 0]],
  ["rotate(90deg)", QUARTER],
  ["rotate(100grad)", QUARTER],
  ["rotateZ(0.25turn)", QUARTER],
  [`rotate(${Math.PI / 2}rad)`, QUARTER],
  ["skew(45deg, -45deg)", [1, -1, 1, 1, 0, 0]],
  ["matrix3d(1,2,0,0, 3,4,0,0, 0,0,1,0, 5,6,0,1)", [1, 2, 3, 4, 5, 6]],
])("CSS: %j", (text, expected) => {
  expectNear(fromCssTransform(text), expected, 1e-15);
  expect(fromSvgTransform(text)).toEqual(fromCssTransform(text));
});

test.each([
  ["rotate(90 1 1)", [0, 1, -1, 0, 2, 0]],
  ["translate (1-2) ,\n\tscale( 2 , 3 )", [2, 0, 0, 3, 1, -2]],
  ["matrix(1.5.5-1e1+2 3.,4)", [1.5, 0.5, -10, 2, 3, 4]],
  ["skewX(45)", [1, 0, 1, 1, 0, 0]],
  ["skewY(45)", [1, 1, 0, 1, 0, 0]],
])("SVG: %j", (text, expected) => expectNear(fromSvgTransform(text), expected, 1e-15));

test.each([
  ["rotate(1.57)", /units deg, rad.*column 8/],
  ["scale(2)\r\n translate(50%)", /units px.*line 2, column 12/],
  ["translate(2em)", /units px/],
  ["translate(calc(1px))", /a number/],
  ["scale(2px)", /plain number/],
  ["scale(1e999)", /finite/],
  ["scale()", /a number/],
  ["scale(1,)", /a number/],
  ["matrix(1, 2, 3)", /6 arguments, not 3/],
  ["rotateX(1deg)", /2D transform function/],
  ["constructor(1)", /2D transform function/],
  ["translateZ(1px)", /x and y alone/],
  ["scale(2) none", /column 10/],
])("refuses %j", (text, message) => expectRefusal(() => fromCssTransform(text), message, "INVALID_SYNTAX"));

test("refuses text that ends early", () => {
  for (const text of ["scale", "scale(", "scale(1 ", "scale(1),"])
    expectRefusal(() => fromSvgTransform(text), /ends/, "TRUNCATED_INPUT");
});
