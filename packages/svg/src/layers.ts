import type { Box, GeoJson } from "@geo/core";
import {
  boxOf,
  checkArgument,
  checkCount,
  checkGeoJson,
  growBox,
  lonLatParts,
  type Part,
  partsOf,
} from "@geo/core/kernel";
import { type ColorScale, colorScale } from "./scale.js";
import { checkOpacity, checkStyle, checkText, isRecord, PALETTE } from "./style.js";
import type { FeatureLayer, Grid, GridLayer, MapLayer, LayerFeature, Style } from "./types.js";
import { checkExtent } from "./view.js";

/** A checked feature with its style. */
export interface Item {
  feature: LayerFeature;
  parts: Part[];
  style: Style;
  valueColor: string | undefined;
}

export interface ReadyFeatures {
  items: Item[];
  /** That of all features, unless a function gives theirs. */
  style: Style;
  color: string;
  scale: ColorScale | undefined;
  label: string;
}

export interface ReadyGrid {
  grid: Grid;
  opacity: number;
  scale: ColorScale;
  label: string;
}

export type ReadyLayer = ReadyFeatures | ReadyGrid;

/** Checks the layers, and settles their styles and scales. */
export function readLayers(input: MapLayer | readonly MapLayer[], isLonLat: boolean): ReadyLayer[] {
  const isList = Array.isArray(input);
  return Array.from(isList ? (input as MapLayer[]) : [input as MapLayer], (layer, index) => {
    const name = isList ? `layers[${index}]` : "layer";
    const color = PALETTE[index % PALETTE.length];
    const isWrapped = isRecord(layer) && !("type" in layer) && ("data" in layer || "grid" in layer);
    if (!isWrapped) return readFeatures({ data: layer as GeoJson }, name, name, color, isLonLat);

    checkText(`${name}.label`, layer.label);
    const { scale } = layer;
    const isScale = typeof scale === "function" && Number.isFinite(scale.min) && Number.isFinite(scale.max);
    checkArgument(scale === undefined || isScale, `${name}.scale`, "what colorScale returns", typeof scale);
    return "grid" in layer
      ? readGrid(layer, name, isLonLat)
      : readFeatures(layer, name, `${name}.data`, color, isLonLat);
  });
}

/** Grows a box round all that a layer draws. */
export function includeLayer(box: Box, layer: ReadyLayer): void {
  if ("grid" in layer) return growBox(box, layer.grid.box);
  for (const { parts } of layer.items)
    for (const { paths } of parts) for (const path of paths) growBox(box, boxOf(path));
}

function readFeatures(
  layer: FeatureLayer,
  name: string,
  path: string,
  color: string,
  isLonLat: boolean,
): ReadyFeatures {
  const { data, style, value } = layer;
  checkGeoJson(data, path);
  const isSource = typeof value === "string" || typeof value === "function";
  const expected = "the name of a property or a function";
  checkArgument(isSource || (value === undefined && !layer.scale), `${name}.value`, expected, value);

  const features = (data.type === "FeatureCollection" ? data.features : [data]).map(asFeature);
  const valueOf = typeof value === "string" ? ({ properties }: LayerFeature) => properties[value] as number : value;
  const values = valueOf ? features.map((feature, index) => valueOf(feature, index)) : [];
  const scale = valueOf && (layer.scale ?? colorScale(values));
  const shared = typeof style === "function" ? {} : checkStyle(style, `${name}.style`);
  const items = features.map((feature, index) => ({
    feature,
    parts: isLonLat ? lonLatParts(feature) : partsOf(feature),
    style: typeof style === "function" ? checkStyle(style(feature, index), `${name}.style(feature ${index})`) : shared,
    valueColor: scale?.(values[index]),
  }));
  return { items, style: shared, color, scale, label: String(layer.label ?? (typeof value === "string" ? value : "")) };
}

function asFeature(member: GeoJson): LayerFeature {
  if (member.type !== "Feature") return { type: "Feature", geometry: member, properties: {} } as LayerFeature;
  return (member.properties == null ? { ...member, properties: {} } : member) as LayerFeature;
}

function readGrid({ grid, scale, opacity = 1, label }: GridLayer, name: string, isLonLat: boolean): ReadyGrid {
  checkArgument(isRecord(grid), `${name}.grid`, "{ values, columns, box }", grid);
  const { values, columns, box } = grid;
  checkCount(`${name}.grid.columns`, columns, 1);
  const isWhole = typeof values === "object" && values !== null && values.length % columns === 0;
  checkArgument(
    isWhole && !Array.isArray(values[0]),
    `${name}.grid.values`,
    `a flat list of rows of ${columns}`,
    values?.length,
  );
  checkExtent(`${name}.grid.box`, box, isLonLat);
  checkOpacity(`${name}.opacity`, opacity);
  return { grid, opacity, scale: scale ?? colorScale(values), label: String(label ?? "") };
}
