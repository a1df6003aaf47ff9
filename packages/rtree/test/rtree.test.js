import { emptyBox } from "@geo/core";
import { churn, integer, scatters, seeded, times } from "@geo/testkit/shapes";
import { expect, test } from "vitest";
import { RTree } from "../src/index.js";

const sorted = (numbers) => numbers.sort((a, b) => a - b);
const ids = (items) => sorted(items.map(({ id }) => id));
const meet = (a, b) => [0, 1].every((axis) => Math.max(a[axis], b[axis]) <= Math.min(a[axis + 2], b[axis + 2]));
const itself = (box) => box;
const PLANE = [-Infinity, -Infinity, Infinity, Infinity];

test.each(Object.keys(scatters))("agrees with brute force on boxes %s", (name) => {
  const random = seeded(name.length);
  let id = 0;
  const newItem = () => {
    const [x, y] = scatters[name](random, id);
    const rare = [PLANE, emptyBox(), [x, -Infinity, x, y]][integer(random, 0, 400)];
    return { id: id++, box: rare ?? [x, y, x + integer(random, 0, 2) ** 2, y + integer(random, 0, 1)] };
  };
  const tree = new RTree((item) => item.box);

  for (const held of churn(random, tree, newItem)) {
    expect(tree.size).toBe(held.length);
    expect(ids([...tree])).toEqual(ids(held));
    const placed = held.filter(({ box }) => meet(box, PLANE));
    expect(ids(tree.search(PLANE))).toEqual(ids(placed));

    const probes = times(integer(random, 0, 20), newItem);
    const pairs = probes.flatMap((probe) =>
      held.filter(({ box }) => meet(box, probe.box)).map((item) => [item, probe]),
    );
    const pairIds = (list) => sorted(list.map(([item, probe]) => item.id * 1e6 + probe.id)).join();
    expect(pairIds(probes.flatMap((probe) => tree.search(probe.box).map((item) => [item, probe])))).toBe(
      pairIds(pairs),
    );
    const other = new RTree((item) => item.box).addAll(probes);
    expect(pairIds(tree.join(other))).toBe(pairIds(pairs));
    expect(pairIds(other.join(tree).map((pair) => pair.reverse()))).toBe(pairIds(pairs));

    const p = scatters[name](random, integer(random, 0, id));
    const gap = (box, axis) => p[axis] - Math.min(Math.max(p[axis], box[axis]), box[axis + 2]);
    const distance = ({ box }) => Math.hypot(gap(box, 0), gap(box, 1));
    expect(ids(tree.nearest(p, Infinity))).toEqual(ids(placed));
    const filter = (item) => item.id % 3 > 0;
    const k = integer(random, 0, 40);
    const wanted = sorted(
      placed
        .filter(filter)
        .map(distance)
        .filter((value) => value <= 9),
    ).slice(0, k);
    const found = tree.nearest(p, k, { maxDistance: 9, filter });
    expect(found.filter(filter)).toHaveLength(wanted.length);
    found.forEach((item, i) => expect(Math.abs(distance(item) - wanted[i])).toBeLessThanOrEqual(wanted[i] * 1e-15));
  }
});

test.each([0, 1, 16, 17, 255, 256, 257, 4096, 4097, 70_000])("bulk loads %i boxes, and takes more", (count) => {
  const tree = new RTree((i) => [i, 0, i + 0.5, 1]).addAll(times(count, itself));
  tree.add(count);
  expect(sorted(tree.search(PLANE)).join()).toBe(times(count + 1, itself).join());
  expect(tree.join(tree).filter(([a, b]) => a === b)).toHaveLength(count + 1);
  for (const item of tree) tree.remove(item);
  expect(tree.search(PLANE)).toEqual([]);
});

test("a refused batch adds nothing", () => {
  const tree = new RTree(itself);
  expect(() => tree.addAll([PLANE, [1, 1, 0, 2]])).toThrow(/items\[1\]/);
  expect(tree.size).toBe(0);
});

test.each([
  () => new RTree(9),
  (tree) => tree.add([0, 0, NaN, 1]),
  (tree) => tree.add(["0", "0", "1", "1"]),
  (tree) => tree.add({ minX: 0, minY: 0, maxX: 1, maxY: 1 }),
  (tree) => tree.add(null),
  (tree) => tree.addAll(null),
  (tree) => tree.search(null),
  (tree) => tree.nearest([0, 0], -1),
  (tree) => tree.join([]),
])("refuses %s", (call) => {
  expect(() => call(new RTree(itself))).toThrow(expect.objectContaining({ name: "GeoError" }));
});
