const QUOTE = 0x22;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Finds where a JSON object ends, across any number of chunks, by counting the braces outside its strings. */
export class BraceCounter {
  /** How many objects are open. */
  depth = 0;
  private isInString = false;
  private isEscaped = false;

  /**
   * Reads on from `at`, and returns the index after the brace that closes the outermost object, or -1 if the text
   * ends first. With `stopsAtArrays` it also returns after each "[" directly in that object.
   */
  scan(text: string, at: number, stopsAtArrays: boolean): number {
    const { length } = text;
    if (this.isInString) at = this.skipString(text, at);
    while (at < length) {
      const code = text.charCodeAt(at++);
      if (code === QUOTE) at = this.skipString(text, at);
      else if (code < OPEN_BRACKET) continue;
      else if (code === OPEN_BRACE) this.depth++;
      else if (code === CLOSE_BRACE && --this.depth === 0) return at;
      else if (stopsAtArrays && code === OPEN_BRACKET && this.depth === 1) return at;
    }
    return -1;
  }

  private skipString(text: string, at: number): number {
    const { length } = text;
    if (this.isEscaped) at++;
    let isOpen = true;
    while (isOpen && at < length) {
      const code = text.charCodeAt(at++);
      if (code === QUOTE) isOpen = false;
      else if (code === BACKSLASH) at++;
    }
    this.isInString = isOpen;
    this.isEscaped = at > length;
    return at;
  }
}
