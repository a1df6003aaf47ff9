// A DE-9IM matrix is kept as the set of what has been seen: for each of its nine cells, one bit for each dimension.

export const INTERIOR = 0;
export const BOUNDARY = 1;
export const EXTERIOR = 2;

/** The bit for a place of some dimension that lies at these locations in A and B. */
export function sighting(inA: number, inB: number, dimension: number): number {
  return 1 << (9 * inA + 3 * inB + dimension);
}

/** The dimension of a cell, numbered row by row; -1 if it is empty. */
export function cellDimension(seen: number, cell: number): number {
  return 31 - Math.clz32((seen >> (3 * cell)) & 7);
}

export function matrixText(seen: number): string {
  let text = "";
  for (let cell = 0; cell < 9; cell++) text += "F012"[cellDimension(seen, cell) + 1];
  return text;
}

/** A pattern as sets of sightings: any of `forbidden` fails it, and it needs one from each of `needed`. */
export interface Pattern {
  forbidden: number;
  needed: number[];
}

export function compilePattern(text: string): Pattern {
  let forbidden = 0;
  const needed: number[] = [];
  for (let cell = 0; cell < 9; cell++) {
    const symbol = text[cell];
    const all = 7 << (3 * cell);
    if (symbol === "T") needed.push(all);
    else if (symbol === "F") forbidden |= all;
    else if (symbol !== "*") {
      const bit = 1 << (3 * cell + Number(symbol));
      needed.push(bit);
      forbidden |= all & -(2 * bit);
    }
  }
  return { forbidden, needed };
}

export function fits(seen: number, { forbidden, needed }: Pattern): boolean {
  return (seen & forbidden) === 0 && needed.every((bits) => (seen & bits) !== 0);
}

/** Tells whether no further sighting can change the answer. */
export function isDecided(seen: number, pattern: Pattern): boolean {
  return pattern.forbidden === 0 ? fits(seen, pattern) : (seen & pattern.forbidden) !== 0;
}
