// Seeded sequences of changes to a spatial index, beside a plain list that holds the same items.
import { integer, pick, type Random, times } from "./random.js";

/** Ways to scatter places that tend to break an index. Each takes a counter too. */
export const scatters: Record<string, (random: Random, step: number) => [number, number]> = {
  uniform: (random) => [random() * 100, random() * 100],
  "on a small grid": (random) => [integer(random, 0, 3), integer(random, 0, 3)],
  "in one place": () => [7, -7],
  "in order along a line": (_, step) => [step, 0],
  "of every magnitude": (random) => [(random() - 0.5) * 10 ** integer(random, -320, 300), 2 ** integer(random, -9, 9)],
  "a few ulps apart": (random) => [
    1 + integer(random, 0, 3) * Number.EPSILON,
    integer(random, 0, 2) * Number.MIN_VALUE,
  ],
};

interface Index<T> {
  add(item: T): unknown;
  addAll(items: T[]): unknown;
  remove(item: T): boolean;
}

/** Grows and drains an index by turns, and gives what it should hold every few changes. */
export function* churn<T>(random: Random, index: Index<T>, newItem: () => T): Generator<T[]> {
  const held: T[] = [];
  for (let round = 0; round < 60; round++) {
    const batch = times(round % 20 === 0 || random() < 0.2 ? integer(random, 0, 700) : 0, newItem);
    index.addAll(batch);
    held.push(...batch);

    const isDraining = round % 20 >= 12;
    for (let changes = round % 20 === 19 ? held.length : integer(random, 0, 150); changes > 0; changes--) {
      if (held.length > 0 && (isDraining || random() < 0.3)) {
        const [item] = held.splice(integer(random, 0, held.length - 1), 1);
        if (!index.remove(item)) throw new Error("An item that was added could not be removed");
      } else {
        held.push(held.length > 0 && random() < 0.1 ? pick(random, held) : newItem());
        index.add(held[held.length - 1]);
      }
    }
    yield held;
  }
}
