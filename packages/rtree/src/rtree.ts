import type { Box, Position } from "@geo/core";
import { checkArgument, checkBox, collectNearest, ItemSlots, listOf, type NearestOptions } from "@geo/core/kernel";
import { Nodes } from "./nodes.js";
import { searchBox, visitNearest, visitPairs } from "./queries.js";

/**
 * An index of items by their box. It holds any number of equal boxes, or one item many times. A box is read once, when
 * its item is added. It may have infinite sides. An item with the empty box, as an empty geometry has, is held and
 * never found.
 */
export class RTree<T> implements Iterable<T> {
  readonly #boxOf: (item: T) => Readonly<Box>;
  #slots = new ItemSlots<T>();
  #nodes = new Nodes();
  readonly #box = new Float64Array(4);

  /** @param boxOf - Gives an item's `[minX, minY, maxX, maxY]`, as `bbox` of `@geo/core` does for GeoJSON. */
  constructor(boxOf: (item: T) => Readonly<Box>) {
    checkArgument(typeof boxOf === "function", "boxOf", "a function", boxOf);
    this.#boxOf = boxOf;
  }

  /** How many items it holds. */
  get size(): number {
    return this.#slots.size;
  }

  /** Adds an item, and returns the index. */
  add(item: T): this {
    storeBox(this.#box, 0, this.#boxOf(item));
    this.#nodes.add(this.#slots.add(item), this.#box, 0);
    return this;
  }

  /** Adds items, and returns the index. An empty index is bulk loaded. If one item is refused, none is added. */
  addAll(items: Iterable<T>): this {
    const list = listOf("items", items);
    const boxes = new Float64Array(4 * list.length);
    for (let i = 0; i < list.length; i++) storeBox(boxes, i, this.#boxOf(list[i]), i);
    if (this.size === 0) {
      this.#slots = new ItemSlots(list.slice());
      this.#nodes = new Nodes(boxes);
    } else {
      for (let i = 0; i < list.length; i++) this.#nodes.add(this.#slots.add(list[i]), boxes, i);
    }
    return this;
  }

  /** Removes an item once, and tells whether it was there. It is found as a `Map` finds a key, so it may have moved. */
  remove(item: T): boolean {
    const slot = this.#slots.remove(item);
    if (slot >= 0) this.#nodes.remove(slot);
    return slot >= 0;
  }

  /** Removes all items. */
  clear(): void {
    this.#slots = new ItemSlots();
    this.#nodes = new Nodes();
  }

  /** The items whose boxes meet or touch a box, in no stated order. Its sides may be infinite. */
  search(box: Readonly<Box>): T[] {
    checkBox(box);
    return searchBox(this.#nodes, this.#slots.items, box);
  }

  /** Up to `k` items, by the distance to their boxes, nearest first. `k` may be Infinity. */
  nearest(position: Position, k = 1, options?: NearestOptions<T>): T[] {
    return collectNearest(this.#slots.items, position, k, options, (x, y, reach, visit) =>
      visitNearest(this.#nodes, x, y, reach, visit),
    );
  }

  /**
   * Each pair of an item of this index and one of `other` whose boxes meet or touch, in no stated order. Joined with
   * itself, an index gives each pair both ways, and each item with itself.
   */
  join<U>(other: RTree<U>): [T, U][] {
    checkArgument(other instanceof RTree, "other", "an RTree", other);
    const pairs: [T, U][] = [];
    visitPairs(this.#nodes, other.#nodes, (a, b) => pairs.push([this.#slots.items[a], other.#slots.items[b]]));
    return pairs;
  }

  /** All items, in no stated order. Items may be removed on the way. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#slots[Symbol.iterator]();
  }
}

function storeBox(boxes: Float64Array, at: number, box: Readonly<Box>, index?: number): void {
  let isBox = Array.isArray(box) && box.length === 4;
  for (let side = 0; isBox && side < 4; side++) {
    isBox = typeof box[side] === "number";
    boxes[4 * at + side] = box[side];
  }
  if (isBox && box[0] <= box[2] && box[1] <= box[3]) return;
  const isEmpty = isBox && box[0] === Infinity && box[1] === Infinity && box[2] === -Infinity && box[3] === -Infinity;
  const name = index === undefined ? "The item's box" : `The box of items[${index}]`;
  checkArgument(isEmpty, name, "[minX, minY, maxX, maxY] with each minimum first", box);
}
