import { checkArgument, checkFinite } from "./check.js";
import { bareGeometry, toBox, toPosition } from "./input.js";
import type { Box, BoxLike, GeoInput, GeoJson, Polygon, Position, PositionLike } from "./types.js";
import { boxCovers, commonBox, growBox, noBox } from "./unchecked-box.js";
import { areFinite, isPosition, type Leaf, scanEach, scanLeaves } from "./walk.js";

/** The box round every position, or the empty box if there is none. A `bbox` member of the input is not consulted. */
export function bbox(geometry: GeoInput): Box;
/** The same. Types are inferred from the last overload, so this one gives `new RTree(bbox)` GeoJSON for its items. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- see above
export function bbox(geometry: GeoJson): Box;
export function bbox(geometry: GeoInput): Box {
  return checkedBbox(geometry);
}

/** As `bbox`, where error messages call the input `path`. */
export function checkedBbox(geometry: GeoInput, path?: string): Box {
  const box = noBox();
  // One polygon is the everyday case, and needs a walk only to name its fault.
  const bare = bareGeometry(geometry);
  if (bare?.type !== "Polygon" || !growRoundPolygon(bare.coordinates, box))
    scanLeaves(geometry, growRoundLeaf, box, path);
  return box;
}

function growRoundLeaf(leaf: Leaf, box: Box): boolean {
  if (leaf.type === "Polygon") return growRoundPolygon(leaf.coordinates, box);
  if (leaf.type === "LineString") return growRoundPath(leaf.coordinates, box);
  if (leaf.type === "MultiPolygon") return scanEach(leaf.coordinates, growRoundPolygon, box);
  if (leaf.type === "MultiLineString") return scanEach(leaf.coordinates, growRoundPath, box);
  return leaf.type === "Point"
    ? growRoundPoint(leaf.coordinates, box)
    : scanEach(leaf.coordinates, growRoundPoint, box);
}

function growRoundPolygon(rings: Position[][], box: Box): boolean {
  // Without a shell there is no polygon, and the holes are only checked.
  return scanEach(rings, growRoundPath, rings?.[0]?.length === 0 ? noBox() : box);
}

function growRoundPoint(position: Position, box: Box): boolean {
  return (Array.isArray(position) && position.length === 0) || growRoundPath([position], box);
}

function growRoundPath(path: Position[], box: Box): boolean {
  return checkAndSurvey(path, box) > 0;
}

/** Grows a box round what should be a path. Gives 0 if it is malformed, 3 if any position has Z or M, and else 2. */
export function checkAndSurvey(path: Position[], box: Box): number {
  if (!Array.isArray(path)) return 0;
  let minX = box[0];
  let minY = box[1];
  let maxX = box[2];
  let maxY = box[3];
  let hasZm = false;
  let sum = 0;
  for (let i = 0; i < path.length; i++) {
    const position = path[i];
    if (!Array.isArray(position)) return 0;
    const x = position[0];
    const y = position[1];
    if (typeof x !== "number" || typeof y !== "number") return 0;
    sum += x + y;
    if (position.length > 2) hasZm = true;
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  box[0] = minX;
  box[1] = minY;
  box[2] = maxX;
  box[3] = maxY;
  // A call in the loop would slow it for every path.
  const isSound = (!hasZm && sum - sum === 0) || scanEach(path, isPosition, undefined);
  return !isSound ? 0 : hasZm ? 3 : 2;
}

/** The box that holds nothing: `[Infinity, Infinity, -Infinity, -Infinity]`. */
export function emptyBox(): Box {
  return noBox();
}

/** Tells whether a box holds nothing. The box of a single point is not empty. */
export function isEmptyBox(box: BoxLike): boolean {
  const [minX, minY, maxX, maxY] = toBox(box);
  return minX > maxX || minY > maxY;
}

function positionBox(position: PositionLike): Box {
  const [x, y] = toPosition(position);
  return [x, y, x, y];
}

function orEmpty(box: Box): Box {
  return isEmptyBox(box) ? noBox() : box;
}

/** The smallest box that holds a box and a position. */
export function extendBox(box: BoxLike, position: PositionLike): Box {
  return boxUnion(box, positionBox(position));
}

/** The smallest box that holds two others. */
export function boxUnion(a: BoxLike, b: BoxLike): Box {
  const box = noBox();
  if (!isEmptyBox(a)) growBox(box, toBox(a));
  if (!isEmptyBox(b)) growBox(box, toBox(b));
  return box;
}

/** What two boxes share, which may be a line, a point or the empty box. */
export function boxIntersection(a: BoxLike, b: BoxLike): Box {
  return orEmpty(commonBox(toBox(a), toBox(b)));
}

/** Moves each side outwards, or inwards for a negative amount. An empty box stays empty. */
export function padBox(box: BoxLike, paddingX: number, paddingY: number = paddingX): Box {
  checkFinite("paddingX", paddingX);
  checkFinite("paddingY", paddingY);
  if (isEmptyBox(box)) return noBox();
  const [minX, minY, maxX, maxY] = toBox(box);
  return orEmpty([minX - paddingX, minY - paddingY, maxX + paddingX, maxY + paddingY]);
}

/** Tells whether a position lies in a box or on its edge. */
export function boxContainsPosition(box: BoxLike, position: PositionLike): boolean {
  return boxContains(box, positionBox(position));
}

/** Tells whether `inner` is not empty and lies in `outer`, edges included. */
export function boxContains(outer: BoxLike, inner: BoxLike): boolean {
  return boxCovers(toBox(outer), toBox(inner)) && !isEmptyBox(inner);
}

/** Tells whether two boxes share a point, edges included. */
export function boxIntersects(a: BoxLike, b: BoxLike): boolean {
  return !isEmptyBox(boxIntersection(a, b));
}

/** Tells whether two boxes have the same sides. All empty boxes are equal. */
export function boxEquals(a: BoxLike, b: BoxLike): boolean {
  const [first, second] = [toBox(a), toBox(b)];
  return first.every((side, i) => side === second[i]) || (isEmptyBox(first) && isEmptyBox(second));
}

/** The middle of a box. @throws GeoError if the box is empty or has no end. */
export function boxCenter(box: BoxLike): Position {
  const sides = toBox(box);
  const isFinite = areFinite(sides[0], sides[1]) && areFinite(sides[2], sides[3]);
  checkArgument(isFinite && sides[0] <= sides[2] && sides[1] <= sides[3], "box", "finite and not empty", box);
  return [sides[0] / 2 + sides[2] / 2, sides[1] / 2 + sides[3] / 2];
}

/** The corners of a box, counter-clockwise from `[minX, minY]`. An empty box has none. */
export function boxCorners(box: BoxLike): Position[] {
  const sides = toBox(box);
  const minX = sides[0];
  const minY = sides[1];
  const maxX = sides[2];
  const maxY = sides[3];
  if (minX > maxX || minY > maxY) return [];
  checkArgument(areFinite(minX, minY) && areFinite(maxX, maxY), "box", "finite", box);
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

/** A box as a counter-clockwise Polygon, empty for an empty box. */
export function boxToPolygon(box: BoxLike): Polygon {
  const corners = boxCorners(box);
  if (corners.length === 0) return { type: "Polygon", coordinates: [] };
  const first = corners[0];
  return { type: "Polygon", coordinates: [[first, corners[1], corners[2], corners[3], [first[0], first[1]]]] };
}
