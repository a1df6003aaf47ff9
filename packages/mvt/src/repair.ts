import {
  A,
  addRingEdges,
  borrowLinework,
  KEEP_A,
  releaseLinework,
  resolveOnIntegers,
  traceRings,
} from "@geo/core/kernel";
import { isPlainlyValid } from "./plainly-valid.js";
import type { Paths } from "./paths.js";

/** Makes rings into valid polygons on whole units that hold what the rings wind round. Valid ones mostly stay as they are. */
export function repairRings(paths: Paths): void {
  if (isPlainlyValid(paths)) return;
  const linework = borrowLinework(false);
  const { xy, ends } = paths;
  for (let ring = 0, first = 0; ring < ends.length; first = ends[ring++]) {
    for (let vertex = first; vertex < ends[ring]; vertex++) linework.addVertex(xy[2 * vertex], xy[2 * vertex + 1]);
    addRingEdges(linework, first, A, 1);
  }
  resolveOnIntegers(linework, KEEP_A);

  paths.clear();
  for (const rings of traceRings(linework, (_, vertex) => vertex)) {
    rings.forEach((ring, i) => {
      for (const vertex of ring) paths.addVertex(linework.xy[2 * vertex], linework.xy[2 * vertex + 1]);
      paths.endRing(i > 0);
    });
  }
  releaseLinework(linework);
}
