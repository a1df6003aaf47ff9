import { EDGE_SIZE } from "../linework/edge.js";
import { Linework } from "../linework/linework.js";
import { Engine, trimEngine } from "../sweep/engine.js";
import { Selector } from "./select.js";

/** What a sweep has learnt of its input. */
export interface SweepReport {
  /** The kinds of face in the input, as a rule's truth table. */
  facesMet: number;
  hasCrossings: boolean;
  /** Whether the result has a rounded crossing, or may not look valid to GEOS. */
  isInDoubt: boolean;
}

/** A selector's scratch space goes when its engine does. */
const selectors = /* @__PURE__ */ new WeakMap<Engine, Selector>();

/**
 * Replaces linework by what `rule` selects from it. That is exact, but for the crossings, which are rounded.
 *
 * @param lastX - Nothing beyond this may be selected. The sweep ends there.
 */
export function sweepOnce(engine: Engine, linework: Linework, rule: number, lastX?: number): SweepReport {
  const { welder, welded, sweep } = engine;
  let selector = selectors.get(engine);
  if (!selector) selectors.set(engine, (selector = new Selector(sweep.line, welded)));

  // Large arrays set off a full garbage collection, and those made together share one. The edges are for the result.
  welded.clear(linework.hasZm).reserve(linework.vertexCount + 1, linework.edgeEnd / EDGE_SIZE);
  sweep.reserve(linework.vertexCount);
  welder.weld(linework, welded);
  selector.start(rule, linework);
  sweep.run(welded, selector, lastX);
  selector.finish();
  trimEngine();
  const isInDoubt = selector.hasRounded || sweep.hasCloseCall;
  return { facesMet: selector.facesMet, hasCrossings: sweep.hasCrossings, isInDoubt };
}
