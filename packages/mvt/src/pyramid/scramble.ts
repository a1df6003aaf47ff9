/** The leading bits that a scrambled number leaves zero, which keeps it a small integer. */
export const SPARE_BITS = 2;

/** A number that looks random, and depends only on the low 32 bits of `value`. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> SPARE_BITS;
}
