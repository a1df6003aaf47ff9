import { type Box, isPosition, type Position } from "@geo/core";
import {
  checkArgument,
  checkBox,
  checkPosition,
  checkReach,
  collectNearest,
  ItemSlots,
  listOf,
  type NearestOptions,
} from "@geo/core/kernel";
import { arrange } from "./arrange.js";
import { Cells } from "./cells.js";
import { searchBox, searchCircle, visitNearest } from "./queries.js";

/**
 * An index of items by their position in the plane. It has no bounds, and holds any number of items at one place, or
 * one item many times. A position is read once, when its item is added.
 */
export class Quadtree<T> implements Iterable<T> {
  readonly #positionOf: (item: T) => Readonly<Position>;
  #slots = new ItemSlots<T>();
  #cells = new Cells();

  /** @param positionOf - Gives an item's `[x, y]`. */
  constructor(positionOf: (item: T) => Readonly<Position>) {
    checkArgument(typeof positionOf === "function", "positionOf", "a function", positionOf);
    this.#positionOf = positionOf;
  }

  /** How many items it holds. */
  get size(): number {
    return this.#slots.size;
  }

  /** Adds an item, and returns the index. */
  add(item: T): this {
    const position = this.#positionOf(item) as Position;
    checkPosition(position, "the item's position");
    this.#cells.add(this.#slots.add(item), position[0], position[1]);
    return this;
  }

  /** Adds items, and returns the index. Quickest on an empty index. If one is refused, none is added. */
  addAll(items: Iterable<T>): this {
    const list = listOf("items", items);
    const xy = new Float64Array(2 * list.length);
    for (let i = 0; i < list.length; i++) {
      const position = this.#positionOf(list[i]) as Position;
      if (!isPosition(position)) checkPosition(position, `the position of items[${i}]`);
      xy[2 * i] = position[0];
      xy[2 * i + 1] = position[1];
    }
    if (this.size === 0) {
      const [arranged, points] = arrange(list, xy);
      this.#slots = new ItemSlots(arranged);
      this.#cells = new Cells(points);
    } else {
      for (let i = 0; i < list.length; i++) this.#cells.add(this.#slots.add(list[i]), xy[2 * i], xy[2 * i + 1]);
    }
    return this;
  }

  /** Removes an item once, and tells whether it was there. It is found as a `Map` finds a key, so it may have moved. */
  remove(item: T): boolean {
    const slot = this.#slots.remove(item);
    if (slot >= 0) this.#cells.remove(slot);
    return slot >= 0;
  }

  /** Removes all items. */
  clear(): void {
    this.#slots = new ItemSlots();
    this.#cells = new Cells();
  }

  /** The items in a box or on its edge, in no stated order. Its sides may be infinite. */
  search(box: Readonly<Box>): T[] {
    checkBox(box);
    return searchBox(this.#cells, this.#slots.items, box);
  }

  /** The items no further than `radius` from a position, in no stated order. */
  searchRadius(position: Position, radius: number): T[] {
    checkPosition(position);
    checkReach("radius", radius);
    return searchCircle(this.#cells, this.#slots.items, position[0], position[1], radius);
  }

  /** Up to `k` items, nearest first. `k` may be Infinity. */
  nearest(position: Position, k = 1, options?: NearestOptions<T>): T[] {
    return collectNearest(this.#slots.items, position, k, options, (x, y, reach, visit) =>
      visitNearest(this.#cells, x, y, reach, visit),
    );
  }

  /** All items, in no stated order. Items may be removed on the way. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#slots[Symbol.iterator]();
  }
}
