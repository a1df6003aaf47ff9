/** A source of numbers in [0, 1). */
export type Random = () => number;

/** A repeatable generator: a Weyl sequence through an integer hash. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** A whole number from `min` to `max`, both included. */
export function integer(random: Random, min: number, max: number): number {
  return min + Math.floor(random() * (max - min + 1));
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[integer(random, 0, items.length - 1)];
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** The double that lies `ulps` steps further from zero. */
export function nudge(value: number, ulps: number): number {
  if (value === 0) return ulps * 2 ** -53;
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(ulps);
  return new Float64Array(bits.buffer)[0];
}
