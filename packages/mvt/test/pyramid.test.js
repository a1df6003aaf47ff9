import { area, boxToPolygon, geometryCollection, lineString, parts, point, polygon } from "@geo/core";
import { geos } from "@geo/testkit";
import { countries } from "@geo/testkit/atlas";
import { seeded, star, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { createPacker, createPyramid, packWeight } from "../src/pyramid/index.js";
import { decodeByPeer, feature, refusal } from "./helpers.js";

const WORLD = { z: 0, x: 0, y: 0 };
const nameOf = ({ z, x, y }) => `${z}/${x}/${y}`;
const featuresOf = ({ bytes }) => decodeByPeer(bytes).flatMap((layer) => layer.features);
const geometriesOf = (tile) => featuresOf(tile).map(({ geometry }) => geometry);

function packed(geometries, options) {
  const packer = createPacker(options);
  geometries.forEach((geometry, id) => packer.add(feature(geometry, {}, id)));
  return packer;
}

const cut = (geometries, options) => [...createPyramid({ layers: ["a"], ...options }).cut([packed(geometries).take()])];

/** The longitude and latitude of a place in the units of tile 0/0/0. */
const fromUnits = ([x, y]) => [
  (360 * x) / 4096 - 180,
  (180 / Math.PI) * Math.atan(Math.sinh(Math.PI * (1 - y / 2048))),
];

/** Cells with wavy borders that fill a square exactly. It starts at 1000 in the units of tile 0/0/0. */
function patchwork(count, side, steps) {
  const end = count * steps;
  const place = (i, j) => {
    const wave = (along, across) =>
      across % steps || across % end === 0 ? 0 : (side / 12) * Math.sin((along / steps) * 3 * Math.PI + 0.2);
    return fromUnits([1000 + (i * side) / steps + wave(j, i), 1000 + (j * side) / steps + wave(i, j)]);
  };
  return times(count * count, (cell) => {
    const [i, j] = [steps * (cell % count), steps * Math.floor(cell / count)];
    const sides = [
      (k) => place(i + k, j),
      (k) => place(i + steps, j + k),
      (k) => place(i + steps - k, j + steps),
      (k) => place(i, j + steps - k),
    ];
    return polygon([sides.flatMap((side) => times(steps, side))]);
  });
}

test("every polygon is valid, from real countries and from tangles", () => {
  const random = seeded(1);
  const tangles = times(20, () => polygon([times(12, () => [60 * random() - 30, 60 * random() - 30])]));
  const specks = times(50, () => star(random, 9, 40 * random(), 40 * random(), 0.2));
  const world = countries("110m").features.map(({ geometry }) => geometry);
  const drawn = cut([...world, ...tangles, ...specks], { maxZoom: 2 }).flatMap(geometriesOf);
  expect(drawn.length).toBeGreaterThan(700);
  expect(drawn.map(geos.fault).filter(Boolean)).toEqual([]);
});

test("shared borders stay shared when they are simplified", () => {
  const input = patchwork(6, 100, 40);
  expect(geos.isCoverage(geometryCollection(input))).toBe(true);
  const cells = geometriesOf(cut(input, { maxZoom: 1, tolerance: 4 })[0]);
  expect(cells).toHaveLength(36);
  expect(Math.max(...cells.map(({ coordinates }) => coordinates[0].length))).toBeLessThan(40);
  expect(geos.isCoverage(geometryCollection(cells))).toBe(true);
  expect(geos.build("UnaryUnion", [geometryCollection(cells)]).coordinates).toHaveLength(1);
  expect(area(geometryCollection(cells)) / 600 ** 2).toBeCloseTo(1, 2);
});

test.each([
  ["are smaller than a unit", 0.4, {}],
  ["do not fit the tile", 3.2, { maxTileBytes: 8000 }],
])("polygons that %s leave no holes", (_, side, options) => {
  const [world] = cut(patchwork(50, side, 1), { maxZoom: 1, ...options });
  const cells = geometriesOf(world);
  expect(cells.length).toBeLessThan(1000);
  const union = geos.build("UnaryUnion", [geometryCollection(cells)]);
  expect([union.type, union.coordinates.length]).toEqual(["Polygon", 1]);
  expect(area(union) / (50 * side) ** 2).toBeCloseTo(1, 1);
});

test("the last zoom has every feature, however small", () => {
  const tiny = [
    boxToPolygon([5, 5, 5 + 1e-9, 5 + 1e-9]),
    lineString([
      [7, 7],
      [7, 7 + 1e-9],
    ]),
    point([9, 9]),
    point([9, 9]),
  ];
  const tiles = cut(tiny, { maxZoom: 2 });
  expect(geometriesOf(tiles.at(-1)).map(({ type }) => type)).toEqual(["Polygon", "LineString", "Point", "Point"]);
  expect(tiles.map(({ shown }) => shown)).toEqual([[1], [1], [4]]);
});

test("thinning is even: a crowd loses points, and lone points stay", () => {
  const random = seeded(2);
  const lone = times(100, (i) => point([-170 + 15 * (i % 10), -60 + 12 * Math.floor(i / 10)]));
  const crowd = times(5000, () => point([60 + 90 * random(), 60 * random()]));
  const [world] = cut([...lone, ...crowd], { maxZoom: 1, maxTileBytes: 5000 });
  expect(world.bytes.length).toBeLessThanOrEqual(5000);
  expect(featuresOf(world).filter(({ id }) => id < 100)).toHaveLength(100);
  expect(featuresOf(world).length).toBeGreaterThan(250);
});

test("tiles that only their buffer reaches are made, also across the antimeridian", () => {
  const namesAt1 = (place) => cut([point(place)], { minZoom: 1, maxZoom: 1 }).map(({ tile }) => nameOf(tile));
  expect(namesAt1([1, 1])).toEqual(["1/0/0", "1/1/0", "1/0/1", "1/1/1"]);
  expect(namesAt1([179, 45])).toEqual(["1/0/0", "1/1/0"]);
  expect(namesAt1([90, 45])).toEqual(["1/1/0"]);
});

test("full and empty subtrees are not walked", () => {
  const pack = packed([boxToPolygon([-100, -70, 100, 70])]).take();
  const pyramid = createPyramid({ layers: ["a"], maxZoom: 24 });
  const root = { z: 3, x: 4, y: 3 };
  const full = [...pyramid.cut([pack], root)];
  expect(full.map(({ tile, zoom }) => [tile, zoom])).toEqual(times(22, (i) => [root, 3 + i]));
  expect(area(geometriesOf(full[21])[0])).toBe((4096 + 128) ** 2);
  expect([...pyramid.cut([pack], { z: 3, x: 0, y: 0 })]).toEqual([]);
});

test("pieces, made from several packs, give the tiles of one walk", () => {
  const random = seeded(3);
  const shapes = times(300, (i) => {
    const [x, y] = [200 * random() - 100, 120 * random() - 60];
    const outline = star(random, 20, x, y, 8);
    return [point([x, y]), outline, lineString(outline.coordinates[0].slice(8))][i % 3];
  });
  const packer = createPacker();
  const packs = shapes.flatMap(
    (shape, id) => (packer.add(feature(shape, {}, id)), id % 100 === 99 ? [packer.take()] : []),
  );
  const pyramid = createPyramid({ layers: ["a"], maxZoom: 3 });
  const byTile = new Map();
  for (const piece of packs.flatMap((pack) => [...pyramid.split([pack], WORLD, 2)])) {
    byTile.set(nameOf(piece.tile), [...(byTile.get(nameOf(piece.tile)) ?? []), piece]);
  }
  const pieced = [...byTile.values()].flatMap((pieces) => {
    const [{ kind, tile }] = pieces;
    const own = pieces.map(({ pack }) => pack);
    return kind === "branch" ? [...pyramid.cut(own, tile)] : pyramid.cutSketch([pyramid.joinSketches(own, tile)], tile);
  });
  const listOf = (tiles) => tiles.map(({ tile, bytes }) => `${nameOf(tile)} ${bytes.join()}`).sort();
  expect(listOf(pieced)).toEqual(listOf([...pyramid.cut(packs)]));
});

test("finer data gets a deeper last zoom", () => {
  const zoomFor = (step) => {
    const lines = times(2500, (i) => lineString(times(5, (k) => [i / 100 + k * step, 0])));
    return packed(lines).survey().maxZoom;
  };
  // A step of 0.01° is 29 units at zoom 8.
  expect([0.01, 0.01 / 4, 0.01 / 64].map(zoomFor)).toEqual([8, 10, 14]);
});

test("packers that share an input give the packs and the survey of one", () => {
  const random = seeded(5);
  const features = times(20_000, (i) => {
    const geometry =
      i % 1000
        ? point([8 * random(), 8 * random()])
        : i % 2000
          ? lineString([
              [0, 0],
              [0, 9],
            ])
          : null;
    return feature(geometry, { size: i === 15_001 ? "large" : i, [i < 50 ? "early" : "late"]: true });
  });
  const [whole, joined] = [createPacker(), createPacker()];
  features.forEach((each, i) => whole.add(each, i % 2));
  const packs = [
    [0, 1],
    [1, 60],
    [60, 14_000],
    [14_000, 20_000],
  ].map(([start, end]) => {
    const packer = createPacker({ firstIndex: start });
    for (let i = start; i < end; i++) packer.add(features[i], i % 2);
    joined.addNotes(packer.notes());
    return packer.take();
  });
  expect(Buffer.concat(packs).equals(whole.take())).toBe(true);
  expect(joined.survey()).toEqual(whole.survey());
  // The 10,000 points of a layer lie about 0.08° apart, which is a quarter of a tile at zoom 10.
  expect(Math.abs(joined.survey().maxZoom - 10)).toBeLessThanOrEqual(1);
  expect(joined.survey().layers[1]).toEqual({
    featureCount: 10_000,
    fields: { size: "Mixed", early: "Boolean", late: "Boolean" },
  });
  expect(() => joined.addNotes("{}")).toThrow(refusal("INVALID_ARGUMENT", /notes/));
});

test("a pack weighs its bytes, and 200 for each point and each other feature", () => {
  const points = { type: "MultiPoint", coordinates: times(5, (i) => [i, i]) };
  const packer = packed([
    points,
    star(seeded(1), 30, 0, 0, 9),
    lineString([
      [0, 0],
      [1, 1],
    ]),
  ]);
  const { weight } = packer;
  const pack = packer.take();
  const shifted = Buffer.concat([Buffer.alloc(3), pack]).subarray(3);
  expect([weight, packWeight(pack), packWeight(shifted)]).toEqual(times(3, () => pack.length + 7 * 200));
  expect(packer.weight).toBe(0);
  expect(() => packWeight(pack.subarray(0, 40))).toThrow(refusal("INVALID_SYNTAX"));
});

test("refuses bad options, projected coordinates and damaged packs", () => {
  expect(() => createPyramid({ layers: ["a", "a"], maxZoom: 1 })).toThrow(refusal("INVALID_ARGUMENT", /layers/));
  expect(() => createPyramid({ layers: ["a"], maxZoom: 25 })).toThrow(refusal("INVALID_ARGUMENT", /maxZoom/));
  expect(() => packed([point([5e5, 4e6])])).toThrow(/projected/);
  const pack = packed([...parts(boxToPolygon([0, 0, 9, 9]))]).take();
  expect(() => createPyramid({ layers: ["a"], maxZoom: 1 }).cut([pack.subarray(0, 80)])).toThrow(
    refusal("INVALID_SYNTAX"),
  );
});
