declare module "@mapbox/tile-cover" {
  import type { Geometry } from "geojson";
  const cover: { tiles(geometry: Geometry, limits: { min_zoom: number; max_zoom: number }): number[][] };
  export default cover;
}

declare module "rbush" {
  export interface Rectangle {
    minX: number;
    minY: number;
    maxX: number;
    maxY: number;
  }
  export default class RBush<T extends Rectangle> {
    load(items: T[]): this;
    insert(item: T): this;
    search(box: Rectangle): T[];
  }
}

declare module "rbush-knn" {
  import type { default as RBush, Rectangle } from "rbush";
  export default function knn<T extends Rectangle>(tree: RBush<T>, x: number, y: number, count: number): T[];
}
