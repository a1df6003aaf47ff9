import type { SweepView, SweepVisitor } from "@geo/core/kernel";
import { BOUNDARY, EXTERIOR, INTERIOR, isDecided, type Pattern, sighting } from "./matrix.js";

// What lies at or round a place, as two bits for each kind: the lower for operand A, the higher for B.
// The lowest pair is the kernel's own flags for a line or point.
const ON_LINE = 1;
export const ODD_END = 1 << 5;
const INSIDE = 1 << 7;
const OUTSIDE = 1 << 9;

/** Where a place lies in the operand whose bits come first. An area outranks a line, and a line's end its middle. */
function locationOf(around: number): number {
  if (around & INSIDE) return around & OUTSIDE ? BOUNDARY : INTERIOR;
  if (around & ODD_END) return BOUNDARY;
  return around & ON_LINE ? INTERIOR : EXTERIOR;
}

/** Fills a matrix from the faces, edges and vertices that a sweep passes, until the pattern, if any, is decided. */
export class Observer implements SweepVisitor {
  /** Of the face above each slot: the two winding numbers. */
  private readonly windings = [0, 0];
  /** What lies round the current vertex or crossing. */
  private around = 0;
  /** At a crossing of several edges, what lies round each slot's edge and above it counts only after the last swap. */
  private pending: Map<number, number> | undefined = undefined;

  constructor(
    private readonly view: SweepView,
    private readonly pattern: Pattern | undefined,
    public seen: number,
  ) {}

  pass(): void {
    // A plain vertex lies where its edges do.
  }

  arrive(_vertex: number, below: number, above: number): void {
    this.flush();
    const { view } = this;
    let around = this.face(below);
    for (let slot = view.above(below); slot !== above; slot = view.above(slot))
      around |= this.face(slot) | view.flags(slot);
    this.around = around;
  }

  leave(_vertex: number, below: number, above: number, flags: number): void {
    const { view } = this;
    for (let slot = view.above(below); slot !== above; slot = view.above(slot)) this.noteEdge(slot, this.label(slot));
    this.note(this.around | flags, 0);
  }

  cross(lower: number, upper: number, isSamePoint: boolean): void {
    if (!isSamePoint) this.flush();
    const pending = (this.pending ??= new Map<number, number>());
    if (pending.size === 0) this.around = 0;
    // The faces beside a slot are real ones until its first swap at this point.
    if (!pending.has(lower)) this.around |= this.face(this.view.below(lower)) | this.face(lower);
    if (!pending.has(upper)) this.around |= this.face(lower) | this.face(upper);
    pending.set(lower, this.label(lower));
    pending.set(upper, this.label(upper));
  }

  /** Notes a crossing that is still open. */
  flush(): void {
    if (!this.pending?.size) return;
    for (const [slot, edge] of this.pending) this.noteEdge(slot, edge);
    this.note(this.around, 0);
    this.pending.clear();
  }

  private face(slot: number): number {
    const { windings } = this;
    return (windings[2 * slot] === 0 ? OUTSIDE : INSIDE) | ((windings[2 * slot + 1] === 0 ? OUTSIDE : INSIDE) << 1);
  }

  /** Labels the face above a slot, and returns what lies on and beside its edge. */
  private label(slot: number): number {
    const { view, windings } = this;
    const below = view.below(slot);
    windings[2 * slot] = windings[2 * below] + view.windA(slot);
    windings[2 * slot + 1] = windings[2 * below + 1] + view.windB(slot);
    return this.face(below) | this.face(slot) | view.flags(slot);
  }

  private noteEdge(slot: number, edge: number): void {
    this.around |= edge;
    this.note(edge, 1);
    this.note(this.face(slot), 2);
  }

  private note(around: number, dimension: number): void {
    const seen = this.seen | sighting(locationOf(around), locationOf(around >> 1), dimension);
    if (seen === this.seen) return;
    this.seen = seen;
    if (this.pattern && isDecided(seen, this.pattern)) this.view.stop();
  }
}
