import { feature, featureCollection, geometryCollection, lineString, multiLineString, point, polygon } from "@geo/core";
import { EARTH_RADIUS } from "@geo/core/earth";
import { times } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { createNetwork, createSphericalNetwork } from "../src/index.js";

const line = (...positions) => lineString(positions);
const DEGREE = (EARTH_RADIUS * Math.PI) / 180;
const lane = feature(line([0, 0], [8, 0]), { speed: 1 });
const bypass = feature(line([0, 0], [4, 3], [8, 0]), { speed: 10 });
const speed = ({ properties }) => properties.speed;

describe("routes", () => {
  test("the shortest and the fastest, with their legs and ends", () => {
    const network = createNetwork([lane, bypass], { speed });
    expect(network).toMatchObject({ vertexCount: 3, edgeCount: 3 });
    expect(network.shortestPath([1, -2], [7, 0])).toMatchObject({ line: line([1, 0], [7, 0]), distance: 6, time: 6 });
    expect(network.fastestPath([1, -2], [7, 0])).toEqual({
      found: true,
      line: line([1, 0], [0, 0], [4, 3], [8, 0], [7, 0]),
      distance: 12,
      time: 3,
      legs: [
        { road: lane, distance: 1, time: 1, startIndex: 0, endIndex: 1 },
        { road: bypass, distance: 10, time: 1, startIndex: 1, endIndex: 3 },
        { road: lane, distance: 1, time: 1, startIndex: 3, endIndex: 4 },
      ],
      start: { position: [1, 0], distance: 2, road: lane },
      end: { position: [7, 0], distance: 0, road: lane },
    });
  });

  test("going back along a one-way street means going round", () => {
    const block = line([0, 0], [4, 0], [4, 4], [0, 4], [0, 0]);
    const distances = ["both", "forward", "backward"].map(
      (direction) => createNetwork(block, { direction }).shortestPath([3, 0], [1, 0]).distance,
    );
    expect(distances).toEqual([2, 14, 2]);
  });

  test("a speed of zero closes one way or both", () => {
    const uphill = createNetwork(lane, { speed: () => [2, 0] });
    expect([uphill.fastestPath([0, 0], [8, 0]).time, uphill.shortestPath([8, 0], [0, 0]).found]).toEqual([4, false]);
    expect(createNetwork(lane, { speed: 0 }).edgeCount).toBe(0);
  });

  test.each([[[0, 0]], [[3, 0]], [[8, 0]]])("from %j to itself", (position) => {
    const route = createNetwork(lane, { direction: "forward" }).shortestPath(position, position);
    expect(route).toMatchObject({ found: true, line: line(position, position), distance: 0, time: 0, legs: [] });
  });

  test("lines that only cross are not joined, and unreachable is a result", () => {
    const bridge = line([4, -4], [4, 4]);
    expect(createNetwork([lane, bridge]).shortestPath([0, 0], [4, 4])).toEqual({
      found: false,
      line: line(),
      distance: Infinity,
      time: Infinity,
      legs: [],
      start: { position: [0, 0], distance: 0, road: lane },
      end: { position: [4, 4], distance: 0, road: { type: "Feature", geometry: bridge, properties: {} } },
    });
  });

  test("zero and minus zero are one place, and repeated positions count once", () => {
    const network = createNetwork([line([1, 0], [0, 0], [0, 0]), line([-0, -0], [0, 1]), line([5, 5], [5, 5])]);
    expect([network.vertexCount, network.edgeCount, network.shortestPath([1, 0], [0, 5]).distance]).toEqual([3, 2, 2]);
  });

  test("maxSnapDistance", () => {
    const network = createNetwork(lane);
    expect(network.snap([4, 3], { maxSnapDistance: 3 }).position).toEqual([4, 0]);
    expect(network.snap([4, 3], { maxSnapDistance: 2.9 })).toBeUndefined();
    expect(network.fastestPath([0, 0], [4, 3], { maxSnapDistance: 0 })).toMatchObject({
      found: false,
      start: {},
      end: undefined,
    });
  });

  test("Z and M are kept and interpolated, as far as the whole route has them", () => {
    const climb = line([0, 0, 10, 0], [4, 0, 50, 8]);
    const path = (roads, to) => createNetwork(roads).shortestPath([1, 1], to).line;
    expect(path(climb, [3, 0])).toEqual(line([1, 0, 20, 2], [3, 0, 40, 6]));
    expect(path([climb, line([4, 0, 50], [4, 2, 0])], [4, 1])).toEqual(line([1, 0, 20], [4, 0, 50], [4, 1, 25]));
    const measured = { ...line([4, 0, 7], [0, 0, 3]), layout: "XYM" };
    expect(path(measured, [4, 0])).toEqual({ ...line([1, 0, 4], [4, 0, 7]), layout: "XYM" });
    expect(path([measured, line([4, 0, 9], [5, 0, 9])], [5, 0])).toEqual(line([1, 0], [4, 0], [5, 0]));
  });

  test("changing a result changes nothing else", () => {
    const network = createNetwork(bypass);
    for (const position of network.shortestPath([0, 0], [8, 0]).line.coordinates) position.fill(99);
    network.snap([4, 3]).position.fill(99);
    expect(network.shortestPath([0, 0], [8, 0]).line).toEqual(line([0, 0], [4, 3], [8, 0]));
  });

  test("a line of 100,000 vertices, and a fan of 20,000 through one", () => {
    const long = createNetwork(lineString(times(100_000, (i) => [i, 0])), { largestComponent: true });
    expect(long.shortestPath([99_999, 1], [0, 1]).distance).toBe(99_999);
    const fan = createNetwork(times(20_000, (i) => line([0, 0], [Math.cos(i), Math.sin(i)])));
    expect(fan.shortestPath([1, 0], [Math.cos(2), Math.sin(2)]).distance).toBeCloseTo(2, 12);
  });
});

