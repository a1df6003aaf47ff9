import type { Box, Position } from "../model/types.js";
import { commonBox } from "../model/unchecked-box.js";
import { A, B, type Operand } from "./linework/edge.js";
import { borrowLinework, type Linework, releaseLinework } from "./linework/linework.js";
import { drape } from "./pack/drape.js";
import { byStart, copyPlainPolygon, lonerTest } from "./pack/loners.js";
import { apartTest } from "./pack/meeting-parts.js";
import { pack } from "./pack/pack.js";
import { isMostlyBeyond } from "./pack/prune.js";
import type { Shape } from "./pack/shape.js";
import { AREAS_ONLY, DIFFERENCE, INTERSECTION, selects, UNION } from "./select/rule.js";
import { resolve } from "./settle/resolve.js";
import { unpack, type Unpacked } from "./trace/unpack.js";

/** With fewer positions than this, only their boxes are asked whether parts meet. */
const WORTH_EDGE_TESTS = 1000;

/** The result of an overlay. */
export interface Overlaid extends Unpacked {
  /** The kinds of face that the operands make where they can reach the result, as a rule's truth table. */
  facesMet: number;
}

/** Runs one or two shapes through the whole pipeline. */
export function overlayShapes(
  a: Shape,
  b: Shape | undefined,
  rule: number,
  snap?: (linework: Linework) => void,
): Overlaid {
  // Outside these windows an operand cannot reach the result. Snapping can pull edges in from outside, though.
  const operation = snap ? UNION : rule & ~AREAS_ONLY;
  const common = b && operation === INTERSECTION ? commonBox(a.box, b.box) : undefined;
  const windowOfB = operation === DIFFERENCE ? a.box : common;
  if (common && (common[0] > common[2] || common[1] > common[3])) {
    return { points: [], lines: [], polygons: [], measured: false, facesMet: 0 };
  }

  const hasZm = a.hasZm || b?.hasZm === true;
  const loners: Position[][][] = [];
  let facesMet = 0;
  let [first, second] = [a, b];
  if (!snap && !hasZm && !selects(rule, 0)) {
    const boxes = b ? a.boxes.concat(b.boxes) : a.boxes;
    const isLarge = a.positionCount + (b?.positionCount ?? 0) >= WORTH_EDGE_TESTS && boxes.length > 1;
    const asksEdges = isLarge && isMostlySwept(a, common) && (!b || isMostlySwept(b, windowOfB));
    const isLoner = asksEdges ? apartTest(b ? a.parts.concat(b.parts) : a.parts, boxes) : lonerTest(boxes);
    const withoutLoners = (shape: Shape, operand: Operand, offset: number): Shape => {
      let { positionCount } = shape;
      const isSwept = shape.parts.map((part, item) => {
        if (part.dimension < 2 || shape.isWound || !isLoner(offset + item)) return true;
        const copy = selects(rule, operand) && copyPlainPolygon(part, shape.boxes[item]);
        if (copy) loners.push(copy);
        if (copy === undefined) return true;
        facesMet |= 1 << operand;
        for (const ring of part.paths) positionCount -= ring.length;
        return false;
      });
      if (!isSwept.includes(false)) return shape;
      return {
        ...shape,
        positionCount,
        parts: shape.parts.filter((_, i) => isSwept[i]),
        boxes: shape.boxes.filter((_, i) => isSwept[i]),
      };
    };
    first = withoutLoners(a, A, 0);
    second = b && withoutLoners(b, B, a.parts.length);
  }

  const linework = borrowLinework(hasZm);
  if (first.parts.length > 0 || second?.parts.length) {
    const left = first.positionCount + (second?.positionCount ?? 0);
    linework.reserve(left, left);
    pack(linework, first, A, common);
    if (second) pack(linework, second, B, windowOfB);
    snap?.(linework);
    facesMet |= resolve(linework, rule);
    if (hasZm) drape(linework, b ? a.parts.concat(b.parts) : a.parts);
  }
  const { points, lines, polygons, measured } = unpack(linework);
  releaseLinework(linework);
  for (const loner of loners) polygons.push(loner);
  if (polygons.length > 1) polygons.sort((p, q) => byStart(p[0], q[0]));
  return { points, lines, polygons, measured, facesMet };
}

/** Whether comparing a shape's edges can spare it much of a sweep. A wound one has no loners. */
function isMostlySwept({ box, isWound }: Shape, window: Box | undefined): boolean {
  return !isWound && !isMostlyBeyond(box, window);
}
