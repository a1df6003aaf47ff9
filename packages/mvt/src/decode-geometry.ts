import type { Position } from "@geo/core";
import { closeRing, lineal, newPosition, polygonal, puntal, ringArea } from "@geo/core/kernel";
import { CLOSE_PATH, LINE, LINE_TO, MOVE_TO, POINT } from "./format.js";
import type { TileFeature } from "./layer.js";
import type { Reader } from "./reader.js";

/** Reads the commands of a point, line or polygon. */
export function decodeGeometry(reader: Reader, type: number, version: number): TileFeature["geometry"] {
  const end = reader.fieldEnd();
  const paths: Position[][] = [];
  // Paths are gathered in one array and copied out, since one that has grown holds memory to spare.
  const path = reader.positions;
  let length = 0;
  let x = 0;
  let y = 0;
  while (reader.continues(end)) {
    const command = reader.varint();
    const kind = command & 7;
    let count = command >>> 3;
    if (kind === MOVE_TO && (type === POINT || count === 1)) {
      // The format's own fixtures count a tile as valid that claims more points than it holds.
      if (type !== POINT && length > 0) paths.push(path.slice(0, length));
      if (type !== POINT) length = 0;
    } else if (length > 0 && type !== POINT && kind === CLOSE_PATH && (count === 1 || version < 2)) {
      if (count > 0) path[length++] = newPosition(path[0][0], path[0][1]);
      continue;
    } else if (length === 0 || type === POINT || kind !== LINE_TO) {
      reader.fail("a geometry command out of place");
    }

    for (; count > 0 && reader.at < end; count--) {
      const dx = reader.varint();
      const dy = reader.varint();
      x += (dx >>> 1) ^ -(dx & 1);
      y += (dy >>> 1) ^ -(dy & 1);
      // A literal: where decoded tiles are kept, V8 learns to make these in its old space, and need not copy them there.
      path[length++] = [x, y];
    }
    if (count > 0 && type !== POINT) reader.fail("a geometry command short of positions");
  }
  if (type === POINT) return puntal(path.slice(0, length));
  if (length > 0) paths.push(path.slice(0, length));
  return type === LINE ? lineal(paths) : polygonal(groupRings(paths));
}

/** A ring that winds as the first does is a shell. Version 1 lets that be either way. */
function groupRings(rings: Position[][]): Position[][][] {
  if (rings.length === 1) return [[closeRing(rings[0])]];
  const polygons: Position[][][] = [];
  let shellSign = 0;
  for (const ring of rings.map(closeRing)) {
    const sign = Math.sign(ringArea(ring));
    if (sign === 0) continue;
    if (sign === (shellSign ||= sign)) polygons.push([ring]);
    else polygons[polygons.length - 1].push(ring);
  }
  return polygons;
}
