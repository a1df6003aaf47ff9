import { checkArgument, checkFinite, finiteResult } from "@geo/core/kernel";
import { agree, checkVec3 } from "../check.js";
import { isAffine } from "../mat4/algebra.js";
import type { Numbers } from "../types.js";
import { type Box3, empty, fromSides, isEmpty } from "./box.js";

/** A checked box, with every empty one in the form that minima and maxima handle by themselves. */
function standard(box: Readonly<Box3>): Readonly<Box3> {
  return isEmpty(box) ? empty() : box;
}

function positionBox(position: Numbers): Box3 {
  checkVec3("position", position);
  return [position[0], position[1], position[2], position[0], position[1], position[2]];
}

/** The smallest box that holds two others. */
export function union(a: Readonly<Box3>, b: Readonly<Box3>): Box3 {
  const [p, q] = [standard(a), standard(b)];
  return fromSides(
    (axis) => Math.min(p[axis], q[axis]),
    (axis) => Math.max(p[axis + 3], q[axis + 3]),
  );
}

/** What two boxes share, which may be a face, an edge, a point or the empty box. */
export function intersection(a: Readonly<Box3>, b: Readonly<Box3>): Box3 {
  const [p, q] = [standard(a), standard(b)];
  return fromSides(
    (axis) => Math.max(p[axis], q[axis]),
    (axis) => Math.min(p[axis + 3], q[axis + 3]),
  );
}

/** The smallest box that holds a box and a position. */
export function extend(box: Readonly<Box3>, position: Numbers): Box3 {
  return union(box, positionBox(position));
}

/** Tells whether two boxes share a point, faces included. */
export function intersects(a: Readonly<Box3>, b: Readonly<Box3>): boolean {
  const [p, q] = [standard(a), standard(b)];
  return p[0] <= q[3] && p[1] <= q[4] && p[2] <= q[5] && q[0] <= p[3] && q[1] <= p[4] && q[2] <= p[5];
}

/** Tells whether `inner` is not empty and lies in `outer`, faces included. */
export function contains(outer: Readonly<Box3>, inner: Readonly<Box3>): boolean {
  const p = standard(outer);
  return !isEmpty(inner) && inner.every((side, i) => (i < 3 ? side >= p[i] : side <= p[i]));
}

/** Tells whether a position lies in a box or on its surface. */
export function containsPosition(box: Readonly<Box3>, position: Numbers): boolean {
  return intersects(box, positionBox(position));
}

/** Tells whether no two sides differ by more than `tolerance`, by default 0. All empty boxes are equal. */
export function equals(a: Readonly<Box3>, b: Readonly<Box3>, tolerance = 0): boolean {
  return agree(standard(a), standard(b), 6, tolerance);
}

/** Moves each side outwards, or inwards where negative, by one amount or by `[x, y, z]`. An empty box stays empty. */
export function pad(box: Readonly<Box3>, padding: number | Numbers): Box3 {
  if (typeof padding === "number") checkFinite("padding", padding);
  const amounts = typeof padding === "number" ? [padding, padding, padding] : padding;
  checkVec3("padding", amounts);
  if (isEmpty(box)) return empty();
  return fromSides(
    (axis) => finiteResult(box[axis] - amounts[axis]),
    (axis) => finiteResult(box[axis + 3] + amounts[axis]),
  );
}

/** The box moved by a vector. An empty box stays empty. */
export function translate(box: Readonly<Box3>, offset: Numbers): Box3 {
  checkVec3("offset", offset);
  return isEmpty(box) ? empty() : (Array.from(box, (side, i) => finiteResult(side + offset[i % 3])) as Box3);
}

/**
 * The smallest box round the image of a box under a 4×4 matrix. An empty box stays empty.
 *
 * @throws GeoError if the matrix has perspective, under which the image may have no bounds.
 */
export function transform(box: Readonly<Box3>, matrix: Numbers): Box3 {
  checkArgument(isAffine(matrix), "matrix", "affine, with a last row of 0, 0, 0, 1", matrix);
  if (isEmpty(box)) return empty();
  const extreme = (pick: (a: number, b: number) => number) => (row: number) => {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      sum += pick(matrix[4 * axis + row] * box[axis], matrix[4 * axis + row] * box[axis + 3]);
    }
    return finiteResult(sum + matrix[12 + row]);
  };
  return fromSides(extreme(Math.min), extreme(Math.max));
}
