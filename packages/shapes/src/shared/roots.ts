/** Enough halvings to use every digit of a double in a range of a few units. */
const HALVINGS = 60;

/** The place between `low` and `high` where `holds` stops being true. An end is given exactly. */
export function bisect(low: number, high: number, holds: (value: number) => boolean): number {
  const end = high;
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return high === end ? end : low;
}

/** Where a polynomial changes sign from -1 to 1, in order. Its coefficients start with the highest power. */
export function signChanges(coefficients: number[]): number[] {
  const degree = coefficients.length - 1;
  if (degree < 1) return [];
  const isPositive = (x: number): boolean => coefficients.reduce((sum, coefficient) => sum * x + coefficient) > 0;
  // Between the sign changes of its derivative it only rises or only falls.
  const stops = [-1, ...signChanges(coefficients.slice(0, degree).map((each, i) => each * (degree - i))), 1];
  return stops.slice(1).flatMap((high, i) => {
    const startsPositive = isPositive(stops[i]);
    return startsPositive === isPositive(high) ? [] : [bisect(stops[i], high, (x) => isPositive(x) === startsPositive)];
  });
}
