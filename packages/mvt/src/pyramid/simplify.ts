import { furthestVertex, withRoom } from "@geo/core/kernel";
import type { Paths } from "../paths.js";
import { leastVertex } from "../repair/integers.js";
import type { Figure, Path } from "./figure.js";
import { Junctions, placeOf } from "./junctions.js";

/** Simplifies the figures of a tile so that a border which rings share stays shared. */
export class Simplifier {
  private readonly junctions = new Junctions();
  /** How many vertices the rings before the next one have. */
  private passed = 0;
  /** The stretch at hand, and which of its vertices stay. */
  private arc = new Float64Array(0);
  private keep = new Uint8Array(0);

  /** Takes all figures of a tile. Each must then go to `add`, in this order. */
  start(figures: readonly Figure[]): void {
    const rings: Path[] = [];
    for (const { origin, paths } of figures) if (origin.dimension === 2) for (const ring of paths) rings.push(ring);
    this.junctions.find(rings);
    this.passed = 0;
  }

  add({ origin, paths }: Figure, tolerance: number, out: Paths): void {
    let hasShell = false;
    for (const { xy, isHole } of paths) {
      if (origin.dimension === 0) {
        out.addVertex(xy[0], xy[1]);
        out.endPoint();
      } else if (origin.dimension === 1) {
        this.addArc(xy, 0, xy.length / 2 - 1, tolerance, out);
        out.endLine();
      } else {
        if (hasShell || !isHole) this.addRing(xy, tolerance, out);
        const isKept = out.endWoundRing(isHole, true);
        if (!isHole) hasShell = isKept;
        this.passed += xy.length >> 1;
      }
    }
  }

  private addRing(xy: Float64Array, tolerance: number, out: Paths): void {
    const count = xy.length >> 1;
    const stops = this.junctions.within(this.passed, count);
    // An island and the hole that it fills must start at the same vertex.
    if (stops.length === 0) stops.push(leastVertex(xy, 0, xy.length) >> 1);
    stops.push(stops[0] + count);
    for (let i = 1; i < stops.length; i++) this.addArc(xy, stops[i - 1], stops[i], tolerance, out);
  }

  /** Adds the vertices from `first` to `last`, which may run past the end of a ring. The same stay from either end. */
  private addArc(xy: Float64Array, first: number, last: number, tolerance: number, out: Paths): void {
    const steps = last - first;
    const arc = (this.arc = withRoom(this.arc, 2 * steps + 2));
    const keep = (this.keep = withRoom(this.keep, steps + 1)).fill(0, 0, steps + 1);
    const lead = placeOf(xy, offsetIn(xy, first)) - placeOf(xy, offsetIn(xy, last));
    const isReversed = (lead || placeOf(xy, offsetIn(xy, first + 1)) - placeOf(xy, offsetIn(xy, last - 1))) > 0;
    for (let i = 0; i <= steps; i++) {
      const at = offsetIn(xy, isReversed ? last - i : first + i);
      arc[2 * i] = xy[at];
      arc[2 * i + 1] = xy[at + 1];
    }
    // A loop keeps enough vertices to have some area.
    markKept(arc, 0, steps, tolerance, keep, lead === 0 ? 2 : 0);
    for (let i = 0; i <= steps; i++) {
      const vertex = isReversed ? steps - i : i;
      if (keep[vertex]) out.addVertex(arc[2 * vertex], arc[2 * vertex + 1]);
    }
  }
}

/** The offset of a vertex that may be counted past the end of its ring. */
function offsetIn(xy: Float64Array, vertex: number): number {
  return 2 * vertex < xy.length ? 2 * vertex : 2 * vertex - xy.length;
}

/** Marks the vertices that stay. The stretch is first split at its furthest vertex, `levels` times over. */
function markKept(
  xy: Float64Array,
  first: number,
  last: number,
  tolerance: number,
  keep: Uint8Array,
  levels: number,
): void {
  const split = levels > 0 ? furthestVertex(xy, first, last, 0) : first;
  if (split === first) return markLongestChords(xy, first, last, tolerance, keep);
  markKept(xy, first, split, tolerance, keep, levels - 1);
  markKept(xy, split, last, tolerance, keep, levels - 1);
}

/**
 * From each vertex that stays, takes the longest chord that passes within the tolerance of all it skips. That needs
 * fewer vertices than Douglas and Peucker's method, and fewer looks at each.
 */
function markLongestChords(xy: Float64Array, first: number, last: number, tolerance: number, keep: Uint8Array): void {
  keep[first] = 1;
  for (let start = first, end; start < last; start = end) {
    end = start + 1;
    // The step doubles until a chord fails, and halves from then on.
    for (let step = 1, hasFailed = false; step > 0; step = hasFailed ? step >> 1 : 2 * step) {
      if (end + step <= last && furthestVertex(xy, start, end + step, tolerance * tolerance) === start) end += step;
      else hasFailed = true;
    }
    keep[end] = 1;
  }
}
