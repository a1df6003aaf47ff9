import { BoxIndex, LEAF_SIZE } from "./kernel/box-index.js";
import { boxOf } from "./kernel/boxes.js";
import { orient } from "./kernel/orient.js";
import { eachSegment } from "./kernel/segment-index.js";
import { rayCrossing } from "./kernel/segments.js";
import { closedPaths, type Part } from "./part.js";
import type { Position } from "./types.js";

/** A number for each probe, in the index's order, as the changes from one probe to the next. */
type Steps = Map<number, number>;

/** The first vertex of some part that lies inside one of the holders' polygons. If none does, only outlines matter. */
export function findHeldVertex(holders: Part[], parts: Part[]): Position | undefined {
  const polygons = holders.filter((part) => part.dimension === 2);
  if (polygons.length === 0) return undefined;
  const probes = parts.map(({ paths }) => paths[0][0]);
  const boxes = new Float64Array(4 * probes.length);
  for (let i = 0; i < boxes.length; i++) boxes[i] = probes[i >> 2][i & 1];
  const index = new BoxIndex(boxes);

  for (const polygon of polygons) {
    // 1 for the probes in the shell, and less for those in a hole too.
    const inside: Steps = new Map();
    closedPaths(polygon).every((ring, i) => {
      eachRange(windingsOf(ring, index, probes), (start, end) => addRange(inside, start, end, i === 0 ? 1 : -1));
      return inside.size > 0;
    });
    let held: Position | undefined;
    eachRange(inside, (start, _, value) => (held ??= value > 0 ? probes[index.order[start]] : undefined));
    if (held) return held;
  }
  return undefined;
}

/** Each edge counts for the probes west of it. Whole nodes of those are taken at once, or a comb would be quadratic. */
function windingsOf(ring: Position[], { nodeBoxes, order }: BoxIndex, probes: Position[]): Steps {
  const windings: Steps = new Map();
  const [west] = boxOf(ring);
  eachSegment(ring, (p, q) => {
    const low = p[1] < q[1] ? p : q;
    const high = low === p ? q : p;
    const enter = (node: number, start: number, end: number): void => {
      const minX = nodeBoxes[4 * node];
      const minY = nodeBoxes[4 * node + 1];
      const maxX = nodeBoxes[4 * node + 2];
      const maxY = nodeBoxes[4 * node + 3];
      if (maxY < low[1] || minY >= high[1] || maxX < west || minX > Math.max(p[0], q[0])) return;
      const leansEast = high[0] > low[0];
      const isWest = (x: number, y: number): boolean => orient(low[0], low[1], high[0], high[1], x, y) > 0;
      if (!isWest(minX, leansEast ? maxY : minY)) return;

      if (minY >= low[1] && maxY < high[1] && minX >= west && isWest(maxX, leansEast ? minY : maxY)) {
        addRange(windings, start, end, low === p ? 1 : -1);
      } else if (end - start > LEAF_SIZE) {
        enter(2 * node, start, (start + end) >> 1);
        enter(2 * node + 1, (start + end) >> 1, end);
      } else {
        for (let i = start; i < end; i++) {
          if (probes[order[i]][0] >= west) addRange(windings, i, i + 1, rayCrossing(p, q, probes[order[i]]));
        }
      }
    };
    enter(1, 0, order.length);
  });
  return windings;
}

function addRange(steps: Steps, start: number, end: number, amount: number): void {
  if (amount) steps.set(start, (steps.get(start) ?? 0) + amount).set(end, (steps.get(end) ?? 0) - amount);
}

/** Visits the runs of probes whose number is not zero. */
function eachRange(steps: Steps, visit: (start: number, end: number, value: number) => unknown): void {
  let value = 0;
  let start = 0;
  for (const [place, step] of [...steps].filter((entry) => entry[1] !== 0).sort((a, b) => a[0] - b[0])) {
    if (value !== 0) visit(start, place, value);
    value += step;
    start = place;
  }
}
