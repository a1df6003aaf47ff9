// The largest disc among walls, by branch and bound over convex cells. A cell's middle is tried, the cell is trimmed
// where the walls allow no larger disc than the best so far, and what is left is halved unless it has shrunk.
//
// That keeps long thin shapes quick, where square cells would have to get as small as the shape is narrow. Cells are
// cut along long segments, so they are as thin as the shape, and two facing segments trim a whole strip away at once.
import { KEPT_VERTICES } from "../../model/typed-arrays.js";
import type { Box } from "../../model/types.js";
import { MinQueue } from "../../search/min-queue.js";
import { Climber } from "./climber.js";
import { ConvexCell } from "./convex-cell.js";
import { NearRuns } from "./near-runs.js";
import { chordDistance, END_X, END_Y, SLACK, THICKNESS, X, Y } from "./wall-run.js";
import type { Place, WallTree } from "./wall-tree.js";

/** A cell that may hold the centre of a larger disc. Its place is the middle that was tried. */
interface Lead extends Place {
  corners: number[];
  /** The winding number at its place, and a distance from there within which that stays the same. */
  winding: number;
  room: number;
  /** As `NearRuns` has them. */
  near: number[];
  bound: number;
  blade: number;
  hasShrunk: boolean;
  depth: number;
}

/** The weight of a ring that keeps the centre out. No number of shells makes up for it. */
export const EXCLUDED = 2 ** 26;
const DEFAULT_SHARE = 1e-3;
/** A cell that keeps more than this share of its reach when it is trimmed is halved. */
const SHRUNK = 0.6;
/** A cell is thin if its width is under this share of its reach. */
const THIN = 0.2;
/** Up to this many runs near a cell cost little, however it is cut. */
const CROWD = 256;
/** A stout cell inside the polygon with no more runs than this is halved sooner than a blade is found. */
const FEW = 24;
/** Cells are trimmed by the shell's octagon down to this depth, below which they seldom reach it. */
const OCTAGON_DEPTH = 3;
/** A climb starts from a middle whose disc has this share of the best radius. */
const PROMISING = 0.9;
/** The end of a climb is measured against every wall, so there are only this many. */
const MOST_CLIMBS = 32;

let keptClimber: Climber | undefined;
let keptCell: ConvexCell | undefined;
let keptNear: NearRuns | undefined;

export class DiscSearch {
  /** The centre of the largest disc so far. */
  center: Place | undefined = undefined;
  radius = NaN;
  private tolerance = NaN;
  private climbsLeft = MOST_CLIMBS;
  private readonly queue = new MinQueue();
  private readonly leads: (Lead | undefined)[] = [];
  private readonly cell = (keptCell ??= new ConvexCell());
  private readonly near: NearRuns;
  private readonly climber: Climber;

  /**
   * @param octagon - If all walls are solid: the least and then the greatest x, y, x + y and y - x of the shell.
   * @param fixedTolerance - NaN for a share of the radius.
   */
  constructor(
    private readonly tree: WallTree,
    private readonly octagon: number[] | undefined,
    private readonly fixedTolerance: number,
  ) {
    this.near = keptNear && keptNear.room >= tree.size ? keptNear : new NearRuns(2 * tree.size);
    this.climber = keptClimber ?? new Climber();
    if (tree.size <= KEPT_VERTICES / 4) keptNear = this.near;
    keptClimber = tree.size <= KEPT_VERTICES / 4 ? this.climber : undefined;
  }

