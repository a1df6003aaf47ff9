import { geos, gridPath, integer, pick, rectangle, regularPolygon, seeded, star, times, warp } from "@geo/testkit";
import { expect, test } from "vitest";
import { bbox, densify, lineString, point, polygon } from "../../src/index.js";
import { partsOf } from "../../src/model/part.js";
import { groupParts } from "../../src/search/group-parts.js";

function groupsOf(things, gap, mostMembers = Infinity) {
  const groupOf = groupParts(partsOf(things), bbox(things), gap, mostMembers);
  return groupOf && [...groupOf];
}

/** The first member of each thing's group, where those that GEOS finds within a distance are joined. */
function groupsByGeos(things, reach) {
  let firsts = [...things.keys()];
  for (const [i, thing] of things.entries()) {
    for (let j = 0; j < i; j++) {
      if (firsts[i] === firsts[j] || geos.measure("Distance", thing, things[j]) > reach) continue;
      const pair = [firsts[i], firsts[j]];
      firsts = firsts.map((first) => (pair.includes(first) ? Math.min(...pair) : first));
    }
  }
  return firsts;
}

/** Valid things in and round an island that has a lake. `place` may move their vertices to a grid. */
function scenery(random, place) {
  const ring = (corners, x, y, size) => warp(star(random, corners, x, y, size), place).coordinates[0];
  const small = () => {
    const [x, y] = [60 * random() - 30, 60 * random() - 30].map((ordinate) => ordinate * pick(random, [0.2, 1]));
    return pick(random, [
      () => polygon([ring(integer(random, 3, 40), x, y, pick(random, [1, 2, 6]))]),
      () => polygon([ring(6, x, y, 2).toReversed()]),
      () => lineString(ring(20, x, y, 3).slice(3)),
      () => point(place(x, y)),
    ])();
  };
  const island = densify(polygon([ring(40, 0, 0, 30), ring(9, 0, 0, 9)]), pick(random, [1, 99]));
  const things = times(14, small);
  things.splice(integer(random, 0, 14), 0, island);
  return things.filter((thing) => !geos.fault(thing));
}

test("the groups are of the parts that meet, as GEOS finds them", () => {
  const random = seeded(1);
  for (let run = 0; run < 150; run++) {
    const things = scenery(random, (x, y) => [x, y]);
    expect(groupsOf(things, 1e-9), `run ${run}`).toEqual(groupsByGeos(things, 0));
  }
});

test.each([1e-9, 0.5, 2])("on a grid, parts within %s of each other share a group", (gap) => {
  const random = seeded(2);
  for (let run = 0; run < 60; run++) {
    const things = scenery(random, (x, y) => [Math.round(x), Math.round(y)]);
    const [ours, near, far] = [groupsOf(things, gap), groupsByGeos(things, gap), groupsByGeos(things, 3 * gap)];
    expect(
      near.map((first) => ours[first]),
      `run ${run}`,
    ).toEqual(ours);
    expect(
      ours.map((first) => far[first]),
      `run ${run}`,
    ).toEqual(far);
  }
});

test("a ring that crosses itself holds what it winds round, either way", () => {
  const random = seeded(3);
  for (let run = 0; run < 300; run++) {
    const ring = densify(polygon([gridPath(random, 7, 12)]), 0.4).coordinates[0];
    const [x, y] = [12 * random(), 12 * random()];
    const angles = ring.map(([p, q]) => Math.atan2(q - y, p - x));
    const turn = (sum, angle, i) => sum + ((angle - angles.at(i - 1) + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
    const isHeld = Math.abs(angles.reduce(turn, 0)) > 1;
    expect(groupsOf([polygon([ring]), point([x, y])], 1e-9), `run ${run}`).toEqual([0, isHeld ? 0 : 1]);
  }
});

test("the search is given up where nearly all parts meet, or all boxes do", () => {
  const squares = times(2500, (i) => rectangle(i % 50, Math.floor(i / 50), (i % 50) + 1, Math.floor(i / 50) + 1));
  expect(groupsOf(squares, 1e-9)).toEqual(squares.map(() => 0));
  expect(groupsOf(squares, 1e-9, 12)).toBeUndefined();
  const diagonals = times(2000, (i) => warp(regularPolygon(3, i, 0, 0.1), (x, y) => [x + 1e5 * y, 1e5 * y]));
  expect(groupsOf(diagonals, 1e-9)).toBeUndefined();
});
