import { newPosition } from "../../model/path.js";
import type { Position } from "../../model/types.js";
import { EDGE_SIZE, FLAGS } from "../linework/edge.js";
import type { Linework } from "../linework/linework.js";
import { zmAtEnd } from "../linework/zm.js";
import { fillOrdinate } from "./fill-ordinates.js";
import { traceLines } from "./trace-lines.js";
import { traceRings } from "./trace-rings.js";

const FEW_VERTICES = 64;

/** The coordinates of a result. */
export interface Unpacked {
  points: Position[];
  lines: Position[][];
  polygons: Position[][][];
  /** Whether the third ordinate is M rather than Z. */
  measured: boolean;
}

/** Turns a resolved graph into coordinates, and uses it up. They have Z, or M, if any of its vertices does. */
export function unpack(graph: Linework): Unpacked {
  const withZ = countKnown(graph, 0);
  const withM = countKnown(graph, 1);
  const positionAt = withZ || withM ? positionMaker(withZ > 0, withM > 0) : xyAt;

  // Lines first, because tracing rings uses up the links.
  const { points, lines } = hasFlags(graph) ? traceLines(graph, positionAt) : { points: [], lines: [] };
  const polygons = traceRings(graph, positionAt);

  const lacksZ = withZ > 0 && withZ < graph.vertexCount;
  const lacksM = withM > 0 && withM < graph.vertexCount;
  if (lacksZ) fillOrdinate(points, lines, polygons.flat(), 2);
  if (lacksM) fillOrdinate(points, lines, polygons.flat(), withZ ? 3 : 2);
  return { points, lines, polygons, measured: withM > 0 && withZ === 0 };
}

/** As `unpack`, for the polygons alone and in x and y only, which takes far less code. */
export function unpackPolygons(graph: Linework): Position[][][] {
  return traceRings(graph, xyAt);
}

function hasFlags({ edges, edgeEnd }: Linework): boolean {
  for (let edge = 0; edge < edgeEnd; edge += EDGE_SIZE) if (edges[edge + FLAGS] !== 0) return true;
  return false;
}

function countKnown({ hasZm, zm, vertexCount }: Linework, ordinate: number): number {
  let count = 0;
  if (hasZm) for (let vertex = 0; vertex < vertexCount; vertex++) if (!Number.isNaN(zm[2 * vertex + ordinate])) count++;
  return count;
}

/** A vertex as a new position. */
export function xyAt({ xy, vertexCount }: Linework, vertex: number): Position {
  // V8 learns to put those of the literal in its old space, which pays only for large results.
  return vertexCount < FEW_VERTICES
    ? newPosition(xy[2 * vertex], xy[2 * vertex + 1])
    : [xy[2 * vertex], xy[2 * vertex + 1]];
}

function positionMaker(hasZ: boolean, hasM: boolean): (graph: Linework, vertex: number, half?: number) => Position {
  return (graph, vertex, half) => {
    const { xy, zm } = graph;
    const z = half === undefined ? zm[2 * vertex] : zmAtEnd(graph, half, 0);
    const m = half === undefined ? zm[2 * vertex + 1] : zmAtEnd(graph, half, 1);
    return hasZ && hasM
      ? [xy[2 * vertex], xy[2 * vertex + 1], z, m]
      : [xy[2 * vertex], xy[2 * vertex + 1], hasZ ? z : m];
  };
}
