// What the indexes of users' items have in common.
import { checkArgument, checkOptions, checkReach } from "../model/check.js";
import { toPosition } from "../model/input.js";
import { hypotenuse } from "../model/numbers.js";
import type { GeoJson, PositionLike } from "../model/types.js";

/** Options of an index's `nearest`. */
export interface NearestOptions<T> {
  /** Leaves out items further away than this. */
  maxDistance?: number | undefined;
  /** Leaves out items for which it returns false. It is asked nearest first, and must not change the index. */
  filter?: ((item: T) => boolean) | undefined;
}

/**
 * `Narrow` if an index's function tells little of its items `T`: it takes anything, as one without types does, or any
 * GeoJSON, as `bbox` does. Otherwise `unknown`, which adds nothing to an intersection.
 */
export type IfLoose<T, Narrow> = [GeoJson] extends [T] ? Narrow : unknown;

/** An index's `nearest`. `search` visits the slots within reach, nearest first, until `visit` returns false. */
export function collectNearest<T>(
  items: T[],
  place: PositionLike,
  k: number,
  options: NearestOptions<T> | undefined,
  search: (x: number, y: number, reach: number, visit: (slot: number) => boolean) => void,
): T[] {
  checkOptions(options);
  const { maxDistance = Infinity, filter } = options ?? {};
  const position = toPosition(place);
  checkArgument((Number.isInteger(k) && k >= 0) || k === Infinity, "k", "a whole number from 0, or Infinity", k);
  checkReach("maxDistance", maxDistance);
  checkArgument(filter === undefined || typeof filter === "function", "filter", "a function", filter);

  const found: T[] = [];
  const visit = (slot: number): boolean => (filter && !filter(items[slot])) || found.push(items[slot]) < k;
  if (k > 0) search(position[0], position[1], maxDistance, visit);
  return found;
}

/** The distance from (x, y) to the box at an offset of `boxes`. Infinity for the empty box. */
export function boxDistance(boxes: Float64Array, at: number, x: number, y: number): number {
  return hypotenuse(Math.max(0, boxes[at] - x, x - boxes[at + 2]), Math.max(0, boxes[at + 1] - y, y - boxes[at + 3]));
}

/** Checks that a value is iterable, and gives it as an array. */
export function listOf<T>(name: string, items: Iterable<T>): readonly T[] {
  checkArgument(typeof items?.[Symbol.iterator] === "function", name, "an iterable", items);
  return Array.isArray(items) ? (items as T[]) : [...items];
}

/** The array itself if it has `length` entries, else a copy that has, with room to grow. */
export function withRoom<A extends Float64Array | Int32Array | Uint8Array>(array: A, length: number): A {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => A)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** Gives each item a small number, its slot, by which typed arrays can refer to it. */
export class ItemSlots<T> {
  private readonly freeSlots: number[] = [];
  /** The item itself cannot tell, since it may be undefined. */
  private readonly isFree: boolean[] = [];
  /** The slot of each item, or its slots if it is held more than once. Only removal needs it, so that builds it. */
  private slotsOf: Map<T, number | number[]> | undefined = undefined;

  /** @param items - The item in each slot. The array is kept. */
  constructor(readonly items: T[] = []) {}

  get size(): number {
    return this.items.length - this.freeSlots.length;
  }

  /** Returns the item's slot. */
  add(item: T): number {
    const slot = this.freeSlots.pop() ?? this.items.length;
    this.items[slot] = item;
    if (this.slotsOf) this.note(this.slotsOf, slot);
    return slot;
  }

  /** Frees one slot of the item and returns it, or -1 if it has none. */
  remove(item: T): number {
    if (!this.slotsOf) {
      this.slotsOf = new Map();
      for (let slot = 0; slot < this.items.length; slot++) this.note(this.slotsOf, slot);
    }
    const held = this.slotsOf.get(item);
    if (held === undefined) return -1;
    const slot = typeof held === "number" ? held : (held.pop() as number);
    if (typeof held === "number" || held.length === 0) this.slotsOf.delete(item);
    this.items[slot] = undefined as T;
    this.isFree[slot] = true;
    this.freeSlots.push(slot);
    return slot;
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (let slot = 0; slot < this.items.length; slot++) if (!this.isFree[slot]) yield this.items[slot];
  }

  private note(slotsOf: Map<T, number | number[]>, slot: number): void {
    const held = slotsOf.get(this.items[slot]);
    if (typeof held === "object") held.push(slot);
    else slotsOf.set(this.items[slot], held === undefined ? slot : [held, slot]);
    this.isFree[slot] = false;
  }
}
