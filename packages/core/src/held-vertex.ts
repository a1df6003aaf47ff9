import { BoxIndex } from "./kernel/box-index.js";
import { boxOf } from "./kernel/boxes.js";
import { eachSegment } from "./kernel/segment-index.js";
import { rayCrossing } from "./kernel/segments.js";
import { closedPaths, type Part } from "./part.js";
import type { Position } from "./types.js";

/** The first vertex of some part that lies inside one of the holders' polygons. If none does, only outlines matter. */
export function findHeldVertex(holders: Part[], parts: Part[]): Position | undefined {
  const polygons = holders.filter((part) => part.dimension === 2);
  if (polygons.length === 0) return undefined;
  const probes = parts.map(({ paths }) => paths[0][0]);
  const index = new BoxIndex(Float64Array.from(probes.flatMap(([x, y]) => [x, y, x, y])));

  const probesIn = (ring: Position[]): number[] => {
    const box = boxOf(ring);
    let isNear = false;
    index.search(...box, () => (isNear = true));
    if (!isNear) return [];

    const windings = new Map<number, number>();
    eachSegment(ring, (p, q) => {
      index.search(box[0], Math.min(p[1], q[1]), Math.max(p[0], q[0]), Math.max(p[1], q[1]), (probe) =>
        windings.set(probe, (windings.get(probe) ?? 0) + rayCrossing(p, q, probes[probe])),
      );
    });
    return [...windings.keys()].filter((probe) => windings.get(probe) !== 0);
  };

  for (const polygon of polygons) {
    const [shell, ...holes] = closedPaths(polygon);
    const inside = new Set(probesIn(shell));
    if (inside.size > 0) for (const hole of holes) for (const probe of probesIn(hole)) inside.delete(probe);
    for (const probe of inside) return probes[probe];
  }
  return undefined;
}
