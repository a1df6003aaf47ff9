/** A vector or matrix to read: an array or a typed array. It is never changed, unless it is also given as `out`. */
export type Numbers = ArrayLike<number>;

/** Where a result is written, from index 0. It may be one of the inputs. A plain array grows as needed. */
export type Out = number[] | Float32Array | Float64Array;

/** `[x, y]`. */
export type Vec2 = [x: number, y: number];

/** `[x, y, z]`. */
export type Vec3 = [x: number, y: number, z: number];

/** `[x, y, z, w]`. */
export type Vec4 = [x: number, y: number, z: number, w: number];

/** The 2D transform that takes (x, y) to (a·x + c·y + e, b·x + d·y + f), as in canvas, SVG and PDF. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

/** A 3×3 matrix, column by column. */
export type Mat3 = [...Vec3, ...Vec3, ...Vec3];

/** A 4×4 matrix, column by column. The translation is at indices 12 to 14. */
export type Mat4 = [...Vec4, ...Vec4, ...Vec4, ...Vec4];
