export { countOsmTags, type TagCount } from "./count-tags.js";
export type { OsmReadOptions, TagFilter } from "./options.js";
export { readOsm } from "./read.js";
export type { OsmFeature, OsmGeometry, OsmProblem, OsmSource, OsmType, Tags } from "./types.js";
