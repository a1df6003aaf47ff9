import type { GeoInput, Layout, Polygon, Position } from "@geo/core";
import {
  A,
  addPlainPolygon,
  type Allocate,
  AREAS_ONLY,
  B,
  borrowLinework,
  closedPaths,
  eachEdge,
  eachLeaf,
  KEEP_A,
  leafParts,
  type Linework,
  pack,
  type Part,
  pooled,
  releaseLinework,
  resolve,
  shapeOf,
  Triangulation,
  UNION,
  WALLS,
} from "@geo/core/kernel";
import { constrain, INNER } from "./constrain.js";
import { type Mesh, toMesh, toPolygons } from "./mesh.js";
import { planeOf, type Points, sharedLayout, WITH_M, WITH_Z } from "./points.js";
import { ringMesh } from "./ring-mesh.js";

/**
 * Cuts polygons into triangles that are as well shaped as their outlines allow: the constrained Delaunay triangulation.
 * Planar and exact. Invalid polygons are repaired first, as by `makeValid`.
 *
 * No triangle crosses a line of the input or a border between two of its geometries, and its points are corners too.
 * Corners are added only where such edges cross. Without polygons, the triangles fill the convex hull.
 */
export function triangulate(geometry: GeoInput): Polygon[] {
  const mesh = meshOf(geometry, pooled);
  return toPolygons(mesh, mesh.indices);
}

/** As `triangulate`, in flat arrays. The mesh's positions are in an order of its own. */
export function triangulateMesh(geometry: GeoInput): Mesh {
  return meshOf(geometry, (kind, length) => new kind(new ArrayBuffer(length * kind.BYTES_PER_ELEMENT), 0, length));
}

function meshOf(geometry: GeoInput, allocate: Allocate): Mesh {
  const byDimension: Part[][] = [[], [], []];
  const paths: Position[][] = [];
  let [areaCount, kinds] = [0, 0];
  eachLeaf(geometry, (leaf) => {
    const parts = leafParts(leaf);
    if (parts[0]?.dimension === 2) areaCount++;
    for (const part of parts) {
      byDimension[part.dimension].push(part);
      for (const path of part.paths) paths.push(path);
      kinds |= part.measured ? WITH_M : WITH_Z;
    }
  });
  const layout = sharedLayout(paths, kinds);
  const [spots, lines, polygons] = byDimension;
  if (areaCount > 1) {
    for (const part of polygons)
      for (const ring of closedPaths(part)) lines.push({ ...part, dimension: 1, paths: [ring] });
  }

  const linework = borrowLinework(layout !== "XY");
  // Most polygons are quickly shown to need no repair.
  const rings = polygons.length === 1 && lines.length === 0 ? addPlainPolygon(linework, polygons[0], A) : undefined;
  if (!rings) {
    pack(linework, shapeOf(polygons, 2), A);
    pack(linework, shapeOf(lines, 1), B);
    resolve(linework, areaCount > 0 ? KEEP_A | WALLS | AREAS_ONLY : UNION);
  }
  const points = pointsOf(linework, spots, layout, allocate);
  const quick =
    rings?.length === 1 && spots.length === 0 && ringMesh(linework.xy, rings[0].end, rings[0].wind, allocate);
  if (quick) {
    releaseLinework(linework);
    return {
      positions: points.positions,
      stride: points.stride,
      layout,
      indices: quick.indices,
      neighbors: quick.neighbors,
    };
  }

  const graph = new Triangulation(planeOf(points));
  const edges: number[] = [];
  eachEdge(linework, (from, to, side) => edges.push(graph.vertexOf[from], graph.vertexOf[to], side));
  releaseLinework(linework);

  const marks = constrain(graph, edges);
  return toMesh({ points, graph, faces: areaCount > 0 ? innerFaces(graph, marks) : graph.faces() });
}

/** The vertices of the linework, and then the single points. */
function pointsOf({ xy, zm, vertexCount }: Linework, spots: Part[], layout: Layout, allocate: Allocate): Points {
  const stride = layout.length;
  const positions = allocate(Float64Array, stride * (vertexCount + spots.length));
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const at = stride * vertex;
    positions[at] = xy[2 * vertex];
    positions[at + 1] = xy[2 * vertex + 1];
    for (let k = 2; k < stride; k++) positions[at + k] = zm[2 * vertex + (layout[k] === "M" ? 1 : 0)];
  }
  spots.forEach(({ paths }, i) => positions.set(paths[0][0].slice(0, stride), stride * (vertexCount + i)));
  return { positions, stride, layout };
}

/** Chooses the triangles that can be reached from the inner side of an outline without crossing one. */
function innerFaces(graph: Triangulation, marks: Uint8Array): Int32Array {
  const faces = pooled(Int32Array, graph.size).fill(-1);
  const reached: number[] = [];
  for (let seed = 0; seed < marks.length; seed++) {
    if (marks[seed] !== INNER) continue;
    for (let first: number | undefined = seed; first !== undefined; first = reached.pop()) {
      for (let half = first; faces[half] !== 0; half = graph.next(half)) {
        faces[half] = 0;
        if (marks[half] !== INNER && faces[half ^ 1] !== 0) reached.push(half ^ 1);
      }
    }
  }
  return faces;
}
