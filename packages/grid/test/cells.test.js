import { area, bbox, feature, point, segments, signedArea } from "@geo/core";
import { frozen, geos, integer, path, pick, polygonOf, rectangle, seeded, star, times, warp } from "@geo/testkit";
import { expect, test } from "vitest";
import { hexagonCells, squareCells, triangleCells } from "../src/index.js";

const KINDS = [
  ["squares", squareCells, 1],
  ["hexagons", hexagonCells, 1.5 * Math.sqrt(3)],
  ["triangles", triangleCells, Math.sqrt(3) / 4],
];
const namesOf = (features) => features.map(({ properties }) => `${properties.column} ${properties.row}`);

test("squares that fit a box but for rounding cover it exactly", () => {
  const cells = squareCells([0, 0, 0.9, 0.6], 0.3);
  expect(namesOf(cells.features)).toEqual(["0 0", "1 0", "2 0", "0 1", "1 1", "2 1"]);
  expect(bbox(cells)).toEqual([0, 0, 0.9, 0.6]);
  expect(bbox(squareCells([0, 0, 2.5, 1], 1))).toEqual([0, 0, 3, 1]);
});

test.each(KINDS)("%s are regular, cover the box, and share their borders bit for bit", (_, cellsOf, unitArea) => {
  const random = seeded(1);
  for (let run = 0; run < 15; run++) {
    const [side, offset] = pick(random, path(1, 0, 0.1, -0.35, 1e-7, 170, 1e-60, 0, 1e60, -1e61));
    const box = [offset, offset, ...times(2, () => offset + side * pick(random, [3, 0.01, 6 * random()]))];
    const cells = cellsOf(box, side).features.map(({ geometry }) => geometry);
    for (const cell of cells) expect(signedArea(cell) / side / side).toBeCloseTo(unitArea, 5);
    const union = geos.build("UnaryUnion", [{ type: "GeometryCollection", geometries: cells }]);
    expect(geos.holds("Covers", union, rectangle(...box))).toBe(true);
    // Every side either has its exact reverse in a neighbour, or is on the outline.
    const sides = new Set([...segments(cells)].map(([a, b]) => `${a} ${b}`));
    const unmatched = [...segments(cells)].filter(([a, b]) => !sides.has(`${b} ${a}`));
    expect(unmatched.length).toBe([...segments(union)].length);
    expect(area(union) / area(cells)).toBeCloseTo(1, 9);
  }
});

test.each(KINDS)("%s over a mask are those that GEOS finds to share area with it", (_, cellsOf) => {
  const random = seeded(2);
  for (let run = 0; run < 6; run++) {
    const [outer, hole, island] = [star(random, 9, 0, 0, 5), star(random, 5, 0, 0, 3), star(random, 4, 4, 4, 0.3)];
    const snap = pick(random, [(x, y) => [x, y], (x, y) => [Math.round(x), Math.round(y)]]);
    const valid = (shape) => geos.makeValid(warp(shape, snap));
    const mask = geos.build("Union", [geos.build("Difference", [valid(outer), valid(hole)]), geos.makeValid(island)]);
    const options = { origin: [integer(random, -2, 2), 0] };
    const all = cellsOf([-6, -6, 6, 6], 1, options).features;
    const wanted = all.filter(({ geometry }) => geos.relate(geometry, mask)[0] === "2");
    expect(cellsOf(frozen(mask), 1, options).features).toEqual(wanted);
  }
});

test.each(KINDS)("%s over a box are those over the same rectangle as a mask", (_, cellsOf) => {
  const random = seeded(3);
  // Quarters put many sides and corners of the box exactly on those of cells.
  const length = () => pick(random, [integer(random, 1, 12) / 4, 3 * random(), 1e-9, Math.sqrt(3) / 2]);
  for (let run = 0; run < 500; run++) {
    const [x, y] = [length() - 1, length() - 1];
    const box = [x, y, x + length(), y + length()];
    const options = run % 3 ? { origin: [0, 0] } : undefined;
    expect(cellsOf(box, 1, options), `run ${run}`).toEqual(cellsOf(rectangle(...box), 1, options));
  }
});

test("far islands cost only their own cells", () => {
  const islands = [rectangle(0, 0, 1, 1), feature(rectangle(1e9, 1e9, 1e9 + 1, 1e9 + 1))];
  expect(namesOf(squareCells(islands.values(), 1).features)).toEqual(["0 0", "1000000000 1000000000"]);
});

test("overlapping and crossed masks are repaired, and one without area has no cells", () => {
  expect(squareCells([rectangle(0, 0, 5, 5), rectangle(1, 1, 4, 4)], 1).features).toHaveLength(25);
  expect(squareCells(polygonOf(path(0, 0, 4, 4, 4, 0, 0, 4)), 1).features).toHaveLength(12);
  for (const nothing of [[], feature(null), [0, 0, 5, 0], bbox([])])
    expect(squareCells(nothing, 1).features).toEqual([]);
});

test("the origin may be a Point, and the box may have six numbers", () => {
  expect(namesOf(squareCells([0, 0, 7, 1, 1, 8], 1, { origin: point([2, -1]) }).features)).toEqual(["-2 1"]);
});

test.each([
  [/side/, [0, 0, 1, 1], 0],
  [/side/, [1e9, 0, 1e9 + 1e-6, 1e-6], 1e-7],
  [/box/, undefined, 1],
  [/box/, [0, 0, Infinity, 1], 1],
  [/only polygons/, point([0, 0]), 1],
  [/units/, [0, 0, 1, 1], 1, { units: "kilometers" }],
  [/mask/, [0, 0, 1, 1], 1, { mask: rectangle(0, 0, 1, 1) }],
  [/maxPositions/, [0, 0, 1e9, 1e-9], 1],
  [/maxPositions/, [0, 0, 1.1, 1.1], 1, { maxPositions: 19 }],
])("%s is refused", (message, ...args) => {
  expect(() => squareCells(...args)).toThrow(message);
});
