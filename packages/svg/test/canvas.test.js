import { everyType, rectangle } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { drawOnCanvas, toSvg } from "../src/index.js";
import { collection, feature, parse, point, subpaths } from "./read.js";

/** A context that lists what it paints, with the state that it had then. */
function recorder(canvas) {
  const painted = [];
  const saved = [];
  let path;
  const state = { canvas, globalAlpha: 1, dash: [], clipped: undefined };
  const paint = (how, what) => {
    const isFill = how === "fill";
    const color = isFill ? state.fillStyle : state.strokeStyle;
    const pen = isFill ? {} : { width: state.lineWidth, dash: state.dash.join(" ") };
    painted.push({ how, ...what, color, alpha: state.globalAlpha, ...pen, clipped: state.clipped });
  };
  const text = (how) => (content, x, y) =>
    paint(how, { text: content, at: [x, y], size: Number(/(\d+)px/.exec(state.font)[1]) });
  Object.assign(state, {
    save: () => saved.push({ ...state }),
    restore() {
      for (const key of Object.keys(state)) state[key] = undefined;
      Object.assign(state, saved.pop());
    },
    beginPath: () => (path = { paths: [], isClosed: false }),
    closePath: () => (path.isClosed = true),
    moveTo: (x, y) => path.paths.push([[x, y]]),
    lineTo: (x, y) => path.paths.at(-1).push([x, y]),
    arc: (x, y, r) => (path = { circle: [x, y, r] }),
    rect: (...sides) => (path = sides.map((side) => side.toFixed(2))),
    clip: () => (state.clipped = path),
    setLineDash: (dash) => (state.dash = dash),
    fill: () => paint("fill", path),
    stroke: () => paint("stroke", path),
    fillText: text("fill"),
    strokeText: text("stroke"),
  });
  return { context: state, painted, saved };
}

/** What a renderer paints for a document, in the recorder's form. */
function paintedBy(svg) {
  const elements = parse(svg);
  const frame = elements.find(({ isInMap }) => isInMap).own;
  return elements.flatMap(({ name, all, text, isInMap }) => {
    const what = {
      path: () => ({ paths: subpaths(all.d), isClosed: all.d.endsWith("Z") }),
      circle: () => ({ circle: [+all.cx, +all.cy, +all.r] }),
      text: () => ({ text, at: [+all.x, +all.y], size: +all["font-size"] }),
    }[name]?.();
    const clipped = isInMap
      ? [frame.x, frame.y, frame.width, frame.height].map((side) => Number(side).toFixed(2))
      : undefined;
    const pen = { width: +all["stroke-width"], dash: all["stroke-dasharray"] ?? "" };
    return (all["paint-order"] === "stroke" ? ["stroke", "fill"] : ["fill", "stroke"])
      .filter((how) => what && (all[how] ?? "none") !== "none" && (how === "fill" || pen.width > 0))
      .map((how) => ({
        how,
        ...what,
        color: all[how],
        alpha: +(all[`${how}-opacity`] ?? 1),
        ...(how === "stroke" && pen),
        clipped,
      }));
  });
}

const layers = [
  { grid: { values: [1, 2, 3, null], columns: 2, box: [0, 0, 5, 5] }, opacity: 0.5, label: "Grid" },
  ...everyType(),
  {
    data: collection(everyType().map((g, n) => feature(g, { n }))),
    value: "n",
    style: (_, n) => ({ text: n, dash: [n + 1, 2] }),
  },
  { data: rectangle(1, 1, 2, 2), label: "Square", style: { fill: "red", strokeWidth: 0, opacity: 0.5 } },
];

test.each([
  { width: 500, title: "Title", caption: "Caption" },
  { width: 400, height: 400, box: [0, 0, 3, 2], background: "none" },
  { width: 256, tile: { z: 6, x: 32, y: 31 } },
])("paints what the SVG has, with %j", (options) => {
  const { context, painted } = recorder();
  drawOnCanvas(layers, context, options);
  expect(painted.length).toBeGreaterThan(30);
  expect(painted).toEqual(paintedBy(toSvg(layers, options)));
});

test("takes the canvas's size and alpha, and leaves the state as it was", () => {
  const { context, painted, saved } = recorder({ width: 300, height: 150 });
  context.globalAlpha = 0.5;
  const before = { ...context };
  const view = drawOnCanvas(point(1, 2), context);
  expect([view.width, view.height, view.toPixel([1, 2])]).toEqual([300, 150, [150, 75]]);
  expect(painted.map(({ alpha }) => alpha)).toEqual([0.5, 0.5, 0.5]);
  expect([context, saved]).toEqual([before, []]);
});

test("bad input draws nothing", () => {
  const { context, painted, saved } = recorder();
  expect(() => drawOnCanvas([point(1, 2), point(NaN, 0)], context)).toThrow(/layers\[1\]/);
  expect([painted, saved]).toEqual([[], []]);
  for (const bad of [null, {}]) expect(() => drawOnCanvas(point(1, 2), bad)).toThrow(/context must be/);
});
