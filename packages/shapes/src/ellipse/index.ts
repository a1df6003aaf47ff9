import type { Ellipse as SharedEllipse } from "../types.js";

export * from "./hits.js";
export * from "./measures.js";
export * from "./reshape.js";

/** `{ center, radiusX, radiusY, rotation }`. */
export type Ellipse = SharedEllipse;
