import { polygonArea } from "../area.js";
import type { Box } from "../types.js";
import { BoxIndex } from "./box-index.js";
import { boxesMeet, growBox, noBox } from "./boxes.js";
import { type Operand } from "./edge.js";
import type { Linework } from "./linework.js";
import { addLine, addPoint, addRingEdges } from "./pack-path.js";
import { addPolygon, addShellVertices, dissolveTail } from "./pack-polygon.js";
import type { Shape } from "./shape.js";

/** Polygons are never dissolved ahead in groups smaller than this. */
const SMALLEST_GROUP = 12;
/** A group is dissolved ahead once its polygons cover its box this many times over. A coverage never does. */
const CROWDED = 2;

/**
 * Adds a shape as one operand, with its polygons repaired. The operand is where its winding number is not zero.
 *
 * @param window - Where given, the operand is right only within this box, and stays within the shape's own box.
 */
export function pack(linework: Linework, shape: Shape, operand: Operand, window?: Box): void {
  const { parts, boxes } = shape;
  const polygons: number[] = [];
  let largest = -1;
  for (let i = 0; i < parts.length; i++) {
    if (window && !boxesMeet(boxes[i], window)) continue;
    const { dimension, paths, measured } = parts[i];
    if (dimension === 0) addPoint(linework, paths[0], measured, operand);
    else if (dimension === 1) addLine(linework, paths[0], measured, operand, window);
    else if (paths.length > 1) polygons.push(i);
    else if (largest < 0) largest = i;
    else if (paths[0].length <= parts[largest].paths[0].length) polygons.push(i);
    else {
      polygons.push(largest);
      largest = i;
    }
  }

  if (polygons.length < 2 * SMALLEST_GROUP)
    for (const i of polygons) addPolygon(linework, parts[i], boxes[i], operand, window);
  else addByNeighbourhood(linework, shape, polygons, operand, window);

  // One ring can go without repair: it outweighs all the rest, so they cannot cancel it whichever way it winds.
  if (largest >= 0) {
    const weight = polygons.length === 0 ? 1 : linework.vertexCount + 1;
    addRingEdges(linework, addShellVertices(linework, parts[largest], boxes[largest], window), operand, weight);
  }
}

/** Adds many polygons. Crowds of them are dissolved on the way, since n that overlap can cross n² times. */
function addByNeighbourhood(
  linework: Linework,
  shape: Shape,
  polygons: number[],
  operand: Operand,
  window?: Box,
): void {
  const { parts, boxes } = shape;
  const flatBoxes = new Float64Array(4 * polygons.length);
  for (let i = 0; i < flatBoxes.length; i++) flatBoxes[i] = boxes[polygons[i >> 2]][i & 3];
  const { order } = new BoxIndex(flatBoxes);

  /** Returns the area added, with overlaps counted again, and grows `outerBox` round it. */
  const addGroup = (start: number, end: number, outerBox: Box): number => {
    const { vertexCount, edgeEnd } = linework;
    const box = noBox();
    let area = 0;
    if (end - start >= 2 * SMALLEST_GROUP) {
      const middle = (start + end) >> 1;
      area = addGroup(start, middle, box) + addGroup(middle, end, box);
    } else {
      for (let i = start; i < end; i++) {
        const polygon = polygons[order[i]];
        addPolygon(linework, parts[polygon], boxes[polygon], operand, window);
        growBox(box, boxes[polygon]);
        area += polygonArea(parts[polygon].paths);
      }
    }
    growBox(outerBox, box);

    const boxArea = (box[2] - box[0]) * (box[3] - box[1]);
    if (!(area > CROWDED * boxArea) || end - start === polygons.length) return area;
    dissolveTail(linework, vertexCount, edgeEnd, operand);
    return boxArea / 2;
  };
  addGroup(0, polygons.length, noBox());
}
