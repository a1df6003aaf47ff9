// An island lies within the box of its mainland, so only their edges can show that the two do not meet. The plane is cut
// into level bands, and stretches of edges pass through those from left to right. Each is compared with the few that
// are still at hand in its bands.
import type { Part } from "../model/part.js";
import type { Box, Position } from "../model/types.js";
import { DisjointSets } from "./disjoint-sets.js";
import { PointSorter } from "./sort-points.js";
import { END_Y, MAX_X, MAX_Y, MIN_X, MIN_Y, PATH, START_Y, STRETCH_SIZE } from "./stretch.js";
import { Stretches } from "./stretches.js";

/** The search gives up after this many steps for each position. A step compares two boxes. */
const PATIENCE = 4;
/** So many parts may meet before it counts against the rest. */
const GRACE = 64;
/** The steps that a look at a stretch's edges counts as. */
const CLOSE_LOOK = 8;

/**
 * Groups parts so that those of different groups stay `gap` apart, and none lies in another's polygon.
 *
 * @param box - Holds all the parts.
 * @param gap - Far above the rounding error of the coordinates, whose products must not overflow.
 * @param mostMembers - The search is given up once the groups so far have more parts than this on average.
 * @returns The first member of each part's group. Undefined if the search is given up, or would pass linear time.
 */
export function groupParts(
  parts: Part[],
  box: Readonly<Box>,
  gap: number,
  mostMembers: number,
): Int32Array | undefined {
  return new Grouper(parts, box, gap).run(mostMembers);
}

interface Band {
  /** The stretches that may still reach the next one. */
  atHand: number[];
  /** Where the others cross the band's floor: a ring's number if upwards, else its complement. Opposite ones cancel. */
  passed: number[];
}

class Grouper {
  private readonly groups: DisjointSets;
  private joinCount = 0;
  /** The part that each path belongs to. */
  private readonly owners: number[] = [];
  private readonly stretches: Stretches;
  private readonly bands: (Band | undefined)[];
  private readonly bottom: number;
  private readonly bandsPerUnit: number;
  private steps = 0;
  /** How each ring winds round the position at hand, and the rings for which that may not be 0. */
  private readonly windings: Int32Array;
  private readonly around: number[] = [];

  constructor(
    private readonly parts: Part[],
    box: Readonly<Box>,
    gap: number,
  ) {
    const allPaths: Position[][] = [];
    const edgeCounts: number[] = [];
    parts.forEach(({ dimension, paths }, item) => {
      for (const path of paths) {
        allPaths.push(path);
        // A point is an edge without length.
        edgeCounts.push(dimension === 2 ? path.length : Math.max(1, path.length - 1));
        this.owners.push(item);
        this.steps += PATIENCE * path.length;
      }
    });
    this.groups = new DisjointSets(parts.length);
    this.windings = new Int32Array(this.owners.length);
    const { count, height } = (this.stretches = new Stretches(allPaths, edgeCounts, gap));
    // A band is as high as the average stretch, but there are no more bands than stretches.
    this.bottom = box[1];
    this.bandsPerUnit = count / Math.max(height, box[3] + gap - box[1]);
    this.bands = new Array<Band>(this.bandOf(box[3] + gap) + 1);
  }

  run(mostMembers: number): Int32Array | undefined {
    const { count, corners, records } = this.stretches;
    const order = new PointSorter().sort(corners, count);
    const isBegun = new Uint8Array(this.owners.length);
    for (let i = 0, partCount = 0; i < count && this.joinCount < this.parts.length - 1; i++) {
      const stretch = STRETCH_SIZE * order[i];
      const last = this.bandOf(records[stretch + MAX_Y]);
      for (let level = this.bandOf(records[stretch + MIN_Y]); level <= last; level++) this.enter(stretch, level);
      if (this.steps < 0) return undefined;
      const path = records[stretch + PATH] | 0;
      if (isBegun[path]) continue;
      isBegun[path] = 1;
      this.joinHolders(this.owners[path], this.stretches.leftmostOf(stretch));
      if (!this.isHole(path) && ++partCount > mostMembers * (partCount - this.joinCount) + GRACE) return undefined;
    }
    const groupOf = new Int32Array(this.parts.length);
    for (let item = 0; item < groupOf.length; item++) groupOf[item] = this.groups.find(item);
    return groupOf;
  }

  private bandOf(y: number): number {
    return ((y - this.bottom) * this.bandsPerUnit) | 0;
  }

