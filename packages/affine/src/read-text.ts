import { GeoError } from "@geo/core";
import { checkArgument } from "@geo/core/kernel";
import { compose } from "./multiply.js";
import { convertUnit, FUNCTIONS, type Quantity, UNITS } from "./text-functions.js";
import type { Matrix, Numbers, Out } from "./types.js";

class TransformListReader {
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly needsUnits: boolean,
  ) {}

  readList(): Numbers[] {
    const list: Numbers[] = [];
    if (this.take(/none\s*$/iy)) return list;
    while (!this.take(/$/y)) {
      if (list.length > 0) this.take(/,/y);
      list.push(this.readFunction());
    }
    return list;
  }

  private readFunction(): Numbers {
    const word = this.take(/[a-z][a-z\d]*/iy) ?? this.refuse("a transform function");
    const name = word[0].toLowerCase();
    if (!Object.hasOwn(FUNCTIONS, name)) this.refuse("a 2D transform function", word);
    const { takes, counts, make } = FUNCTIONS[name];
    if (!this.take(/\(/y)) this.refuse('"("');

    const values: number[] = [];
    do values.push(this.readValue(takes[Math.min(values.length, takes.length - 1)]));
    while (this.take(/,/y) || !this.take(/\)/y));
    if (!counts.includes(values.length)) this.refuse(`${counts.join(" or ")} arguments, not ${values.length},`, word);
    return make(...values) ?? this.refuse("a transform of x and y alone", word);
  }

  private readValue(quantity: Quantity): number {
    const token = this.take(/([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]+|%|)/iy) ?? this.refuse("a number");
    const unit = token[2].toLowerCase();
    const hasDimension = quantity === "angle" || quantity === "length";
    const lacksUnit = this.needsUnits && hasDimension && unit === "" && Number(token[1]) !== 0;
    if (lacksUnit || !Object.hasOwn(UNITS[quantity], unit)) {
      const units = Object.keys(UNITS[quantity]).filter(Boolean);
      this.refuse(hasDimension ? `one of the units ${units.join(", ")}` : "a plain number", token);
    }
    const value = convertUnit(Number(token[1]), unit, quantity);
    return Number.isFinite(value) ? value : this.refuse("a finite number", token);
  }

  /** Skips white space, and moves past what a sticky pattern matches there. */
  private take(pattern: RegExp): RegExpExecArray | null {
    while (/\s/.test(this.text.charAt(this.offset))) this.offset++;
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private refuse(expected: string, token?: RegExpExecArray): never {
    const offset = token?.index ?? this.offset;
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    if (offset === this.text.length) {
      throw new GeoError("TRUNCATED_INPUT", `Expected ${expected} at ${place}, but the text ends`);
    }
    const found = JSON.stringify(this.text.slice(offset, offset + 24));
    throw new GeoError("INVALID_SYNTAX", `Expected ${expected} at ${place}, found ${found}`);
  }
}

function read<T extends Out>(text: string, needsUnits: boolean, out: T | undefined): T {
  checkArgument(typeof text === "string", "text", "a string", text);
  return compose(new TransformListReader(text, needsUnits).readList(), out);
}

/**
 * Reads a CSS transform list such as `translate(10px, 0) rotate(45deg)`. `none` and empty text give the identity.
 * A 3D function is read where it stays in the plane, as `translate3d(1px, 2px, 0)` does.
 *
 * @throws GeoError with the line and column of a fault. That includes a length or angle other than 0 without a unit,
 * and what only a page can resolve: `em`, a percentage of a length, `calc()` and `var()`.
 */
export function fromCssTransform<T extends Out = Matrix>(text: string, out?: T): NoInfer<T> {
  return read(text, true, out);
}

/**
 * Reads an SVG transform list such as `translate(10) rotate(45 5 5)`, where angles without a unit are degrees.
 * It also takes all that `fromCssTransform` does.
 *
 * @throws GeoError with the line and column of a fault.
 */
export function fromSvgTransform<T extends Out = Matrix>(text: string, out?: T): NoInfer<T> {
  return read(text, false, out);
}
