import type { Windings } from "./windings.js";

/** Knows how each ring winds round one place, which moves, and whether a polygon holds that place. */
export class Fill {
  private holes: readonly boolean[] = [];
  private shellOf: number[] = [];
  private turns: number[] = [];
  /** By shell: 1 if it winds round the place, less the number of its holes that do. */
  private hold: number[] = [];
  private holders = 0;

  /** Starts outside all rings. */
  start(holes: readonly boolean[]): void {
    this.holes = holes;
    this.holders = 0;
    for (let ring = 0; ring < holes.length; ring++) {
      this.shellOf[ring] = holes[ring] ? this.shellOf[ring - 1] : ring;
      this.turns[ring] = this.hold[ring] = 0;
    }
  }

  get isFilled(): boolean {
    return this.holders > 0;
  }

  wind(ring: number, turns: number): void {
    const before = this.turns[ring];
    const entered = Number((this.turns[ring] += turns) !== 0) - Number(before !== 0);
    const shell = this.shellOf[ring];
    this.holders -= Number(this.hold[shell] > 0);
    this.hold[shell] += this.holes[ring] ? 0 - entered : entered;
    this.holders += Number(this.hold[shell] > 0);
  }

  /** Moves from the outside to a place with these windings, or with -1 back again. */
  enter(windings: Windings, way: 1 | -1): void {
    for (let i = 0; i < windings.length; i += 2) this.wind(windings[i], way * windings[i + 1]);
  }
}
