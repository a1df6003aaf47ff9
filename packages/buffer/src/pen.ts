// A raw offset curve is drawn to the right of a path, loops and all. Its winding number at any place is the path's
// own, plus one for each segment's strip and each outer corner's wedge that holds the place, so the buffer is exactly
// where that is positive. This holds if every inner corner is drawn by way of its vertex. Those spokes make many
// crossings, so the pen takes shortcuts that lower the count only where it provably stays positive.
import type { Position } from "@geo/core";
import { hypotenuse, type Linework, orient } from "@geo/core/kernel";
import type { Style } from "./style.js";

/** Below this angle the ends of an arc would be nearly one point, so its miter stands for it. */
const SLIGHT_TURN = 1e-3;

/** Adds the vertices of raw offset curves to a linework. */
export class Pen {
  /** The corner being drawn, and the unit directions of the segments into and out of it. */
  private x = 0;
  private y = 0;
  private inX = 0;
  private inY = 0;
  private outX = 0;
  private outY = 0;

  constructor(
    readonly linework: Linework,
    readonly distance: number,
    readonly style: Style,
  ) {}

  /**
   * Draws the curve to the right of a path with no repeated positions. A closed one ends as it starts.
   *
   * @param isFullyRound - Whether every place within the distance of an end or outer corner will be covered.
   * @param maxCut - How far from its vertex an inner corner may be cut at the crossing of its offsets.
   */
  drawSide(path: Position[], isClosed: boolean, isFullyRound: boolean, maxCut: number): void {
    const last = path.length - 1;
    this.style.spend(path.length);
    // A spoke may stop where arcs' chords begin: what it then leaves out lies in the strips or wedges on both sides.
    const spokeEnd = isFullyRound ? 0.99 * Math.cos(this.style.step / 2) : 0;

    let outLength = this.head(path[isClosed ? last - 1 : 0], path[isClosed ? 0 : 1]);
    if (!isClosed) this.plot(this.outY, -this.outX);
    for (let i = isClosed ? 0 : 1; i < last; i++) {
      const inLength = outLength;
      outLength = this.head(path[i], path[i + 1]);
      const before = path[i === 0 ? last - 1 : i - 1];
      const turn = orient(before[0], before[1], path[i][0], path[i][1], path[i + 1][0], path[i + 1][1]);
      if (turn < 0) this.drawInnerCorner(Math.min(inLength, outLength), spokeEnd, maxCut);
      else this.drawOuterCorner();
    }
    if (isClosed) return;
    this.moveTo(path[last]);
    this.plot(this.outY, -this.outX);
  }

  /** Draws a cap at the end of the side just drawn, up to where the other side starts. */
  drawCap(): void {
    const { outX, outY } = this;
    if (this.style.cap === "round") this.drawArc(outY, -outX, Math.PI);
    if (this.style.cap !== "square") return;
    this.plot(outY + outX, outY - outX);
    this.plot(outX - outY, outY + outX);
  }

  /** Draws the two caps of a point. */
  drawDot(center: Position): void {
    this.moveTo(center);
    this.outX = 0;
    for (this.outY = 1; this.outY >= -1; this.outY -= 2) {
      if (this.style.cap === "round") this.plot(this.outY, 0);
      this.drawCap();
    }
  }

  private moveTo(position: Position): void {
    this.x = position[0];
    this.y = position[1];
  }

  /** Moves to a corner and takes the direction to the next. Returns the distance between them. */
  private head(from: Position, to: Position): number {
    const length = hypotenuse(to[0] - from[0], to[1] - from[1]);
    this.moveTo(from);
    this.inX = this.outX;
    this.inY = this.outY;
    this.outX = (to[0] - from[0]) / length;
    this.outY = (to[1] - from[1]) / length;
    return length;
  }

  /** Adds a vertex at an offset from the corner, in units of the distance. */
  private plot(dx: number, dy: number): void {
    this.linework.addVertex(this.x + this.distance * dx, this.y + this.distance * dy);
  }

  /** Adds the point where the offsets of the two segments cross. */
  private plotMiter(cos: number): void {
    this.plot((this.inY + this.outY) / (1 + cos), -(this.inX + this.outX) / (1 + cos));
  }

  private drawInnerCorner(shorterLength: number, spokeEnd: number, maxCut: number): void {
    const { inX, inY, outX, outY, distance } = this;
    const cos = inX * outX + inY * outY;
    const sin = Math.abs(inX * outY - inY * outX);
    // Cutting the corner leaves out a kite, which must lie in both strips.
    const kiteLength = distance * (cos > 0 ? sin : sin / (1 + cos));
    if (cos > -0.999 && kiteLength <= shorterLength && distance < maxCut * Math.sqrt((1 + cos) / 2)) {
      this.plotMiter(cos);
      return;
    }
    this.plot(inY, -inX);
    this.plot(spokeEnd * inY, -spokeEnd * inX);
    this.plot(spokeEnd * outY, -spokeEnd * outX);
    this.plot(outY, -outX);
  }

  private drawOuterCorner(): void {
    const { inX, inY, outX, outY } = this;
    const { join, miterLimit } = this.style;
    const cos = inX * outX + inY * outY;
    const angle = Math.atan2(Math.abs(inX * outY - inY * outX), cos);
    if (angle < SLIGHT_TURN || (join === "miter" && miterLimit * Math.cos(angle / 2) >= 1 && cos > -1)) {
      this.plotMiter(cos);
      return;
    }

    // How far each offset runs on past the corner before the miter limit cuts it off.
    const overrun = join === "miter" ? Math.max(0, (miterLimit - Math.cos(angle / 2)) / Math.sin(angle / 2)) : 0;
    this.plot(inY + overrun * inX, overrun * inY - inX);
    if (join === "round") this.drawArc(inY, -inX, angle);
    this.plot(outY - overrun * outX, -outX - overrun * outY);
  }

  /** Adds the vertices between the ends of an arc that runs counter-clockwise from a unit offset. */
  private drawArc(dx: number, dy: number, angle: number): void {
    // A right angle that rounding has made a hair too large gets no extra segment.
    const count = Math.ceil(angle / this.style.step - 1e-6);
    if (count < 2) return;
    this.style.spend(count);
    for (let i = 1; i < count; i++) {
      const cos = 2 * i === count && angle === Math.PI ? 0 : Math.cos((angle * i) / count);
      const sin = Math.sin((angle * i) / count);
      this.plot(dx * cos - dy * sin, dx * sin + dy * cos);
    }
  }
}
