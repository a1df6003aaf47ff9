import { EDGE_SIZE, FROM, TO } from "../linework/edge.js";
import { borrowLinework, type Linework, releaseLinework } from "../linework/linework.js";
import { AREAS_ONLY, KEEP_A, KEEP_ALL, POSITIVE_FILL, WALLS } from "../select/rule.js";
import { sweepOnce, type SweepReport } from "../select/sweep-once.js";
import { type Engine, sharedEngine } from "../sweep/engine.js";
import { findDoubts } from "./doubts.js";
import { appendGraph, setApart } from "./set-apart.js";
import { snapNearMisses } from "./snap-near.js";
import { mapOrdinates, snapToFinestGrid, snapToIntegers } from "./snap-round.js";

/** 2⁻⁴⁸, or 16 to 32 units in the last place: the reach of the first snap, as a share of the coordinates' size. */
const FIRST_REACH = 3.552713678800501e-15;
/** The reach doubles each time. After this many snaps the grid ends the matter. */
const MAX_SNAPS = 5;
const PLAIN_ROUNDINGS = 2;
/** A result with fewer vertices than this is settled whole. */
const WORTH_SETTING_APART = 64;

/**
 * Replaces linework by the planar graph of what `rule` selects from it.
 *
 * The first sweep selects exactly, and rounds only the crossings that the result keeps. Rounding bends edges, so the
 * result needs a proof of validity: that its vertices are clear of its edges, or else, for the polygons and lines
 * where they are not, another sweep that rounds nothing.
 *
 * @returns The kinds of face in the input, as a rule's truth table.
 */
export function resolve(linework: Linework, rule: number): number {
  return resolveAndReport(linework, rule).facesMet;
}

/** As `resolve`, with all that the first sweep has learnt. That ends at `lastX`, beyond which nothing may be selected. */
export function resolveAndReport(linework: Linework, rule: number, lastX?: number): SweepReport {
  const engine = sharedEngine();
  const report = sweepOnce(engine, linework, rule, lastX);
  const doubts = report.isInDoubt && findDoubts(linework, engine.sweep.guesses);
  if (!doubts) return report;
  if (linework.vertexCount < WORTH_SETTING_APART) {
    settle(engine, linework, rule);
  } else {
    const apart = setApart(linework, doubts);
    settle(engine, apart, rule);
    appendGraph(linework, apart);
    releaseLinework(apart);
  }
  return report;
}

/**
 * As `resolve` for areas whose vertices are small whole numbers, with a result that has only such. Rounding the
 * crossings nearly always settles it in two sweeps, at a third of the cost of snap rounding, which comes next.
 */
export function resolveOnIntegers(linework: Linework, rule: number): void {
  for (let sweeps = 0; ; sweeps++) {
    const { isInDoubt } = sweepOnce(sharedEngine(), linework, (sweeps ? KEEP_A | POSITIVE_FILL : rule) | AREAS_ONLY);
    // A crossing that doubles hold exactly raises no doubt, but may be no whole number.
    if (!isInDoubt && isOnIntegers(linework)) return;
    if (sweeps < PLAIN_ROUNDINGS) mapOrdinates(linework, Math.round);
    else snapToIntegers(linework);
  }
}

function isOnIntegers({ xy, vertexCount }: Linework): boolean {
  for (let at = 0; at < 2 * vertexCount; at++) if (!Number.isInteger(xy[at])) return false;
  return true;
}

function settle(engine: Engine, linework: Linework, firstRule: number): void {
  const table = (firstRule & KEEP_ALL) === KEEP_ALL ? KEEP_ALL : KEEP_A;
  // A sliver that rounding turns inside out has winding number -1, and positive fill drops it.
  const rule = table | POSITIVE_FILL | (firstRule & (AREAS_ONLY | WALLS));
  // The input's sorted vertices are set aside, in case there is snapping to do.
  const { welded } = engine;
  const input = borrowLinework(false);
  [input.xy, welded.xy] = [welded.xy, input.xy];
  input.vertexCount = welded.vertexCount;

  // If rounding has made edges cross or run together, they are closer than doubles can keep apart.
  const edgeCount = countEdges(linework);
  let isUnsettled = sweepOnce(engine, linework, rule).isInDoubt || countEdges(linework) < edgeCount;
  for (let snaps = 0; isUnsettled && snaps < MAX_SNAPS; snaps++) {
    snapNearMisses(linework, input, FIRST_REACH * 2 ** snaps);
    isUnsettled = sweepOnce(engine, linework, rule).isInDoubt && sweepOnce(engine, linework, rule).isInDoubt;
  }
  if (isUnsettled) {
    snapToFinestGrid(linework);
    sweepOnce(engine, linework, rule);
  }
  releaseLinework(input);
}

/** Counts the edges that have a length. */
function countEdges({ xy, edges, edgeEnd }: Linework): number {
  let count = 0;
  for (let edge = 0; edge < edgeEnd; edge += EDGE_SIZE) {
    const from = 2 * edges[edge + FROM];
    const to = 2 * edges[edge + TO];
    if (xy[from] !== xy[to] || xy[from + 1] !== xy[to + 1]) count++;
  }
  return count;
}
