import { checkAndSurvey } from "../../model/box.js";
import { bareGeometry } from "../../model/input.js";
import { leafDimension, leafParts, type Part } from "../../model/part.js";
import type { Box, GeoInput, Position } from "../../model/types.js";
import { growBox, noBox, surveyPath } from "../../model/unchecked-box.js";
import { isSound, type Leaf, scanEach, scanLeaves } from "../../model/walk.js";

/** A checked operand, and what one look at its positions tells. */
export interface Shape {
  parts: Part[];
  /** The box of each part. */
  boxes: Box[];
  box: Box;
  /** The highest dimension that its types declare, empty members included; -1 if they declare none. */
  dimension: number;
  /** Whether any position has Z or M. */
  hasZm: boolean;
  positionCount: number;
  /** Set by a caller who knows that each ring has its polygon on the left, and nowhere on the right. None is repaired. */
  isWound?: boolean;
}

/** Checks the input and surveys it. `path` is what error messages call it. */
export function readShape(input: GeoInput, path?: string): Shape {
  const shape: Shape = {
    parts: [],
    boxes: [],
    box: noBox(),
    dimension: -1,
    hasZm: false,
    positionCount: 0,
    isWound: false,
  };
  const bare = bareGeometry(input);
  // One polygon is the everyday case, and needs a walk only to name its fault.
  if (bare?.type !== "Polygon" || !addLeaf(bare, shape)) scanLeaves(input, addLeaf, shape, path);
  return shape;
}

/** Polygons are checked as they are surveyed. */
function addLeaf(leaf: Leaf, shape: Shape): boolean {
  shape.dimension = Math.max(shape.dimension, leafDimension(leaf));
  const measured = leaf.layout === "XYM";
  if (leaf.type === "Polygon") return addPolygon(shape, leaf.coordinates, measured);
  if (leaf.type === "MultiPolygon")
    return scanEach(leaf.coordinates, (rings) => addPolygon(shape, rings, measured), undefined);
  return isSound(leaf) && leafParts(leaf).every((part) => addPart(shape, part));
}

function addPolygon(shape: Shape, paths: Position[][], measured: boolean): boolean {
  if (!Array.isArray(paths)) return false;
  if (!paths[0]?.length) return isSound({ type: "Polygon", coordinates: paths });
  return addPart(shape, { dimension: 2, paths, measured });
}

/** Tells whether the part's paths are well formed. */
function addPart(shape: Shape, part: Part): boolean {
  const { paths } = part;
  const box = noBox();
  for (let i = 0; i < paths.length; i++) {
    const size = checkAndSurvey(paths[i], box);
    if (size === 0) return false;
    if (size > 2) shape.hasZm = true;
    shape.positionCount += paths[i].length;
  }
  growBox(shape.box, box);
  // The first push would make room for 17.
  if (shape.parts.length === 0) {
    shape.parts = [part];
    shape.boxes = [box];
  } else {
    shape.parts.push(part);
    shape.boxes.push(box);
  }
  return true;
}

/** As `readShape`, with one argument. */
export function readList(list: GeoInput): Shape {
  return readShape(list);
}

/** Surveys parts that are already checked. */
export function shapeOf(parts: Part[], dimension: number): Shape {
  const boxes = new Array<Box>(parts.length);
  const box = noBox();
  let hasZm = false;
  let positionCount = 0;
  for (let i = 0; i < parts.length; i++) {
    const own = noBox();
    for (const path of parts[i].paths) {
      if (surveyPath(path, own) > 2) hasZm = true;
      positionCount += path.length;
    }
    boxes[i] = own;
    growBox(box, own);
  }
  return { parts, boxes, box, dimension, hasZm, positionCount, isWound: false };
}

/** A shape of polygons that are already checked. */
export function polygonsShape(polygons: Position[][][], measured: boolean): Shape {
  return shapeOf(
    polygons.map((paths): Part => ({ dimension: 2, paths, measured })),
    2,
  );
}
