import { geos } from "@geo/testkit";
import { everyType, frozen, integer, path, polygonOf, rectangle, seeded, times, warp } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { mergeTiles, tileAt, tileBox, tileCover, tileRange, tileToPolygon, toQuadkey } from "../src/index.js";

const names = (tiles) => [...tiles].map(({ x, y }) => `${x},${y}`);
const line = (...ordinates) => ({ type: "LineString", coordinates: path(...ordinates) });
const grid = (count) => times(count * count, (i) => ({ x: i % count, y: Math.floor(i / count) }));
/** From units of tiles at zoom 3 to degrees; whole numbers fall exactly on borders. */
const onMap = (geometry) =>
  warp(geometry, (x, y) => {
    const [west, , , north] = tileBox({ x: x * 2 ** 20, y: y * 2 ** 20, z: 23 });
    return [west, north];
  });

const sharingArea = (polygon) =>
  names(grid(8).filter(({ x, y }) => geos.relate(polygon, rectangle(x, y, x + 1, y + 1))[0] === "2"));

test("a polygon with its vertices on borders covers the tiles that share area with it, by GEOS", () => {
  const random = seeded(2);
  for (let run = 0; run < 600; run++) {
    const polygon = polygonOf(times(3 + (run % 3), () => times(2, () => integer(random, 1, 7))));
    if (geos.fault(polygon)) continue;
    expect(names(tileCover(frozen(onMap(polygon)), 3))).toEqual(sharingArea(polygon));
  }
});

test("rings that cross themselves and each other cover what their repair by GEOS does", () => {
  const random = seeded(6);
  const ring = () => times(9, () => times(2, () => integer(random, 1, 2 ** 23 - 1) / 2 ** 20));
  for (let run = 0; run < 60; run++) {
    const polygon = { type: "MultiPolygon", coordinates: times(1 + (run % 2), () => polygonOf(ring()).coordinates) };
    expect(names(tileCover(onMap(polygon), 3))).toEqual(sharingArea(geos.makeValid(polygon)));
  }
});

test("a line covers the tiles that own its points", () => {
  const random = seeded(3);
  for (let run = 0; run < 500; run++) {
    const points = times(3, () => times(2, () => integer(random, 1, 7)));
    // A whole-numbered segment meets borders only at multiples of 1/60 of its length.
    const owners = points
      .slice(1)
      .flatMap((to, i) =>
        times(121, (t) => points[i].map((from, axis) => Math.floor((from * 120 + (to[axis] - from) * t) / 120)).join()),
      );
    const covered = names(tileCover(onMap({ type: "LineString", coordinates: points }), 3));
    expect(covered.toSorted()).toEqual([...new Set(owners)].sort());
  }
});

test("a tile's own outline covers it alone, and its descendants further in", () => {
  const random = seeded(4);
  for (let z = 0; z <= 30; z++) {
    for (const index of [0, 2 ** z - 1, integer(random, 0, 2 ** z - 1)]) {
      const tile = { x: index, y: index, z };
      expect([...tileCover(tileToPolygon(tile), z)]).toEqual([tile]);
      const deeper = [...tileCover(tileToPolygon(tile), Math.min(30, z + 2))];
      expect(deeper).toHaveLength(4 ** Math.min(2, 30 - z));
      expect(mergeTiles(deeper)).toEqual([tile]);
    }
  }
});

test.each([
  ["the world", rectangle(-180, -90, 180, 90), names(grid(4))],
  ["the world twice", rectangle(-400, 1, 400, 2), ["0,1", "1,1", "2,1", "3,1"]],
  ["Fiji past 180", rectangle(177, -19, 182, -16), ["0,2", "3,2"]],
  ["Fiji's west half", rectangle(177, -19, 180, -16), ["3,2"]],
  ["Fiji's east half", rectangle(-180, -19, -178, -16), ["0,2"]],
  ["beyond the top of the map", rectangle(10, 87, 100, 89), ["2,0", "3,0"]],
  ["a line along 180", line(180, 10, 180, -10), ["3,1", "3,2"]],
  ["a line past -180", line(-170, 10, -190, 10), ["0,1", "3,1"]],
  ["a line of one position", line(0, 0), ["2,2"]],
  ["a ring flat on the equator", polygonOf(path(10, 0, 100, 0, 20, 0)), ["2,2", "3,2"]],
  ["an open ring", { type: "Polygon", coordinates: [path(-10, 10, -10, -10, 10, -5)] }, ["1,1", "2,1", "1,2", "2,2"]],
  ["nothing", { type: "FeatureCollection", features: [] }, []],
])("covers %s", (_, geometry, expected) => {
  expect(names(tileCover(geometry, 2))).toEqual(expected);
});

test("a hole frees the tiles within it", () => {
  const frame = onMap(polygonOf(path(1, 1, 6, 1, 6, 6, 1, 6), path(2, 2, 5, 2, 5, 5, 2, 5)));
  expect([...tileCover(frame, 3)]).toHaveLength(25 - 9);
});

test("every type is covered, each tile once", () => {
  for (const geometry of everyType()) {
    const covered = names(tileCover(geometry, 7));
    expect(new Set(covered).size).toBe(covered.length);
    if (geometry.type === "MultiPoint")
      expect(covered).toEqual(
        expect.arrayContaining(names(geometry.coordinates.filter((p) => p.length).map((p) => tileAt(p, 7)))),
      );
  }
});

test("a huge cover is lazy, and can be gone through again", () => {
  const cover = tileCover(rectangle(-180, -90, 180, 90), 30);
  for (let pass = 0; pass < 2; pass++) {
    const [first, second] = cover;
    expect(names([first, second])).toEqual(["0,0", "1,0"]);
  }
});

test("merging keeps the ground, and leaves nothing to merge", () => {
  const random = seeded(5);
  const ground = (tiles) =>
    tiles.flatMap((tile) => {
      const { minX, minY, maxX } = tileRange(tile, 4);
      return grid(maxX - minX + 1).map(({ x, y }) => `${minX + x},${minY + y}`);
    });
  for (let run = 0; run < 100; run++) {
    const minZoom = run % 4;
    const tiles = times(integer(random, 0, 150), () => {
      const z = integer(random, 3, 4);
      return { x: integer(random, 0, 2 ** z - 1), y: integer(random, 0, 2 ** z - 1), z };
    });
    const merged = mergeTiles(tiles, { minZoom });
    expect(ground(merged).sort()).toEqual([...new Set(ground(tiles))].sort());
    const keys = merged.map(toQuadkey);
    expect(keys.filter((key) => key.length < minZoom)).toEqual([]);
    for (const key of keys.filter(({ length }) => length > minZoom))
      expect([..."0123"].every((digit) => keys.includes(key.slice(0, -1) + digit))).toBe(false);
  }
});
