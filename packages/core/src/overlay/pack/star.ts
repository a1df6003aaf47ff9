// Most small real rings can be seen whole from the middle of their box. That takes one pass to prove, and no linework.
import { ABSOLUTE_ERROR } from "../../exact/orient-error.js";
import type { Box, Position } from "../../model/types.js";

/** 2⁻⁴⁰: far above the error of the determinant, so that GEOS too sees each turn as we do. */
const MARGIN = 9.094947017729282e-13;

/**
 * A closed shell as a sweep would give it, if it goes once round the middle of its box and never turns back. Each
 * edge then has a wedge of the plane to itself, so the ring is simple.
 */
export function copyStar(ring: Position[], box: Readonly<Box>): Position[] | undefined {
  const count = ring.length - 1;
  if (ring[0][0] !== ring[count][0] || ring[0][1] !== ring[count][1]) return undefined;
  const x = box[0] / 2 + box[2] / 2;
  const y = box[1] / 2 + box[3] / 2;
  const least = MARGIN * (box[2] - box[0]) * (box[3] - box[1]) + ABSOLUTE_ERROR;

  let turns = 0;
  let laps = 0;
  let first = 0;
  let fromX = ring[0][0] - x;
  let fromY = ring[0][1] - y;
  for (let i = 1; i <= count; i++) {
    const position = ring[i];
    const toX = position[0] - x;
    const toY = position[1] - y;
    const turn = fromX * toY - fromY * toX;
    turns += turn > least ? 1 : turn < -least ? -1 : 0;
    if (turns !== i && turns !== -i) return undefined;
    if (fromY < 0 && toY >= 0) laps++;
    if (position[0] === box[0] && (ring[first][0] !== box[0] || position[1] < ring[first][1])) first = i;
    fromX = toX;
    fromY = toY;
  }
  if (laps !== 1) return undefined;

  const copy = new Array<Position>(count + 1);
  const step = turns > 0 ? 1 : count - 1;
  for (let i = 0, at = first; i <= count; i++) {
    copy[i] = [ring[at][0], ring[at][1]];
    at += at + step < count ? step : step - count;
  }
  return copy;
}
