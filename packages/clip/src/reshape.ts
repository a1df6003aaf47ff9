import type { GeoJson, Geometry, GeometryCollection, Lineal, Polygonal, Position, Puntal } from "@geo/core";
import {
  type Leaf,
  leafDimension,
  leafParts,
  mapLeaves,
  type Part,
  type Shape,
  shapeOf,
  type WithGeometry,
} from "@geo/core/kernel";

/** The type `T` where each geometry keeps its dimension, but may gain or lose parts. */
export type Reshaped<T> = WithGeometry<
  T,
  {
    Point: Puntal;
    MultiPoint: Puntal;
    LineString: Lineal;
    MultiLineString: Lineal;
    Polygon: Polygonal;
    MultiPolygon: Polygonal;
    GeometryCollection: GeometryCollection;
  }
>;

/** Replaces each geometry of the input on its own, and keeps the features and collections round them. */
export function reshape<T extends GeoJson>(input: T, change: (shape: Shape) => Geometry): Reshaped<T> {
  const changeLeaf = (leaf: Leaf): Geometry => ({ ...leaf, ...change(shapeOf(leafParts(leaf), leafDimension(leaf))) });
  return mapLeaves(input, changeLeaf) as Reshaped<T>;
}

/** A shape of polygons that are already checked. */
export function polygonsShape(polygons: Position[][][], measured: boolean): Shape {
  return shapeOf(
    polygons.map((paths): Part => ({ dimension: 2, paths, measured })),
    2,
  );
}
