import { GeoError } from "@geo/core";
import { asBytes, checkArgument, checkOptions } from "@geo/core/kernel";
import { checkNumbers, isList, refuseOverflow } from "../check.js";
import type { Numbers } from "../types.js";

/** Options of `toBytes` and `fromBytes`. */
export interface BytesOptions {
  /** Default `"little"`, which GPUs read. */
  byteOrder?: "little" | "big" | undefined;
  /** The size of each IEEE 754 float. Default 32. */
  bits?: 32 | 64 | undefined;
}

function readOptions(options: BytesOptions | undefined): { isLittle: boolean; size: number } {
  checkOptions(options);
  const { byteOrder = "little", bits = 32 } = options ?? {};
  checkArgument(byteOrder === "little" || byteOrder === "big", "byteOrder", '"little" or "big"', byteOrder);
  checkArgument(bits === 32 || bits === 64, "bits", "32 or 64", bits);
  return { isLittle: byteOrder === "little", size: bits / 8 };
}

/**
 * The numbers of any matrix or vector as floats, in their order and without padding. For rows, `transpose` first.
 *
 * @throws GeoError if a number is too large for 32 bits.
 */
export function toBytes(values: Numbers, options?: BytesOptions): Uint8Array<ArrayBuffer> {
  checkArgument(isList(values), "values", "an array or a typed array", values);
  checkNumbers("values", values, values.length);
  const { isLittle, size } = readOptions(options);
  const view = new DataView(new ArrayBuffer(size * values.length));
  for (let i = 0; i < values.length; i++) {
    if (size === 8) view.setFloat64(8 * i, values[i], isLittle);
    else if (Number.isFinite(Math.fround(values[i]))) view.setFloat32(4 * i, values[i], isLittle);
    else refuseOverflow("a 32-bit float");
  }
  return new Uint8Array(view.buffer);
}

/** All the floats in some bytes. @throws GeoError with the byte offset of one that is cut short or not finite. */
export function fromBytes(bytes: ArrayBufferView | ArrayBufferLike, options?: BytesOptions): number[] {
  const data = asBytes(bytes);
  checkArgument(data !== undefined, "bytes", "an ArrayBuffer or a view of one", bytes);
  const { isLittle, size } = readOptions(options);
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const values: number[] = [];
  for (let offset = 0; offset < data.length; offset += size) {
    if (offset + size > data.length) throw new GeoError("TRUNCATED_INPUT", `The float at byte ${offset} is cut short`);
    const value = size === 8 ? view.getFloat64(offset, isLittle) : view.getFloat32(offset, isLittle);
    if (!Number.isFinite(value)) throw new GeoError("INVALID_SYNTAX", `The float at byte ${offset} is ${value}`);
    values.push(value);
  }
  return values;
}
