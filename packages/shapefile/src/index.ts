export type { ShapefileLoss } from "./losses.js";
export { readShapefile, readShapefileFeatures } from "./read.js";
export { readShapefileZip, type ShapefileLayer, type ShapefileZipReadOptions } from "./read-zip.js";
export type {
  Shapefile,
  ShapefileField,
  ShapefileGeometry,
  ShapefileInput,
  ShapefileProperties,
  ShapefileReadOptions,
} from "./types.js";
export { type ShapefileOutput, type ShapefileWriteOptions, WGS84_PRJ, writeShapefile } from "./write.js";
export { type ShapefileZipWriteOptions, writeShapefileZip } from "./write-zip.js";
