import { everyType, frozen, path, polygonOf, rectangle, seeded, times } from "@geo/testkit/shapes";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { colorScale, mapView, toSvg, toSvgPath } from "../src/index.js";
import { collection, feature, fills, parse, point, shapesOf, subpaths, textsOf } from "./read.js";

const line = (...ordinates) => ({ type: "LineString", coordinates: path(...ordinates) });
const bare = { width: 100, height: 100, padding: 0 };
const screen = { ...bare, box: [0, 0, 100, 100], projection: "screen" };
const drawn = (layers, options) => shapesOf(toSvg(layers, options)).map(({ own }) => own.d ?? [+own.cx, +own.cy]);

test.each([
  ...everyType(),
  feature(null),
  collection([]),
  point(1e308, -1e308),
  line(-1e308, 0, 1e308, 5e-324),
  line(0, 0, 5e-324, 0),
])("$type, case %#, gives a sound document", (input) => {
  const svg = toSvg({ data: frozen(input), style: { text: "x" }, label: "y" });
  expect(parse(svg)[0]).toMatchObject({ name: "svg", uri: "http://www.w3.org/2000/svg" });
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

test("any text comes back as it went in, and adds no element", () => {
  const unit = fc.constantFrom(..."<>&\"'é🌍a", "]]>", "</title>", "<script>", "&amp;", "\0", "\ud800x", "\uffff");
  const draw = (text) =>
    parse(
      toSvg(
        {
          data: point(0, 0),
          label: text,
          style: { text, tooltip: `${text}\r\n`, fill: text, attributes: { class: `\t${text}\n` } },
        },
        { title: text, caption: text, background: text, textColor: text },
      ),
    );
  const names = (elements) => elements.map(({ name }) => name).filter((name) => name !== "g");
  const check = (text) => {
    const elements = draw(text);
    const kept = text.toWellFormed().replaceAll("\0", "\ufffd").replaceAll("\uffff", "\ufffd");
    expect(names(elements)).toEqual(names(draw("plain")));
    expect(elements.filter(({ name }) => name === "text").map((element) => element.text)).toEqual(Array(4).fill(kept));
    expect(elements.find(({ name }) => name === "title").text).toBe(`${kept}\r\n`);
    expect(elements.find(({ name }) => name === "circle").all).toMatchObject({ class: `\t${kept}\n`, fill: kept });
  };
  fc.assert(fc.property(fc.string({ unit, minLength: 1 }), check), { seed: 1 });
});

describe("fitting", () => {
  test("data fills the padded picture, centered and upright", () => {
    expect(drawn(line(0, 0, 4, 2), { ...bare, padding: 10 })).toEqual(["M10 70L90 30"]);
    expect(drawn(line(0, 0, 4, 2), { ...bare, padding: 10, projection: "screen" })).toEqual(["M10 30L90 70"]);
    expect(drawn(point(7, 9), bare)).toEqual([[50, 50]]);
    expect(mapView(line(0, 0, 4, 2))).toMatchObject({ width: 800, height: 420 });
  });

  test("a box is where the map is cut off", () => {
    const svg = toSvg(point(1, 1), { ...bare, box: [0, 0, 4, 2] });
    expect(parse(svg).find(({ isInMap }) => isInMap).own).toMatchObject({
      x: "0",
      y: "25",
      width: "100",
      height: "50",
    });
    expect(shapesOf(svg)[0].own).toMatchObject({ cx: "25", cy: "50" });
  });

  test("a tile has the pixels of a web map", () => {
    // The latitude whose Mercator y is a quarter of the map from the equator.
    const lat = (Math.atan(Math.sinh(Math.PI / 2)) * 180) / Math.PI;
    expect(drawn(line(0, 0, 90, lat), { tile: { z: 0, x: 0, y: 0 } })).toEqual(["M128 128L192 64"]);
    expect(drawn(line(0, 0, 90, lat), { tile: { z: 2, x: 2, y: 1 }, width: 512 })).toEqual(["M0 512L512 0"]);
    expect(drawn(line(-180, -90, 180, 90), { ...bare, projection: "mercator" })).toEqual(["M0 100L100 0"]);
  });

  test.each(["planar", "screen", "mercator"])("a %s view agrees with the drawing, both ways", (projection) => {
    const layers = [rectangle(5, 45, 11, 48), { data: point(8, 47), label: "Here" }];
    const options = { projection, title: "Title", precision: 9 };
    const { toPixel, fromPixel } = mapView(layers, options);
    const pixel = drawn(layers, options)[1];
    expect(toPixel([8, 47])).toEqual(pixel.map((value) => expect.closeTo(value, 8)));
    expect(fromPixel(pixel)).toEqual([expect.closeTo(8, 8), expect.closeTo(47, 8)]);
  });

  test("what lies far outside is cut away", () => {
    const layers = [rectangle(-170, -80, 170, 80), line(-100, 0, 100, 0), point(50, 50), rectangle(50, 50, 60, 60)];
    const shapes = drawn(layers, { tile: { z: 30, x: 2 ** 29, y: 2 ** 29 } });
    expect(shapes).toHaveLength(2);
    expect(fills(shapes[0], [128, 128])).toBe(true);
    expect(
      subpaths(shapes.join(""))
        .flat(2)
        .every((value) => value > -9 && value < 265),
    ).toBe(true);
  });

  test("a line that leaves and returns is broken, and a point just outside still shows", () => {
    const data = line(50, 50, 250, 50, 250, 60, 50, 60, 50, 70);
    expect(drawn({ data, style: { strokeWidth: 1 } }, screen)).toEqual(["M50 50L103 50M103 60L50 60 50 70"]);
    expect(drawn([point(-2, 5), point(-20, 5)], screen)).toEqual([[-2, 5]]);
  });

  test("positions that round to one are drawn once", () => {
    expect(drawn(line(1, 1, 1.01, 1, 2.26, 1), screen)).toEqual(["M1 1L2.3 1"]);
    expect(drawn(line(1, 1, 1.01, 1), screen)).toEqual(["M1 1L1 1"]);
  });
});

test("holes stay clear however they wind, and overlaps stay filled", () => {
  const [shell, hole] = [path(0, 0, 60, 0, 60, 60, 0, 60), path(10, 10, 20, 10, 20, 20, 10, 20)];
  for (const rings of [
    [shell, hole],
    [shell.toReversed(), hole],
    [shell, hole.toReversed()],
  ]) {
    const geometry = { type: "GeometryCollection", geometries: [polygonOf(...rings), rectangle(50, 50, 90, 90)] };
    for (const data of [drawn(geometry, screen)[0], toSvgPath(geometry)]) {
      expect(path(5, 5, 15, 15, 55, 55, 95, 5).map((pixel) => fills(data, pixel))).toEqual([true, false, true, false]);
    }
  }
});

test("path data keeps the coordinates", () => {
  expect(toSvgPath(line(0.1, -2, 3.14159, 4))).toBe("M0.1 -2L3.14159 4");
  expect(toSvgPath(line(0.1, -0.01, 3.14159, 4), { precision: 1 })).toBe("M0.1 0L3.1 4");
  expect(toSvgPath(collection([point(1, 2, 3), rectangle(0, 0, 1, 1), null].map((g) => feature(g))))).toBe(
    "M1 2h0M0 0L1 0 1 1 0 1Z",
  );
  expect(toSvgPath(point())).toBe("");
});

describe("styles", () => {
  test("each layer has its own color, and each feature may have its own style", () => {
    const data = collection([feature(line(0, 0, 1, 1), { width: 4 }), feature(line(1, 0, 0, 1), null)]);
    const style = ({ properties }, index) => ({
      strokeWidth: properties.width,
      dash: index ? [2, 1] : [],
      opacity: 0.5,
    });
    const [first, second, third] = shapesOf(toSvg([rectangle(0, 0, 1, 1), { data, style }])).map(({ all }) => all);
    expect(first.stroke).not.toBe(second.stroke);
    expect(second).toMatchObject({ fill: "none", "stroke-width": "4", "stroke-opacity": "0.5" });
    expect(third).toMatchObject({ stroke: second.stroke, "stroke-dasharray": "2 1" });
  });

  test("an id goes on one element of a feature", () => {
    const data = { type: "GeometryCollection", geometries: [point(0, 0), point(1, 0), line(0, 0, 1, 1)] };
    const owns = parse(toSvg({ data, style: { attributes: { id: "a", class: "b" } } })).map(({ own }) => own);
    expect([owns.filter(({ id }) => id).length, owns.filter((own) => own.class).length]).toEqual([1, 2]);
  });

  test("text lies within its polygon, and not in the hole", () => {
    const data = polygonOf(path(0, 0, 100, 0, 100, 100, 0, 100), path(5, 5, 60, 5, 60, 95, 5, 95));
    expect(parse(toSvg({ data, style: { text: 0 } }, screen)).find(({ name }) => name === "text")).toMatchObject({
      text: "0",
      own: { x: "80" },
    });
  });

  test("values color polygons, lines and points", () => {
    const data = collection(
      [rectangle(0, 0, 1, 1), line(0, 0, 1, 1), point(0, 0), point(1, 1)].map((g, i) =>
        feature(g, { n: [0, 5, 10][i] }),
      ),
    );
    const scale = colorScale([0, 10], { colors: ["#000", "#0000fe"] });
    const [polygon, stroke, dot, missing] = shapesOf(toSvg({ data, value: "n", scale })).map(({ all }) => all);
    expect([polygon.fill, stroke.stroke, dot.fill, missing.fill]).toEqual([
      "#000000",
      "#00007f",
      "#0000fe",
      scale(null),
    ]);
  });
});

describe("the legend", () => {
  const layers = [
    { data: rectangle(0, 0, 2, 1), label: "Park", style: { fill: "green" } },
    point(0, 0),
    { data: line(0, 0, 1, 1), label: "Path", style: { color: "red" } },
  ];

  test("has the labeled layers in their styles, and further entries", () => {
    const svg = toSvg(layers, {
      legend: [{ label: "Well", symbol: "point", style: { fill: "blue" } }],
      background: "none",
    });
    expect(textsOf(svg)).toEqual(["Park", "Path", "Well"]);
    expect(parse(svg).filter(({ name, isInMap }) => !isInMap && /path|circle/.test(name))).toMatchObject([
      { all: { fill: "green" } },
      { all: { fill: "none", stroke: "red" } },
      { name: "circle", all: { fill: "blue" } },
    ]);
    expect(textsOf(toSvg(layers, { legend: false }))).toEqual([]);
  });

  test("an entry needs only a label", () => {
    expect(textsOf(toSvg([], { legend: [{ label: "Other", style: null, symbol: null }] }))).toEqual(["Other"]);
  });

  test("wraps, and stays between the map and the edge", () => {
    const legend = times(12, (i) => ({ label: `Entry number ${i}` }));
    const elements = parse(toSvg(layers, { width: 400, height: 500, legend }));
    const map = elements.find(({ isInMap }) => isInMap).own;
    for (const { own } of elements.filter(({ name }) => name === "text")) {
      expect(own.x < 300 && own.y > Number(map.y) + Number(map.height) && own.y < 480).toBe(true);
    }
  });

  test.each([
    [[0, 1 / 3], {}, ["0", "0.167", "0.333"]],
    [[1990, 2024], {}, ["1990", "2007", "2024"]],
    [[0, 2_345_678], {}, ["0", "1,170,000", "2,350,000"]],
    [[1, 2, 3, 4, 500], { percentiles: [25, 75] }, ["≤ 2", "3", "≥ 4"]],
    [[7], {}, ["7"]],
  ])("labels the scale of %j", (values, options, ticks) => {
    const data = collection(values.map((n) => feature(point(n, 0), { n })));
    expect(textsOf(toSvg({ data, value: "n", scale: colorScale(values, options) }))).toEqual(["n", ...ticks]);
  });
});

describe("grids", () => {
  const scale = colorScale([0, 255], { colors: ["#000", "#00f"] });
  const colorsAt = (svg, pixel) =>
    shapesOf(svg)
      .filter(({ own }) => fills(own.d, pixel))
      .map(({ all }) => all.fill);

  test.each(["planar", "screen"])("rows run from the top of a %s picture, and gaps stay clear", (projection) => {
    const svg = toSvg(
      { grid: { values: [1, 1, null, NaN, 2, 1], columns: 3, box: [0, 0, 3, 3] }, scale },
      { ...bare, projection, legend: false },
    );
    const colors = path(10, 10, 50, 10, 90, 10, 10, 90, 50, 90, 90, 90).map((pixel) => colorsAt(svg, pixel));
    expect(colors).toEqual([["#000001"], ["#000001"], [], [], ["#000002"], ["#000001"]]);
  });

  test("rows follow Mercator", () => {
    const svg = toSvg(
      { grid: { values: [1, 2], columns: 1, box: [0, 0, 10, 80] }, scale },
      { tile: { z: 0, x: 0, y: 0 } },
    );
    // 40° north is at y = 96.9 on the world's tile.
    expect([colorsAt(svg, [130, 96.5]), colorsAt(svg, [130, 97.5])]).toEqual([["#000001"], ["#000002"]]);
  });

  test("a fine grid covers each pixel once", () => {
    const random = seeded(1);
    const grid = { values: Uint8Array.from({ length: 1e6 }, () => 256 * random()), columns: 1000, box: [0, 0, 1, 1] };
    const cells = drawn({ grid, scale }, { ...bare, legend: false }).flatMap(subpaths);
    expect(cells.reduce((sum, [a, , c]) => sum + (c[0] - a[0]) * (c[1] - a[1]), 0)).toBe(10_000);
    expect(cells.length).toBeLessThanOrEqual(10_000);
  });
});

const here = point(1, 2);
const styled = (style) => ({ data: here, style });

test.each([
  ["INVALID_GEOMETRY", /at layer$/, null],
  ["INVALID_COORDINATE", /layers\[1\]\.data\.coordinates/, [here, { data: point(NaN, 0) }]],
  ["INVALID_COORDINATE", /projected/, point(500_000, 5e6), { projection: "mercator" }],
  ...[
    [/projection/, here, { projection: "albers" }],
    [/projection/, here, { projection: "planar", tile: { z: 0, x: 0, y: 0 } }],
    [/tile/, here, { tile: { z: 1, x: 2, y: 0 } }],
    [/box/, here, { box: [2, 0, 1, 1] }],
    [/box/, here, { box: [0, 0, 1, 99], projection: "mercator" }],
    [/width/, here, { width: "800" }],
    [/width/, here, { width: 100, padding: 50 }],
    [/height/, here, { height: 30, title: "Title" }],
    [/title/, here, { title: {} }],
    [/legend\[0\]/, here, { legend: [null] }],
    [/options/, here, 800],
    [/style must/, styled("red")],
    [/opacity/, styled({ opacity: 2 })],
    [/dash/, styled({ dash: [-1] })],
    [/feature 0\)\.radius/, styled(() => ({ radius: NaN }))],
    ...["onclick", "ONLOAD", "a b", 'a="b', "xlink:href", "xmlns", "d"].map((name) => [
      /attributes/,
      styled({ attributes: { [name]: "x" } }),
    ]),
    [/value/, { data: here, scale: colorScale([]) }],
    [/scale/, { data: here, value: "n", scale: () => "red" }],
    [/values/, { grid: { values: [1, 2, 3], columns: 2, box: [0, 0, 1, 1] } }],
    [/values/, { grid: { values: [[1], [2]], columns: 1, box: [0, 0, 1, 1] } }],
    [/grid/, { grid: null }],
  ].map((row) => ["INVALID_ARGUMENT", ...row]),
])("refuses with %s and %s", (code, message, layers, options) => {
  expect(() => toSvg(layers, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
