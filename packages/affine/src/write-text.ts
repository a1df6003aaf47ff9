import { checkDecimals, checkOptions, roundNumber } from "@geo/core/kernel";
import { checkMatrix } from "./check.js";
import type { Numbers } from "./types.js";

/** Options of `toCssTransform` and `toSvgTransform`. */
export interface TextOptions {
  /** Decimals to round to, from 0 to 100. By default, the shortest digits that read back exactly. */
  precision?: number | undefined;
}

function write(matrix: Numbers, separator: string, options: TextOptions | undefined): string {
  checkMatrix("matrix", matrix);
  checkOptions(options);
  const precision = options?.precision;
  if (precision !== undefined) checkDecimals("precision", precision);
  const values = Array.from(matrix, (value) => (precision === undefined ? value : roundNumber(value, precision)));
  return `matrix(${values.join(separator)})`;
}

/** A value for the CSS `transform` property: `matrix(a, b, c, d, e, f)`. */
export function toCssTransform(matrix: Numbers, options?: TextOptions): string {
  return write(matrix, ", ", options);
}

/** A value for the SVG `transform` attribute: `matrix(a b c d e f)`. */
export function toSvgTransform(matrix: Numbers, options?: TextOptions): string {
  return write(matrix, " ", options);
}
