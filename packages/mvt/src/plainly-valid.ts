// A quick test that spares most polygons their repair. Coordinates are small integers, so plain arithmetic is exact.
import { withRoom } from "@geo/core/kernel";
import type { Paths } from "./paths.js";

/** The test gives up after this many steps for each vertex, since the kernel's sweep has no bad case. */
const PATIENCE = 40;

/** True only if no two edges meet but at their common vertex, and every ring winds and nests as it should. */
export function isPlainlyValid(paths: Paths): boolean {
  const { ends, holes } = paths;
  const windsRight = (end: number, ring: number): boolean =>
    paths.area(ends[ring - 1] ?? 0, end) * (holes[ring] ? -1 : 1) > 0;
  return ends.every(windsRight) && hasNoContact(paths) && (ends.length < 2 || nestsRight(paths));
}

/** Puts each edge into the cells of a hashed grid that its box reaches, and compares it with those already there. */
function hasNoContact(paths: Paths): boolean {
  const { xy, count, ends } = paths;
  let span = 0;
  for (let at = 2; at < 2 * count; at++) span += Math.abs(xy[at] - xy[at - 2]);
  const shift = 32 - Math.clz32(span / count);
  const mask = (1 << (33 - Math.clz32(count))) - 1;
  // The head of each cell's list, and then entries of three: an edge's two ends and the next entry.
  let table = (paths.scratch = withRoom(paths.scratch, mask + 1)).fill(0, 0, mask + 1);
  let used = mask + 1;
  let steps = PATIENCE * count;

  for (let ring = 0, first = 0; ring < ends.length; first = ends[ring++]) {
    for (let a = 2 * ends[ring] - 2, b = 2 * first; b < 2 * ends[ring]; a = b, b += 2) {
      const minX = Math.min(xy[a], xy[b]);
      const maxX = Math.max(xy[a], xy[b]);
      const minY = Math.min(xy[a + 1], xy[b + 1]);
      const maxY = Math.max(xy[a + 1], xy[b + 1]);
      for (let column = minX >> shift; column <= maxX >> shift; column++) {
        for (let row = minY >> shift; row <= maxY >> shift; row++) {
          const cell = (Math.imul(column, 0x9e3779b1) + row) & mask;
          for (let entry = table[cell]; entry > 0; entry = table[entry + 2], steps--) {
            const c = table[entry];
            const d = table[entry + 1];
            if ((xy[c] < minX && xy[d] < minX) || (xy[c] > maxX && xy[d] > maxX)) continue;
            if ((xy[c + 1] < minY && xy[d + 1] < minY) || (xy[c + 1] > maxY && xy[d + 1] > maxY)) continue;
            if (c !== a && meet(xy, a, b, c, d)) return false;
          }
          if (--steps < 0) return false;
          if (used + 3 > table.length) table = paths.scratch = withRoom(table, used + 3);
          table[used] = a;
          table[used + 1] = b;
          table[used + 2] = table[cell];
          table[cell] = used;
          used += 3;
        }
      }
    }
  }
  return true;
}

function side(xy: Int32Array, a: number, b: number, c: number): number {
  return (xy[b] - xy[a]) * (xy[c + 1] - xy[a + 1]) - (xy[b + 1] - xy[a + 1]) * (xy[c] - xy[a]);
}

/**
 * Whether two edges whose boxes meet have a point in common, unless they follow each other. Those that double back are
 * caught all the same: the shorter ends on the longer, where the next edge begins, or the ring has no area.
 */
function meet(xy: Int32Array, a: number, b: number, c: number, d: number): boolean {
  return a !== d && b !== c && side(xy, a, b, c) * side(xy, a, b, d) <= 0 && side(xy, c, d, a) * side(xy, c, d, b) <= 0;
}

/** For rings that do not meet: a shell must lie in no polygon, and a hole in its own alone. */
function nestsRight({ xy, count, ends, holes }: Paths): boolean {
  let polygon = 0;
  // Each ring's first vertex, with how the other rings wind round it: all of them, and those of its own polygon.
  const rings = ends.map((end, ring) => {
    const at = 2 * (ends[ring - 1] ?? 0);
    const wanted = holes[ring] ? 1 : (polygon++, 0);
    return { at, end: 2 * end, y: xy[at + 1], polygon, all: -wanted, own: -wanted };
  });
  rings.sort((p, q) => p.y - q.y);

  let steps = PATIENCE * count;
  rings.forEach((ring, place) => {
    // Follows the ring, and passes the probes as y does. Those before `next` have a lower y than the current vertex.
    let next = place;
    for (; steps > 0 && next > 0 && rings[next - 1].y === ring.y; steps--) next--;
    for (let a = ring.at; a < ring.end && steps > 0; a += 2) {
      const b = a + 2 < ring.end ? a + 2 : ring.at;
      const direction = xy[b + 1] > xy[a + 1] ? 1 : -1;
      while (
        direction > 0 ? next < rings.length && rings[next].y < xy[b + 1] : next > 0 && rings[next - 1].y >= xy[b + 1]
      ) {
        const probe = rings[direction > 0 ? next++ : --next];
        steps--;
        if (probe === ring || side(xy, a, b, probe.at) * direction < 0) continue;
        probe.all += direction;
        if (probe.polygon === ring.polygon) probe.own += direction;
      }
    }
  });
  return steps > 0 && rings.every(({ all, own }) => all === 0 && own === 0);
}
