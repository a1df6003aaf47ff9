import { area, boxToPolygon, ringOrientation } from "@geo/core";
import { geos } from "@geo/testkit";
import { integer, seeded, times } from "@geo/testkit/shapes";
import { describe, expect, test } from "vitest";
import { countOsmTags } from "../src/index.js";
import { grid, node, read, relation, toPbf, toXml, way } from "./files.js";

const LAKE = { type: "multipolygon", natural: "water" };
const ROAD = { highway: "path" };
const square = (x, y, size) => [0, 10 * size, 11 * size, size, 0].map((step) => 100 + 10 * x + y + step);
const onGrid = (objects, options) => read(toXml([...grid, ...objects]), options);
const lake = (paths, options) =>
  onGrid(
    [
      ...paths.map((refs, i) => way(i + 1, refs)),
      relation(
        1,
        paths.map((_, i) => i + 1),
        LAKE,
      ),
    ],
    options,
  );
const shuffled = (random, items) =>
  items
    .map((item) => [random(), item])
    .sort((p, q) => p[0] - q[0])
    .map(([, item]) => item);
const polygonsOf = ({ type, coordinates }) => (type === "Polygon" ? [coordinates] : coordinates);

function expectSound(geometry) {
  expect(geos.fault(geometry)).toBeUndefined();
  for (const rings of polygonsOf(geometry)) {
    expect(rings.map(ringOrientation)).toEqual(rings.map((_, i) => (i ? "clockwise" : "counterclockwise")));
  }
}

describe("ways", () => {
  test.each([
    [{ building: "yes" }, "Polygon"],
    [{ building: "no" }, "LineString"],
    [{ building: "yes", area: "no" }, "LineString"],
    [{ highway: "residential" }, "LineString"],
    [{ highway: "pedestrian", area: "yes" }, "Polygon"],
    [{ highway: "rest_area" }, "Polygon"],
    [{ barrier: "fence" }, "LineString"],
    [{ barrier: "wall" }, "LineString"],
    [{ barrier: "fence", landuse: "meadow" }, "Polygon"],
    [{ natural: "water" }, "Polygon"],
    [{ natural: "coastline" }, "LineString"],
    [{ waterway: "canal" }, "LineString"],
    [{ waterway: "riverbank" }, "Polygon"],
    [{ name: "Ring" }, "LineString"],
  ])("closed with %j is a %s", async (tags, type) => {
    const { features } = await onGrid([way(1, square(0, 0, 1), tags), way(2, square(0, 0, 1).slice(1), tags)]);
    expect(features.map(({ geometry }) => geometry.type)).toEqual([type, "LineString"]);
  });

  test("isArea overrules the usual rules where it answers", async () => {
    const ways = [ROAD, { building: "yes" }, { shop: "yes" }].map((tags, i) => way(i + 1, square(0, 0, 1), tags));
    const { features } = await onGrid(ways, { isArea: (tags) => (tags.shop ? undefined : "highway" in tags) });
    expect(features.map(({ geometry }) => geometry.type)).toEqual(["Polygon", "LineString", "Polygon"]);
  });

  test("a clockwise ring is turned, and repeated positions go", async () => {
    const { features } = await onGrid([node(1, 0, 0), way(1, [100, 101, 101, 110, 1], { building: "yes" })]);
    expect(features[0].geometry.coordinates).toEqual([
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [0, 0],
      ],
    ]);
  });

  test.each([
    [[100], ROAD, "empty"],
    [[100, 100], ROAD, "empty"],
    [[], ROAD, "missing"],
    [[100, 111, 100], { building: "yes" }, "empty"],
    [[100, 111, 122, 100], { building: "yes" }, "empty"],
    [[100, 111, 110, 101, 100], { building: "yes" }, "self-crossing"],
  ])("%j with %j is reported as %s", async (refs, tags, reason) => {
    expect(await onGrid([way(1, refs, tags)])).toMatchObject({
      features: [],
      problems: [{ id: "way/1", reason, tags }],
    });
  });

  test("a way that an extract has cut is reported, and salvaged on request", async () => {
    const cut = [way(1, [100, 101, 7, 102, 8, 7, 103, 104], ROAD), way(2, [100, 110], ROAD)];
    const message = "way/1 needs what the file lacks: node/7, node/8";
    const problems = [{ id: "way/1", reason: "missing", message, tags: ROAD, missing: ["node/7", "node/8"] }];
    expect(await onGrid(cut)).toMatchObject({ ids: ["way/2"], problems });
    const geometry = {
      type: "MultiLineString",
      coordinates: [
        [
          [0, 0],
          [0, 1],
        ],
        [
          [0, 3],
          [0, 4],
        ],
      ],
    };
    expect(await onGrid(cut, { salvage: true })).toMatchObject({ features: [{}, { geometry }], problems });
  });

  test("an object that comes twice gives one feature", async () => {
    const { ids, problems } = await onGrid([
      node(100, 0, 0, ROAD),
      node(100, 0, 0, ROAD),
      ...times(2, () => way(100, [100, 101], ROAD)),
    ]);
    expect(ids).toEqual(["node/100", "way/100"]);
    expect(problems.map(({ id, reason }) => [id, reason])).toEqual(ids.map((id) => [id, "duplicate"]));
  });

  test.each(["sorted", "shuffled"])("70,000 %s nodes with ids of any size are all found", async (order) => {
    const random = seeded(3);
    let id = -(2 ** 34);
    const nodes = times(70_000, (i) => node((id += 2 * [1, 2, 50, 2 ** 31][integer(random, 0, 3)]), i / 1000, 0));
    const visits = shuffled(random, nodes);
    const ways = [
      way(
        1,
        visits.map(({ id }) => id),
        ROAD,
      ),
      way(2, [-(2 ** 35), nodes[9].id + 1, id + 1], ROAD),
    ];
    const file = toPbf([...(order === "sorted" ? nodes : shuffled(random, nodes)), ...ways], { perBlock: 8000 });
    const { features, problems } = await read(file);
    expect(features[0].geometry.coordinates.join()).toBe(visits.map(({ x, y }) => [x, y]).join());
    expect(problems[0].missing).toHaveLength(3);
  });
});

