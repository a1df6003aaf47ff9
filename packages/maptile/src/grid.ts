// Places in units of tiles. Rounding never moves one across a border, so everything here agrees with `tileBox`.
import { mapLat, mapLon, mapX, mapY, wrapDegrees } from "@geo/core/kernel";

/** Far above the projection's rounding error at zoom 30. */
const NEAR_BORDER = 1e-3;
/** A step, relative to a border's number, that is sure to leave the border. */
const NUDGE = 2.220446049250313e-16;

/** `side` is negative before the border, zero on it and positive past it. */
function settle(place: number, border: number, side: number): number {
  const nudge = Math.max(1, Math.abs(border)) * NUDGE;
  return side === 0 ? border : side < 0 ? Math.min(place, border - nudge) : Math.max(place, border + nudge);
}

/** The x of a longitude on a map `count` tiles wide. It leaves the map beyond ±180. */
export function gridX(lon: number, count: number): number {
  const x = mapX(lon) * count;
  const border = Math.floor(x + 0.5);
  return Math.abs(x - border) < NEAR_BORDER ? settle(x, border, lon - mapLon(border / count)) : x;
}

/** As `gridX`, but the east edge of the map belongs to the last column. */
export function ownedX(lon: number, count: number): number {
  return lon === 180 ? count * (1 - NUDGE) : gridX(lon, count);
}

/** As `ownedX`, with the longitude taken round the world. */
export function wrappedX(lon: number, count: number): number {
  return ownedX(wrapDegrees(lon), count);
}

/** The y of a latitude. The map's north and south edges, and all beyond, come just inside it. */
export function gridY(lat: number, count: number): number {
  const y = mapY(lat) * count;
  const border = Math.floor(y + 0.5);
  if (Math.abs(y - border) >= NEAR_BORDER) return y;
  return settle(y, border, border === 0 ? 1 : border === count ? -1 : mapLat(border / count) - lat);
}
