import { GeoError, type GeoErrorCode } from "./error.js";
import type { GeoInput, GeoJson, Geometry, GeometryCollection, Position } from "./types.js";

/** A geometry that holds coordinates itself. */
export type Leaf = Exclude<Geometry, GeometryCollection>;

/** Far above real data, and far below what overflows the stack. It also ends a walk round a cyclic object. */
export const MAX_NESTING = 500;

type Unchecked = Partial<Record<string, unknown>> | null | undefined;

/** Works on a geometry whose coordinates are not yet checked, and returns false if they are malformed. */
type Scan<State> = (leaf: Leaf, state: State) => boolean;

/** What a walk stopped at. The path is put together on the way back, so that sound input costs no text. */
type Fault = [code: GeoErrorCode, expected: string, path: string];

export function refuse(code: GeoErrorCode, expected: string, path: string): never {
  throw new GeoError(code, `Expected ${expected} at ${path}`);
}

/** Tells whether two values are finite numbers. `Number.isFinite` would put each one of a holey array on the heap. */
export function areFinite(x: unknown, y: unknown): boolean {
  return typeof x === "number" && typeof y === "number" && x - x === y - y;
}

/**
 * Tells whether a value is an array of two or more finite numbers. Give it only what should be one: once it
 * has seen an array of arrays, V8 boxes the numbers of every position that it checks, which slows all later work.
 */
export function isPosition(value: unknown): value is Position {
  if (!Array.isArray(value) || !areFinite(value[0], value[1])) return false;
  for (let i = 2; i < value.length; i++) if (!areFinite(value[i], 0)) return false;
  return true;
}

/** How many arrays lie around each position of a type; -1 for a type that holds no coordinates. */
function depthOf(type: unknown): number {
  if (type === "Polygon") return 2;
  if (type === "Point") return 0;
  if (type === "LineString" || type === "MultiPoint") return 1;
  return type === "MultiPolygon" ? 3 : type === "MultiLineString" ? 2 : -1;
}

/** Tells most sound paths quickly: those of nothing but `[x, y]`. A sum is finite only if all its terms are. */
export function isPlainPath(path: unknown): path is Position[] {
  if (!Array.isArray(path)) return false;
  let sum = 0;
  for (let i = 0; i < path.length; i++) {
    const position: unknown = path[i];
    if (!Array.isArray(position) || position.length !== 2) return false;
    const x: unknown = position[0];
    const y: unknown = position[1];
    if (typeof x !== "number" || typeof y !== "number") return false;
    sum += x + y;
  }
  return sum - sum === 0;
}

/** The path to the first fault in nested coordinates, if any. Only a point's position may be empty. */
function findFault(value: unknown, depth: number, isPuntal: boolean): string | undefined {
  if (depth === 1 && isPlainPath(value)) return undefined;
  if (!Array.isArray(value)) return "";
  if (depth === 0) return isPosition(value) || (isPuntal && value.length === 0) ? undefined : "";
  for (let i = 0; i < value.length; i++) {
    if (depth === 1 && isPosition(value[i])) continue;
    const fault = findFault(value[i], depth - 1, isPuntal);
    if (fault !== undefined) return `[${i}]${fault}`;
  }
  return undefined;
}

function faultOf({ type, coordinates }: Leaf): string | undefined {
  return findFault(coordinates, depthOf(type), type === "Point" || type === "MultiPoint");
}

/** Tells whether a geometry's coordinates are well formed. */
export function isSound(leaf: Leaf): boolean {
  return faultOf(leaf) === undefined;
}

function checkAndVisit(leaf: Leaf, visit: (leaf: Leaf) => void): boolean {
  if (!isSound(leaf)) return false;
  visit(leaf);
  return true;
}

/**
 * Checks a geometry, feature, collection or list, and visits each geometry in it that holds coordinates.
 *
 * @param path - What error messages call the input.
 * @throws GeoError with the JSON path of the first fault.
 */
export function eachLeaf(input: GeoInput, visit: (leaf: Leaf) => void, path?: string, nesting?: number): void {
  scanLeaves(input, checkAndVisit, visit, path, nesting);
}

