// Areas from ways in any order and direction. A place is inside if an odd number of ways lie between it and the
// outside, so roles do not matter, and the border that two touching rings share drops out.
import type { Position } from "@geo/core";
import {
  AREAS_ONLY,
  borrowLinework,
  inspect,
  KEEP_A,
  orient,
  releaseLinework,
  resolve,
  ringDirection,
  samePlace,
  segmentsMeet,
  type SweepView,
  type SweepVisitor,
  unpackPolygons,
} from "@geo/core/kernel";

/** Up to this many positions, trying all pairs of edges is quicker than a sweep. */
const SMALL_RING = 32;

export interface RingFault {
  reason: "open-ring" | "self-crossing";
  position: Position;
}

/** Valid polygons, perhaps none, or the first fault. No path may repeat a position at once. */
export function polygonsOf(paths: Position[][]): Position[][][] | RingFault {
  const [first] = paths;
  if (paths.length === 1 && isSmallSimpleRing(first)) return [[ringDirection(first) > 0 ? first : first.reverse()]];

  const linework = borrowLinework(false);
  for (const path of paths) {
    for (let i = 0; i < path.length; i++) {
      const vertex = linework.addVertex(path[i][0], path[i][1]);
      if (i > 0) linework.addEdge(vertex - 1, vertex, 1, 0, 0, 0);
    }
  }
  const { fault, xy, edges } = inspect(linework, (view) => new Outliner(view));
  let polygons: Position[][][] = [];
  if (!fault) {
    linework.clear(false);
    for (let i = 0; i < xy.length; i += 2) linework.addVertex(xy[i], xy[i + 1]);
    for (let i = 0; i < edges.length; i += 2) linework.addEdge(edges[i], edges[i + 1], 1, 0, 0, 0);
    resolve(linework, KEEP_A | AREAS_ONLY);
    polygons = unpackPolygons(linework);
  }
  releaseLinework(linework);
  return fault ?? polygons;
}

/** Nearly every building is one. */
function isSmallSimpleRing(ring: Position[]): boolean {
  const last = ring.length - 1;
  if (last < 3 || last > SMALL_RING || !samePlace(ring[0], ring[last])) return false;
  const [a, b, c] = ring;
  if (last === 3) return orient(a[0], a[1], b[0], b[1], c[0], c[1]) !== 0;
  // Where neighbours double back, one of them also touches an edge further on.
  for (let i = 2; i < last; i++) {
    for (let j = i === last - 1 ? 1 : 0; j < i - 1; j++) {
      if (segmentsMeet(ring[i], ring[i + 1], ring[j], ring[j + 1])) return false;
    }
  }
  return true;
}

/** Finds the edges that are drawn an odd number of times, and turns each to have the inside on its left. */
class Outliner implements SweepVisitor {
  fault: RingFault | undefined = undefined;
  readonly xy: Float64Array;
  /** The two vertices of each. */
  readonly edges: number[] = [];
  /** For each slot of the sweep line: the last vertex on its edge, and what that edge is like. */
  private readonly starts: number[] = [0];
  private readonly isOdd: boolean[] = [false];
  private readonly isInsideAbove: boolean[] = [false];
  private wasInsideAboveVertex = false;

  constructor(private readonly view: SweepView) {
    this.xy = view.copyVertices();
  }

  pass(vertex: number, slot: number): void {
    const wasOdd = this.isOdd[slot];
    this.end(slot, vertex);
    if (this.begin(slot, vertex) !== wasOdd) this.stop("open-ring", vertex);
  }

  arrive(vertex: number, below: number, above: number): void {
    const { view } = this;
    if (vertex === view.vertexCount) this.cross();
    for (let slot = view.above(below); slot !== above; slot = view.above(slot)) this.end(slot, vertex);
    const top = view.above(below) === above ? below : view.below(above);
    this.wasInsideAboveVertex = this.isInsideAbove[top];
  }

  leave(vertex: number, below: number, above: number): void {
    const { view, isInsideAbove } = this;
    let isInside = isInsideAbove[below];
    for (let slot = view.above(below); slot !== above; slot = view.above(slot)) {
      if (this.begin(slot, vertex)) isInside = !isInside;
      isInsideAbove[slot] = isInside;
    }
    if (isInside !== this.wasInsideAboveVertex) this.stop("open-ring", vertex);
  }

  cross(): void {
    this.stop("self-crossing", this.view.vertexCount);
  }

  private begin(slot: number, vertex: number): boolean {
    this.starts[slot] = vertex;
    return (this.isOdd[slot] = (this.view.windA(slot) & 1) === 1);
  }

  private end(slot: number, vertex: number): void {
    if (!this.isOdd[slot]) return;
    if (this.isInsideAbove[slot]) this.edges.push(this.starts[slot], vertex);
    else this.edges.push(vertex, this.starts[slot]);
  }

  private stop(reason: RingFault["reason"], vertex: number): void {
    this.fault ??= { reason, position: this.view.position(vertex) };
    this.view.stop();
  }
}
