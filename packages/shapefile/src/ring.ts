import type { Box, Position } from "@geo/core";
import { boxOf, orient, planeThrough, polygonArea, ringDirection, SegmentIndex } from "@geo/core/kernel";

/** A ring is indexed once it has been walked this often, which costs about as much as the index. */
const WALKS_BEFORE_INDEX = 32;
const LEAST_INDEXED_SIZE = 64;
/** How many edges a walk passes in the time that an index takes to find one. */
const EDGES_PER_STEP = 16;
/** How many vertices decide whether a ring lies in another. One would do if no rings crossed. */
const SAMPLES = 3;
/** How far a ring may lie off a slope, as a share of its own rise. */
const FLATNESS = 1e-6;

/** A closed ring of a polygon record, which can tell what it holds. */
export class Ring {
  readonly box: Box;
  readonly area: number;
  /** 1 for counter-clockwise, as a shapefile's holes should run; -1 for clockwise; 0 without area. */
  readonly direction: number;
  /** What its tests have cost, in steps of an index. */
  work = 0;
  private walks = 0;
  private index: SegmentIndex | undefined = undefined;
  /** Null if the ring lies in no one plane. */
  private plane: ((place: Position) => number) | null | undefined = undefined;

  constructor(readonly path: Position[]) {
    this.box = boxOf(path);
    this.area = polygonArea([path]);
    this.direction = ringDirection(path);
  }

  /** Whether `inner` lies inside. Where the two cross or coincide, their windings say if it was meant to. */
  holds(inner: Ring): boolean {
    const { path } = inner;
    const isOpposed = inner.direction * this.direction < 0;
    const vertex = (i: number): number => this.locate(path[i][0], path[i][1]);
    const midpoint = (i: number): number =>
      this.locate(path[i][0] / 2 + path[i + 1][0] / 2, path[i][1] / 2 + path[i + 1][1] / 2);

    for (const sideAt of [vertex, midpoint]) {
      let inside = 0;
      let outside = 0;
      const step = Math.ceil((path.length - 1) / SAMPLES);
      for (let i = 0; i < path.length - 1;) {
        const side = sideAt(i);
        if (side < 0 && !isOpposed) return false;
        if (side < 0) outside++;
        if (side > 0) inside++;
        i += side === 0 ? 1 : step;
      }
      if (inside + outside > 0) return inside >= outside;
    }
    return isOpposed;
  }

  /** Whether both rings lie in one plane that is not level. They must have Z. */
  sharesSlopeWith({ path }: Ring): boolean {
    const plane = this.plane === undefined ? (this.plane = planeThrough(this.path) ?? null) : this.plane;
    const rise = path.reduce((most, position) => Math.max(most, Math.abs(position[2] - path[0][2])), 0);
    return plane !== null && path.every((position) => Math.abs(plane(position) - position[2]) < FLATNESS * rise);
  }

  /** 1 inside, 0 on the ring and -1 outside, by the even-odd rule. Exact. */
  private locate(x: number, y: number): number {
    const { path } = this;
    if (++this.walks === WALKS_BEFORE_INDEX && path.length >= LEAST_INDEXED_SIZE) this.index = new SegmentIndex([path]);
    let location = -1;
    if (this.index) {
      this.index.search(x, y, Infinity, y, (edge) => {
        this.work++;
        location *= passEdge(path[edge], path[edge + 1], x, y);
      });
    } else {
      this.work += path.length / EDGES_PER_STEP;
      for (let i = 1; i < path.length; i++) location *= passEdge(path[i - 1], path[i], x, y);
    }
    return location;
  }
}

/** -1 if a ray from (x, y) towards +x crosses the edge, 0 if it starts on it, else 1. */
function passEdge(a: Position, b: Position, x: number, y: number): number {
  const ay = a[1];
  const by = b[1];
  if ((ay > y && by > y) || (ay < y && by < y) || (a[0] < x && b[0] < x)) return 1;
  const side = orient(a[0], ay, b[0], by, x, y);
  if (side === 0 && x >= Math.min(a[0], b[0])) return 0;
  // Each edge owns only its lower end, so a ray through a vertex keeps its parity.
  return (ay <= y && by > y && side > 0) || (by <= y && ay > y && side < 0) ? -1 : 1;
}
