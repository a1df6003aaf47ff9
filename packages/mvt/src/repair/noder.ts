import { withRoom } from "@geo/core/kernel";
import { Paths } from "../paths.js";
import { Contacts } from "./contacts.js";
import { side } from "./integers.js";

/** A rounded crossing bends its edges, which may then cross others. Few tangles outlast this many rounds. */
const MOST_ROUNDS = 4;

/** A new vertex in the edge from the offset `from`. */
interface Cut {
  from: number;
  /** Grows along the edge. */
  along: number;
  x: number;
  y: number;
  isRounded: boolean;
}

/** Adds vertices to rings until their edges meet only at their ends, or are the same. */
export class Noder {
  /** Whether any edges met in the last call. */
  hasContacts = false;
  /** If so, by vertex of the result: 1 at least where another has the same place. */
  isNode = new Uint8Array(0);
  private spareIsNode = new Uint8Array(0);
  private isMoved = new Uint8Array(0);
  private readonly contacts = new Contacts();
  private readonly spares = [new Paths(), new Paths()];
  private cuts: Cut[] = [];

  /** The rings themselves if they need no vertex, else a copy. Gives nothing for a tangle that would take long. */
  node(rings: Paths): Paths | undefined {
    const { contacts } = this;
    this.hasContacts = true;
    if (!contacts.find(rings)) return undefined;
    this.hasContacts = contacts.pairs.length > 0;
    if (!this.hasContacts) return rings;
    this.isNode = zeros(this.isNode, rings.count);

    for (let round = 0; ; round++) {
      const { pairs } = contacts;
      const cuts = (this.cuts = [] as Cut[]);
      for (let i = 0; i < pairs.length; i += 4) this.join(rings.xy, pairs[i], pairs[i + 1], pairs[i + 2], pairs[i + 3]);
      if (cuts.length === 0) return rings;
      const isBent = cuts.some(isRounded);
      if (isBent && round === MOST_ROUNDS) return undefined;
      rings = this.withCuts(rings, this.spares[round & 1].clear());
      if (!isBent) return rings;
      if (!contacts.find(rings, this.isMoved)) return undefined;
    }
  }

  /** Gives the edges a→b and c→d a vertex wherever they meet. */
  private join(xy: Int32Array, a: number, b: number, c: number, d: number): void {
    const sideOfA = side(xy, c, d, a);
    const sideOfB = side(xy, c, d, b);
    const sideOfC = side(xy, a, b, c);
    const sideOfD = side(xy, a, b, d);
    if (sideOfA === 0) this.touch(xy, c, d, a);
    if (sideOfB === 0) this.touch(xy, c, d, b);
    if (sideOfC === 0) this.touch(xy, a, b, c);
    if (sideOfD === 0) this.touch(xy, a, b, d);
    if (sideOfA * sideOfB === 0 || sideOfC * sideOfD === 0) return;

    // One division comes last, so that a half rounds alike from either end of either edge.
    const x = xy[a] + Math.round(((xy[b] - xy[a]) * sideOfA) / (sideOfA - sideOfB));
    const y = xy[a + 1] + Math.round(((xy[b + 1] - xy[a + 1]) * sideOfA) / (sideOfA - sideOfB));
    this.cut(xy, a, b, x, y, true);
    this.cut(xy, c, d, x, y, true);
  }

  /** For a vertex on the line of an edge. */
  private touch(xy: Int32Array, from: number, to: number, vertex: number): void {
    const x = xy[vertex];
    const y = xy[vertex + 1];
    if ((x - xy[from]) * (x - xy[to]) + (y - xy[from + 1]) * (y - xy[to + 1]) > 0) return;
    this.isNode[vertex >> 1] = 1;
    this.cut(xy, from, to, x, y, false);
  }

  private cut(xy: Int32Array, from: number, to: number, x: number, y: number, isRounded: boolean): void {
    if (x === xy[from] && y === xy[from + 1]) this.isNode[from >> 1] = 1;
    else if (x === xy[to] && y === xy[to + 1]) this.isNode[to >> 1] = 1;
    else {
      const along = (x - xy[from]) * (xy[to] - xy[from]) + (y - xy[from + 1]) * (xy[to + 1] - xy[from + 1]);
      this.cuts.push({ from, along, x, y, isRounded });
    }
  }

  private withCuts({ xy, count, ends, holes }: Paths, copy: Paths): Paths {
    const cuts = this.cuts.sort(inRingOrder);
    const wasNode = this.isNode;
    const isNode = (this.isNode = zeros(this.spareIsNode, count + cuts.length));
    const isMoved = (this.isMoved = zeros(this.isMoved, count + cuts.length));
    this.spareIsNode = wasNode;
    for (let ring = 0, at = 0, next = 0; ring < ends.length; ring++) {
      for (; at < 2 * ends[ring]; at += 2) {
        isNode[copy.count] = wasNode[at >> 1];
        copy.addVertex(xy[at], xy[at + 1]);
        for (; next < cuts.length && cuts[next].from === at; next++) {
          copy.addVertex(cuts[next].x, cuts[next].y);
          isNode[copy.count - 1] = 1;
          if (cuts[next].isRounded) isMoved[copy.count - 1] = 1;
        }
      }
      copy.endRing(holes[ring]);
    }
    return copy;
  }
}

const isRounded = (cut: Cut): boolean => cut.isRounded;
const inRingOrder = (p: Cut, q: Cut): number => p.from - q.from || p.along - q.along || p.x - q.x || p.y - q.y;

function zeros(array: Uint8Array<ArrayBuffer>, length: number): Uint8Array<ArrayBuffer> {
  return withRoom(array, length).fill(0, 0, length);
}
