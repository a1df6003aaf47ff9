import { boxCorners, type GeoJson, type Lineal, type Position } from "@geo/core";
import {
  A,
  addRingEdges,
  B,
  borrowLinework,
  checkFinite,
  closedPaths,
  INTERSECTION,
  largestOrdinate,
  lineal,
  polygonsShape,
  POSITIVE_FILL,
  readShape,
  releaseLinework,
  resolve,
  unpack,
  withoutRepeats,
} from "@geo/core/kernel";
import { bufferShape, checkReach } from "./buffer.js";
import { addLineCurve, isClosed, reversed } from "./curves.js";
import { Pen } from "./pen.js";
import { type OffsetOptions, readStyle, type Style } from "./style.js";

/**
 * The line at a planar distance from each line: to its left if positive, to its right if negative, and running the
 * same way. Stretches that would come nearer than that to their line are left out, so one line may give several.
 * A polygon gives the rings of its buffer, and a point nothing.
 */
export function offsetCurve(geometry: GeoJson, distance: number, options?: OffsetOptions): Lineal {
  checkFinite("distance", distance);
  const style: Style = { ...readStyle(options), cap: "round", side: undefined };
  const shape = readShape(geometry);
  checkReach(shape, distance, style);

  const curves = shape.parts.flatMap((part): Position[][] => {
    if (distance === 0) return closedPaths(part).map(withoutRepeats);
    if (part.dimension === 2) return bufferShape(polygonsShape([part.paths], false), distance, style).flat();
    const line = withoutRepeats(part.paths[0]);
    if (line.length < 2) return [];
    return distance < 0
      ? rightOffset(line, -distance, style)
      : rightOffset(reversed(line), distance, style).map(reversed).reverse();
  });
  return lineal(curves.filter((curve) => curve.length > 1));
}

/** The stretches of the raw curve's right side that lie on the outline of the line's buffer. */
function rightOffset(line: Position[], distance: number, style: Style): Position[][] {
  const linework = borrowLinework(false);
  // Operand A is everything but the buffer's interior: a frame, less the raw curve. B is the curve's right side.
  addLineCurve(new Pen(linework, distance, style), line, -1, (start) => {
    const last = linework.vertexCount - 1;
    for (let vertex = start; vertex < last; vertex++) linework.addEdge(vertex, vertex + 1, 0, 0, B, 2 * vertex);
    if (isClosed(line)) linework.addEdge(last, start, 0, 0, B, 2 * last);
  });

  const size = 2 * largestOrdinate(linework);
  const frame = linework.vertexCount;
  for (const [x, y] of boxCorners([-size, -size, size, size])) linework.addVertex(x, y);
  addRingEdges(linework, frame, A, 1);

  resolve(linework, INTERSECTION | POSITIVE_FILL);
  const { lines } = unpack(linework);
  releaseLinework(linework);
  return lines;
}
