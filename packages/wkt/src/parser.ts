import type { AnyGeometry, Layout, Position } from "@geo/core";
import { containerOf, isCurveType, MAX_NESTING, mayHold, newPosition, TYPE_NAMES } from "@geo/core/kernel";
import { Scanner } from "./scanner.js";

let typesByWord: Map<string | undefined, string | undefined> | undefined;

/** The type that a word in upper case names. Two words are other programs' own. */
function typeNamed(word: string): string | undefined {
  typesByWord ??= new Map(TYPE_NAMES.map((type) => [type?.toUpperCase(), type]))
    .set("LINEARRING", "LineString")
    .set("GEOMCOLLECTION", "GeometryCollection");
  return typesByWord.get(word);
}

/** Reads one geometry. All its tags and positions must agree on a layout, which the first of them sets. */
export class Parser extends Scanner {
  private layout: Layout | undefined = undefined;
  /** How many positions have been read, which tells whether a geometry had any. */
  private positionCount = 0;

  /**
   * @param allowed - The types that may come here. The first needs no name.
   * @param tag - The layout that a container has declared.
   */
  readGeometry(
    keepsCurves: boolean,
    allowed: string[] | undefined,
    tag: Layout | undefined,
    nesting: number,
  ): AnyGeometry {
    const start = this.at;
    if (nesting > MAX_NESTING) this.refuse("LIMIT_EXCEEDED", `at most ${MAX_NESTING} levels`, start);
    const word = this.peekWord();
    let type = allowed?.[0];
    if (!type || (word && word !== "EMPTY")) {
      const joinedTag = word.endsWith("ZM") ? "ZM" : word.endsWith("Z") || word.endsWith("M") ? word.slice(-1) : "";
      type = typeNamed(word.slice(0, word.length - joinedTag.length));
      if (!type || (allowed && !allowed.includes(type))) this.unexpected(allowed?.join(" or ") ?? "a geometry type");
      if (!keepsCurves && isCurveType(type))
        this.refuse("INVALID_GEOMETRY", `no ${type} without the option curves: "keep"`, start);
      this.takeWord(word);
      const own = joinedTag || this.readTag();
      if (own) tag = `XY${own}` as Layout;
      // GEOS may tag an empty member with Z where the others have none.
      if (own && !(own === "Z" && this.peekWord() === "EMPTY")) this.agree(tag as Layout, start);
    }

    const countBefore = this.positionCount;
    const kinds = mayHold(type);
    let geometry: object;
    if (type === "Point") {
      geometry = { type, coordinates: this.readPoint(allowed !== undefined) };
    } else if (type === "LineString" || type === "CircularString") {
      geometry = { type, coordinates: this.readPath() };
    } else if (type === "Polygon" || type === "Triangle") {
      geometry = { type: "Polygon", coordinates: this.readRings() };
    } else {
      const members: AnyGeometry[] = [];
      // MySQL writes an empty collection as "()".
      for (let goesOn = this.opens() && !(!kinds && this.take(")")); goesOn; goesOn = this.continues()) {
        members.push(this.readGeometry(keepsCurves, kinds, tag, nesting + 1));
      }
      tag ??= members.find((member) => member.layout)?.layout;
      geometry = containerOf(type, members);
    }
    const layout = this.positionCount === countBefore ? tag : this.layout === "XYM" && this.layout;
    return (layout ? { ...geometry, layout } : geometry) as AnyGeometry;
  }

  private readTag(): string {
    const word = this.peekWord();
    return (word === "Z" || word === "M" || word === "ZM") && this.takeWord(word) ? word : "";
  }

  private agree(layout: Layout, at: number): void {
    if (layout !== (this.layout ??= layout))
      this.refuse("INVALID_GEOMETRY", `${this.layout} like the rest but found ${layout}`, at);
  }

  /** Passes "(", or else EMPTY, and tells which. */
  private opens(): boolean {
    if (this.take("(")) return true;
    if (!this.takeWord("EMPTY")) this.unexpected('"(" or EMPTY');
    return false;
  }

  /** Passes "," or else ")", and tells which. */
  private continues(): boolean {
    if (this.take(",")) return true;
    this.expect(")", '"," or ")"');
    return false;
  }

  private readRings(): Position[][] {
    if (!this.opens()) return [];
    const rings = [this.readPath()];
    while (this.continues()) rings.push(this.readPath());
    return rings;
  }

  private readPath(): Position[] {
    if (!this.opens()) return [];
    // Sized by its commas, because growing it would make a third as much garbage as there is result.
    const positions = new Array<Position>(this.countBefore(",", ")") + 1);
    let count = 0;
    do positions[count++] = this.readPosition();
    while (this.continues());
    return positions;
  }

  /** The points of a MULTIPOINT need no brackets. */
  private readPoint(isMember: boolean): Position {
    if (isMember && this.seesNumber()) return this.readPosition();
    if (!this.opens()) return [];
    const position = this.readPosition();
    this.expect(")");
    return position;
  }

  private readPosition(): Position {
    const start = this.at;
    const x = this.readNumber();
    if (this.codeAt(this.at) === 44)
      this.unexpected("a second number (decimals take a point, and a space parts x from y)");
    const y = this.readNumber();
    const position = newPosition(x, y);
    while (position.length < 4 && this.seesNumber()) position.push(this.readNumber());
    if (position.length !== this.layout?.length) this.agree("XYZM".slice(0, position.length) as Layout, start);
    this.positionCount++;
    return position;
  }
}
