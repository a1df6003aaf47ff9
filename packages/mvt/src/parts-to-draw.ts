import { boxCorners, type Feature, type Geometry, type Position } from "@geo/core";
import {
  boxOf,
  checkLonLat,
  closeRing,
  findHeldVertex,
  indexOfBoxes,
  mapY,
  type Part,
  rayCrossing,
  ringWinding,
  segmentsMeet,
} from "@geo/core/kernel";
import { featureParts } from "./feature-parts.js";

/**
 * The parts of a feature in longitude and latitude: polygons, then lines, then points. Every hole reaches its shell, so
 * a tile that sees only some of the rings can take each hole from the shell before it.
 */
export function partsToDraw(feature: Feature<Geometry | null, unknown>, place: () => string): Part[] {
  return featureParts(feature, place)
    .flatMap((part) => (part.paths.length > 1 ? withoutStrayHoles(part.paths, place).map(toPart) : part))
    .sort((a, b) => b.dimension - a.dimension);
}

/** Refuses a position that is no longitude and latitude. It is cheap enough for every one. */
export function checkOnEarth(position: Position, place: () => string): void {
  if (Math.abs(position[0]) > 540 || Math.abs(position[1]) > 90) checkLonLat(position, `position of ${place()} at`);
}

function checkPathOnEarth(path: Position[], place: () => string): void {
  for (let i = 0; i < path.length; i++) checkOnEarth(path[i], place);
}

function toPart(paths: Position[][]): Part {
  return { dimension: 2, paths, measured: false };
}

/** A hole that lies apart from its shell is a polygon, as in `makeValid`. */
function withoutStrayHoles(polygon: Position[][], place: () => string): Position[][][] {
  const rings = polygon.filter((ring) => ring.length > 0);
  for (const ring of rings) checkPathOnEarth(ring, place);
  // Atlases give Antarctica as a hole in a flat ring round the pole.
  if (rings.length > 1 && [0, 1].some((edge) => rings[0].every(([, lat]) => mapY(lat) === edge))) rings.shift();
  const outside = toPart([boxCorners([-1e5, -99, 1e5, 99]), rings[0]]);
  const holes = rings.slice(1).map((hole) => toPart([hole]));
  if (holes.length === 0 || !findHeldVertex([outside], holes)) return [rings];
  const strays = ringsApartFrom(closeRing(rings[0]), rings.slice(1));
  return [rings.filter((ring) => !strays.has(ring)), ...Array.from(strays, (ring) => [ring])];
}

/** The rings that share no point with a shell, nor with what it winds round. */
function ringsApartFrom(shell: Position[], rings: Position[][]): Set<Position[]> {
  const edges = indexOfBoxes(shell.slice(1).map((end, i) => boxOf([shell[i], end])));
  const isApart = (ring: Position[]): boolean => {
    const [x, y] = ring[0];
    let winding = 0;
    edges.search(x, y, Infinity, y, (i) => (winding += rayCrossing(shell[i], shell[i + 1], ring[0])));
    const meetsShell = (end: Position, at: number): boolean => {
      const start = ring[(at || ring.length) - 1];
      return edges.some(boxOf([start, end]), (i) => segmentsMeet(shell[i], shell[i + 1], start, end));
    };
    return winding === 0 && ringWinding(ring, shell[0]) === 0 && !ring.some(meetsShell);
  };
  return new Set(rings.filter(isApart));
}
