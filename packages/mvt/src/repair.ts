import {
  A,
  addRingEdges,
  B,
  borrowLinework,
  DIFFERENCE,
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
  const { xy, ends, holes } = paths;
  // Each polygon loses its own holes first: summed with the rest, two that overlap would fill.
  const polygon = borrowLinework(false);
  for (let ring = 0, first = 0; ring < ends.length; first = ends[ring++]) {
    const target = holes[ring] || holes[ring + 1] ? polygon : linework;
    const start = target.vertexCount;
    for (let vertex = first; vertex < ends[ring]; vertex++) target.addVertex(xy[2 * vertex], xy[2 * vertex + 1]);
    addRingEdges(target, start, holes[ring] ? B : A, 1);
    if (!holes[ring] || holes[ring + 1]) continue;
    resolveOnIntegers(polygon, DIFFERENCE);
    linework.append(polygon);
    polygon.clear(false);
  }
  releaseLinework(polygon);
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
