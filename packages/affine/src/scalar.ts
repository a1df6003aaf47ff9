/**
 * Zero for a sine or cosine that is only the rounding error of its angle, so that quarter turns are exact.
 * The cap keeps a huge angle, whose error is anything, from losing both.
 */
function snapped(value: number, angle: number): number {
  return Math.abs(value) < Math.min(Math.abs(angle), 1000) * Number.EPSILON ? 0 : value;
}

export function sine(angle: number): number {
  return snapped(Math.sin(angle), angle);
}

export function cosine(angle: number): number {
  return snapped(Math.cos(angle), angle);
}

/** The angle of (x, y) in (-π, π], and 0 for the zero vector, whatever the signs of zeros. */
export function direction(x: number, y: number): number {
  return Math.atan2(y + 0, x + 0);
}

/** The power of two that brings a positive size into [1, 2), or as near as a number can. */
export function unitScale(size: number): number {
  return 2 ** Math.min(1023, -Math.floor(Math.log2(size)));
}

/** A factor that keeps products of a vector's ordinates in range without rounding them: 1 for ordinary sizes. */
export function safeScale(x: number, y: number, z = 0, w = 0): number {
  const size = Math.max(Math.abs(x), Math.abs(y), Math.abs(z), Math.abs(w));
  return size === 0 || (size > 1e-70 && size < 1e70) ? 1 : unitScale(size);
}

/** The length of a vector of up to four ordinates, safe from overflow and underflow of their squares. */
export function norm(x: number, y: number, z: number, w = 0): number {
  const squared = x * x + y * y + z * z + w * w;
  return squared > 1e-290 && squared < Infinity ? Math.sqrt(squared) : Math.hypot(x, y, z, w);
}
