import type { Box } from "@geo/core";
import {
  A,
  AREAS_ONLY,
  B,
  borrowLinework,
  DIFFERENCE,
  INTERSECTION,
  type Linework,
  pack,
  releaseLinework,
  resolve,
  type Shape,
  UNION,
  unpack,
  type Unpacked,
} from "@geo/core/kernel";

/** Runs one or two shapes through the kernel. */
export function select(a: Shape, b: Shape | undefined, rule: number, snap?: (linework: Linework) => void): Unpacked {
  // Outside these windows an operand cannot reach the result. Snapping can pull edges in from outside, though.
  const operation = snap ? UNION : rule & ~AREAS_ONLY;
  const common = b && operation === INTERSECTION ? commonBox(a.box, b.box) : undefined;
  if (common && (common[0] > common[2] || common[1] > common[3])) {
    return { points: [], lines: [], polygons: [], measured: false };
  }

  const linework = borrowLinework(a.hasZm || b?.hasZm === true);
  const size = a.positionCount + (b?.positionCount ?? 0);
  linework.reserve(size, size);
  pack(linework, a, A, common);
  if (b) pack(linework, b, B, operation === DIFFERENCE ? a.box : common);
  snap?.(linework);
  resolve(linework, rule);
  const result = unpack(linework);
  releaseLinework(linework);
  return result;
}

function commonBox(a: Box, b: Box): Box {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}