describe("on the Earth", () => {
  test.each([
    ["at the antimeridian", [line([179, 0], [180, 0]), line([-180, 0], [-179, 0])]],
    ["with longitudes beyond 180", [line([179, 0], [180.5, 0]), line([-179.5, 0], [-179, 0])]],
    ["at a pole", [line([0, 89], [0, 90]), line([77, 90], [77, 89])]],
  ])("lines join %s", (_, roads) => {
    const route = createSphericalNetwork(roads, { speed: 10 }).fastestPath(
      roads[0].coordinates[0],
      roads[1].coordinates[1],
    );
    expect(route.distance).toBeCloseTo(2 * DEGREE, 6);
    expect(route.time).toBeCloseTo(DEGREE / 5, 6);
  });

  test("nearness is in metres, not degrees", () => {
    const roads = [line([-1, 81], [1, 81]), line([3, 70], [3, 85])];
    expect(createNetwork(roads).snap([0, 80]).road.geometry).toBe(roads[0]);
    expect(createSphericalNetwork(roads).snap([0, 80]).road.geometry).toBe(roads[1]);
  });

  test("a position snaps along its meridian to the equator, in the line's own longitudes", () => {
    const { position, distance } = createSphericalNetwork(line([150, 0], [260, 0])).snap([-160, 40]);
    expect([...position, distance / DEGREE]).toEqual([200, 0, 40].map((value) => expect.closeTo(value, 10)));
  });
});

describe("input", () => {
  const halves = [line([0, 0], [1, 0]), line([1, 0], [2, 0])];
  const others = [
    feature(null),
    feature(point([2, 1])),
    feature(
      polygon([
        [
          [2, 1],
          [3, 1],
          [3, 2],
        ],
      ]),
    ),
    feature(line()),
  ];

  test.each([
    [halves],
    [multiLineString(halves.map(({ coordinates }) => coordinates))],
    [feature(geometryCollection([...halves, point([2, 1])]))],
    [[featureCollection([feature(halves[0]), ...others]), halves[1]]],
  ])("form %#", (roads) => {
    const network = createNetwork(roads, {
      direction: ({ geometry }) => (/Point|Polygon/.test(geometry.type) ? "wrong" : "both"),
    });
    expect(network.shortestPath([0, 0], [2, 1]).line).toEqual(line([0, 0], [1, 0], [2, 0]));
  });

  test("an empty network finds nothing", () => {
    const network = createSphericalNetwork([], { largestComponent: true });
    expect([network.snap([0, 0]), network.fastestPath([0, 0], [0, 0]).found]).toEqual([undefined, false]);
  });

  const broken = {
    type: "LineString",
    coordinates: [
      [0, 0],
      [NaN, 1],
    ],
  };
  test.each([
    [() => createNetwork(null), "INVALID_GEOMETRY", "at $"],
    [() => createNetwork([lane, undefined]), "INVALID_GEOMETRY", "at $[1]"],
    [() => createNetwork({ type: "FeatureCollection" }), "INVALID_GEOMETRY", "$.features"],
    [
      () => createNetwork({ type: "FeatureCollection", features: [{ ...lane, geometry: broken }] }),
      "INVALID_COORDINATE",
      "$.features[0].geometry.coordinates[1]",
    ],
    [() => createNetwork([lane], { speed: () => undefined }), "INVALID_ARGUMENT", "speed of $[0]"],
    [() => createNetwork(lane, { speed: () => [1, -1] }), "INVALID_ARGUMENT", "speed"],
    [() => createNetwork(lane, { speed: () => "50" }), "INVALID_ARGUMENT", "speed"],
    [() => createNetwork([], { speed: Infinity }), "INVALID_ARGUMENT", "speed"],
    [() => createNetwork(lane, { direction: () => true }), "INVALID_ARGUMENT", "direction"],
    [() => createNetwork([], { direction: "yes" }), "INVALID_ARGUMENT", "direction"],
    [() => createNetwork(lane, { largestComponent: 1 }), "INVALID_ARGUMENT", "largestComponent"],
    [() => createNetwork(lane, 50), "INVALID_ARGUMENT", "options"],
    [() => createNetwork(lane).shortestPath([0, 0], null), "INVALID_COORDINATE", "to"],
    [() => createNetwork(lane).snap([0, 0], { maxSnapDistance: NaN }), "INVALID_ARGUMENT", "maxSnapDistance"],
    [() => createNetwork(lane).snap([0, 0], 5), "INVALID_ARGUMENT", "options"],
    [() => createSphericalNetwork(line([0, 0], [5e5, 4e6])), "INVALID_COORDINATE", "projected"],
    [() => createSphericalNetwork([]).fastestPath([35, 139], [0, 0]), "INVALID_COORDINATE", "swapped"],
  ])("refusal %#", (call, code, words) => {
    expect(call).toThrow(expect.objectContaining({ name: "GeoError", code, message: expect.stringContaining(words) }));
  });
});
