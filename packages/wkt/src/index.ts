export { fromEwkt, fromWkt } from "./read.js";
export { type EwktWriteOptions, toEwkt, toWkt, type WktWriteOptions } from "./write.js";
