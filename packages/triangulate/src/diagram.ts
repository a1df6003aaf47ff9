import type { Box, Position } from "@geo/core";
import { DisjointSets, findCircumcenter, hypotenuse, orient, pooled, Triangulation } from "@geo/core/kernel";
import { clipCell, snapToSide } from "./cell-ring.js";

/** The last sites of a diagram close the outer cells, and are nowhere the nearest within the box. */
export const FAR_SITES = 4;
/** 2⁻⁴⁸, or 16 to 32 units in the last place: how near two corners may be, as a share of their coordinates. */
const FIRST_REACH = 3.552713678800501e-15;
/** Where coordinates have few digits to spare, the reach starts no higher than this share of a cell or of the box. */
const LARGEST_SHARE = 1 / 256;
/** The ends of an edge that runs backwards merge from this many times as far. */
const TWIST_REACH = 256;

/** The corners of Voronoi cells: the centres of the Delaunay triangles' circles. */
export class Diagram {
  readonly graph: Triangulation;
  /** The triangle on the left of each half-edge, counted from 1, or -1. */
  private readonly faces: Int32Array;
  /** x and y of the centre of each triangle's circle, as `mergeCorners` leaves it. */
  private readonly corners: Float64Array;
  /** How near another corner may be to each before they merge, at a widening of 1. */
  private readonly reaches: Float64Array;
  private readonly merged: DisjointSets;
  private widening = 1;
  /** How near a corner may be to a side of the box before it moves there. */
  private sideReach = NaN;
  /** A half-edge that leaves each vertex. */
  private readonly leaving: Int32Array;
  /** The corners of the latest cell. */
  private readonly cell: number[] = [];

  constructor(
    xy: Float64Array,
    private readonly box: Readonly<Box>,
  ) {
    const graph = (this.graph = new Triangulation(xy));
    this.faces = graph.faces();
    const count = (graph.size - graph.outline().length) / 3;
    this.corners = pooled(Float64Array, 2 * count + 2);
    this.reaches = pooled(Float64Array, count + 1);
    this.leaving = graph.leavingEdges();
    this.merged = new DisjointSets(count + 1);
    this.findCenters();
  }

  /** Whether a vertex is the one that stands for its place. */
  hasCell(vertex: number): boolean {
    return this.graph.from[this.leaving[vertex]] === vertex;
  }

  /** The closed ring of a vertex's cell within the box, or `[]`. */
  ringOf(vertex: number): Position[] {
    const { box, cell, corners, faces, graph } = this;
    const first = this.leaving[vertex];
    let count = 0;
    let isInside = true;
    let half = first;
    do {
      const corner = (cell[count] = faces[half]);
      half = graph.leftOf[half];
      if (gap(corners, corner, faces[half]) !== 0) count++;
      const x = corners[2 * corner];
      const y = corners[2 * corner + 1];
      isInside &&= x > box[0] && x < box[2] && y > box[1] && y < box[3];
    } while (half !== first);
    if (count < 3) return [];

    const ring = new Array<Position>(count + 1);
    cell[count] = cell[0];
    for (let i = 0; i <= count; i++) ring[i] = [corners[2 * cell[i]], corners[2 * cell[i] + 1]];
    return isInside ? ring : this.clip(ring);
  }

  /**
   * Moves each of some points, in `xy`, onto any neighbour that is too close for their border to pass between them.
   * Tells whether any has moved.
   */
  mergeWithNeighbors(points: number[], xy: Float64Array): boolean {
    const { graph, faces, reaches } = this;
    const groups = new DisjointSets(graph.vertexCount);
    let hasMoved = false;
    for (const vertex of new Set(points.map((point) => graph.vertexOf[point]))) {
      let half = this.leaving[vertex];
      do {
        const other = graph.from[half ^ 1];
        const isSite = graph.pointOf[other] < graph.vertexCount - FAR_SITES;
        const reach = this.widening * Math.max(reaches[faces[half]], reaches[faces[half ^ 1]]);
        if (isSite && gap(graph.xy, vertex, other) <= Math.max(reach, this.sideReach)) {
          groups.join(vertex, other);
          hasMoved = true;
        }
        half = graph.leftOf[half];
      } while (half !== this.leaving[vertex]);
    }
    for (let at = 0; at < xy.length; at++) xy[at] = graph.xy[2 * groups.find(graph.vertexOf[at >> 1]) + (at & 1)];
    return hasMoved;
  }