/**
 * As `eachLeaf`, for work so light that a pass of its own to check the coordinates would double it. `scan` checks them
 * as it goes, with `Array.isArray` and `isPosition`, and the errors are the same.
 */
export function scanLeaves<State>(input: GeoInput, scan: Scan<State>, state: State, path = "$", nesting = 0): void {
  report(isList(input) ? walkList(input, scan, state, nesting, "") : walk(input, scan, state, nesting), path);
}

/** Scans the members of what should be an array. Tells whether it is one, and all of them are well formed. */
export function scanEach<T, State>(list: T[], scan: (member: T, state: State) => boolean, state: State): boolean {
  if (!Array.isArray(list)) return false;
  for (let i = 0; i < list.length; i++) if (!scan(list[i], state)) return false;
  return true;
}

function report(fault: Fault | undefined, root: string): void {
  if (fault) refuse(fault[0], fault[1], (root + fault[2]).slice(0, fault[0] === "LIMIT_EXCEEDED" ? 40 : undefined));
}

/** Tells a list or other iterable from a GeoJSON object. */
export function isList<T>(input: { type: string } | Iterable<T>): input is Iterable<T> {
  return !(input as Unchecked)?.type && Symbol.iterator in Object(input) && typeof input === "object";
}

/** The input in a form that can be walked more than once, which a generator cannot. */
export function rewalkable<T extends GeoJson>(input: T | Iterable<T>): T | T[] {
  return isList(input) && !Array.isArray(input) ? [...input] : (input as T | T[]);
}

function walk<State>(input: unknown, scan: Scan<State>, state: State, nesting: number): Fault | undefined {
  const object = input as Unchecked;
  const type = object?.type;
  if (nesting > MAX_NESTING) return ["LIMIT_EXCEEDED", `at most ${MAX_NESTING} levels`, ""];
  if (type === "Feature") {
    const fault = object?.geometry == null ? undefined : walk(object.geometry, scan, state, nesting + 1);
    return fault && below(".geometry", fault);
  }
  if (depthOf(type) >= 0) {
    if (scan(input as Leaf, state)) return undefined;
    return ["INVALID_COORDINATE", "positions of finite numbers", `.coordinates${faultOf(input as Leaf)}`];
  }

  const key = type === "FeatureCollection" ? "features" : type === "GeometryCollection" && "geometries";
  if (!key) return ["INVALID_GEOMETRY", `a GeoJSON type but found ${typeof type === "string" ? type : "none"}`, ""];
  const list = object?.[key];
  return Array.isArray(list)
    ? walkList(list, scan, state, nesting, `.${key}`)
    : ["INVALID_GEOMETRY", "an array", `.${key}`];
}

function walkList<State>(
  list: Iterable<unknown>,
  scan: Scan<State>,
  state: State,
  nesting: number,
  path: string,
): Fault | undefined {
  let index = 0;
  for (const member of list) {
    const fault = walk(member, scan, state, nesting + 1);
    if (fault) return below(`${path}[${index}]`, fault);
    index++;
  }
  return undefined;
}

function below(step: string, [code, expected, path]: Fault): Fault {
  return [code, expected, step + path];
}

/** Checks a GeoJSON object, as `eachLeaf` does. A list is refused. */
export function checkGeoJson(input: GeoJson, path = "$", nesting = 0): void {
  report(walk(input, isSound, undefined, nesting), path);
}

/** Checks a GeoJSON object or a list, and gives it back in a form that can be walked again. */
export function checkedInput<T extends GeoJson>(input: T | Iterable<T>, path?: string): T | T[] {
  const whole = rewalkable(input);
  scanLeaves(whole, isSound, undefined, path);
  return whole;
}

/** Checks the input and visits the rings of each polygon. */
export function eachPolygon(input: GeoInput, visit: (rings: Position[][]) => void): void {
  eachLeaf(input, (leaf) => {
    if (leaf.type === "Polygon") visit(leaf.coordinates);
    if (leaf.type === "MultiPolygon") leaf.coordinates.forEach(visit);
  });
}
