// The constrained Delaunay triangles of one simple ring. Its ears are put back from the last to the first, and each
// tip flips the edges that face it, as a new point does in any Delaunay triangulation.
import { type Allocate, isInCircle, pooled } from "@geo/core/kernel";
import { EarCutter } from "./ears.js";
import type { Mesh } from "./mesh.js";

/** The flips that each vertex may cost. Coasts take one or two. */
const PATIENCE = 16;

/** The arrays for a ring of up to this many vertices are kept, since they cost more to make than a small ring. */
const KEPT_VERTICES = 50_000;

let keptCutter: EarCutter | undefined;

/** The triangles of the ring of the first `count` vertices, or nothing if this way would be slow. */
export function ringMesh(
  xy: Float64Array,
  count: number,
  wind: number,
  allocate: Allocate,
): Pick<Mesh, "indices" | "neighbors"> | undefined {
  const cutter = keptCutter && keptCutter.room >= count ? keptCutter : new EarCutter(count + (count >> 2));
  if (count <= KEPT_VERTICES) keptCutter = cutter;
  if (!cutter.cut(xy, count, wind)) return undefined;

  // A side is named by the corner that it leaves. Until the end, `twins` has the side that runs against each.
  const { ears } = cutter;
  const indices = allocate(Uint32Array, 3 * (count - 2));
  const twins = allocate(Int32Array, indices.length);
  /** The side of the outline that leaves each vertex. */
  const outline = pooled(Int32Array, count);

  // In each triangle round the new tip, the first corner is the tip, so the second side faces it.
  const suspects: number[] = [];
  let flips = PATIENCE * count;
  for (let first = 0; first < indices.length; first += 3) {
    const ear = indices.length - 3 - first;
    const tip = (indices[first] = ears[ear + 1]);
    indices[first + 1] = ears[ear + 2];
    indices[first + 2] = ears[ear];
    link(indices, twins, outline, first + 1, first === 0 ? -1 : outline[ears[ear]]);
    link(indices, twins, outline, first, -1);
    link(indices, twins, outline, first + 2, -1);

    for (let near = first, waiting = 0; near >= 0;) {
      const twin = twins[near + 1];
      const far = 3 * ((twin / 3) | 0);
      const after = twin + 1 - 3 * Number(twin === far + 2);
      const before = twin - 1 + 3 * Number(twin === far);
      if (twin < 0 || !isInCircle(xy, tip, indices[near + 1], indices[near + 2], indices[before])) {
        near = waiting > 0 ? suspects[--waiting] : -1;
        continue;
      }
      if (--flips < 0) return undefined;
      const rightTwin = twins[after];
      const leftTwin = twins[before];
      const apex = indices[before];
      indices[far] = tip;
      indices[far + 1] = apex;
      indices[far + 2] = indices[near + 2];
      indices[near + 2] = apex;
      link(indices, twins, outline, far + 2, twins[near + 2]);
      link(indices, twins, outline, far + 1, leftTwin);
      link(indices, twins, outline, near + 1, rightTwin);
      link(indices, twins, outline, near + 2, far);
      suspects[waiting++] = far;
    }
  }
  for (let side = 0; side < twins.length; side++) twins[side] = (((twins[side] + 3) / 3) | 0) - 1;
  return { indices, neighbors: twins };
}

function link(indices: Uint32Array, twins: Int32Array, outline: Int32Array, side: number, twin: number): void {
  twins[side] = twin;
  if (twin < 0) outline[indices[side]] = side;
  else twins[twin] = side;
}
