export type { EncodingOptions } from "./decoder.js";
export type { ParsedGeoJson } from "./normalize.js";
export { parseGeoJson } from "./parse.js";
export { booleanProperty, integerProperty, numberProperty, stringProperty } from "./properties.js";
export { readFeatures, type GeoJsonReadOptions } from "./read-features.js";
export { type FormatOptions, stringifyGeoJson, type StringifyOptions } from "./stringify.js";
export { writeFeatures, writeFeaturesTo, type GeoJsonWriteOptions } from "./write-features.js";
