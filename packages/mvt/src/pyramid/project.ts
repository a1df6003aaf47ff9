// From features to figures on the map.
import type { Position } from "@geo/core";
import { mapX, mapY, type Part, samePlace, withRoom } from "@geo/core/kernel";
import { checkOnEarth } from "../parts-to-draw.js";
import { frameOf } from "./clip.js";
import { boxOfPath, type Figure, type Origin, type Path, type PathMemory } from "./figure.js";

/** The largest double below 1, so that the map's south edge lies in the last row. */
const LAST = 1 - Number.EPSILON / 2;

let scratch: Float64Array | undefined;

/** The figures of a feature: one for its polygons, one for its lines, and one for each point. The first has the home. */
export function project(
  parts: readonly Part[],
  shared: Pick<Origin, "layer" | "order" | "rank" | "packedAttributes">,
  place: () => string,
  memory: PathMemory,
): Figure[] {
  const { layer, order, rank, packedAttributes } = shared;
  const figures: Figure[] = [];
  for (const { dimension, paths } of parts) {
    if (dimension === 0 || figures.at(-1)?.origin.dimension !== dimension) {
      const origin = { layer, order, dimension, rank, homeX: -1, homeY: -1, packedAttributes, attributes: undefined };
      figures.push({ origin, paths: [], grid: 0 });
    }
    paths.forEach((path, i) =>
      figures[figures.length - 1].paths.push(projectPath(path, dimension, i > 0, place, memory)),
    );
  }
  const [{ origin, paths }] = figures;
  const { xy } = paths.reduce((most, path) => (!path.isHole && path.xy.length > most.xy.length ? path : most));
  origin.homeX = Math.min(xy[0] - Math.floor(xy[0]), LAST);
  origin.homeY = Math.min(xy[1], LAST);
  return figures;
}

function projectPath(
  path: Position[],
  dimension: number,
  isHole: boolean,
  place: () => string,
  memory: PathMemory,
): Path {
  const isClosed = dimension === 2 && path.length > 1 && samePlace(path[0], path[path.length - 1]);
  const count = path.length - Number(isClosed);
  const xy = (scratch = withRoom(scratch ?? new Float64Array(0), 2 * count));
  for (let i = 0; i < count; i++) {
    const position = path[i];
    checkOnEarth(position, place);
    xy[2 * i] = mapX(position[0]);
    xy[2 * i + 1] = mapY(position[1]);
  }
  return memory.newPath(xy, 2 * count, isHole);
}

/** A figure on every lap round the world on which it reaches the map or its buffer. */
export function wrapRound(figure: Figure): Figure[] {
  const [west, , east] = frameOf({ z: 0, x: 0, y: 0 });
  const { origin, paths } = figure;
  const wrapped: Path[] = [];
  for (let shell = 0, end = 1; shell < paths.length; shell = end++) {
    while (paths[end]?.isHole) end++;
    const box = boxOfPath(paths[shell]);
    for (let lap = Math.ceil(west - box[2]); box[0] + lap <= east; lap++) {
      for (const path of paths.slice(shell, end)) wrapped.push(lap === 0 ? path : moved(path, lap));
    }
  }
  if (origin.dimension > 0) return [{ origin, paths: wrapped, grid: 0 }];
  // Of a point's copies, the one on the map has the home.
  return wrapped.map((path) => {
    const isOnMap = wrapped.length === 1 || Math.floor(path.xy[0]) === 0;
    return { origin: isOnMap ? origin : { ...origin, homeX: -1 }, paths: [path], grid: 0 };
  });
}

function moved({ xy, isHole }: Path, laps: number): Path {
  return { xy: xy.map((value, at) => (at % 2 ? value : value + laps)), isHole, box: undefined };
}