describe("multipolygons", () => {
  test.each([
    [
      "split and reversed ways",
      [
        [100, 140],
        [144, 140],
        [100, 104, 144],
      ],
      16,
      [1],
    ],
    ["a hole listed first", [square(1, 1, 1), square(0, 0, 4)], 15, [2]],
    ["an island in a hole", [square(0, 0, 9), square(2, 2, 1), square(1, 1, 4)], 66, [2, 1]],
    ["holes that share an edge", [square(0, 0, 5), square(1, 1, 1), square(2, 1, 1)], 23, [2]],
    ["holes that share part of an edge", [square(0, 0, 6), square(1, 1, 3), square(4, 2, 1)], 26, [2]],
    ["holes that share a node", [square(0, 0, 5), square(1, 1, 1), square(2, 2, 1)], 23, [3]],
    [
      "a hole that touches its shell",
      [
        [100, 140, 144, 104, 102, 100],
        [102, 121, 123, 102],
      ],
      14,
      [2],
    ],
    ["shells that share an edge", [square(0, 0, 1), square(1, 0, 1)], 2, [1]],
    ["a figure of eight", [[100, 111, 122, 120, 111, 102, 100]], 2, [1, 1]],
    ["a spike", [[100, 110, 120, 110, 111, 101, 100]], 1, [1]],
  ])("%s", async (_, paths, size, ringCounts) => {
    const { features, problems } = await lake(paths);
    expect(problems).toEqual([]);
    const [{ id, geometry, properties }] = features;
    expect([id, properties, area(geometry)]).toEqual(["relation/1", LAKE, size]);
    expect(polygonsOf(geometry).map((rings) => rings.length)).toEqual(ringCounts);
    expectSound(geometry);
  });

  test("roles do not matter, a member counts once, and a tagged member is a feature too", async () => {
    const members = [
      ["way", 1, "inner"],
      ["way", 2, "outer"],
      ["way", 1, "outer"],
      ["node", 5, "label"],
    ];
    const { features } = await onGrid([
      way(1, square(0, 0, 4)),
      way(2, square(1, 1, 1), { place: "islet" }),
      relation(1, members, LAKE),
    ]);
    expect(features.map(({ id, geometry }) => [id, area(geometry)])).toEqual([
      ["way/2", 1],
      ["relation/1", 15],
    ]);
  });

  test("other relations, and untagged ones, give nothing", async () => {
    const others = [{ type: "route", route: "bus" }, { type: "multipolygon" }, {}].map((tags, i) =>
      relation(i, [1], tags),
    );
    expect(await onGrid([way(1, square(0, 0, 1)), ...others])).toMatchObject({ features: [], problems: [] });
  });

  test.each([
    [
      [
        [100, 140, 144],
        [144, 104],
      ],
      { reason: "open-ring", position: [0, 0] },
    ],
    [[square(0, 0, 2), square(1, 1, 2)], { reason: "self-crossing", position: [1, 2] }],
    [[[100, 131, 130, 102, 100]], { reason: "self-crossing", position: [2, 2 / 3] }],
    [[square(0, 0, 2), square(0, 0, 2)], { reason: "empty" }],
  ])("%j is reported, and salvaged as lines", async (paths, problem) => {
    expect(await lake(paths)).toMatchObject({ features: [], problems: [problem] });
    const { features } = await lake(paths, { salvage: true });
    expect(features[0].geometry.coordinates.flat(2)).toEqual(
      paths.flat().flatMap((id) => [grid[id - 100].x, grid[id - 100].y]),
    );
  });

  test("missing members are listed", async () => {
    const result = await onGrid([way(1, [100, 7, 101]), relation(1, [1, 2], LAKE)]);
    expect(result).toMatchObject({ features: [], problems: [{ id: "relation/1", missing: ["node/7", "way/2"] }] });
  });

  test("random cells, as loose edges in any order, give GEOS's union of them", async () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const cells = times(36, (i) => [i % 6, Math.floor(i / 6)]).filter(() => random() < 0.6);
      const ways = cells
        .flatMap(([x, y]) => times(4, (side) => square(x, y, 1).slice(side, side + 2)))
        .map((refs, i) => way(i + 1, random() < 0.5 ? refs : refs.reverse()));
      const whole = relation(
        1,
        shuffled(random, ways).map(({ id }) => id),
        LAKE,
      );
      const [{ geometry }] = (await read(toPbf(shuffled(random, [...grid, ...ways, whole])))).features;
      const geometries = cells.map(([x, y]) => boxToPolygon([x, y, x + 1, y + 1]));
      expect(
        geos.holds("Equals", geometry, geos.build("UnaryUnion", [{ type: "GeometryCollection", geometries }])),
      ).toBe(true);
      expectSound(geometry);
    }
  });

  test("a random closed way is kept as it is if GEOS finds it valid, and is never given invalid", async () => {
    const random = seeded(4);
    const rings = times(1500, () =>
      times(integer(random, 3, 6), () => 100 + 10 * integer(random, 0, 3) + integer(random, 0, 3)),
    );
    const { features, problems } = await onGrid(
      rings.map((refs, i) => way(i, [...refs, refs[0]], { building: "yes" })),
    );
    expect(features.length + problems.length).toBe(rings.length);
    const byId = new Map(features.map(({ id, geometry }) => [id, geometry]));
    rings.forEach((refs, i) => {
      const drawn = {
        type: "Polygon",
        coordinates: [[...refs, refs[0]].map((id) => [grid[id - 100].x, grid[id - 100].y])],
      };
      const geometry = byId.get(`way/${i}`);
      if (geometry) expectSound(geometry);
      if (!geos.fault(drawn)) expect(geos.holds("Equals", geometry, drawn)).toBe(true);
    });
  });
});

