import { type Box, locate, type Position } from "@geo/core";
import { boxCovers, boxesMeet, boxOf, commonBox, segmentsMeet } from "@geo/core/kernel";

/** The box filter. A box may reach beyond ±180°, as those of `sphericalPadBox` do. */
export class Window {
  private readonly boxes: Box[];

  constructor([west, south, east, north]: Readonly<Box>) {
    // An infinite side is an open one, and does not come round the world.
    const isOpen = !Number.isFinite(east - west);
    const turns = west > east || south > north ? [] : isOpen ? [0] : [-360, 0, 360];
    this.boxes = turns
      .map((turn): Box => [west + turn, south, east + turn, north])
      .filter((box) => box[0] <= 180 && box[2] >= -180);
  }

  /** Tells whether the box round some paths touches the window. */
  isNear(paths: Position[][]): boolean {
    const extent = boxOf(paths.length === 1 ? paths[0] : paths.flat());
    return this.boxes.some((box) => boxesMeet(box, extent));
  }

  /** Tells whether a line, or a point as a path of one position, touches the window. Exact. */
  meetsPath(path: Position[]): boolean {
    const extent = boxOf(path);
    return this.boxes.some(
      (box) => boxesMeet(box, extent) && (boxCovers(box, extent) || reaches(path, commonBox(box, extent))),
    );
  }

  meetsPolygon(rings: Position[][]): boolean {
    if (rings.some((ring) => this.meetsPath(ring))) return true;
    // Clear of every ring, a box is wholly inside or wholly outside.
    const extent = boxOf(rings[0]);
    return this.boxes.some(
      (box) =>
        boxCovers(extent, box) && locate([box[0], box[1]], { type: "Polygon", coordinates: rings }) === "interior",
    );
  }
}

function reaches(path: Position[], [west, south, east, north]: Box): boolean {
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  return path.some(([x, y], i) => {
    if (x >= west && x <= east && y >= south && y <= north) return true;
    // A segment that passes through a box crosses one of its diagonals.
    const crosses = (corner: number): boolean =>
      segmentsMeet(path[i - 1], path[i], corners[corner], corners[corner + 2]);
    return i > 0 && (crosses(0) || crosses(1));
  });
}
