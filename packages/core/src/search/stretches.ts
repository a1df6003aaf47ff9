// Paths cut into short stretches with boxes. Edge i leads from position i to the next, or from the last to the first.
import { ABSOLUTE_ERROR } from "../exact/orient-error.js";
import { rayCrossing } from "../exact/segments.js";
import type { Position } from "../model/types.js";
import { END_Y, MAX_X, MAX_Y, MIN_X, MIN_Y, PATH, START, START_Y, STRETCH_SIZE } from "./stretch.js";

/** The edges in a stretch. The last of a path may have fewer. */
const EDGES = 16;

export class Stretches {
  readonly count: number;
  readonly records: Float64Array;
  /** The lower left corner of each box. */
  readonly corners: Float64Array;
  /** The sum of the boxes' heights. */
  height = 0;

  /**
   * @param edgeCounts - Of each path. With as many edges as positions, it is closed.
   * @param gap - Far above the rounding error of the coordinates, whose products must not overflow.
   */
  constructor(
    private readonly paths: readonly Position[][],
    private readonly edgeCounts: readonly number[],
    private readonly gap: number,
  ) {
    this.count = edgeCounts.reduce((sum, count) => sum + Math.ceil(count / EDGES), 0);
    this.records = new Float64Array(STRETCH_SIZE * this.count);
    this.corners = new Float64Array(2 * this.count);
    for (let path = 0, stretch = 0; path < paths.length; path++) {
      for (let start = 0; start < edgeCounts[path]; start += EDGES) this.survey(stretch++, path, start);
    }
  }

  /** True only if two stretches keep the gap everywhere. */
  areApart(p: number, q: number): boolean {
    const { records, gap } = this;
    const path = this.pathOf(p);
    const other = this.pathOf(q);
    const otherStart = records[q + START] | 0;
    const otherEnd = this.endOf(q);
    for (let i = records[p + START] | 0, end = this.endOf(p); i < end; i++) {
      const a = path[i];
      const b = vertexOf(path, i + 1);
      const minX = Math.min(a[0], b[0]) - gap;
      const minY = Math.min(a[1], b[1]) - gap;
      const maxX = Math.max(a[0], b[0]) + gap;
      const maxY = Math.max(a[1], b[1]) + gap;
      if (minX > records[q + MAX_X] || maxX < records[q + MIN_X]) continue;
      if (minY > records[q + MAX_Y] || maxY < records[q + MIN_Y]) continue;
      for (let j = otherStart; j < otherEnd; j++) {
        const c = other[j];
        const d = vertexOf(other, j + 1);
        if ((c[0] < minX && d[0] < minX) || (c[0] > maxX && d[0] > maxX)) continue;
        if ((c[1] < minY && d[1] < minY) || (c[1] > maxY && d[1] > maxY)) continue;
        if (!this.areBeside(a, b, c, d) && !this.areBeside(c, d, a, b)) return false;
      }
    }
    return true;
  }

  /** What a stretch adds to its path's winding number, by a ray to the right. */
  crossings(stretch: number, position: Position): number {
    const path = this.pathOf(stretch);
    let winding = 0;
    for (let i = this.records[stretch + START] | 0, end = this.endOf(stretch); i < end; i++) {
      winding += rayCrossing(path[i], vertexOf(path, i + 1), position);
    }
    return winding;
  }

  firstOf(stretch: number): Position {
    return this.pathOf(stretch)[this.records[stretch + START] | 0];
  }

  lastOf(stretch: number): Position {
    return vertexOf(this.pathOf(stretch), this.endOf(stretch));
  }

  leftmostOf(stretch: number): Position {
    const path = this.pathOf(stretch);
    let index = this.records[stretch + START] | 0;
    while (vertexOf(path, index)[0] !== this.records[stretch + MIN_X]) index++;
    return vertexOf(path, index);
  }

  private pathOf(stretch: number): Position[] {
    return this.paths[this.records[stretch + PATH] | 0];
  }

  private endOf(stretch: number): number {
    return Math.min((this.records[stretch + START] | 0) + EDGES, this.edgeCounts[this.records[stretch + PATH] | 0]);
  }

  private survey(number: number, item: number, start: number): void {
    const { records, corners, gap } = this;
    const path = this.paths[item];
    const end = Math.min(start + EDGES, this.edgeCounts[item]);
    const last = vertexOf(path, end);
    let minX = last[0];
    let minY = last[1];
    let maxX = minX;
    let maxY = minY;
    for (let i = start; i < end; i++) {
      const x = path[i][0];
      const y = path[i][1];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    const stretch = STRETCH_SIZE * number;
    records[stretch + MIN_X] = corners[2 * number] = minX;
    records[stretch + MIN_Y] = corners[2 * number + 1] = minY;
    records[stretch + MAX_X] = maxX + gap;
    records[stretch + MAX_Y] = maxY + gap;
    records[stretch + PATH] = item;
    records[stretch + START] = start;
    records[stretch + START_Y] = path[start][1];
    records[stretch + END_Y] = last[1];
    this.height += maxY + gap - minY;
  }

  /** Whether c and d are both well to one side of the line through a and b. */
  private areBeside(a: Position, b: Position, c: Position, d: Position): boolean {
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    const least = this.gap * (Math.abs(dx) + Math.abs(dy)) + ABSOLUTE_ERROR;
    const first = dx * (c[1] - a[1]) - dy * (c[0] - a[0]);
    const second = dx * (d[1] - a[1]) - dy * (d[0] - a[0]);
    return Math.min(first, second) > least || Math.max(first, second) < -least;
  }
}

function vertexOf(path: Position[], index: number): Position {
  return path[index < path.length ? index : 0];
}
