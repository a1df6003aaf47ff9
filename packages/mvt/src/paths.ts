import { isPosition, type Position } from "@geo/core";
import { withRoom } from "@geo/core/kernel";

/** Within this, the step between any two vertices fits the format's 32 bits. */
const MAX_ORDINATE = 0x3fffffff;

/** The points, lines or rings of one feature, rounded to whole units. A ring has no closing vertex. */
export class Paths {
  xy = new Int32Array(16);
  /** How many vertices there are. */
  count = 0;
  /** The vertex after each line or ring. */
  readonly ends: number[] = [];
  /** Whether each ring is a hole in the shell before it. */
  readonly holes: boolean[] = [];
  /** The first vertex of the path being added. */
  private start = 0;

  clear(): this {
    this.count = this.start = 0;
    // Popping keeps the arrays' memory, which setting their length does not.
    while (this.ends.pop()) this.holes.pop();
    return this;
  }

  /** Adds to the current path, unless the vertex rounds to the one before. */
  addVertex(x: number, y: number): void {
    const at = 2 * this.count;
    if (at === this.xy.length) this.xy = withRoom(this.xy, at + 2);
    const { xy } = this;
    // Math.round, which is several times slower, gives the same but for the double just below a half.
    xy[at] = Math.floor(x + 0.5);
    xy[at + 1] = Math.floor(y + 0.5);
    if (this.count === this.start || xy[at] !== xy[at - 2] || xy[at + 1] !== xy[at - 1]) this.count++;
  }

  /** As `addVertex` for each position. Tells whether they are all positions, and within range. */
  addPositions(path: Position[]): boolean {
    if (!Array.isArray(path)) return false;
    const xy = (this.xy = withRoom(this.xy, 2 * (this.count + path.length)));
    let at = 2 * this.count;
    for (let i = 0; i < path.length; i++) {
      const position = path[i];
      if (!Array.isArray(position) || (position.length !== 2 && !isPosition(position))) return false;
      let x = position[0];
      let y = position[1];
      if (typeof x !== "number" || typeof y !== "number") return false;
      if (!(Math.abs(x) <= MAX_ORDINATE && Math.abs(y) <= MAX_ORDINATE)) return false;
      x = Math.floor(x + 0.5) | 0;
      y = Math.floor(y + 0.5) | 0;
      if (i > 0 && x === xy[at - 2] && y === xy[at - 1]) continue;
      xy[at++] = x;
      xy[at++] = y;
    }
    this.count = at >> 1;
    return true;
  }

  /** Keeps the current path's one vertex as a point. */
  endPoint(): void {
    this.start = this.count;
  }

  /** Ends the current path as a line, or drops it if it has no length. */
  endLine(): void {
    this.end(this.count - this.start > 1, false);
  }

  /** Ends the current path as a ring, and tells whether it has enough vertices to stay. */
  endRing(isHole: boolean, leastCount = 3): boolean {
    const { xy, start } = this;
    const last = 2 * this.count - 2;
    if (this.count > start && xy[last] === xy[2 * start] && xy[last + 1] === xy[2 * start + 1]) this.count--;
    return this.end(this.count - start >= leastCount, isHole);
  }

  /**
   * Ends the current path as a ring that winds as the format asks, or drops it if it has no area.
   *
   * @param mayBeTwisted - Keeps a ring without area unless it is a triangle, since the loops of a bow tie cancel.
   */
  endWoundRing(isHole: boolean, mayBeTwisted = false): boolean {
    const area = this.area(this.start, this.count);
    if (area === 0 && !mayBeTwisted) return this.end(false, isHole);
    const isKept = this.endRing(isHole, area === 0 ? 4 : 3);
    if (isKept && area < 0 !== isHole) this.reverseLastRing();
    return isKept;
  }

  /** Adds a copy of a ring of other paths. */
  addRing(source: Paths, ring: number): void {
    const start = source.startOf(ring);
    const length = 2 * source.ends[ring] - start;
    const from = source.xy;
    const xy = (this.xy = withRoom(this.xy, 2 * this.count + length));
    for (let i = 0, at = 2 * this.count; i < length; i++) xy[at + i] = from[start + i];
    this.count += length >> 1;
    this.end(true, source.holes[ring]);
  }

  /** Makes a ring start at the vertex at an offset. */
  turnRing(ring: number, newStart: number): void {
    const start = this.startOf(ring);
    const end = 2 * this.ends[ring];
    const spare = 2 * this.count;
    const headLength = newStart - start;
    const xy = (this.xy = withRoom(this.xy, spare + headLength));
    for (let i = 0; i < headLength; i++) xy[spare + i] = xy[start + i];
    for (let at = newStart; at < end; at++) xy[at - headLength] = xy[at];
    for (let i = 0; i < headLength; i++) xy[end - headLength + i] = xy[spare + i];
  }

  /** The offset in `xy` at which a line or ring starts. */
  startOf(path: number): number {
    return path > 0 ? 2 * this.ends[path - 1] : 0;
  }

  /** Twice the signed area of a ring. */
  areaOf(ring: number): number {
    return this.area(this.startOf(ring) >> 1, this.ends[ring]);
  }

  /** Turns the last ring round, keeping its first vertex. */
  private reverseLastRing(): void {
    const { xy, ends } = this;
    for (let i = 2 * (ends.at(-2) ?? 0) + 2, j = 2 * this.count - 2; i < j; i += 2, j -= 2) {
      for (let axis = 0; axis < 2; axis++) {
        const value = xy[i + axis];
        xy[i + axis] = xy[j + axis];
        xy[j + axis] = value;
      }
    }
  }

  /** Twice the signed area of the vertices [start, end). A shell's is positive. */
  area(start: number, end: number): number {
    const { xy } = this;
    let sum = 0;
    for (let at = 2 * start + 4; at < 2 * end; at += 2) {
      const x = xy[2 * start];
      const y = xy[2 * start + 1];
      sum += (xy[at - 2] - x) * (xy[at + 1] - y) - (xy[at] - x) * (xy[at - 1] - y);
    }
    return sum;
  }

  private end(isKept: boolean, isHole: boolean): boolean {
    if (isKept) {
      this.ends.push((this.start = this.count));
      this.holes.push(isHole);
    } else {
      this.count = this.start;
    }
    return isKept;
  }
}
