// Whatever takes a collection takes a list too, and an iterator that can be read only once.
import * as affine from "@geo/affine";
import * as buffer from "@geo/buffer";
import * as clip from "@geo/clip";
import * as cluster from "@geo/cluster";
import * as core from "@geo/core";
import * as earth from "@geo/core/earth";
import * as flatgeobuf from "@geo/flatgeobuf";
import * as grid from "@geo/grid";
import * as maptile from "@geo/maptile";
import * as measure from "@geo/measure";
import * as mvt from "@geo/mvt";
import * as relate from "@geo/relate";
import * as simplify from "@geo/simplify";
import * as spline from "@geo/spline";
import * as svg from "@geo/svg";
import { frozen, path, rectangle } from "@geo/testkit";
import * as triangulate from "@geo/triangulate";
import { expect, test } from "vitest";

const layerOf = (...geometries) => frozen(geometries.map((geometry, id) => core.feature(geometry, { id }, { id })));
const areas = layerOf(rectangle(0, 0, 2, 2), rectangle(1, 1, 4, 3), rectangle(6, 0, 7, 1));
const lines = layerOf(core.lineString(path(0, 0, 2, 1, 4, 0)), core.lineString(path(4, 0, 2, 3, 0, 0)));
const points = layerOf(...path(0, 0, 1, 0.5, 3, 3, 5, 1, 1.5, 4).map((position) => core.point(position)));
const mask = rectangle(1.5, -1, 6.5, 2.5);

const named = (module, names, ...rest) =>
  names.split(" ").map((name) => [name, (input) => module[name](input(), ...rest)]);
const paired = (module, names, ...rest) =>
  names.split(" ").flatMap((name) => [
    [`${name}, first`, (input) => module[name](input(), mask, ...rest)],
    [`${name}, second`, (input) => module[name](mask, input(), ...rest)],
  ]);

const OF_ANYTHING = [
  ...named(core, "area signedArea bbox boundary centroid centroid3d clone convexHull pointOnSurface length length3d"),
  ...named(core, "countParts countPositions countSegments dimension isClosed isEmpty layout reverse rewind"),
  ...named(core, "parts positions listPositions segments vertexCentroid"),
  ...named(core, "densify linearize round", 1),
  ...named(core, "mapPositions", ([x, y]) => [y, x]),
  ...named(core, "mapGeometries", core.centroid),
  ...named(core, "resample", { count: 7 }),
  ...paired(core, "distance nearestPoints"),
  ["locate", (input) => core.locate([1, 0.5], input())],
  ...named(earth, "cutAtAntimeridian geodesicArea geodesicLength sphericalArea sphericalLength sphericalBbox"),
  ...named(earth, "sphericalCentroid"),
  ...named(earth, "sphericalDensify", 1e5),
  ...named(earth, "sphericalNearestPoint", [3, -2]),
  ...paired(earth, "sphericalDistance"),
  ["prepareSpherical", (input) => earth.prepareSpherical(input()).distance([9, 9])],
  ...named(affine, "transform", [2, 0, 0, 2, 1, 1]),
  ...named(buffer, "buffer", 0.5),
  ...named(buffer, "bufferMeters", 1e4),
  ...named(clip, "makeValid unionAll dissolve polygonize mergeLines"),
  ...named(clip, "clipToBox", [1, 0, 3, 2]),
  ...named(clip, "clipFeatures eraseFeatures split", mask),
  ...paired(clip, "union intersection difference symmetricDifference"),
  ...paired(clip, "snap", 0.6),
  ["a mask", (input) => clip.clipFeatures(areas, input())],
  ["overlayFeatures", (input) => clip.overlayFeatures(input(), input())],
  ...named(relate, "isValid isSimple selfIntersections"),
  ...paired(relate, "relate intersects disjoint contains covers within coveredBy touches crosses overlaps equals"),
  ...paired(relate, "withinDistance", 1),
  ["prepare", (input) => relate.prepare(input()).intersects(input())],
  ["spatialJoin", (input) => relate.spatialJoin(input(), input())],
  ["joinFeatures", (input) => relate.joinFeatures(input(), input())],
  ...named(simplify, "douglasPeucker radial simplify", 0.5),
  ...named(simplify, "visvalingam", { minArea: 1 }),
  ...named(spline, "chaikin"),
  ...named(spline, "smooth", 0.1),
  ...named(measure, "enclosingCircle enclosingRectangle largestEmptyCircle minimumClearance minimumWidth"),
  ...paired(measure, "hausdorffDistance"),
  ...named(triangulate, "delaunay delaunayMesh concaveHull"),
  ...named(maptile, "tileCover", 8),
  ["createTiler", (input) => mvt.createTiler({ layer: input() }).tile({ z: 0, x: 0, y: 0 })],
  ...named(flatgeobuf, "writeFlatGeobuf"),
  ...named(svg, "toSvgPath"),
];

const CASES = {
  areas: [
    areas,
    ...named(clip, "cleanCoverage subdivide"),
    ...named(relate, "validateCoverage"),
    ...named(simplify, "simplifyCoverage", 0.5),
    ...named(measure, "inscribedCircle"),
    ...named(grid, "squareCells hexagonCells triangleCells", 1),
    ...named(triangulate, "triangulate triangulateMesh"),
  ],
  lines: [
    lines,
    ...named(core, "pointAlong", 5),
    ...named(core, "distanceAlong", [2, 3]),
    ...named(core, "sliceLine", 1, 6),
    ...named(core, "cutLine", [1, 6]),
    ...named(earth, "sphericalPointAlong", 5e5),
    ...named(earth, "sphericalSliceLine", 1e5, 6e5),
    ...named(earth, "sphericalCutLine", [1e5, 6e5]),
    ...named(buffer, "offsetCurve", 0.2),
  ],
  points: [
    points,
    ...named(triangulate, "voronoi"),
    ...named(cluster, "dbscan", { radius: 2, minPoints: 2 }),
    ...named(cluster, "sphericalDbscan", { radius: 2e5, minPoints: 2 }),
  ],
};

/** A function that keeps its input's shape gives a list for a list. */
function plain(result) {
  if (result?.type === "FeatureCollection") return result.features;
  return typeof result === "object" && Symbol.iterator in result ? [...result] : result;
}

for (const [kind, [features, ...own]] of Object.entries(CASES)) {
  test.each([...OF_ANYTHING, ...own])(`%s, of ${kind}`, (_, call) => {
    const expected = plain(call(() => core.featureCollection(features)));
    expect(plain(call(() => features))).toEqual(expected);
    expect(plain(call(() => features.values()))).toEqual(expected);
  });
}
