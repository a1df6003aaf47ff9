import { checkArgument, checkFinite, checkOptions, finiteResult } from "@geo/core/kernel";
import type { Knots } from "./knots.js";

/** A function through some points. It keeps its own copy of them, and takes O(log n) time a call. */
export interface Spline {
  /** The y at `x`, which at a given point is exactly that point's. @throws GeoError unless `x` is finite. */
  (x: number): number;
  /** The slope at `x`. At a corner it is that of the piece to the right, but at the last point that to the left. */
  derivative: (x: number) => number;
}

/** Options of every spline. */
export interface SplineOptions {
  /**
   * What happens beyond the first and last point: `"linear"` goes straight on at the slope there, and `"constant"` holds
   * the y. The default is `"linear"`, but `"constant"` for `monotoneSpline`.
   */
  extrapolate?: "linear" | "constant" | undefined;
}

/** A spline between its ends. `i` is an interval, and `t` the share of the way across it. */
export interface Pieces {
  value: (i: number, t: number) => number;
  slope: (i: number, t: number) => number;
}

/** The interval that holds `x`, which lies between the first knot and the last. */
function findInterval(knots: Float64Array, x: number): number {
  let low = 0;
  let high = knots.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (knots[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Joins the pieces into a function of every x. */
export function toSpline(
  knots: Knots,
  pieces: Pieces,
  options: SplineOptions | undefined,
  byDefault = "linear",
): Spline {
  checkOptions(options);
  const { extrapolate = byDefault } = options ?? {};
  const goesOn = extrapolate === "linear";
  checkArgument(goesOn || extrapolate === "constant", "extrapolate", '"linear" or "constant"', extrapolate);
  const { x: xs, y: ys, widths } = knots;
  const last = xs.length - 1;
  const slopeBefore = goesOn ? pieces.slope(0, 0) : 0;
  const slopeAfter = goesOn ? pieces.slope(last - 1, 1) : 0;

  const spline = (x: number): number => {
    checkFinite("x", x);
    if (x <= xs[0]) return finiteResult(ys[0] + (slopeBefore && slopeBefore * (x - xs[0])));
    if (x >= xs[last]) return finiteResult(ys[last] + (slopeAfter && slopeAfter * (x - xs[last])));
    const i = findInterval(xs, x);
    return finiteResult(pieces.value(i, (x - xs[i]) / widths[i]));
  };
  spline.derivative = (x: number): number => {
    checkFinite("x", x);
    if (x < xs[0] || x > xs[last]) return finiteResult(x < xs[0] ? slopeBefore : slopeAfter);
    const i = findInterval(xs, x);
    return finiteResult(pieces.slope(i, (x - xs[i]) / widths[i]));
  };
  return spline;
}

/** The cubics that have these slopes at the knots, each written as its secant plus a bulge that is 0 at both ends. */
export function hermitePieces({ y, widths, secants }: Knots, slopes: Float64Array): Pieces {
  slopes.forEach(finiteResult);
  return {
    value: (i, t) => {
      const s = 1 - t;
      const bulge = t * s * (s * (slopes[i] - secants[i]) - t * (slopes[i + 1] - secants[i])) * widths[i];
      // Measured from the nearer end, a huge y at the other costs no digits.
      const rise = y[i + 1] - y[i];
      return t < 0.5 ? y[i] + (t * rise + bulge) : y[i + 1] - (s * rise - bulge);
    },
    slope: (i, t) => {
      const s = 1 - t;
      return slopes[i] * s * (1 - 3 * t) + slopes[i + 1] * t * (1 - 3 * s) + 6 * s * t * secants[i];
    },
  };
}

/** The same pieces, where rounding cannot take a value past the knots on either side. */
export function clamped({ y }: Knots, { value, slope }: Pieces): Pieces {
  return {
    value: (i, t) => Math.min(Math.max(value(i, t), Math.min(y[i], y[i + 1])), Math.max(y[i], y[i + 1])),
    slope,
  };
}
