import { type Feature, GeoError, type Geometry, isGeoError } from "@geo/core";
import { BraceCounter } from "./braces.js";
import { matchType, type Members, normalizeCollection, normalizeFeature, normalizeRoot } from "./normalize.js";
import { after, describe, type Place, START } from "./place.js";
import { parseJson, syntaxError, unexpected } from "./syntax.js";

type AnyFeature = Feature<Geometry | null>;

/** The places between objects, and what may come there. */
const EXPECTED = {
  top: "a GeoJSON object",
  listStart: 'a Feature or "]"',
  afterFeature: '"," or "]"',
  afterComma: "a Feature",
};

/** Within a top-level object, a feature of its list, or what follows that list; or between objects. */
type State = "root" | "feature" | "trailer" | keyof typeof EXPECTED;

const FEATURES_KEY = /[{,]\s*"features"\s*:\s*\[$/;
/** How far back `FEATURES_KEY` looks. A collection that it misses is still read, but whole. */
const KEY_REACH = 400;
/** Stands for all that came before a trailer, so that the trailer parses alone. */
const TRAILER_START = '{"features":[]';

const RECORD_SEPARATOR = "\x1e";
const BYTE_ORDER_MARK = "\uFEFF";

/** Cuts a text that comes in chunks into features, and hands each one to `JSON.parse`. It holds one at a time. */
export class FeatureSplitter {
  private state: State = "top";
  private readonly braces = new BraceCounter();
  /** The current object's text from earlier chunks, and the end of that, which can be searched without copying. */
  private held = "";
  private recent = "";
  /** The current chunk, and where the current object starts in it. */
  private text = "";
  private start = 0;
  /** Where `held` starts, and where the chunk does. */
  private heldPlace: Place = START;
  private place: Place = START;
  private header: Members = {};
  private index = 0;

  constructor(
    private readonly maxLength: number,
    private readonly onMembers: ((members: Members) => void) | undefined,
  ) {}

  /** The place after all text so far. */
  endOfText(): Place {
    return this.place;
  }

  /** Yields the features that a chunk completes. */
  *read(text: string): Generator<AnyFeature, void> {
    this.text = this.place === START && text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
    this.start = 0;
    this.braces.startChunk();
    for (let at = 0; at < this.text.length;) {
      if (!this.isInObject()) {
        at = this.readBetween(at);
        continue;
      }
      at = this.braces.scan(this.text, at, this.state === "root");
      if (at < 0) break;
      if (this.braces.depth > 0) this.enterList(at);
      else if (this.state === "feature") yield this.finishFeature(at);
      else if (this.state === "root") yield* this.finishRoot(at);
      else this.finishTrailer(at);
    }

    if (!this.isInObject()) this.start = this.text.length;
    this.heldPlace = this.objectPlace();
    const rest = this.text.slice(this.start);
    if (this.text) this.place = after(this.held ? this.place : this.heldPlace, rest);
    this.held += rest;
    this.recent = (this.recent + rest.slice(-KEY_REACH)).slice(-KEY_REACH);
    this.text = "";
    this.checkLength(this.held);
  }

  /** Throws unless the text has ended between top-level objects. */
  end(): void {
    if (this.isInObject()) throw this.faultIn(this.held);
    if (this.state !== "top") throw unexpected("", EXPECTED[this.state as keyof typeof EXPECTED], this.place);
  }

  private isInObject(): boolean {
    return this.state === "feature" || this.state === "root" || this.state === "trailer";
  }

  /** Takes one character between objects, and returns where to go on. */
  private readBetween(at: number): number {
    const state = this.state as keyof typeof EXPECTED;
    const character = this.text[at];
    this.start = at;
    if (character === "{" && state !== "afterFeature") {
      this.state = state === "top" ? "root" : "feature";
      this.braces.depth = 1;
    } else if (character === "," && state === "afterFeature") {
      this.state = "afterComma";
    } else if (character === "]" && (state === "afterFeature" || state === "listStart")) {
      this.state = "trailer";
      this.start = at + 1;
      this.braces.depth = 1;
    } else if (!" \n\r\t".includes(character)) {
      const separates = state === "top" && (character === RECORD_SEPARATOR || character === BYTE_ORDER_MARK);
      if (!separates) throw unexpected(character, EXPECTED[state], this.objectPlace());
    }
    return at + 1;
  }

  /** Starts on the array that has just opened in a top-level object, if that is a collection's features. */
  private enterList(end: number): void {
    if (!FEATURES_KEY.test(this.recent + this.text.slice(Math.max(this.start, end - KEY_REACH), end))) return;
    const header = this.parse(`${this.objectText(end)}]}`) as Members;
    if (header.type !== undefined && !matchType(header.type, ["FeatureCollection"])) return;
    this.header = header;
    this.index = 0;
    this.report(header);
    this.release("listStart");
  }

  private finishFeature(end: number): AnyFeature {
    const value = this.parse(this.objectText(end));
    const feature = this.checked(() => normalizeFeature(value, `$.features[${this.index++}]`));
    this.release("afterFeature");
    return feature;
  }

  private finishRoot(end: number): AnyFeature[] {
    const value = this.parse(this.objectText(end));
    const root = this.checked(() => normalizeRoot(value));
    this.release("top");
    if (root.type === "Feature") return [root];
    if (root.type !== "FeatureCollection") return [{ type: "Feature", geometry: root, properties: {} }];
    this.report(value as Members);
    return root.features;
  }

  private finishTrailer(end: number): void {
    const trailer = parseJson(TRAILER_START + this.objectText(end), () => this.parsePlace()) as Members;
    const { features } = this.checked(() => normalizeCollection({ ...this.header, ...trailer }));
    if (features.length > 0) throw unexpected("features", "no second list of features", this.objectPlace());
    this.report(trailer);
    this.release("top");
  }

  private report(object: Members): void {
    const members = Object.entries(object).filter(([key]) => key !== "type" && key !== "features");
    if (members.length > 0) this.onMembers?.(Object.fromEntries(members));
  }

  private objectText(end: number): string {
    const text = this.held + this.text.slice(this.start, end);
    this.checkLength(text);
    return text;
  }

  private objectPlace(): Place {
    return this.held ? this.heldPlace : after(this.place, this.text.slice(0, this.start));
  }

  /** Where the text given to the parser starts, which for a trailer is before the trailer itself. */
  private parsePlace(): Place {
    const { line, column } = this.objectPlace();
    return { line, column: this.state === "trailer" ? column - TRAILER_START.length : column };
  }

  private parse(text: string): unknown {
    return parseJson(text, () => this.parsePlace());
  }

  private faultIn(text: string): GeoError {
    return syntaxError(this.state === "trailer" ? TRAILER_START + text : text, this.parsePlace());
  }

  /** Adds the current object's place to an error that has only a JSON path. */
  private checked<T>(check: () => T): T {
    try {
      return check();
    } catch (error) {
      if (!isGeoError(error)) throw error;
      throw new GeoError(error.code, `${error.message} (read from ${describe(this.objectPlace())})`);
    }
  }

  private checkLength(text: string): void {
    if (text.length <= this.maxLength) return;
    // A lost brace or quote makes an object swallow all that follows, and is the fault to report.
    const fault = this.faultIn(text);
    if (fault.code === "INVALID_SYNTAX") throw fault;
    const place = describe(this.objectPlace());
    throw new GeoError("LIMIT_EXCEEDED", `The object at ${place} is longer than maxFeatureLength, ${this.maxLength}`);
  }

  /** Forgets the current object. */
  private release(next: State): void {
    this.held = this.recent = "";
    this.state = next;
  }
}