describe("filters and counts", () => {
  const town = toXml([
    ...grid,
    node(1, 1, 1, { amenity: "cafe" }),
    node(2, 8, 8, { amenity: "bar" }),
    node(3, -179.5, 0, { amenity: "bar", name: "Edge" }),
    way(1, [100, 199], ROAD),
    way(2, square(0, 0, 9)),
    way(3, square(3, 3, 3)),
    way(4, [109, 7], { highway: "track" }),
    relation(1, [2, 3], LAKE),
  ]);

  test.each([
    [{ tags: { amenity: true } }, "node/1 node/2 node/3"],
    [{ tags: { amenity: "cafe", highway: ["path", "steps"] } }, "node/1 way/1"],
    [{ tags: { natural: true } }, "relation/1"],
    [{ tags: { constructor: true, toString: "x" } }, ""],
    [{ tags: (tags) => tags.amenity && !tags.name }, "node/1 node/2"],
    [{ types: ["relation"] }, "relation/1"],
    [{ types: ["node"], tags: { amenity: "bar", natural: true } }, "node/2 node/3"],
    [{ types: ["way"] }, "way/1 !way/4"],
    [{ box: [1, 1, 1, 1] }, "node/1 way/1 relation/1"],
    [{ box: [7, 1, 8, 2] }, "relation/1"],
    [{ box: [4, 4, 5, 5] }, "way/1"],
    [{ box: [-Infinity, 8.5, 0, Infinity] }, "relation/1 !way/4"],
    [{ box: [179, -1, 181, 1] }, "node/3"],
    [{ box: [5, 5, 4, 4] }, ""],
  ])("%j", async (options, wanted) => {
    const { ids, problems } = await read(town, options);
    expect([...ids, ...problems.map(({ id }) => `!${id}`)].join(" ")).toBe(wanted);
  });

  test("the box keeps what GEOS says it touches", async () => {
    const random = seeded(5);
    const corner = () => integer(random, 100, 199);
    const ways = times(120, (i) => {
      const refs = times(3, corner);
      return i % 2 ? way(i, refs, ROAD) : way(i, [...refs, refs[0]], { building: "yes" });
    });
    const { features } = await onGrid(ways);
    for (let round = 0; round < 20; round++) {
      const [x, y] = times(2, () => integer(random, 0, 16) / 2);
      const box = [x, y, x + integer(random, 1, 4) / 2, y + integer(random, 1, 4) / 2];
      const touched = features.filter(({ geometry }) => geos.holds("Intersects", geometry, boxToPolygon(box)));
      expect((await onGrid(ways, { box })).features).toEqual(touched);
    }
  });

  test("countOsmTags puts the most used first", async () => {
    const counts = await countOsmTags(town, { types: ["node", "way"] });
    expect([...counts].map(([key, { count, values }]) => [key, count, ...values])).toEqual([
      ["amenity", 3, ["bar", 2], ["cafe", 1]],
      ["name", 1, ["Edge", 1]],
      ["highway", 1, ["path", 1]],
    ]);
  });

  test.each([
    { tags: "highway" },
    { tags: ["highway"] },
    { tags: null },
    { tags: { highway: false } },
    { tags: { lanes: [2] } },
    { types: "way" },
    { types: ["area"] },
    { box: [0, 0, NaN, 1] },
    { box: null },
    { isArea: true },
    { onProblem: "log" },
    { salvage: 1 },
    { maxInflatedBytes: 0 },
    { maxInflatedBytes: NaN },
    "fast",
  ])("refuses the options %j", (options) =>
    expect(countOsmTags(town, options)).rejects.toMatchObject({ name: "GeoError", code: "INVALID_ARGUMENT" }),
  );
});
