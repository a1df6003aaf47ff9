import type { Position } from "@geo/core";
import type { SweepView } from "@geo/core/kernel";
import { findClash, touchFault } from "./path-sweep.js";

/** The ways to be invalid, in GEOS's words. */
export type InvalidReason =
  | "Invalid Coordinate"
  | "Ring is not closed"
  | "Too few points in geometry component"
  | "Self-intersection"
  | "Ring Self-intersection"
  | "Hole lies outside shell"
  | "Holes are nested"
  | "Nested shells"
  | "Interior is disconnected";

export interface Fault {
  reason: InvalidReason;
  position: Position;
}

/** Of several faults, the one that comes first here is told. Those after it may be its consequences. */
const PRECEDENCE: InvalidReason[] = [
  "Self-intersection",
  "Ring Self-intersection",
  "Hole lies outside shell",
  "Holes are nested",
  "Nested shells",
  "Interior is disconnected",
];

const NO_RING = -1;

/** The gravest fault in how closed rings lie, if any, from one sweep. */
export function findPolygonFault(polygons: Position[][][]): Fault | undefined {
  const shellOf: number[] = [];
  for (const rings of polygons) for (let i = 0, shell = shellOf.length; i < rings.length; i++) shellOf.push(shell);
  let judge: RingJudge | undefined;
  const clash = findClash(polygons.flat(), (view) => (judge = new RingJudge(view, shellOf)).accepts);
  return clash && !clash.isJudged ? { reason: "Self-intersection", position: clash.position } : judge?.fault;
}

class RingJudge {
  fault: Fault | undefined = undefined;
  /** For each ring met so far: the innermost ring round it, and the `windA` of its edges that have it above them. */
  private readonly parent: Int32Array;
  private readonly inwards: Int8Array;
  /** Rings of one polygon that touch, directly or not, as a disjoint-set forest. */
  private readonly leader: Int32Array;

  constructor(
    private readonly view: SweepView,
    private readonly shellOf: number[],
  ) {
    this.parent = new Int32Array(shellOf.length);
    this.inwards = new Int8Array(shellOf.length);
    this.leader = Int32Array.from(shellOf.keys());
  }

  readonly accepts = (rings: number[], below: number, above: number, vertex: number): boolean => {
    if (rings.length > 2 && !this.checkTouch(rings, vertex)) return false;
    const { view } = this;
    for (let slot = view.above(below); slot !== above; slot = view.above(slot)) {
      if (this.inwards[view.rank(slot)] === 0) this.checkNesting(slot, vertex);
    }
    return true;
  };

  private checkTouch(rings: number[], vertex: number): boolean {
    const reason = touchFault(rings);
    if (reason) {
      this.note(reason, vertex);
      return false;
    }

    // A loop of touching rings cuts off a part of the interior.
    const firstOf = new Map<number, number>();
    for (const ring of new Set(rings)) {
      const first = firstOf.get(this.shellOf[ring]);
      if (first === undefined) firstOf.set(this.shellOf[ring], ring);
      else if (this.leaderOf(ring) === this.leaderOf(first)) this.note("Interior is disconnected", vertex);
      else this.leader[this.leaderOf(ring)] = this.leaderOf(first);
    }
    return true;
  }

  /** The slot holds a ring's lowest edge from its leftmost vertex, so the ring lies above it. */
  private checkNesting(slot: number, vertex: number): void {
    const { view, shellOf, inwards, parent } = this;
    const ring = view.rank(slot);
    const below = view.below(slot);
    let outer = below === 0 ? NO_RING : view.rank(below);
    if (outer !== NO_RING && view.windA(below) !== inwards[outer]) outer = parent[outer];
    parent[ring] = outer;
    inwards[ring] = view.windA(slot);

    const shell = shellOf[ring];
    const outerShell = outer === NO_RING ? NO_RING : shellOf[outer];
    if (ring === shell) {
      if (outer !== NO_RING && outer === outerShell) this.note("Nested shells", vertex);
    } else if (outer !== shell) {
      this.note(outerShell === shell ? "Holes are nested" : "Hole lies outside shell", vertex);
    }
  }

  private leaderOf(ring: number): number {
    const { leader } = this;
    while (leader[ring] !== ring) ring = leader[ring] = leader[leader[ring]];
    return ring;
  }

  private note(reason: InvalidReason, vertex: number): void {
    if (this.fault && PRECEDENCE.indexOf(this.fault.reason) <= PRECEDENCE.indexOf(reason)) return;
    this.fault = { reason, position: this.view.position(vertex) };
  }
}
