import type { Position } from "@geo/core";

/** A difference of products that keeps this share of their size has lost at most 8 bits. */
const LEAST_SHARE = 1 / 256;
/** Below this, underflow may have taken digits. */
const LEAST_SIZE = 1e-290;

/**
 * (b − a) × (d − c), with its exact sign and at least 13 right digits. The kernel's `orient` gives a sign for three
 * points; parallel lines need four, and distances and crossings need the value.
 */
export function cross(a: Position, b: Position, c: Position, d: Position): number {
  const left = (b[0] - a[0]) * (d[1] - c[1]);
  const right = (b[1] - a[1]) * (d[0] - c[0]);
  if (Math.abs(left - right) > LEAST_SHARE * Math.abs(left + right) + LEAST_SIZE) return left - right;
  if ((a[0] === b[0] || c[1] === d[1]) && (a[1] === b[1] || c[0] === d[0])) return 0;

  const span = (p: Position, q: Position, axis: number): bigint => inLeastUnits(q[axis]) - inLeastUnits(p[axis]);
  const exact = span(a, b, 0) * span(c, d, 1) - span(a, b, 1) * span(c, d, 0);
  if (exact === 0n) return 0;
  const size = exact < 0n ? -exact : exact;
  const dropped = 4 * size.toString(16).length - 64;
  const halfScale = 2 ** (dropped / 2 - 1074);
  const rounded = Math.max(Number(size >> BigInt(dropped)) * halfScale * halfScale, Number.MIN_VALUE);
  return exact < 0n ? -rounded : rounded;
}

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A double as a whole number of 2⁻¹⁰⁷⁴, the least double. */
function inLeastUnits(value: number): bigint {
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const exponent = bits >> 52n;
  const size = exponent === 0n ? bits : (BigInt.asUintN(52, bits) | (1n << 52n)) << (exponent - 1n);
  return value < 0 ? -size : size;
}
