import type { Position } from "@geo/core";
import { closeRing } from "@geo/core/kernel";
import type { InputFile } from "./input-file.js";

const TRIANGLE_STRIP = 0;
const TRIANGLE_FAN = 1;
const OUTER_RING = 2;
const INNER_RING = 3;
const FIRST_RING = 4;
const RING = 5;

/**
 * The faces of a MultiPatch, whose parts have their types at `types`. Walls have no area seen from above, so the types
 * tell the holes, and each face keeps the winding that tells its front.
 */
export function patchFaces(shp: InputFile, paths: Position[][], types: number): Position[][][] {
  const faces: Position[][][] = [];
  // The type of the part that began the last face.
  let opener: number | undefined;
  paths.forEach((path, index) => {
    const type = shp.view.getUint32(types + 4 * index, true);
    if (type > RING) shp.fail("INVALID_SYNTAX", `Unknown MultiPatch part type ${type}`, types + 4 * index);
    if (path.length === 0) return;

    const isHole =
      type === INNER_RING ? opener !== undefined && opener >= OUTER_RING : type === RING && opener === FIRST_RING;
    if (isHole) {
      faces[faces.length - 1].push(closeRing(path));
      return;
    }
    opener = type;
    if (type !== TRIANGLE_STRIP && type !== TRIANGLE_FAN) {
      faces.push([closeRing(path)]);
      return;
    }
    for (let i = 2; i < path.length; i++) {
      // Every second triangle of a strip is turned, so that all face one way.
      const [a, b] = type === TRIANGLE_FAN ? [0, i - 1] : i % 2 === 0 ? [i - 2, i - 1] : [i - 1, i - 2];
      faces.push([[a, b, i, a].map((corner) => path[corner].slice())]);
    }
  });
  return faces;
}
