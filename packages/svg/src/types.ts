import type { Box, Feature, GeoJson, Geometry, Tile } from "@geo/core";
import type { ColorScale } from "./scale.js";

/** How a feature looks. Colors are CSS colors or `"none"`, and sizes are pixels. */
export interface Style {
  /** Colors lines, points and outlines, and tints polygons. Default: the next of a palette, layer by layer. */
  color?: string | undefined;
  /** The inside of polygons and points. */
  fill?: string | undefined;
  /** Lines and outlines. By default points, and polygons with a `fill` but no `color`, have a white outline. */
  stroke?: string | undefined;
  /** Default 1.75 for lines, and at most 1 for outlines. */
  strokeWidth?: number | undefined;
  /** From 0 to 1. Default 1, or 0.25 for a polygon's tint. */
  fillOpacity?: number | undefined;
  /** From 0 to 1, for both fill and stroke. Default 1. */
  opacity?: number | undefined;
  /** The lengths of dashes and gaps, in turn. Default: solid. */
  dash?: readonly number[] | undefined;
  /** Of points. Default 3.5. */
  radius?: number | undefined;
  /** Drawn on the feature, over all layers. Texts do not avoid each other. */
  text?: string | number | null | undefined;
  /** Shown on hover, in SVG only. */
  tooltip?: string | number | null | undefined;
  /**
   * For the feature's element, in SVG only: `class`, `id`, `data-name` and the like. Event handlers, names with a
   * prefix and those that give the shape (`d`, `cx`, `cy`, `r`) are refused.
   */
  attributes?: Record<string, string | number | boolean | null | undefined> | undefined;
}

/** Features with their style. A bare geometry counts as one feature with no properties. */
export interface FeatureLayer {
  data: GeoJson;
  /** One style, or a function that gives each feature's. */
  style?: Style | ((feature: LayerFeature, index: number) => Style | undefined) | undefined;
  /** Colors each feature by a number: the name of a property, or a function. Features without one are gray. */
  value?: string | ((feature: LayerFeature, index: number) => number | null | undefined) | undefined;
  /** The colors of `value`. Default: `colorScale` of the layer's values. */
  scale?: ColorScale | undefined;
  /** Its name in the legend, beside the style of its first feature or its scale. */
  label?: string | undefined;
}

/** A feature as the functions of a layer get it. Null properties come as `{}`. */
export type LayerFeature = Feature<Geometry | null, NonNullable<Feature["properties"]>>;

/** Values in equal cells, such as heights or counts. */
export interface Grid {
  /** Row by row from the top left of the picture. A cell that is null or not finite is left clear. */
  values: ArrayLike<number | null | undefined>;
  /** How many values a row has. */
  columns: number;
  /** The outer edges of the cells, in the coordinates of the data. */
  box: Readonly<Box>;
}

/** A grid with its colors. */
export interface GridLayer {
  grid: Grid;
  /** Default: `colorScale` of the values. */
  scale?: ColorScale | undefined;
  /** From 0 to 1. Default 1. */
  opacity?: number | undefined;
  /** The name of its scale in the legend. */
  label?: string | undefined;
}

/** One layer of a map. Plain GeoJSON gets the default style. */
export type MapLayer = GeoJson | FeatureLayer | GridLayer;

/** A line of the legend that no layer gives, as for one of the kinds within a layer. */
export interface LegendEntry {
  label: string;
  style?: Style | undefined;
  /** Default `"polygon"`. */
  symbol?: "point" | "line" | "polygon" | undefined;
}

/** What a map shows, and at what size. Sizes are pixels. */
export interface MapOptions {
  /** Of the whole picture. Default 800, or 256 for a tile. */
  width?: number | undefined;
  /** Of the whole picture, title and legend included. Default: what suits the shape of the data. */
  height?: number | undefined;
  /** The margin on each side. Default 20, or less in a small picture; 0 for a tile. */
  padding?: number | undefined;
  /**
   * `"planar"` draws coordinates as they are with y upwards, and `"screen"` with y downwards, as in images and vector
   * tiles. `"mercator"` draws `[lon, lat]` in Web Mercator. Default `"planar"`, or `"mercator"` for a tile.
   */
  projection?: "planar" | "screen" | "mercator" | undefined;
  /** The part of the data to show, in its coordinates. What lies outside is cut off. Default: all of it. */
  box?: Readonly<Box> | undefined;
  /** The Web Mercator tile to show, instead of a box. */
  tile?: Tile | undefined;
  /** Stands above the map. */
  title?: string | undefined;
  /** Small print below the map, such as a credit. */
  caption?: string | undefined;
  /**
   * The legend stands below the map, and has each layer with a label or a scale. A list adds entries, and `false`
   * hides it. Default `true`, or `false` for a tile.
   */
  legend?: boolean | readonly LegendEntry[] | undefined;
  /** Default `"#fff"`, or `"none"` for a tile. */
  background?: string | undefined;
  /** The color of all text. Default: a dark gray. */
  textColor?: string | undefined;
  /** The decimals of a pixel to which positions are rounded. Default 1. */
  precision?: number | undefined;
}
