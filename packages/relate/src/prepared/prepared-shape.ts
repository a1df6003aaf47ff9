import type { Box, Location, Position } from "@geo/core";
import { type BoxIndex, indexOfBoxes, ON_RING, ringWinding, Runs, SegmentIndex, SegmentSearch } from "@geo/core/kernel";
import { observe } from "../engine.js";
import { cellDimension } from "../matrix.js";
import { RelateShape, type Strand } from "../relate-shape.js";
import { WindingGrid } from "./winding-grid.js";

/** An index costs about as much as this many scans, so it is built only for the question after those. */
const SCANS_BEFORE_INDEX = 4;
/** Fewer strands, or a path of fewer positions, are always scanned. */
const FEW_STRANDS = 16;
const FEW_POSITIONS = 64;

/** A shape that builds indexes once it has been asked often enough, and keeps them. */
export class PreparedShape extends RelateShape {
  private windowCount = 0;
  private positionsAsked = 0;
  private strandIndex: BoxIndex | undefined = undefined;
  private runs: Map<Strand, Runs> | undefined = undefined;
  private windings: WindingGrid | undefined = undefined;
  private segments: SegmentSearch | undefined = undefined;
  private readonly rings = this.strands.filter((strand) => strand.dimension === 2);

  override eachNear(window: Box, visit: (strand: Strand, path: Position[]) => void): void {
    if (this.windowCount++ < SCANS_BEFORE_INDEX) return super.eachNear(window, visit);
    const { strands } = this;
    const visitNear = (strand: Strand): void => visit(strand, this.pathNear(strand, window));
    if (strands.length < FEW_STRANDS) return super.eachNear(window, visitNear);
    this.strandIndex ??= indexOfBoxes(strands.map(({ box }) => box));
    this.strandIndex.search(...window, (item) => visitNear(strands[item]));
  }

  /** Where a checked position lies. */
  locate(position: Position): Location {
    const { box } = this;
    const x = position[0];
    const y = position[1];
    if (x < box[0] || y < box[1] || x > box[2] || y > box[3]) return "exterior";
    const winding = this.windings ? this.windings.windingAt(x, y) : this.scanRings(position);
    if (winding) return "interior";
    if (winding === 0 && this.rings.length === this.strands.length) return "exterior";
    // On a ring, which may be one between two polygons, or perhaps on a line or point.
    const seen = observe(pointShape(position), this);
    return cellDimension(seen, 0) === 0 ? "interior" : cellDimension(seen, 1) === 0 ? "boundary" : "exterior";
  }

  /** The search over all its segments. The shape must not be empty. */
  segmentSearch(): SegmentSearch {
    return (this.segments ??= new SegmentSearch(new SegmentIndex(this.strands.map(({ path }) => path))));
  }

  /** A strand's path, in which some runs that stay to one side of the window may be cut short to a chord. */
  private pathNear(strand: Strand, window: Box): Position[] {
    if (strand.path.length < FEW_POSITIONS) return strand.path;
    let runs = (this.runs ??= new Map<Strand, Runs>()).get(strand);
    if (!runs) this.runs.set(strand, (runs = new Runs(strand.path)));
    return runs.near(window);
  }

  /** The winding number at a position; undefined on an edge. */
  private scanRings(position: Position): number | undefined {
    if (++this.positionsAsked >= SCANS_BEFORE_INDEX && this.positionCount >= FEW_POSITIONS) {
      this.windings = new WindingGrid(this.rings, this.box);
    }
    let total = 0;
    for (const { path, wind } of this.rings) {
      const winding = ringWinding(path, position) as number;
      if (winding === ON_RING) return undefined;
      total += wind * winding;
    }
    return total;
  }
}

/** The shape of one checked position. */
export function pointShape(position: Position): PreparedShape {
  return new PreparedShape({ type: "Point", coordinates: position }, "$");
}
