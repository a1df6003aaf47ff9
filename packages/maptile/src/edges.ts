import type { Position } from "@geo/core";
import type { Part } from "@geo/core/kernel";
import { gridX, gridY, ownedX, wrappedX } from "./grid.js";

/** A ring, and its state as a scan passes from west to east. */
export interface Ring {
  winding: number;
  isHole: boolean;
  /** How many of the polygon's shells (0 or 1) and holes the scan is in. */
  polygon: { shells: number; holes: number };
}

/** A segment in units of tiles, north end first. */
export interface Edge {
  northX: number;
  northY: number;
  southX: number;
  southY: number;
  /** 1 where the path runs south, else -1. */
  direction: number;
  /** Undefined for a line or point. */
  ring: Ring | undefined;
  /** Where it enters the row being scanned. */
  x: number;
}

/** The edges of all parts on a map `count` tiles wide, from north to south. */
export function edgesOf(parts: Part[], count: number): Edge[] {
  const edges: Edge[] = [];
  for (const { dimension, paths } of parts) {
    const polygon = { shells: 0, holes: 0 };
    paths.forEach((path, index) => {
      if (path.length === 0) return;
      if (dimension === 0) addPoint(edges, path[0], count);
      else if (dimension === 1 || isFlat(path)) addPath(edges, path, count, undefined);
      else addPath(edges, path, count, { winding: 0, isHole: index > 0, polygon });
    });
  }
  return edges.sort((a, b) => a.northY - b.northY);
}

/** A ring on one meridian or parallel may lie along a border and so enter no tile. It counts as a line. */
function isFlat(ring: Position[]): boolean {
  return ring.every((position) => position[0] === ring[0][0]) || ring.every((position) => position[1] === ring[0][1]);
}

function edgeOf(ax: number, ay: number, bx: number, by: number, ring: Ring | undefined): Edge {
  return ay < by
    ? { northX: ax, northY: ay, southX: bx, southY: by, direction: 1, ring, x: ax }
    : { northX: bx, northY: by, southX: ax, southY: ay, direction: -1, ring, x: bx };
}

function addPoint(edges: Edge[], [lon, lat]: Position, count: number): void {
  const x = wrappedX(lon, count);
  const y = gridY(lat, count);
  edges.push(edgeOf(x, y, x, y, undefined));
}

/** Most segments stay inside a row. A run of those reaches the same tiles as one level edge, which stands for them. */
function addPath(edges: Edge[], path: Position[], count: number, ring: Ring | undefined): void {
  const toX = ring ? gridX : ownedX;
  let x = toX(path[0][0], count);
  let y = gridY(path[0][1], count);
  let west = x;
  let east = x;
  for (let i = 1; i < path.length + (ring ? 1 : 0); i++) {
    const position = path[i < path.length ? i : 0];
    const nextX = toX(position[0], count);
    const nextY = gridY(position[1], count);
    const row = Math.floor(y);
    if (y > row && nextY > row && nextY < row + 1) {
      west = Math.min(west, nextX);
      east = Math.max(east, nextX);
    } else {
      if (west < east) edges.push(edgeOf(west, y, east, y, ring));
      edges.push(edgeOf(x, y, nextX, nextY, ring));
      west = east = nextX;
    }
    x = nextX;
    y = nextY;
  }
  edges.push(edgeOf(west, y, east, y, ring));
}
