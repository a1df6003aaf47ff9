import { churn, integer, scatters, seeded, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { Quadtree } from "../src/index.js";

const ids = (items) => items.map(({ id }) => id).sort((a, b) => a - b);
const itself = (position) => position;

test.each(Object.keys(scatters))("agrees with brute force on points %s", (name) => {
  const random = seeded(name.length);
  let id = 0;
  const place = () => scatters[name](random, id);
  const tree = new Quadtree((item) => item.at);

  for (const held of churn(random, tree, () => ({ id: id++, at: place() }))) {
    expect(tree.size).toBe(held.length);
    expect(ids([...tree])).toEqual(ids(held));

    const [p, q] = [scatters[name](random, integer(random, 0, id)), place()];
    const box = [Math.min(p[0], q[0]), Math.min(p[1], q[1]), Math.max(p[0], q[0]), Math.max(p[1], q[1])];
    const isInBox = ({ at: [x, y] }) => x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
    expect(ids(tree.search(box))).toEqual(ids(held.filter(isInBox)));

    const distance = ({ at }) => Math.hypot(at[0] - p[0], at[1] - p[1]);
    const radius = distance({ at: q }) * 1.000001;
    const near = held.filter((item) => distance(item) <= radius);
    expect(ids(tree.searchRadius(p, radius))).toEqual(ids(near));
    expect(ids(tree.nearest(p, held.length + 5))).toEqual(ids(held));

    const filter = (item) => item.id % 3 > 0;
    const k = integer(random, 0, 40);
    const wanted = near
      .filter(filter)
      .map(distance)
      .sort((a, b) => a - b)
      .slice(0, k);
    const found = tree.nearest(p, k, { maxDistance: radius, filter });
    expect(found.filter(filter)).toHaveLength(wanted.length);
    found.forEach((item, i) => expect(Math.abs(distance(item) - wanted[i])).toBeLessThanOrEqual(wanted[i] * 1e-15));
  }
});

test("a radius and a maximum distance include their limit", () => {
  const tree = new Quadtree(itself).add([3, 4]);
  expect(tree.searchRadius([0, 0], 5)).toEqual([[3, 4]]);
  expect(tree.nearest([0, 0], 1, { maxDistance: 5 })).toEqual([[3, 4]]);
  expect(tree.search([-Infinity, -Infinity, Infinity, Infinity])).toEqual([[3, 4]]);
});

test("holds any item, and finds one that has moved to remove it", () => {
  const tree = new Quadtree((item) => item?.at ?? [0, 0]).addAll(new Set([undefined, 0, NaN]));
  const mover = { at: [1, 1] };
  tree.add(mover);
  mover.at = [9, 9];
  expect([tree.remove(mover), tree.remove(mover), tree.remove(NaN)]).toEqual([true, false, true]);
  expect([...tree]).toEqual([undefined, 0]);
  tree.clear();
  expect([tree.size, tree.nearest([0, 0])]).toEqual([0, []]);
});

test("empties 100,000 equal points through nearest", () => {
  const tree = new Quadtree(() => [1, 2]).addAll(times(100_000, itself));
  const taken = new Set();
  while (tree.size > 0) {
    const [item] = tree.nearest([0, 0]);
    tree.remove(item);
    taken.add(item);
  }
  expect(taken.size).toBe(100_000);
});

test("a refused batch adds nothing", () => {
  const tree = new Quadtree(itself).add([0, 0]);
  expect(() =>
    tree.addAll([
      [1, 1],
      [NaN, 1],
    ]),
  ).toThrow(/items\[1\]/);
  expect([...tree]).toEqual([[0, 0]]);
});

test.each([
  () => new Quadtree(),
  (tree) => tree.add([Infinity, 0]),
  (tree) => tree.add(undefined),
  (tree) => tree.addAll(7),
  (tree) => tree.search([0, 0, 1]),
  (tree) => tree.searchRadius([0, 0], -1),
  (tree) => tree.nearest([0, 0], 1.5),
  (tree) => tree.nearest([0, 0], 1, { maxDistance: NaN }),
  (tree) => tree.nearest([0, 0], 1, { filter: true }),
])("refuses %s", (call) => {
  expect(() => call(new Quadtree(itself))).toThrow(expect.objectContaining({ name: "GeoError" }));
});
