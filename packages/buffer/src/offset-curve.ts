import type { GeoInput, Lineal, Position } from "@geo/core";
import {
  AREAS_ONLY,
  borrowLinework,
  checkFinite,
  checkPlanarUnits,
  closedPaths,
  isPlainShell,
  KEEP_A,
  keepRankedEdges,
  lineal,
  type Linework,
  newPosition,
  polygonsShape,
  POSITIVE_FILL,
  readShape,
  releaseLinework,
  resolve,
  unpack,
  withoutRepeats,
} from "@geo/core/kernel";
import { bufferShape, checkReach } from "./buffer.js";
import { addSides } from "./curves.js";
import { cornersOf, reversed } from "./paths.js";
import { Pen } from "./pen.js";
import { type OffsetOptions, readStyle, type Style } from "./style.js";

/**
 * The line at a planar distance from each line: to its left if positive, to its right if negative, and running the
 * same way. Stretches that would come nearer than that to their line are left out, so one line may give several.
 * A polygon gives the rings of its buffer, and a point nothing.
 *
 * @throws GeoError if the distance is not finite, an option is bad, or `units` is given.
 */
export function offsetCurve(geometry: GeoInput, distance: number, options?: OffsetOptions): Lineal {
  checkFinite("distance", distance);
  checkPlanarUnits(options);
  const style: Style = { ...readStyle(options), cap: "round", side: undefined };
  const shape = readShape(geometry);
  checkReach(shape, distance, style);
  if (distance !== 0 && style.join === "round")
    style.foresee(shape.parts.filter((part) => part.dimension === 1).length);

  const curves = shape.parts.flatMap((part): Position[][] => {
    if (distance === 0) return closedPaths(part).map(withoutRepeats);
    if (part.dimension === 2) return bufferShape(polygonsShape([part.paths], false), distance, style).flat();
    const line = cornersOf(part.paths[0]);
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
  const sideEnd = addSides(new Pen(linework, distance, style), line);
  // A curve that does not meet itself is the outline already.
  const lines = sideEnd !== undefined && isPlainShell(linework) ? [pathTo(linework, sideEnd)] : rankedOutline(linework);
  releaseLinework(linework);
  return lines;
}

function pathTo({ xy }: Linework, last: number): Position[] {
  const path = new Array<Position>(last + 1);
  for (let vertex = 0; vertex <= last; vertex++) path[vertex] = newPosition(xy[2 * vertex], xy[2 * vertex + 1]);
  return path;
}

function rankedOutline(linework: Linework): Position[][] {
  resolve(linework, KEEP_A | POSITIVE_FILL | AREAS_ONLY);
  keepRankedEdges(linework);
  resolve(linework, KEEP_A);
  return unpack(linework).lines;
}
