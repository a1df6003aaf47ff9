// A quick proof that a polygon needs no repair, which spares most polygons a sweep of their own.
import { orientAt } from "../../exact/orient.js";
import type { Part } from "../../model/part.js";
import { EDGE_SIZE, type Operand } from "../linework/edge.js";
import type { Linework } from "../linework/linework.js";
import { EdgeTree } from "./edge-tree.js";
import { addRingEdges, addRingVertices } from "./pack-path.js";

/** A ring among the vertices of a linework. */
export interface Ring {
  start: number;
  end: number;
  /** Its vertex of least x, and then least y. */
  first: number;
  /** 1 if it has its polygon on the left, -1 if on the right, and 0 if it is flat at `first`. */
  wind: number;
}

/** The ring of the vertices from `start` on. If it is simple, it turns its own way at its leftmost corner. */
export function lastRing({ xy, vertexCount: end }: Linework, start: number, isHole: boolean): Ring {
  let first = start;
  for (let vertex = start + 1; vertex < end; vertex++) {
    if ((xy[2 * vertex] - xy[2 * first] || xy[2 * vertex + 1] - xy[2 * first + 1]) < 0) first = vertex;
  }
  const before = (first === start ? end : first) - 1;
  const turn = end - start < 3 ? 0 : orientAt(xy, before, first, first + 1 === end ? start : first + 1);
  return { start, end, first, wind: isHole ? 0 - turn : turn };
}

/**
 * Tells whether the last rings of a linework, a shell and its holes, can be shown to be simple, apart and rightly
 * nested. Each has its edges, with its `wind`. False means only that there is no proof.
 *
 * @param mayTouch - Lets two rings share a vertex. Their winding numbers are then right, but the inside may be in pieces.
 */
export function isPlain(linework: Linework, rings: Ring[], mayTouch = false): boolean {
  if (rings.some(({ wind }) => wind === 0)) return false;
  const edgeAt = (vertex: number): number => linework.edgeEnd - (linework.vertexCount - vertex) * EDGE_SIZE;
  const touches = mayTouch ? [] : undefined;
  const tree = new EdgeTree(linework, edgeAt(rings[0].start), touches);
  if (!tree.isClear()) return false;
  const touching = touches?.length ? new Set<number>(touches) : undefined;
  const isInShellOnly = ({ start, end }: Ring): boolean => {
    let vertex = start;
    while (touching?.has(vertex)) vertex++;
    return vertex < end && tree.windingAt(vertex, edgeAt(start), edgeAt(end)) === 1;
  };
  const areInside = rings.every((ring, index) => index === 0 || isInShellOnly(ring));
  return areInside && !touches?.some((p, i) => !staysInside(linework, rings, p, touches[i ^ 1]));
}

/** Tells whether linework that is one ring can be shown to be simple, and runs counter-clockwise. */
export function isPlainShell(linework: Linework): boolean {
  const ring = lastRing(linework, 0, false);
  return ring.wind > 0 && isPlain(linework, [ring]);
}

/** Whether both edges at the vertex `p` lie on the polygon's side of another ring, whose vertex `q` is in the same place. */
function staysInside({ xy }: Linework, rings: Ring[], p: number, q: number): boolean {
  const own = ringOf(rings, p);
  const other = ringOf(rings, q);
  const before = neighbour(other, q, -other.wind);
  const after = neighbour(other, q, other.wind);
  const sidesNeeded = orientAt(xy, before, q, after) > 0 ? 2 : 1;
  const isInside = (end: number): boolean =>
    Number(orientAt(xy, before, q, end) > 0) + Number(orientAt(xy, q, after, end) > 0) >= sidesNeeded;
  return own !== other && isInside(neighbour(own, p, 1)) && isInside(neighbour(own, p, -1));
}

function ringOf(rings: Ring[], vertex: number): Ring {
  let low = 0;
  for (let high = rings.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (rings[middle].end > vertex) high = middle;
    else low = middle + 1;
  }
  return rings[low];
}

/** The vertex after another in its ring, or with a `step` of -1 the one before. */
export function neighbour({ start, end }: Ring, vertex: number, step: number): number {
  const next = vertex + step;
  return next < start ? end - 1 : next === end ? start : next;
}

/** Adds a polygon and lists its rings, if it is plain. With `mayTouch`, two of its rings may share a vertex. */
export function addPlainPolygon(
  linework: Linework,
  { paths, measured }: Part,
  operand: Operand,
  mayTouch?: boolean,
): Ring[] | undefined {
  const { vertexCount, edgeEnd } = linework;
  const rings = paths.map((path, index) => {
    const ring = lastRing(linework, addRingVertices(linework, path, measured), index > 0);
    addRingEdges(linework, ring.start, operand, ring.wind);
    return ring;
  });
  if (isPlain(linework, rings, mayTouch)) return rings;
  linework.vertexCount = vertexCount;
  linework.edgeEnd = edgeEnd;
  return undefined;
}
