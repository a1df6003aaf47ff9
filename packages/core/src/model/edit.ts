import { checkArgument, checkDecimals, checkPosition } from "./check.js";
import { changeCoordinates, mapPaths } from "./map-paths.js";
import { roundNumber } from "./numbers.js";
import { copyPath, copyPosition } from "./path.js";
import type { GeoInput, GeoJson, Position } from "./types.js";
import { eachLeaf, isPosition, rewalkable } from "./walk.js";

/**
 * Replaces every position by what `change` returns for a copy of it, and keeps the rest: types, order, ids and
 * properties. A `bbox` is dropped. `change` gets one argument only, so a proj4 converter's `forward` can be passed.
 *
 * @throws GeoError if `change` returns anything but finite numbers, as projections do outside their range.
 */
export function mapPositions<T extends GeoJson>(list: Iterable<T>, change: (position: Position) => Position): T[];
export function mapPositions<T extends GeoJson>(geometry: T, change: (position: Position) => Position): T;
export function mapPositions(geometry: GeoInput, change: (position: Position) => Position): GeoInput {
  checkArgument(typeof change === "function", "change", "a function", change);
  return mapPaths(geometry, (path) => {
    const result = new Array<Position>(path.length);
    for (let i = 0; i < path.length; i++) {
      const changed = (result[i] = change(copyPosition(path[i])));
      if (!isPosition(changed)) checkPosition(changed, `the result for [${path[i].join(", ")}]`);
    }
    return result;
  });
}

/** A deep copy. Arrays and plain objects are copied, in properties too; other values, such as dates, are shared. */
export function clone<T extends GeoJson>(list: Iterable<T>): T[];
export function clone<T extends GeoJson>(geometry: T): T;
export function clone(geometry: GeoInput): GeoInput {
  const whole = rewalkable(geometry);
  type Container = Record<string, unknown>;
  const copies = new Map<unknown, Container>();
  // Coordinates are told by their geometry. Code that peeks into lists of every depth makes V8 box the numbers in them.
  eachLeaf(whole, (leaf) => {
    const copy = { ...leaf };
    copy.coordinates = changeCoordinates(leaf, copyPath);
    copies.set(leaf, copy);
  });
  const leafCount = copies.size;
  const copyOf = (value: unknown): unknown => {
    const known = copies.get(value);
    if (known || typeof value !== "object" || value === null) return known ?? value;
    if (Array.isArray(value) && value.every((item) => typeof item === "number")) return value.slice();
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Container;
    copies.set(value, copy);
    return copy;
  };

  const result = copyOf(whole);
  // The loop also reaches the copies that it adds, so deep or cyclic properties need no recursion.
  let count = 0;
  for (const copy of copies.values()) {
    const done = count++ < leafCount ? "coordinates" : undefined;
    for (const key of Array.isArray(copy) ? copy.keys() : Object.keys(copy)) {
      if (key !== done && typeof copy[key] === "object") copy[key] = copyOf(copy[key]);
    }
  }
  return result as GeoInput;
}

/** A plain object's prototype is the root of its realm's chain. */
function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Reverses every line and ring. The order of parts and of points stays. */
export function reverse<T extends GeoJson>(list: Iterable<T>): T[];
export function reverse<T extends GeoJson>(geometry: T): T;
export function reverse(geometry: GeoInput): GeoInput {
  return mapPaths(geometry, (path, dimension) => (dimension === 0 ? copyPath(path) : copyPath(path).reverse()), true);
}

/**
 * Rounds every ordinate to a number of decimals, from 0 to 100. That can make a polygon invalid; the `gridSize` option
 * of `@geo/clip` rounds and stays valid.
 */
export function round<T extends GeoJson>(list: Iterable<T>, decimals: number): T[];
export function round<T extends GeoJson>(geometry: T, decimals: number): T;
export function round(geometry: GeoInput, decimals: number): GeoInput {
  checkDecimals("decimals", decimals);
  return mapPaths(geometry, (path) => path.map((position) => position.map((value) => roundNumber(value, decimals))));
}
