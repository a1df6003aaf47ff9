import type { Geometry, Position } from "geojson";
import type { Area, Pair } from "./degenerate.js";
import { geos } from "./geos.js";
import { positionsOf } from "./shapes.js";

type Operation = (a: Area, b: Area) => Geometry;

/** The functions under test. */
export interface Overlay {
  union: Operation;
  intersection: Operation;
  difference: Operation;
  symmetricDifference: Operation;
  makeValid: (area: Area) => Geometry;
}

/** The documented bound on how far anything moves, as a share of the largest ordinate. */
export const DRIFT = 1e-12;

/** What is wrong with the overlays of a pair, if anything: by GEOS's validity and areas, and by the area identities. */
export function overlayFault(overlay: Overlay, [a, b]: Pair): string | undefined {
  const results = {
    a: overlay.makeValid(a),
    b: overlay.makeValid(b),
    Union: overlay.union(a, b),
    Intersection: overlay.intersection(a, b),
    Difference: overlay.difference(a, b),
    SymDifference: overlay.symmetricDifference(a, b),
  };
  for (const [name, result] of Object.entries(results)) {
    const fault = geos.fault(result);
    if (fault) return `${name} is invalid: ${fault}`;
  }

  const largest = Math.max(...[a, b].flatMap(positionsOf).flat().map(Math.abs));
  const tolerance = DRIFT * largest * (geos.measure("Length", a) + geos.measure("Length", b));
  const area = (name: keyof typeof results): number => geos.measure("Area", results[name]);
  const shared = area("Intersection");
  const expectations: [string, number, number][] = [
    ["union by identity", area("Union"), area("a") + area("b") - shared],
    ["difference by identity", area("Difference"), area("a") - shared],
    ["symmetric difference by identity", area("SymDifference"), area("a") + area("b") - 2 * shared],
  ];
  if (!geos.fault(a)) expectations.push(["repair of valid a", area("a"), geos.measure("Area", a)]);
  if (!geos.fault(b)) expectations.push(["repair of valid b", area("b"), geos.measure("Area", b)]);

  // GEOS itself goes wrong on a few such pairs, so where it disagrees, integration decides.
  const theirs = geos.build("Intersection", [results.a, results.b]);
  if (!theirs || Math.abs(geos.measure("Area", theirs) - shared) > tolerance) {
    expectations.push(["intersection by GEOS and by slabs", shared, sharedAreaBySlabs(results.a, results.b)]);
  }
  const wrong = expectations.find(([, got, wanted]) => !(Math.abs(got - wanted) <= tolerance));
  return wrong && `${wrong[0]}: area ${wrong[1]}, expected ${wrong[2]}`;
}

type Edge = [from: Position, to: Position];

function edgesOf(area: Geometry): Edge[] {
  const rings =
    area.type === "MultiPolygon" ? area.coordinates.flat() : (area as Area & { type: "Polygon" }).coordinates;
  return rings.flatMap((ring) => ring.slice(1).map((to, i): Edge => [ring[i], to]));
}

/**
 * The area that two polygons with RFC 7946 winding share, with no topology to get wrong: each is a signed sum of the
 * trapezoids under its edges, so the shared area is the signed sum of what each pair of trapezoids shares.
 */
function sharedAreaBySlabs(a: Geometry, b: Geometry): number {
  const base = Math.min(...[a, b].flatMap(positionsOf).map(([, y]) => y));
  const heightAt = ([p, q]: Edge, x: number): number => p[1] - base + ((x - p[0]) / (q[0] - p[0])) * (q[1] - p[1]);
  let total = 0;
  for (const e of edgesOf(a)) {
    for (const f of edgesOf(b)) {
      const left = Math.max(Math.min(e[0][0], e[1][0]), Math.min(f[0][0], f[1][0]));
      const right = Math.min(Math.max(e[0][0], e[1][0]), Math.max(f[0][0], f[1][0]));
      if (left >= right) continue;
      const [e0, e1, f0, f1] = [heightAt(e, left), heightAt(e, right), heightAt(f, left), heightAt(f, right)];
      const [gap0, gap1] = [Math.abs(e0 - f0), Math.abs(e1 - f1)];
      const meanGap = (e0 - f0) * (e1 - f1) < 0 ? (gap0 ** 2 + gap1 ** 2) / (2 * (gap0 + gap1)) : (gap0 + gap1) / 2;
      const meanLower = (e0 + e1 + f0 + f1) / 4 - meanGap / 2;
      total += Math.sign(e[1][0] - e[0][0]) * Math.sign(f[1][0] - f[0][0]) * (right - left) * meanLower;
    }
  }
  return total;
}
