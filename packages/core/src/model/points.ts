import { checkPosition } from "./check.js";
import { bareGeometry, lonePosition } from "./input.js";
import { membersOf } from "./features.js";
import type { GeoInput, GeoJson, Position } from "./types.js";
import { eachLeaf, isList, isPosition, refuse } from "./walk.js";

/** What a function takes for scattered points: GeoJSON that holds only points, or a list of such or of positions. */
export type PointsInput = GeoInput | Iterable<Position | GeoJson>;

/**
 * Checks scattered points, and visits each position in order, with the member of the input that holds it. An empty
 * point, and a member with no point at all, is visited with `[]`, so that results can stay in step with the input.
 */
export function eachPoint(
  input: PointsInput,
  visit: (position: Position, member: Position | GeoJson, index: number, measured: boolean) => void,
): void {
  const prefix = isList(input as GeoInput) ? "$" : (input as GeoJson)?.type === "FeatureCollection" ? "$.features" : "";
  const members: readonly (Position | GeoJson)[] = membersOf(input as GeoInput);
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    const position = Array.isArray(member) ? isPosition(member) && member : lonePosition(member);
    if (position) {
      visit(position, member, index, position !== member && bareGeometry(member)?.layout === "XYM");
      continue;
    }
    const path = prefix ? `${prefix}[${index}]` : "$";
    if (Array.isArray(member)) checkPosition(member, path);
    let count = 0;
    eachLeaf(
      member as GeoJson,
      (leaf) => {
        if (leaf.type !== "Point" && leaf.type !== "MultiPoint") {
          refuse("INVALID_GEOMETRY", `points but found a ${leaf.type}`, path);
        }
        for (const position of leaf.type === "Point" ? [leaf.coordinates] : leaf.coordinates) {
          visit(position, member, index, leaf.layout === "XYM");
          count++;
        }
      },
      path,
    );
    if (count === 0 && prefix) visit([], member, index, false);
  }
}
