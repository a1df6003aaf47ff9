const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
/** So many arrays in a row are coordinates, which the platform's search passes far faster than a loop does. */
const ARRAYS_BEFORE_SKIP = 8;

/** Follows the objects of a list or of a sequence through their bytes. */
export class Scanner {
  /** The next byte to look at. It stays on the bracket that ends a list. */
  at = 0;
  /** How many objects have begun. */
  count = 0;
  private depth = 0;
  private isInString = false;

  constructor(private readonly isList: boolean) {}

  /** Goes to the first place between two objects from `least` on, and tells whether there is one before `end`. */
  findCut(text: Uint8Array, end: number, least: number): boolean {
    const cut = this.isList ? COMMA : OPEN_BRACE;
    while (this.at < end) {
      if (this.depth > 0) {
        this.passObject(text, end);
        continue;
      }
      const byte = text[this.at];
      if (byte === cut && this.at >= least) return true;
      if (byte === CLOSE_BRACKET) break;
      if (byte === OPEN_BRACE) {
        this.count++;
        this.depth = 1;
      }
      this.at++;
    }
    return false;
  }

  private passObject(text: Uint8Array, end: number): void {
    let { at, depth, isInString } = this;
    for (let arrays = 0; depth > 0 && at < end;) {
      const byte = text[at++];
      if (byte === QUOTE) {
        isInString = !isInString;
        arrays = 0;
      } else if (isInString) {
        if (byte === BACKSLASH) at++;
      } else if (byte === OPEN_BRACE) depth++;
      else if (byte === CLOSE_BRACE) depth--;
      else if (byte === OPEN_BRACKET && ++arrays === ARRAYS_BEFORE_SKIP) at = nextMark(text, at, end);
    }
    this.at = at;
    this.depth = depth;
    this.isInString = isInString;
  }
}

/** The place of the first quote or brace, or else `end`. */
function nextMark(text: Uint8Array, start: number, end: number): number {
  for (const mark of [QUOTE, CLOSE_BRACE, OPEN_BRACE]) {
    const found = Buffer.from(text.buffer, text.byteOffset + start, end - start).indexOf(mark);
    if (found >= 0) end = start + found;
  }
  return end;
}
