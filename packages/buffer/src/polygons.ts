// The valid polygons whose outlines are buffered. Each has its inside on the left of its rings, which are closed.
import type { Position } from "@geo/core";
import {
  A,
  addPlainPolygon,
  AREAS_ONLY,
  borrowLinework,
  closeRing,
  KEEP_A,
  type Linework,
  lonerTest,
  newPosition,
  packPolygons,
  type Part,
  releaseLinework,
  resolve,
  type Shape,
  traceRings,
  unpackPolygons,
} from "@geo/core/kernel";
import { reversed } from "./paths.js";

/** The polygons that a rule selects from linework, which is released. */
export function finish(linework: Linework, rule: number, unpack = unpackPolygons): Position[][][] {
  resolve(linework, rule | AREAS_ONLY);
  const polygons = unpack(linework);
  releaseLinework(linework);
  return polygons;
}

/** The union of a shape's polygons. */
export function mergedPolygons(shape: Shape, unpack = unpackPolygons): Position[][][] {
  if (shape.dimension < 2 || shape.parts.length === 0) return [];
  const linework = borrowLinework(false);
  packPolygons(linework, shape, A);
  return finish(linework, KEEP_A, unpack);
}

/**
 * As `mergedPolygons`, but a polygon that is plainly valid and meets no other is used as it is, with no sweep.
 *
 * @param mayOverlap - Uses it even if it does meet another, or its rings touch.
 */
export function validPolygons(shape: Shape, mayOverlap: boolean): Position[][][] {
  if (shape.dimension < 2) return [];
  const isLoner = mayOverlap ? () => true : lonerTest(shape.boxes);
  const plain = shape.parts.map((part, i) =>
    part.dimension === 2 && isLoner(i) ? woundIfPlain(part, mayOverlap) : undefined,
  );
  const isLeft = (_: unknown, i: number): boolean => !plain[i];
  const rest = { ...shape, parts: shape.parts.filter(isLeft), boxes: shape.boxes.filter(isLeft) };
  return plain.filter((rings) => rings !== undefined).concat(mergedPolygons(rest, unpackBriefly));
}

function woundIfPlain(part: Part, mayTouch: boolean): Position[][] | undefined {
  const linework = borrowLinework(false);
  const rings = addPlainPolygon(linework, part, A, mayTouch);
  releaseLinework(linework);
  return rings?.map(({ wind }, i) => closeRing(wind > 0 ? part.paths[i] : reversed(part.paths[i])));
}

/** For positions that die young. V8 learns that those of `unpackPolygons` last, and puts them in its slower old space. */
function unpackBriefly(graph: Linework): Position[][][] {
  return traceRings(graph, ({ xy }, vertex) => newPosition(xy[2 * vertex], xy[2 * vertex + 1]));
}
