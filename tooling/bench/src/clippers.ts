// The overlay contestants behind one interface: GeoJSON in, GeoJSON with holes in their shells out.
import type { Geometry, MultiPolygon, Polygon, Position } from "geojson";
import type { MainModule, Paths64, PolyPath64 } from "clipper2-wasm/dist/clipper2z.js";
import { loadGeos } from "./geos.js";
import { OURS } from "./workload.js";

export type Area = Polygon | MultiPolygon;

export interface Clipper {
  intersection: (a: Area, b: Area) => Geometry;
  unionAll: (list: Area[]) => Geometry;
}

/** Clipper2 works on integers, here on a grid of 1e-7. */
const SCALE = 1e7;

const polygonsOf = (area: Area): Position[][][] => (area.type === "Polygon" ? [area.coordinates] : area.coordinates);
const ringsOf = (list: Area[]): Position[][] => list.flatMap((area) => polygonsOf(area).flat());

function fromTree<Node>(
  root: Node,
  childrenOf: (node: Node) => Node[],
  ringOf: (node: Node) => Position[],
): MultiPolygon {
  const coordinates: Position[][][] = [];
  const closedRing = (node: Node): Position[] => {
    const ring = ringOf(node);
    ring.push(ring[0]);
    return ring;
  };
  const addShells = (parent: Node): void => {
    for (const shell of childrenOf(parent)) {
      const holes = childrenOf(shell);
      coordinates.push([closedRing(shell), ...holes.map(closedRing)]);
      holes.forEach(addShells);
    }
  };
  addShells(root);
  return { type: "MultiPolygon", coordinates };
}

function listOf<T>(count: number, itemAt: (index: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(itemAt(i));
  return items;
}

async function clipper2Ts(): Promise<Clipper> {
  const { Clipper64, ClipType, FillRule, PolyTree64 } = await import("clipper2-ts");
  const toPaths = (list: Area[]): { x: number; y: number }[][] =>
    ringsOf(list).map((ring) => ring.map((p) => ({ x: Math.round(p[0] * SCALE), y: Math.round(p[1] * SCALE) })));
  const run = (type: number, subjects: Area[], clips: Area[]): Geometry => {
    const clipper = new Clipper64();
    const tree = new PolyTree64();
    clipper.addSubject(toPaths(subjects));
    clipper.addClip(toPaths(clips));
    clipper.execute(type, FillRule.NonZero, tree);
    return fromTree(
      tree,
      (node) => listOf(node.count, (i) => node.child(i)),
      (node) => (node.poly ?? []).map((p) => [p.x / SCALE, p.y / SCALE]),
    );
  };
  return {
    intersection: (a, b) => run(ClipType.Intersection, [a], [b]),
    unionAll: (list) => run(ClipType.Union, list, []),
  };
}

async function clipper2Wasm(): Promise<Clipper> {
  const { createRequire } = await import("node:module");
  const wasm = await (createRequire(import.meta.url)("clipper2-wasm") as () => Promise<MainModule>)();
  const toPaths = (list: Area[]): Paths64 => {
    const paths = new wasm.Paths64();
    for (const ring of ringsOf(list)) {
      const xyz = new BigInt64Array(3 * ring.length);
      ring.forEach((p, i) => {
        xyz[3 * i] = BigInt(Math.round(p[0] * SCALE));
        xyz[3 * i + 1] = BigInt(Math.round(p[1] * SCALE));
      });
      const path = new wasm.Path64();
      path.assign(xyz);
      paths.push_back(path);
      path.delete();
    }
    return paths;
  };
  const ringOf = (node: PolyPath64): Position[] => {
    const path = node.polygon();
    const xyz = path.view();
    const ring = listOf(xyz.length / 3, (i) => [Number(xyz[3 * i]) / SCALE, Number(xyz[3 * i + 1]) / SCALE]);
    path.delete();
    return ring;
  };
  const run = (type: MainModule["ClipType"]["Union"], subjects: Area[], clips: Area[]): Geometry => {
    const tree = new wasm.PolyPath64();
    const paths = [toPaths(subjects), toPaths(clips)];
    wasm.BooleanOpOut64(type, wasm.FillRule.NonZero, paths[0], paths[1], tree);
    const result = fromTree(tree, (node) => listOf(node.count(), (i) => node.child(i)), ringOf);
    for (const owned of [tree, ...paths]) owned.delete();
    return result;
  };
  const { Intersection, Union } = wasm.ClipType;
  return { intersection: (a, b) => run(Intersection as never, [a], [b]), unionAll: (list) => run(Union, list, []) };
}

async function polygonClipping(): Promise<Clipper> {
  const { default: library } = await import("polygon-clipping");
  const input = (area: Area): [number, number][][][] => polygonsOf(area) as [number, number][][][];
  return {
    intersection: (a, b) => ({ type: "MultiPolygon", coordinates: library.intersection(input(a), input(b)) }),
    unionAll: (list) => ({ type: "MultiPolygon", coordinates: library.union(list.flatMap(input)) }),
  };
}

async function geosWasm(): Promise<Clipper> {
  const { geos, build: run } = await loadGeos();
  return {
    intersection: (a, b) => run([a, b], (p, q) => geos.GEOSIntersection(p, q)),
    unionAll: (geometries) => run([{ type: "GeometryCollection", geometries }], (all) => geos.GEOSUnaryUnion(all)),
  };
}

export const clippers: Record<string, () => Promise<Clipper>> = {
  [OURS]: () => import("@geo/clip"),
  "clipper2-ts": clipper2Ts,
  "polygon-clipping": polygonClipping,
  "clipper2-wasm": clipper2Wasm,
  "geos-wasm": geosWasm,
};
