import type { Box, BoxLike, GeoJson, Position, PositionLike } from "@geo/core";
import type { UnitsOptions } from "@geo/core/earth";
import {
  boxDistance,
  checkArgument,
  checkLonLat,
  checkPlanarUnits,
  checkReach,
  checkUnits,
  collectNearest,
  type IfLoose,
  ItemSlots,
  listOf,
  type NearestOptions,
  pooledToKeep,
  sphericalBoxDistance,
  toBox,
  toLonLat,
  toPosition,
} from "@geo/core/kernel";
import { STRIDE } from "./layout.js";
import { Nodes } from "./nodes.js";
import { searchBox, visitNearest, visitPairs } from "./queries.js";

/** Options of an `RTree`'s `nearest` and `sphericalNearest`. */
export interface NearestItemOptions<T> extends NearestOptions<T> {
  /**
   * Gives the true distance from the position to an item, which then decides the order and `maxDistance`. It is asked
   * only about items whose boxes are near enough, so it must never be less than the distance to the item's box.
   */
  distance?: ((item: T, position: Position) => number) | undefined;
}

/** A distance on WGS84 is at least this share of that on the sphere. */
const LEAST_ON_WGS84 = 0.994;
/** How far rounding may put an item nearer than its box, as a share of the coordinates' size. */
const ROUNDING = 1e-9;

/**
 * An index of items by their box. It holds any number of equal boxes, or one item many times. A box is read once, when
 * its item is added. It may have infinite sides. An item with the empty box, as an empty geometry has, is held and
 * never found.
 */
export class RTree<T> implements Iterable<T> {
  readonly #boxOf: (item: T) => BoxLike;
  #slots = new ItemSlots<T>();
  /** Made when first needed, since `addAll` would throw an empty one away. */
  #built: Nodes | undefined;
  readonly #box = new Float64Array(4);

  /** @param boxOf - Gives an item's `[minX, minY, maxX, maxY]`, as `bbox` of `@geo/core` does for GeoJSON. */
  constructor(boxOf: (item: T) => BoxLike) {
    checkArgument(typeof boxOf === "function", "boxOf", "a function", boxOf);
    this.#boxOf = boxOf;
  }

  get #nodes(): Nodes {
    return (this.#built ??= new Nodes());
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

  /**
   * Adds items, and returns the index. An empty index is bulk loaded. If one item is refused, none is added.
   * Where the constructor's function does not tell the items' type, as `bbox` does not, the index that is returned has
   * theirs.
   */
  addAll<U extends T>(items: Iterable<U>): IfLoose<T, RTree<U>> & this;
  addAll(items: Iterable<T>): this;
  addAll(items: Iterable<T>): this {
    const list = listOf("items", items);
    const boxes = pooledToKeep(Float64Array, 4 * list.length);
    for (let i = 0; i < list.length; i++) storeBox(boxes, i, this.#boxOf(list[i]), i);
    if (this.size === 0) {
      this.#slots = new ItemSlots(list.slice());
      this.#built = new Nodes(boxes);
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
    this.#built = undefined;
  }

  /** The items whose boxes meet or touch a box, in no stated order. Its sides may be infinite. */
  search(box: BoxLike): T[] {
    return searchBox(this.#nodes, this.#slots.items, toBox(box));
  }

  /** Up to `k` items, nearest first: by the planar distance to their boxes, or by `distance`. `k` may be Infinity. */
  nearest(position: PositionLike, k = 1, options?: NearestItemOptions<T>): T[] {
    checkPlanarUnits(options);
    const place = toPosition(position);
    const [x, y] = place;
    return this.#nearest(place, k, options, (boxes, at) => boxDistance(boxes, at, x, y));
  }

  /**
   * As `nearest`, for longitudes and latitudes, in metres. `distance` may measure on the sphere or on WGS84.
   * A long edge bulges out of its `bbox`, so index such items by `sphericalBbox`.
   */
  sphericalNearest(position: PositionLike, k = 1, options?: NearestItemOptions<T> & UnitsOptions): T[] {
    checkUnits(options);
    const place = toLonLat(position);
    const { boxes, counts, root } = this.#nodes;
    for (let at = 4 * STRIDE * root, end = at + 4 * counts[root]; at < end; at += 2) {
      checkLonLat(
        [boxes[at], boxes[at + 1]].map((side) => (Number.isFinite(side) ? side : 0)),
        "corner of the boxes",
      );
    }
    const share = options?.distance ? LEAST_ON_WGS84 : 1;
    return this.#nearest(place, k, options, (list, at) => share * sphericalBoxDistance(list, at, place[0], place[1]));
  }

  /**
   * Each pair of an item of this index and one of `other` whose boxes meet or touch, in no stated order. Joined with
   * itself, an index gives each pair both ways, and each item with itself.
   */
  join<Index extends Iterable<GeoJson>>(
    other: Index & RTree<GeoJson>,
  ): [T, Index extends Iterable<infer U> ? U : never][];
  join<U>(other: RTree<U>): [T, U][];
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

  #nearest(
    position: Position,
    k: number,
    options: NearestItemOptions<T> | undefined,
    distanceToBox: (boxes: Float64Array, at: number) => number,
  ): T[] {
    const { items } = this.#slots;
    const distance = options?.distance;
    checkArgument(distance === undefined || typeof distance === "function", "distance", "a function", distance);
    const toSlot =
      distance &&
      ((slot: number, least: number): number => {
        const own = distance(items[slot], position);
        checkReach("The result of distance", own);
        const holds = own >= least - ROUNDING * (least + Math.abs(position[0]) + Math.abs(position[1]));
        if (!holds) checkArgument(false, "The result of distance", `at least that to the item's box, ${least}`, own);
        return own;
      });
    return collectNearest(items, position, k, options, (_x, _y, reach, visit) =>
      visitNearest(this.#nodes, distanceToBox, toSlot, reach, visit),
    );
  }
}

function storeBox(boxes: Float64Array, at: number, given: BoxLike, index?: number): void {
  const box = (given?.length === 6 ? toBox(given) : given) as Readonly<Box>;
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
