import { geos, tangle } from "@geo/testkit";
import { frozen, path, polygonOf, rectangle, seeded, warp } from "@geo/testkit/shapes";
import { VectorTile } from "@mapbox/vector-tile";
import { PbfReader } from "pbf";
import { expect, test } from "vitest";
import * as mvt from "../src/index.js";
import { feature, refusal } from "./helpers.js";

const layersOf = (...geometries) =>
  frozen([{ name: "a", extent: 10, features: geometries.map((g, id) => feature(g, { id }, id)) }]);
const geometriesOf = ([layer]) => layer.features.map(({ geometry }) => geometry);
const line = (...ordinates) => ({ type: "LineString", coordinates: path(...ordinates) });
const points = (...ordinates) => ({ type: "MultiPoint", coordinates: path(...ordinates) });

test("tile space is that of the peer, both ways, and shells keep a positive area", () => {
  const tile = { z: 7, x: 20, y: 47 };
  const layers = layersOf(line(0, 0, 3, 12), rectangle(1, 1, 5, 5));
  const [onEarth, box] = geometriesOf(mvt.fromTileSpace(layers, tile));
  const peer = new VectorTile(new PbfReader(mvt.encodeTile(layers))).layers.a.feature(0).toGeoJSON(20, 47, 7);
  expect(onEarth.coordinates.flat()).toEqual(
    peer.geometry.coordinates.flat().map((value) => expect.closeTo(value, 10)),
  );
  const [a, b, c] = box.coordinates[0];
  expect((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).toBeGreaterThan(0);

  const back = mvt.toTileSpace(mvt.fromTileSpace(layers, tile), tile);
  expect(mvt.encodeTile(back)).toEqual(mvt.encodeTile(layers));
});

test("clips points, lines and polygons, and drops what is outside", () => {
  const arch = polygonOf(path(1, 5, 1, -5, 9, -5, 9, 5, 7, 5, 7, -3, 3, -3, 3, 5));
  const clipped = mvt.clipLayers(
    layersOf(points(-1, 5, 11, 11, 12, 0), line(5, 5, 15, 5, 15, 7, -5, 7), line(20, 0, 0, 30), arch),
    { buffer: 1 },
  );
  expect(clipped[0].features.map(({ id }) => id)).toEqual([0, 1, 3]);
  const [dots, lines, legs] = geometriesOf(clipped);
  expect(dots).toEqual(points(-1, 5, 11, 11));
  expect(lines.coordinates).toEqual([path(5, 5, 11, 5), path(11, 7, -1, 7)]);
  expect([legs.coordinates.length, geos.measure("Area", legs), geos.fault(legs)]).toEqual([2, 24, undefined]);
});

test("simplifies, and drops what is small", () => {
  const layers = layersOf(line(0, 0, 5, 0.4, 9, 0), rectangle(0, 0, 0.5, 0.5), line(0, 0, 0.5, 0), points(1, 1, 1, 1));
  expect(geometriesOf(mvt.simplifyLayers(layers, 1))).toEqual([
    line(0, 0, 9, 0),
    line(0, 0, 0.5, 0),
    points(1, 1, 1, 1),
  ]);
  expect(mvt.dropSmallParts(layers)[0].features.map(({ id }) => id)).toEqual([0, 3]);
  expect(mvt.dropSmallParts(layers, { minArea: 0.25, minLength: 10 })[0].features.map(({ id }) => id)).toEqual([1, 3]);
});

test("rounded polygons are valid, also after encoding", () => {
  const random = seeded(1);
  const shapes = Array.from({ length: 500 }, () => warp(tangle(random), (x, y) => [x * 1.37 + y * 0.2, y * 0.83]));
  const geometries = geometriesOf(mvt.decodeTile(mvt.encodeTile(mvt.roundLayers(layersOf(...shapes)))));
  expect(geometries.length).toBeGreaterThan(400);
  expect(geometries.map(geos.fault).filter(Boolean)).toEqual([]);
  expect(geometriesOf(mvt.roundLayers(layersOf(line(0, 0, 0.2, 0), line(-0.2, 0, 0.2, 0, 1.5, 0))))).toEqual([
    line(0, 0, 2, 0),
  ]);
});

test.each([
  () => mvt.clipLayers(layersOf(), { buffer: -1 }),
  () => mvt.simplifyLayers(layersOf()),
  () => mvt.dropSmallParts(null),
  () => mvt.toTileSpace(layersOf(), { z: 0, x: 1, y: 0 }),
])("refuses %s", (call) => {
  expect(call).toThrow(refusal("INVALID_ARGUMENT"));
});
