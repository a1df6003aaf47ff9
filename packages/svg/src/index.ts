export { type CanvasContext, drawOnCanvas } from "./canvas.js";
export { mapView } from "./layout.js";
export { type SvgPathOptions, toSvgPath } from "./path-data.js";
export { type ColorScale, colorScale, type ColorScaleOptions } from "./scale.js";
export { toSvg } from "./svg.js";
export type { FeatureLayer, Grid, GridLayer, MapLayer, LayerFeature, LegendEntry, MapOptions, Style } from "./types.js";
export type { MapView } from "./view.js";
