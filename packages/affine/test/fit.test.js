import { path, times } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { compose, fitBox, fitPoints, rotate, scale, transformPosition, translate } from "../src/index.js";
import { expectNear, expectRefusal, forRandom } from "./helpers.js";

const moved = (points, m) => points.map((p) => transformPosition(p, m));

describe("fitPoints", () => {
  test("finds the matrix from the fewest pairs", () => {
    forRandom((draw) => {
      const [x, y, angle, size] = draw(4);
      const models = [
        ["translation", 1, translate(x, y)],
        ["rigid", 2, compose([translate(x, y), rotate(angle)])],
        ["similarity", 2, compose([translate(x, y), rotate(angle), scale(size)])],
        ["affine", 3, draw(6)],
      ];
      for (const [model, count, m] of models) {
        const from = times(count, () => draw(2));
        expectNear(fitPoints(from, moved(from, m), { model }), m, 1e-10);
      }
    });
  });

  test("no nearby matrix of the model fits noisy pairs better", () => {
    const shifts = (h) => [translate(h, 0), translate(0, h)];
    const nudges = {
      translation: shifts,
      rigid: (h) => [...shifts(h), rotate(h)],
      similarity: (h) => [...shifts(h), rotate(h), scale(1 + h)],
      affine: (h) => times(6, (i) => scale(1).map((value, k) => (k === i ? value + h : value))),
    };
    forRandom((draw) => {
      const [from, to] = times(2, () => times(7, () => draw(2)));
      const misfit = (m) =>
        moved(from, m).reduce((sum, [x, y], i) => sum + (x - to[i][0]) ** 2 + (y - to[i][1]) ** 2, 0);
      for (const [model, nudge] of Object.entries(nudges)) {
        const best = fitPoints(from, to, { model });
        const others = [...nudge(1e-3), ...nudge(-1e-3)].map((step) => misfit(compose([step, best])));
        expect(Math.min(...others)).toBeGreaterThan(misfit(best));
      }
    });
  });

  test("keeps its digits far from the origin, on a thin cloud, and at extreme scales", () => {
    const m = [2, 1, -1, 3, 0, 0];
    const far = path(5e5, 6e6, 5e5 + 1, 6e6, 5e5, 6e6 + 1);
    const thin = path(0, 0, 1, 1, 2, 2 + 2 ** -26, 3, 3);
    const [huge, tiny] = [1e200, 1e-200].map((size) => path(0, 0, size, 0, 0, size));
    for (const from of [far, thin, huge, tiny])
      expectNear(fitPoints(from, moved(from, m)).slice(0, 4), [2, 1, -1, 3], 1e-7);
  });

  test("takes axes in very different units, as a chart of timestamps has", () => {
    const from = path(1.7e12, 0, 1.7e12 + 1e6, 0, 1.7e12, 1e-5);
    const to = path(0, 100, 500, 100, 0, 0);
    expectNear(moved(from, fitPoints(from, to)).flat(), to, 1e-8);
  });

  test("says why pairs fix no matrix", () => {
    const to = path(0, 0, 1, 0, 0, 1);
    for (const line of [
      path(0, 0, 1, 1, 2, 2),
      path(0.1, 0.3, 0.2, 0.6, 0.3, 0.9),
      path(1, 0, 1, 1, 1, 5),
      path(1, 1, 1, 1, 1, 1),
    ]) {
      expectRefusal(() => fitPoints(line, to), /one line/);
    }
    expectRefusal(() => fitPoints(path(1, 1, 1, 1, 1, 1), to, { model: "rigid" }), /coincide/);
    expectRefusal(() => fitPoints(to.slice(1), to.slice(1)), /pairs must be at least 3/);
    expectRefusal(() => fitPoints(to, to.slice(1)), /to.length/);
    expect(fitPoints(path(-1, 0, 1, 0), path(5, 5, 5, 5), { model: "rigid" })).toEqual([1, 0, 0, 1, 5, 5]);
  });
});

describe("fitBox", () => {
  test.each([
    [undefined, [0, 0, 100, 100]],
    [{ flipY: true }, [0, 100, 100, 0]],
    [{ fit: "contain" }, [0, 25, 100, 75]],
    [{ fit: "cover", flipY: true }, [-50, 100, 150, 0]],
  ])("%j", (options, corners) => {
    expect(moved(path(1, 1, 5, 3), fitBox([1, 1, 5, 3], [0, 0, 100, 100], options)).flat()).toEqual(corners);
  });

  test("boxes without area", () => {
    expect(fitBox([0, 1, 4, 1], [0, 0, 8, 8], { fit: "contain" })).toEqual([2, 0, 0, 2, 0, 2]);
    expectRefusal(() => fitBox([0, 1, 4, 1], [0, 0, 8, 8]), /a width and a height/);
    expectRefusal(() => fitBox([1, 1, 1, 1], [0, 0, 8, 8], { fit: "contain" }), /a width or a height/);
    expectRefusal(() => fitBox([0, 0, 1, 1], [8, 0, 0, 8]), /to must be.*not empty/);
  });
});