  private ownerOf(stretch: number): number {
    return this.owners[this.stretches.records[stretch + PATH] | 0];
  }

  private isHole(path: number): boolean {
    return path > 0 && this.owners[path - 1] === this.owners[path];
  }

  private areJoined(item: number, other: number): boolean {
    return item === other || this.groups.find(item) === this.groups.find(other);
  }

  private join(item: number, other: number): void {
    if (!this.areJoined(item, other)) this.joinCount++;
    this.groups.join(item, other);
  }

  /** Adds a stretch to a band, and joins its part to those that it comes near there. */
  private enter(stretch: number, level: number): void {
    const { records } = this.stretches;
    const { atHand, passed } = (this.bands[level] ??= { atHand: [], passed: [] });
    const item = this.ownerOf(stretch);
    this.steps -= atHand.length;
    for (let i = atHand.length - 1; i >= 0; i--) {
      const other = atHand[i];
      if (records[other + MAX_X] < records[stretch + MIN_X]) {
        atHand[i] = atHand[atHand.length - 1];
        atHand.pop();
        this.pass(other, level, passed);
        continue;
      }
      // Two boxes may share several bands. They are compared in the lowest.
      const low = Math.max(records[stretch + MIN_Y], records[other + MIN_Y]);
      if (low > Math.min(records[stretch + MAX_Y], records[other + MAX_Y]) || this.bandOf(low) !== level) continue;
      if (this.areJoined(item, this.ownerOf(other))) continue;
      this.steps -= CLOSE_LOOK;
      if (!this.stretches.areApart(stretch, other)) this.join(item, this.ownerOf(other));
    }
    atHand.push(stretch);
  }

  private pass(stretch: number, level: number, passed: number[]): void {
    const { records } = this.stretches;
    const endsAbove = this.bandOf(records[stretch + END_Y]) >= level;
    if (endsAbove === this.bandOf(records[stretch + START_Y]) >= level) return;
    const path = records[stretch + PATH] | 0;
    if (this.parts[this.owners[path]].dimension < 2) return;
    const crossing = endsAbove ? path : ~path;
    let place = passed.length - 1;
    for (; place >= 0 && passed[place] !== ~crossing; place--) this.steps--;
    if (place < 0) return void passed.push(crossing);
    passed[place] = passed[passed.length - 1];
    passed.pop();
  }

  /**
   * Joins a part to the polygons that hold the leftmost position of one of its paths.
   *
   * Take a line that runs along the band's floor up to that x, and at the position's height from there on. A ring
   * crosses it as often upwards as downwards. So the crossings of the ray, which lie ahead, follow from those behind.
   */
  private joinHolders(item: number, position: Position): void {
    const { stretches, windings, around, owners, parts } = this;
    const level = this.bandOf(position[1]);
    const { atHand, passed } = this.bands[level] as Band;
    this.steps -= passed.length;
    for (const crossing of passed) this.wind(crossing < 0 ? ~crossing : crossing, crossing < 0 ? 1 : -1);
    for (const other of atHand) {
      if (this.areJoined(item, this.ownerOf(other)) || parts[this.ownerOf(other)].dimension < 2) continue;
      const rise =
        this.sideOf(stretches.lastOf(other), position, level) - this.sideOf(stretches.firstOf(other), position, level);
      this.wind(stretches.records[other + PATH] | 0, stretches.crossings(other, position) - rise);
    }

    // In both the shell and a hole of a polygon, a path is outside it. A hole alone may be repaired into a polygon.
    if (around.length > 1) around.sort((p, q) => p - q);
    for (let i = 0; i < around.length;) {
      const holder = owners[around[i]];
      let isInShell = false;
      let isInHole = false;
      for (; i < around.length && owners[around[i]] === holder; windings[around[i++]] = 0) {
        if (windings[around[i]] === 0) continue;
        if (this.isHole(around[i])) isInHole = true;
        else isInShell = true;
      }
      if (isInShell !== isInHole) this.join(item, holder);
    }
    if (around.length > 0) around.length = 0;
  }

  /** 1 above the line of `joinHolders`, and 0 below. */
  private sideOf(end: Position, position: Position, level: number): number {
    return Number(end[0] < position[0] ? this.bandOf(end[1]) >= level : end[1] > position[1]);
  }

  private wind(path: number, change: number): void {
    if (change !== 0) this.around.push(path);
    this.windings[path] += change;
  }
}