  /**
   * Has the next `mergeCorners` remove the tiny edges that rounding has turned round in some points' cells. Tells
   * whether each cell has one.
   */
  untwist(points: number[]): boolean {
    const { corners, faces, graph, reaches } = this;
    return points.every((point) => {
      const vertex = graph.vertexOf[point];
      const [x, y] = graph.xy.subarray(2 * vertex, 2 * vertex + 2);
      let isTwisted = false;
      let half = this.leaving[vertex];
      do {
        const from = faces[half];
        const to = faces[(half = graph.leftOf[half])];
        const [ax, ay, bx, by] = [corners[2 * from], corners[2 * from + 1], corners[2 * to], corners[2 * to + 1]];
        const reach = Math.min(TWIST_REACH * this.widening * reaches[from], LARGEST_SHARE * hypotenuse(ax - x, ay - y));
        const length = gap(corners, from, to);
        if (length === 0 || length > reach || orient(ax, ay, bx, by, x, y) > 0) continue;
        this.merged.join(from, to);
        isTwisted = true;
      } while (half !== this.leaving[vertex]);
      return isTwisted;
    });
  }

  /** Puts corners that are within reach of each other in one place, and those within reach of a side on it. */
  mergeCorners(widening: number): void {
    const { box, corners, faces, merged, reaches } = this;
    const boxSize = Math.min(box[2] - box[0], box[3] - box[1]);
    const sideReach = (this.sideReach = widening * reachOf(Math.max(...box.map(Math.abs)), boxSize));
    this.widening = widening;
    for (let half = 0; half < faces.length; half += 2) {
      const p = faces[half];
      const q = faces[half + 1];
      if (p > 0 && q > 0 && gap(corners, p, q) <= widening * Math.min(reaches[p], reaches[q])) merged.join(p, q);
    }
    for (let face = 1; face < reaches.length; face++) {
      const at = 2 * merged.find(face);
      corners[2 * face] = snapToSide(corners[at], 0, box, sideReach);
      corners[2 * face + 1] = snapToSide(corners[at + 1], 1, box, sideReach);
    }
  }

  /** Numbers the triangles in the graph's own order, in which their sites are in the cache. */
  private findCenters(): void {
    const { corners, faces, graph, reaches } = this;
    const { from, xy: sites } = graph;
    for (let first = 0, face = 1; face < reaches.length; first++) {
      if (faces[first] !== 0) continue;
      const second = graph.next(first);
      const third = graph.next(second);
      faces[first] = faces[second] = faces[third] = face;
      const at = 2 * from[first];
      findCircumcenter(sites, from[first], from[second], from[third], corners, 2 * face);
      const radius = hypotenuse(corners[2 * face] - sites[at], corners[2 * face + 1] - sites[at + 1]);
      reaches[face++] = reachOf(Math.abs(sites[at]) + Math.abs(sites[at + 1]) + radius, radius);
    }
  }

  private clip(ring: Position[]): Position[] {
    const open = clipCell(ring.slice(1), this.box, this.sideReach);
    return open.length === 0 ? open : [...open, open[0].slice()];
  }
}

function reachOf(magnitude: number, size: number): number {
  return Math.max(Math.min(FIRST_REACH * magnitude, LARGEST_SHARE * size), Number.MIN_VALUE);
}

/** How far apart two vertices are, along the axis where that is more. */
export function gap(xy: Float64Array, a: number, b: number): number {
  return Math.max(Math.abs(xy[2 * a] - xy[2 * b]), Math.abs(xy[2 * a + 1] - xy[2 * b + 1]));
}
