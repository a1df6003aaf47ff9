import { checkArgument } from "@geo/core/kernel";
import { checkVec3, checkVec4 } from "./check.js";
import { put2, put3, put4 } from "./output.js";
import type { Numbers, Out } from "./types.js";

function putWithRest<T extends Out>(x: number, y: number, position: Numbers, out: T | undefined): T {
  checkArgument(position.length <= 4, "position", "two to four numbers", position);
  if (position.length === 3) {
    checkVec3("position", position);
    return put3(x, y, position[2], out);
  }
  checkVec4("position", position);
  return put4(x, y, position[2], position[3], out);
}

/** Hands over a position with a new x and y, and its own Z and M. */
export function putPosition<T extends Out>(x: number, y: number, position: Numbers, out: T | undefined): T {
  return position.length === 2 ? put2(x, y, out) : putWithRest(x, y, position, out);
}
