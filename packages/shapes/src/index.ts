// A subpath must declare each type that it exports, if only as an alias: in a namespace, tsup's declaration bundler
// writes a type from a shared file as a value.
export * as circle from "./circle/index.js";
export * as ellipse from "./ellipse/index.js";
export * as line from "./line/index.js";
export * as points from "./points/index.js";
export * as polygon from "./polygon/index.js";
export * as rect from "./rect.js";
export * as segment from "./segment.js";
export * as triangle from "./triangle/index.js";
export type * from "./types.js";
