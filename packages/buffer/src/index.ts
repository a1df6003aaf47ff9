export { buffer } from "./buffer.js";
export { bufferMeters } from "./buffer-meters.js";
export { offsetCurve } from "./offset-curve.js";
export type { ArcOptions, BufferOptions, OffsetOptions } from "./style.js";
