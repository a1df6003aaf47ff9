// The two forms in which triangles are given.
import type { Polygon, Position } from "@geo/core";
import { type Triangulation, withMeasure } from "@geo/core/kernel";
import { type Points, positionAt } from "./points.js";

/** Triangles as flat arrays, ready for WebGL or for walking from one to the next. */
export interface Mesh extends Points {
  /** Three for each triangle, counter-clockwise. Corner `i` starts at `positions[stride * indices[i]]`. */
  indices: Uint32Array;
  /** Three for each triangle: the triangle across the side from each corner to the next, or -1 if there is none. */
  neighbors: Int32Array;
}

/** The chosen triangles of a triangulation of some points. */
export interface Triangles {
  points: Points;
  graph: Triangulation;
  /** For each half-edge, 0 if the triangle on its left is chosen, and else -1. */
  faces: Int32Array;
}

/** Once the triangles are listed: the one on the left of a half-edge, or -1. */
export function triangleOf(faces: Int32Array, half: number): number {
  return (((faces[half] + 2) / 3) | 0) - 1;
}

export function toMesh({ points, graph, faces }: Triangles): Mesh {
  const indices = graph.triangles(faces);
  const neighbors = new Int32Array(indices.length);
  for (let half = 0; half < faces.length; half++) {
    if (faces[half] > 0) neighbors[faces[half] - 1] = triangleOf(faces, half ^ 1);
  }
  return { positions: points.positions, stride: points.stride, layout: points.layout, indices, neighbors };
}

export function toPolygons(points: Points, indices: Uint32Array): Polygon[] {
  const polygons = new Array<Polygon>(indices.length / 3);
  for (let at = 0; at < indices.length; at += 3) {
    const ring = new Array<Position>(4);
    for (let i = 0; i < 4; i++) ring[i] = positionAt(points, indices[at + (i % 3)]);
    polygons[at / 3] = withMeasure({ type: "Polygon", coordinates: [ring] }, points.layout === "XYM");
  }
  return polygons;
}
