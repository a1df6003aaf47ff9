import { ringArea } from "./area.js";
import { orient } from "./kernel/orient.js";
import { samePlace } from "./part.js";
import type { Position } from "./types.js";
import { checkGeoJson } from "./walk.js";

/** 1 for a counter-clockwise ring, -1 for a clockwise one, 0 for one without area. */
export function ringDirection(ring: Position[]): number {
  // The area decides wherever rounding cannot have changed its sign, which suits rings that cross themselves too.
  let size = 0;
  let lowest = 0;
  for (let i = 1; i < ring.length; i++) {
    size = Math.max(size, Math.abs(ring[i][0] - ring[0][0]), Math.abs(ring[i][1] - ring[0][1]));
    if ((ring[i][0] - ring[lowest][0] || ring[i][1] - ring[lowest][1]) < 0) lowest = i;
  }
  const area = ringArea(ring);
  if (Math.abs(area) > 8 * Number.EPSILON * ring.length * size * size + 1e-300) return Math.sign(area);

  // A sliver turns, exactly, the way of its leftmost corner.
  const corner = ring[lowest];
  const others = [...ring.slice(lowest), ...ring.slice(0, lowest)].filter((position) => !samePlace(position, corner));
  if (others.length < 2) return 0;
  const before = others[others.length - 1];
  return orient(before[0], before[1], corner[0], corner[1], others[0][0], others[0][1]);
}

/**
 * The way a ring runs, with y pointing up; `"flat"` if it encloses nothing. The ring may be open.
 * Exact for a simple ring, however thin. One that crosses itself goes by the sign of its area.
 */
export function ringOrientation(ring: Position[]): "counterclockwise" | "clockwise" | "flat" {
  checkGeoJson({ type: "LineString", coordinates: ring }, "ring");
  const direction = ringDirection(ring);
  return direction > 0 ? "counterclockwise" : direction < 0 ? "clockwise" : "flat";
}

/** A polygon's ring, or a reversed copy, so that a shell (index 0) runs counter-clockwise and a hole clockwise. */
export function windRing(ring: Position[], index: number, clockwise = false): Position[] {
  const unwanted = (index === 0) === clockwise ? 1 : -1;
  return ringDirection(ring) === unwanted ? [...ring].reverse() : ring;
}
