export { clipToBox, type ClipToBoxOptions } from "./clip-to-box.js";
export { makeValid } from "./make-valid.js";
export { mergeLines, type MergeLinesOptions } from "./merge-lines.js";
export {
  difference,
  intersection,
  type Many,
  type OverlayOptions,
  symmetricDifference,
  union,
  unionAll,
} from "./overlay.js";
export { polygonize } from "./polygonize.js";
export { split } from "./split.js";
export { subdivide, type SubdivideOptions } from "./subdivide.js";
