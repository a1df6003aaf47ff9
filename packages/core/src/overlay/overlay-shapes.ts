import { KEPT_VERTICES } from "../model/typed-arrays.js";
import type { Box, Position } from "../model/types.js";
import { boxesMeet, boxMagnitude, commonBox, growBox } from "../model/unchecked-box.js";
import { cancelBorders } from "./linework/cancel.js";
import { A, B } from "./linework/edge.js";
import { borrowLinework, type Linework, releaseLinework } from "./linework/linework.js";
import { batchesOf, groupsOf, partOfShape } from "./pack/batches.js";
import { drape } from "./pack/drape.js";
import { aloneTest, byStart, copyPlainPolygon, lonerTest } from "./pack/loners.js";
import { pack } from "./pack/pack.js";
import { isMostlyBeyond } from "./pack/prune.js";
import type { Shape } from "./pack/shape.js";
import { AREAS_ONLY, DIFFERENCE, INTERSECTION, selects, UNION } from "./select/rule.js";
import { clearanceFor } from "./settle/doubts.js";
import { resolveAndReport } from "./settle/resolve.js";
import { sweepEach } from "./sweep/engine.js";
import { unpack, type Unpacked } from "./trace/unpack.js";

/** With fewer positions than this, only their boxes are asked whether parts meet. */
const WORTH_EDGE_TESTS = 1000;

/** The result of an overlay. */
export interface Overlaid extends Unpacked {
  /** The kinds of face that the operands make where they can reach the result, as a rule's truth table. */
  facesMet: number;
}

/** What is done with two operands. Outside its window, an operand cannot reach the result. */
interface Task {
  rule: number;
  windowOfA: Box | undefined;
  windowOfB: Box | undefined;
  snap: ((linework: Linework) => void) | undefined;
}

/** Runs one or two shapes through the whole pipeline. */
export function overlayShapes(
  a: Shape,
  b: Shape | undefined,
  rule: number,
  snap?: (linework: Linework) => void,
): Overlaid {
  // Snapping can pull edges in from outside a window.
  const operation = snap ? UNION : rule & ~AREAS_ONLY;
  const common = b && operation === INTERSECTION ? commonBox(a.box, b.box) : undefined;
  if (common && (common[0] > common[2] || common[1] > common[3])) return withPolygons([], 0);

  const task: Task = { rule, windowOfA: common, windowOfB: operation === DIFFERENCE ? a.box : common, snap };
  const isClosePair = b?.parts.length === 1 && a.parts.length === 1 && boxesMeet(a.box, b.box) && !isLarge(a, b);
  const isWhole = isClosePair || snap || a.hasZm || b?.hasZm || selects(rule, 0);
  const result = isWhole ? sweepShapes(a, b, task) : overlayInParts(a, b, task);
  if (result.polygons.length > 1) result.polygons.sort((p, q) => byStart(p[0], q[0]));
  return result;
}

function withPolygons(polygons: Position[][][], facesMet: number): Overlaid {
  return { points: [], lines: [], polygons, measured: false, facesMet };
}

function positionCountOf(a: Shape, b: Shape | undefined): number {
  return a.positionCount + (b?.positionCount ?? 0);
}

function isLarge(a: Shape, b: Shape | undefined): boolean {
  return positionCountOf(a, b) >= WORTH_EDGE_TESTS;
}

function sweepShapes(a: Shape, b: Shape | undefined, { rule, windowOfA, windowOfB, snap }: Task): Overlaid {
  const hasZm = a.hasZm || b?.hasZm === true;
  const linework = borrowLinework(hasZm);
  let facesMet = 0;
  if (a.parts.length > 0 || b?.parts.length) {
    linework.reserve(positionCountOf(a, b), positionCountOf(a, b));
    pack(linework, a, A, windowOfA);
    if (b) pack(linework, b, B, windowOfB);
    // Snapping and heights take all vertices into account.
    const hasBorders = a.parts.length > 1 || (b !== undefined && b.parts.length > 1);
    if (snap) snap(linework);
    else if (hasBorders && !hasZm && linework.vertexCount >= WORTH_EDGE_TESTS) cancelBorders(linework);
    facesMet = resolveAndReport(linework, rule, b && windowOfB && endOfWindow(windowOfB, a, b)).facesMet;
    if (hasZm) drape(linework, b ? a.parts.concat(b.parts) : a.parts);
  }
  const { points, lines, polygons, measured } = unpack(linework);
  releaseLinework(linework);
  return { points, lines, polygons, measured, facesMet };
}

/** The x beyond which nothing is selected. A repair can move an operand a hair out of its box. */
function endOfWindow(window: Box, a: Shape, b: Shape): number {
  return window[2] + clearanceFor(Math.max(boxMagnitude(a.box), boxMagnitude(b.box)));
}

/** Copies or drops the loners, and sweeps the rest: in batches, if it is much. The parts of `b` count on from `a`'s. */
function overlayInParts(a: Shape, b: Shape | undefined, task: Task): Overlaid {
  const parts = b ? a.parts.concat(b.parts) : a.parts;
  const boxes = b ? a.boxes.concat(b.boxes) : a.boxes;
  const firstOfB = a.parts.length;
  const asksEdges =
    parts.length > 1 && isLarge(a, b) && isMostlySwept(a, task.windowOfA) && (!b || isMostlySwept(b, task.windowOfB));
  const isHuge = positionCountOf(a, b) > KEPT_VERTICES;
  const groupOf = asksEdges ? groupsOf(parts, boxRound(a, b), 0, isHuge) : undefined;
  const isLoner = groupOf ? aloneTest(groupOf) : lonerTest(boxes);

  const result = withPolygons([], 0);
  const swept: number[] = [];
  for (let item = 0; item < parts.length; item++) {
    const operand = item < firstOfB ? A : B;
    const maySkip = parts[item].dimension === 2 && !(item < firstOfB ? a : b)?.isWound && isLoner(item);
    const copy = maySkip ? selects(task.rule, operand) && copyPlainPolygon(parts[item], boxes[item]) : undefined;
    if (copy) result.polygons.push(copy);
    if (copy === undefined) swept.push(item);
    else result.facesMet |= 1 << operand;
  }
  if (swept.length === 0) return result;

  const batches = groupOf && isHuge ? batchesOf(swept, parts, groupOf) : [swept];
  if (batches[0].length === parts.length) return sweepShapes(a, b, task);
  sweepEach(batches, (items) => {
    const ofA = items.filter((item) => item < firstOfB);
    const ofB = items.slice(ofA.length).map((item) => item - firstOfB);
    const own = sweepShapes(partOfShape(a, ofA), b && partOfShape(b, ofB), task);
    for (const point of own.points) result.points.push(point);
    for (const line of own.lines) result.lines.push(line);
    for (const polygon of own.polygons) result.polygons.push(polygon);
    result.facesMet |= own.facesMet;
  });
  return result;
}

/** Whether comparing a shape's edges can spare it much of a sweep. A wound one has no loners. */
function isMostlySwept({ box, isWound }: Shape, window: Box | undefined): boolean {
  return !isWound && !isMostlyBeyond(box, window);
}

function boxRound(a: Shape, b: Shape | undefined): Box {
  const box: Box = [...a.box];
  if (b) growBox(box, b.box);
  return box;
}
