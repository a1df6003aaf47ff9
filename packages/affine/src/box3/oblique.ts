// An oblique projection draws x and y as they are, and shifts them in proportion to z. It is given as that shift for
// one unit of z: [0, 0] looks straight along z, and [0, 1] draws z as more y.
import { type Box, boxUnion, emptyBox } from "@geo/core";
import { checkFinite, finiteResult } from "@geo/core/kernel";
import { checkVec2, checkVec3 } from "../check.js";
import { put2, put3 } from "../output.js";
import { cosine, sine } from "../scalar.js";
import type { Numbers, Out, Vec2, Vec3 } from "../types.js";
import { type Box3, isEmpty } from "./box.js";

/** The projection that draws +z at an angle, `depthScale` times as long: 1 for cavalier, 0.5 for cabinet drawings. */
export function oblique(angle: number, depthScale = 1): Vec2 {
  checkFinite("angle", angle);
  checkFinite("depthScale", depthScale);
  return [depthScale * cosine(angle) + 0, depthScale * sine(angle) + 0];
}

/** Where a position is drawn. `projection` is the shift `[x, y]` for one unit of z, as `oblique` gives it. */
export function project<T extends Out = Vec2>(position: Numbers, projection: Numbers, out?: T): NoInfer<T> {
  checkVec3("position", position);
  checkVec2("projection", projection);
  return put2(position[0] + position[2] * projection[0], position[1] + position[2] * projection[1], out);
}

/** The position at depth `z` that is drawn at a place. */
export function unproject<T extends Out = Vec3>(place: Numbers, z: number, projection: Numbers, out?: T): NoInfer<T> {
  checkVec2("place", place);
  checkFinite("z", z);
  checkVec2("projection", projection);
  return put3(place[0] - z * projection[0], place[1] - z * projection[1], z, out);
}

function face(box: Readonly<Box3>, side: 2 | 5, projection: Numbers): Box {
  checkVec2("projection", projection);
  if (isEmpty(box)) return emptyBox();
  return [box[0], box[1], box[3], box[4]].map((value, i) => finiteResult(value + box[side] * projection[i % 2])) as Box;
}

/** The 2D box where the face at `maxZ` is drawn, since z points at the viewer. It is empty if the box is. */
export function frontRect(box: Readonly<Box3>, projection: Numbers): Box {
  return face(box, 5, projection);
}

/** The 2D box where the face at `minZ` is drawn. It is empty if the box is. */
export function backRect(box: Readonly<Box3>, projection: Numbers): Box {
  return face(box, 2, projection);
}

/** The 2D box round the whole drawing of a box. It is empty if the box is. */
export function boundingRect(box: Readonly<Box3>, projection: Numbers): Box {
  return boxUnion(frontRect(box, projection), backRect(box, projection));
}