  /** Searches a box for a radius above `floor`, until one is `enough`. No wall reaches as far left as `outside`. */
  run([minX, minY, maxX, maxY]: Box, outside: number, floor: number, enough: number): void {
    const { queue, leads, cell } = this;
    this.setRadius(floor);
    const corners = [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
    cell.set(corners);
    const near = this.tree.roots;
    this.visit({
      x: outside,
      y: minY,
      corners,
      winding: 0,
      room: 0,
      near,
      bound: Infinity,
      blade: -1,
      hasShrunk: true,
      depth: 0,
    });

    while (queue.size > 0 && !(this.center && this.radius >= enough)) {
      const index = queue.pop();
      const lead = leads[index] as Lead;
      leads[index] = undefined;
      if (lead.bound <= this.radius + this.tolerance) continue;
      cell.set(lead.corners);
      if (lead.hasShrunk) this.visit(lead);
      else this.split(lead);
    }
  }

  private setRadius(radius: number): void {
    this.radius = radius;
    this.tolerance = Math.max(this.fixedTolerance || radius * DEFAULT_SHARE, 4 * SLACK);
  }

  /** Cuts along the blade, or else through the middle and across the cell's length. */
  private split(lead: Lead): void {
    const { cell } = this;
    const { runs } = this.tree;
    const { corners, blade } = lead;
    cell.measure();
    const x = blade < 0 ? cell.x : runs[blade + X];
    const y = blade < 0 ? cell.y : runs[blade + Y];
    let xx = 0;
    let xy = 0;
    let yy = 0;
    for (let at = 0; at < corners.length; at += 2) {
      xx += (corners[at] - x) * (corners[at] - x);
      xy += (corners[at] - x) * (corners[at + 1] - y);
      yy += (corners[at + 1] - y) * (corners[at + 1] - y);
    }
    const normalX = blade >= 0 ? y - runs[blade + END_Y] : xx > yy ? 1 : xy / yy;
    const normalY = blade >= 0 ? runs[blade + END_X] - x : xx > yy ? xy / xx : 1;
    for (let way = -1; way <= 1; way += 2) {
      cell.set(corners);
      cell.cut(x, y, way * normalX, way * normalY, 0);
      if (cell.end > 0) this.visit(lead);
    }
  }

  /** Tries the middle of the cell, a piece of `parent`, and queues what may hold a larger disc. */
  private visit(parent: Lead): void {
    const { tree, cell, near, octagon } = this;
    cell.measure();
    near.gather(tree, cell, parent, this.tolerance);
    const { x, y, reach } = near;
    const winding = parent.winding + this.windingStep(parent);
    const isInside = winding !== 0 && Math.abs(winding) < EXCLUDED / 2;
    if (isInside && octagon && this.climbsLeft > 0 && near.most > PROMISING * this.radius) this.tryClimb();
    if (isInside && near.most > this.radius) this.tryMiddle();
    if (!isInside && octagon) near.bound = Math.min(near.bound, reach - near.least);

    const goal = this.radius + this.tolerance;
    if (near.bound <= goal || reach < SLACK) return;
    if (octagon && parent.depth < OCTAGON_DEPTH) this.trimToOctagon(octagon);
    near.trim(tree, cell, goal);
    if (cell.end === 0) return;
    cell.measure();
    const isThin = cell.width < THIN * cell.reach;
    if (isThin) near.dropAside(tree, cell);
    const isPlain = isInside && !isThin && near.count <= FEW;
    if (!isPlain && !near.narrow(tree, cell) && !isInside) return;

    const { bound } = near;
    // Walls that meet in a hub stay near both sides of any blade, and only a cut across parts them.
    const isStuck = parent.blade >= 0 && near.count > Math.max(CROWD, 0.9 * parent.near.length);
    const blade = isPlain || isStuck ? -1 : near.blade;
    const depth = parent.depth + 1;
    const hasShrunk = cell.reach < SHRUNK * reach;
    const lead = {
      x,
      y,
      corners: cell.copy(),
      winding,
      room: near.least,
      near: near.copy(),
      bound,
      blade,
      hasShrunk,
      depth,
    };
    // Along a strip all bounds are equal, and going deep finds a disc that ends the search.
    this.queue.push(this.leads.push(lead) - 1, -bound - (depth * this.tolerance) / 8);
  }

  private tryMiddle(): void {
    const { near } = this;
    const clearance = near.clearance(this.tree, this.radius);
    if (clearance <= this.radius) return;
    this.setRadius(clearance);
    this.center = { x: near.x, y: near.y };
  }

  /** The sooner the largest disc is found, the more each cell is trimmed. */
  private tryClimb(): void {
    const { tree, near, climber } = this;
    if (near.least === 0 || near.bound <= this.radius + this.tolerance) return;
    this.climbsLeft--;
    climber.climb(tree, near);
    if (!(climber.height > this.radius + this.tolerance / 8)) return;
    let clearance = Infinity;
    for (const root of tree.roots) clearance = tree.distance(root, climber, clearance);
    // No wall comes between two discs that overlap, so the new one is inside too.
    const step = Math.sqrt((climber.x - near.x) ** 2 + (climber.y - near.y) ** 2);
    if (!(clearance > this.radius && step + 8 * SLACK < near.least + clearance)) return;
    this.setRadius(clearance);
    this.center = { x: climber.x, y: climber.y };
  }

  /** No wall is near the box's corners, so only this trims them. */
  private trimToOctagon(octagon: number[]): void {
    const goal = this.radius + this.tolerance - SLACK;
    for (let side = 0; side < 8; side++) {
      const way = side < 4 ? 1 : -1;
      const axis = side & 3;
      const margin = way * octagon[side] + (axis < 2 ? goal : Math.SQRT2 * goal);
      this.cell.cut(0, 0, axis === 1 ? 0 : axis === 3 ? -way : way, axis === 0 ? 0 : way, margin);
    }
  }

  /** What the winding number gains from the parent's place to the cell's middle. */
  private windingStep(parent: Lead): number {
    const { tree, near } = this;
    const { runs } = tree;
    const dx = (near.x - parent.x) / 2;
    const dy = (near.y - parent.y) / 2;
    const halfStep = Math.sqrt(dx * dx + dy * dy) * (1 + 1e-9) + 2 * SLACK;
    if (this.octagon && 2 * halfStep < parent.room + near.least) return 0;
    let winding = 0;
    for (const run of parent.near) {
      const gap = chordDistance(runs, run, parent.x + dx, parent.y + dy) - runs[run + THICKNESS];
      if (gap <= halfStep) winding += tree.windingStep(run, parent, near);
    }
    return winding;
  }
}
