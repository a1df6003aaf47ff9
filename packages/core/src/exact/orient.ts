import { productError, sumError, toIntegers } from "./arithmetic.js";
import { ABSOLUTE_ERROR, RELATIVE_ERROR } from "./orient-error.js";

/** 2⁻¹⁰⁰: a determinant below this share of the area of a segment's box is beyond the double-double arithmetic of GEOS and JTS. */
const DOUBLE_DOUBLE_ERROR = 7.888609052210118e-31;

/** The size of a side that is exact here, but that GEOS could get wrong. */
const CLOSE_CALL = 0.5;

/** Hears of answers that GEOS could get wrong. A result that depends on one is valid, but PostGIS may refuse it. */
export interface CloseCallNote {
  hasCloseCall: boolean;
}

/** The side of the line a→b on which c lies: 1 for left, -1 for right, 0 for on it. Exact for all finite input. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const determinant = left - right;
  const error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + ABSOLUTE_ERROR;
  if (determinant > error) return 1;
  if (determinant < -error) return -1;
  return Math.sign(orientExactly(ax, ay, bx, by, cx, cy));
}

/** `orient` for three vertices of interleaved `xy`. Plain cases end here: a call that is not inlined boxes its doubles. */
export function orientAt(xy: Float64Array, a: number, b: number, c: number, note?: CloseCallNote): number {
  const ax = xy[2 * a];
  const ay = xy[2 * a + 1];
  const dx = xy[2 * b] - ax;
  const dy = xy[2 * b + 1] - ay;
  const left = dx * (xy[2 * c + 1] - ay);
  const right = dy * (xy[2 * c] - ax);
  const error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right) + Math.abs(dx * dy)) + ABSOLUTE_ERROR;
  if (Math.abs(left - right) > error) return left > right ? 1 : -1;
  return orientNearly(xy, a, b, c, note);
}

function orientNearly(xy: Float64Array, a: number, b: number, c: number, note: CloseCallNote | undefined): number {
  const ax = xy[2 * a];
  const ay = xy[2 * a + 1];
  const dx = xy[2 * b] - ax;
  const dy = xy[2 * b + 1] - ay;
  const left = dx * (xy[2 * c + 1] - ay);
  const right = dy * (xy[2 * c] - ax);
  const error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + DOUBLE_DOUBLE_ERROR * Math.abs(dx * dy);
  if (Math.abs(left - right) > error + ABSOLUTE_ERROR) return left > right ? 1 : -1;

  const side = orientExactly(ax, ay, xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  if (note && Math.abs(side) === CLOSE_CALL) note.hasCloseCall = true;
  return Math.sign(side);
}

/** As `orient`, with a size of `CLOSE_CALL` for such an answer. */
function orientExactly(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if ((ax === bx || ay === cy) && (ay === by || ax === cx)) return 0;
  if (bx === cx && by === cy) return 0;

  const factors = [ax, by, -ay, bx, bx, cy, -by, cx, cx, ay, -cy, ax];
  if (factors.every(multipliesExactly)) {
    const leading = sumOfProducts(factors);
    if (leading === 0) return 0;
    const size = Math.abs(leading) < DOUBLE_DOUBLE_ERROR * Math.abs((bx - ax) * (by - ay)) ? CLOSE_CALL : 1;
    return leading > 0 ? size : -size;
  }

  const [x0, y0, x1, y1, x2, y2] = toIntegers([ax, ay, bx, by, cx, cy]).integers;
  const determinant = (x1 - x0) * (y2 - y0) - (y1 - y0) * (x2 - x0);
  return determinant > 0n ? 1 : determinant < 0n ? -1 : 0;
}

function multipliesExactly(value: number): boolean {
  const size = Math.abs(value);
  return size === 0 || (size > 1e-130 && size < 1e130);
}

/** Sums f₀f₁ + f₂f₃ + … exactly, as doubles that do not overlap, and returns the largest. It has the sum's sign. */
function sumOfProducts(factors: number[]): number {
  const terms = factors.slice();
  for (let i = 0; i < terms.length; i += 2) {
    terms[i] = factors[i] * factors[i + 1];
    terms[i + 1] = productError(factors[i], factors[i + 1], terms[i]);
  }

  // The running sum never has more components than terms were read, so it takes their place.
  let count = 0;
  for (let i = 0; i < terms.length; i++) {
    let carry = terms[i];
    if (carry === 0) continue;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const sum = carry + terms[k];
      const lost = sumError(carry, terms[k], sum);
      if (lost !== 0) terms[kept++] = lost;
      carry = sum;
    }
    if (carry !== 0) terms[kept++] = carry;
    count = kept;
  }
  return count === 0 ? 0 : terms[count - 1];
}
