export {
  columnDecoder,
  type ColumnValue,
  type DriverOptions,
  mysqlTypeCast,
  type PgOptions,
  registerPgTypes,
  toMysqlValue,
  toPgValue,
} from "./drivers.js";
export { fromEwkb, fromWkb } from "./read.js";
export type { WkbReadOptions } from "./reader.js";
export { readWkbStream, type WkbStreamOptions } from "./stream.js";
export { type EwkbWriteOptions, toEwkb, toEwkbHex, toWkb, toWkbHex, type WkbWriteOptions } from "./write.js";
