// Repair by structure, as in GEOS: a ring holds what it winds round, holes are taken from their shell, and a hole
// that does not touch its shell is a shell itself. A packed polygon has a positive winding number, so polygons add up
// to their union.
import { provenDirection } from "../../exact/ring-direction.js";
import type { Part } from "../../model/part.js";
import type { Box, Position } from "../../model/types.js";
import { boxCovers, boxesMeet, boxOf, growBox } from "../../model/unchecked-box.js";
import { A, B, EDGE_SIZE, FLAGS, type Operand, RANK, WIND_A } from "../linework/edge.js";
import { borrowLinework, type Linework, releaseLinework } from "../linework/linework.js";
import { AREAS_ONLY, DIFFERENCE, INTERSECTION, UNION } from "../select/rule.js";
import { resolve, resolveAndReport } from "../settle/resolve.js";
import { addRingEdges, addRingVertices } from "./pack-path.js";
import { addPlainPolygon, isPlain, lastRing } from "./plain-polygon.js";
import { isMostlyBeyond, pruneRing, squareLaps } from "./prune.js";

/** A ring of no more vertices than this is swept sooner than it is pruned. */
const WORTH_PRUNING = 24;

/** Adds a repaired polygon. With a window, it is right only there. */
export function addPolygon(linework: Linework, part: Part, box: Box, operand: Operand, window?: Box): void {
  const { paths, measured } = part;
  if (paths.length === 1) {
    fillRing(linework, addShellVertices(linework, part, box, window), operand);
    return;
  }
  if (!isMostlyBeyond(box, window) && addPlainPolygon(linework, part, operand, true)) return;

  const polygon = borrowLinework(linework.hasZm);
  const reach = window && ([...window] as Box);
  for (let i = 1; i < paths.length; i++) {
    if (reach) {
      const holeBox = boxOf(paths[i]);
      if (!boxesMeet(holeBox, window)) continue;
      growBox(reach, holeBox);
    }
    fillRing(polygon, addRingVertices(polygon, paths[i], measured), B);
  }
  addRingEdges(polygon, addShellVertices(polygon, part, box, window, reach), A, 1);

  const holeLeavesShell = resolve(polygon, DIFFERENCE | AREAS_ONLY) & (1 << B);
  if (holeLeavesShell) addPolygonWithStrayHoles(linework, part, operand);
  else linework.append(polygon, operand);
  releaseLinework(polygon);
}

/** Adds the vertices of a polygon's shell, pruned to the window if there is one. Returns the first. */
export function addShellVertices(linework: Linework, part: Part, box: Box, window?: Box, reach?: Box): number {
  const start = addRingVertices(linework, part.paths[0], part.measured);
  if (window && linework.vertexCount - start > WORTH_PRUNING && !boxCovers(window, box)) {
    reach ??= [...window];
    pruneRing(linework, start, window, reach);
    squareLaps(linework, start, box, reach);
  }
  return start;
}

/** Makes a ring of the vertices from `start` on, with a positive winding number wherever it has one. */
function fillRing(linework: Linework, start: number, operand: Operand): void {
  const direction = provenDirection(linework.xy, start, linework.vertexCount);
  const ring = direction === 0 && lastRing(linework, start, false);
  const firstEdge = linework.edgeEnd;
  addRingEdges(linework, start, operand, (ring ? ring.wind : direction) || 1);
  if (ring && !isPlain(linework, [ring])) dissolveTail(linework, start, firstEdge, operand);
}

/** Replaces the rings from the given vertex and edge on by the outline of what they wind round. Tells if any crossed. */
export function dissolveTail(linework: Linework, firstVertex: number, firstEdge: number, operand: Operand): boolean {
  const tail = borrowLinework(linework.hasZm).append(linework, A, firstVertex, firstEdge);
  const { hasCrossings } = resolveAndReport(tail, UNION | AREAS_ONLY);
  linework.vertexCount = firstVertex;
  linework.edgeEnd = firstEdge;
  linework.append(tail, operand);
  releaseLinework(tail);
  return hasCrossings;
}

function addPolygonWithStrayHoles(linework: Linework, { paths, measured }: Part, operand: Operand): void {
  const addRing = (target: Linework, ring: Position[], to: Operand): void =>
    fillRing(target, addRingVertices(target, ring, measured), to);
  const shell = borrowLinework(linework.hasZm);
  addRing(shell, paths[0], A);
  resolve(shell, UNION | AREAS_ONLY);
  // Without a shell there is no polygon, whatever its holes.
  if (shell.edgeEnd === 0) return;

  const holes = paths.slice(1);
  const apart = ringsApartFrom(shell, holes);
  for (const hole of holes) {
    if (apart.has(hole)) addRing(linework, hole, operand);
    else addRing(shell, hole, B);
  }
  resolve(shell, DIFFERENCE | AREAS_ONLY);
  linework.append(shell, operand);
  releaseLinework(shell);
}

/** The rings that share no point with the shell. Asks about many at once, since each question is a sweep. */
function ringsApartFrom(shell: Linework, rings: Position[][]): Set<Position[]> {
  const probe = borrowLinework(false);
  const addRing = (target: Linework, ring: Position[]): void =>
    fillRing(target, addRingVertices(target, ring, false), B);

  // One sweep settles most rings: their outlines go in as lines, ranked by ring, and those that reach the shell come out.
  const hole = borrowLinework(false);
  rings.forEach((ring, index) => {
    addRing(hole.clear(false), ring);
    resolve(hole, UNION | AREAS_ONLY);
    const firstEdge = probe.edgeEnd;
    const { edges, edgeEnd } = probe.append(hole);
    for (let edge = firstEdge; edge < edgeEnd; edge += EDGE_SIZE) {
      edges[edge + WIND_A] = 0;
      edges[edge + FLAGS] = B;
      edges[edge + RANK] = 2 * index;
    }
  });
  resolve(probe.append(shell), INTERSECTION);
  const reaching = new Set<number>();
  for (let edge = 0; edge < probe.edgeEnd; edge += EDGE_SIZE) reaching.add(probe.edges[edge + RANK] >> 1);

  const apart = new Set<Position[]>();
  const groups = [rings.filter((_, index) => !reaching.has(index))];
  for (let group = groups.pop(); group; group = groups.pop()) {
    probe.clear(false).append(shell);
    for (const ring of group) addRing(probe, ring);
    resolve(probe, INTERSECTION);
    if (probe.edgeEnd === 0) for (const ring of group) apart.add(ring);
    else if (group.length > 1) groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
  }
  releaseLinework(hole);
  releaseLinework(probe);
  return apart;
}
