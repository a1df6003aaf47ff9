// When the plain determinant of three points can be trusted. The file has no imports, so that bundlers inline both.

/** Shewchuk's bound on the rounding error of the plain determinant, relative to its terms. */
export const RELATIVE_ERROR = 3.3306690738754716e-16;
/** Covers what underflow can lose. */
export const ABSOLUTE_ERROR = 1e-300;
