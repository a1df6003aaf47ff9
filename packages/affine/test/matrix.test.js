import { mat2d, mat3, vec2 } from "gl-matrix";
import { describe, expect, test } from "vitest";
import * as affine from "../src/index.js";
import { expectNear, expectRefusal, forRandom } from "./helpers.js";

const { compose, decompose, invert, multiply, recompose, reflect, rotate, scale, skew, translate } = affine;
const apply = affine.transformPosition;
const { PI } = Math;

test("matrices agree with gl-matrix", () => {
  forRandom((draw) => {
    const [m, n, o, p, [x, y]] = [draw(6), draw(6), draw(6), draw(2), draw(2)];
    expectNear(translate(x, y), mat2d.fromTranslation([], [x, y]));
    expectNear(scale(x, y), mat2d.fromScaling([], [x, y]));
    expectNear(rotate(x), mat2d.fromRotation([], x));
    expectNear(multiply(m, n), mat2d.multiply([], m, n));
    expectNear(compose([m, n, o]), mat2d.multiply([], mat2d.multiply([], m, n), o));
    expectNear(invert(m), mat2d.invert([], m), 1e-10);
    expectNear(affine.determinant(m), mat2d.determinant(m));
    expectNear(apply(p, m), vec2.transformMat2d([], p, m));
    expectNear(affine.transformDirection(p, m), vec2.transformMat2([], p, m));
    expectNear(affine.toMat3(m), mat3.fromMat2d([], m));
  });
});

test("the last of a list is applied first, and a positive angle turns +x towards +y", () => {
  expect(apply([1, 0], compose([translate(10, 0), rotate(PI / 2)]))).toEqual([10, 1]);
  expect(compose([])).toEqual([1, 0, 0, 1, 0, 0]);
});

test("quarter turns are exact, and tiny and huge angles still turn", () => {
  const turns = [1, 0, -1, 0];
  for (let k = -40; k <= 40; k++) expect(rotate((k * PI) / 2).slice(0, 2)).toEqual([turns[k & 3], turns[(k - 1) & 3]]);
  expect(rotate(1e-300)[1]).toBe(1e-300);
  expectNear(affine.determinant(rotate(1e300)), 1);
});

test("about an origin is: move there, act, move back", () => {
  forRandom((draw) => {
    const [[u, v], origin] = [draw(2), draw(2)];
    const makers = [(o) => scale(u, v, o), (o) => rotate(u, o), (o) => skew(u / 4, v / 4, o), (o) => reflect(u, o)];
    for (const make of makers) {
      expectNear(make(origin), compose([translate(...origin), make(), translate(-origin[0], -origin[1])]));
    }
  });
  expectRefusal(() => rotate(1, affine.identity()), /origin must be a position/);
});

test("reflect keeps its line and swaps its sides; skew slants", () => {
  forRandom((draw) => {
    const [angle] = draw(1);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    expectNear(apply([cos, sin], reflect(angle)), [cos, sin]);
    expectNear(apply([-sin, cos], reflect(angle)), [sin, -cos]);
  });
  expect(reflect(PI / 4)).toEqual([0, 1, 1, 0, 0, 0]);
  expectNear(skew(Math.atan(2), Math.atan(3)), [1, 3, 2, 1, 0, 0]);
  expectRefusal(() => skew(0, -PI / 2), /angleY.*right angle/);
});

const SINGULAR = [
  [0, 0, 0, 0, 1, 2],
  [1, 2, 2, 4, 0, 0],
  [0, 0, 3, -4, 1, 1],
  [3, 4, 0, 0, 1, 1],
  [0.1, 0.7, 0.3, 2.1, 0, 0],
  [1e200, 2e200, 1e-200, 2e-200, 0, 0],
  compose([rotate(0.3), scale(2, 0), rotate(1.1)]),
];

describe("invert", () => {
  test.each(SINGULAR.map((m) => [m]))("refuses %j", (m) => {
    expect(affine.isDegenerate(m)).toBe(true);
    expectRefusal(() => invert(m), /singular/);
  });

  test.each([1e-300, 1e-160, 1e-9, 1e160, 1e300])("takes a scale of %d", (size) => {
    for (const m of [multiply(rotate(1), scale(size)), scale(size, 1 / size)]) {
      expect(affine.isDegenerate(m)).toBe(false);
      expectNear(multiply(m, invert(m)), affine.identity());
    }
  });
});

test("tolerances", () => {
  expect([0, 0.1, 0.25].map((t) => affine.equals(scale(2), scale(2.25), t))).toEqual([false, false, true]);
  expect([0, 1e-9].map((t) => affine.isIdentity(translate(0, 1e-10), t))).toEqual([false, true]);
  expect([0, 1e-13, 1e-11].map((t) => affine.isDegenerate(scale(5, 5e-12), t))).toEqual([false, false, true]);
});

describe("decompose", () => {
  test("is undone by recompose, with shear, reflection and collapse", () => {
    forRandom((draw) => {
      const m = draw(6);
      expectNear(recompose(decompose(m)), m);
      // Small integers make zeros and singular matrices common.
      const coarse = m.map((value) => Math.round(value / 3));
      expectNear(recompose(decompose(coarse)), coarse);
    });
    for (const m of SINGULAR) expectNear(recompose(decompose(m)), m);
  });

  test("finds the steps that a matrix was made of", () => {
    const m = compose([translate(5, 6), rotate(2), scale(3, -4), skew(Math.atan(0.5))]);
    expectNear(Object.values(decompose(m)), [5, 6, 2, 3, -4, 0.5]);
    expectNear([affine.angle(m), ...affine.scaleFactors(m)], [2, 3, -4]);
    expect(affine.angle([-1, -0, 0, -1, 0, 0])).toBe(PI);
    expect(recompose({ scaleY: 2 })).toEqual([1, 0, 0, 2, 0, 0]);
    const { linear, translation } = affine.splitTranslation(m);
    expect([translation, multiply(translate(...translation), linear)]).toEqual([[5, 6], m]);
  });

  test("singular values are the scales between two turns", () => {
    forRandom((draw) => {
      const [x, y, before, after] = draw(4);
      const sizes = [Math.abs(x), Math.abs(y)].sort((a, b) => b - a);
      expectNear(affine.singularValues(compose([rotate(after), scale(x, y), rotate(before)])), sizes);
    });
    expect(affine.singularValues(scale(0))).toEqual([0, 0]);
  });
});

test("other layouts", () => {
  const m = [1, 2, 3, 4, 5, 6];
  expect(affine.toRowMajor(m)).toEqual([1, 3, 5, 2, 4, 6]);
  expect(affine.toRows(m).flat()).toEqual([1, 3, 5, 2, 4, 6, 0, 0, 1]);
  expect(affine.toMat4(m)).toEqual([1, 2, 0, 0, 3, 4, 0, 0, 0, 0, 1, 0, 5, 6, 0, 1]);
  for (const form of ["RowMajor", "Rows", "Mat3", "Mat4"])
    expect(affine[`from${form}`](affine[`to${form}`](m))).toEqual(m);
  expect(affine.fromRowMajor(affine.toRows(m).flat())).toEqual(m);
  expect(affine.fromRows(affine.toRows(m).slice(0, 2))).toEqual(m);
  expectRefusal(() => affine.fromRowMajor(affine.toMat3(m)), /last row/);
  expectRefusal(() => affine.fromMat3(affine.toRows(m).flat()), /last row/);
  expectRefusal(() => affine.fromMat4(affine.toMat4(m).with(14, 1)), /x and y alone/);
  expectRefusal(() => invert(affine.toMat3(m)), /6 finite numbers/);
});
