import { GeoError, type GeoErrorCode } from "@geo/core";

/** The powers of ten that doubles hold exactly. */
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** The code of "." less that of "0". */
const DECIMAL_POINT = -2;

/** Reads the tokens of WKT. Between calls it stands after any white space. */
export class Scanner {
  at = 0;
  /** The last number scanned. Returning it from so large a method would box it. */
  private value = NaN;

  constructor(readonly text: string) {
    this.skipSpace(0);
  }

  /** The next character's code, or 0 at the end. Reading past the end would deoptimize the caller. */
  codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  /** Passes a punctuation mark if it comes next. */
  take(mark: string): boolean {
    if (this.codeAt(this.at) !== mark.charCodeAt(0)) return false;
    this.skipSpace(this.at + 1);
    return true;
  }

  expect(mark: string, expected = `"${mark}"`): void {
    if (!this.take(mark)) this.unexpected(expected);
  }

  /** The letters that come next, in upper case. */
  peekWord(): string {
    let end = this.at;
    while ((this.codeAt(end) | 32) >= 97 && (this.codeAt(end) | 32) <= 122) end++;
    return this.text.slice(this.at, end).toUpperCase();
  }

  takeWord(word: string): boolean {
    if (this.peekWord() !== word) return false;
    this.skipSpace(this.at + word.length);
    return true;
  }

  /** How often one mark comes before the next of another. */
  countBefore(mark: string, end: string): number {
    const stretch = this.text.slice(this.at, Math.max(this.at, this.text.indexOf(end, this.at)));
    let count = 0;
    for (let at = stretch.indexOf(mark); at >= 0; at = stretch.indexOf(mark, at + 1)) count++;
    return count;
  }

  /** Tells whether a digit, sign or point comes next. */
  seesNumber(): boolean {
    const code = this.codeAt(this.at);
    return (code >= 45 && code <= 57) || code === 43;
  }

  readNumber(): number {
    this.scanNumber();
    return this.value;
  }

  private scanNumber(): void {
    const start = this.at;
    let at = start;
    let code = this.codeAt(at);
    const isNegative = code === 45;
    if (isNegative || code === 43) at++;

    const first = at;
    let digits = 0;
    let point = -1;
    const { text } = this;
    for (const { length } = text; at < length; at++) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >>> 0 <= 9) digits = 10 * digits + digit;
      else if (digit === DECIMAL_POINT && point < 0) point = at;
      else break;
    }
    code = this.codeAt(at);
    const decimals = point < 0 ? 0 : at - point - 1;
    const hasDigits = at - first > (point < 0 ? 0 : 1);
    // One division of two exact numbers is correctly rounded. The platform parses the rest.
    const isQuick = digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS.length && (code | 32) !== 101;
    if ((code | 32) === 101) {
      code = this.codeAt(++at);
      if (code === 43 || code === 45) code = this.codeAt(++at);
      while (code >= 48 && code <= 57) code = this.codeAt(++at);
    }
    const size = isQuick ? digits / POWERS[decimals] : Number(this.text.slice(first, at));

    // Space, a comma, a bracket or a semicolon must follow, or "1-2" and "1.2.3" would be two numbers.
    if (!hasDigits || Number.isNaN(size) || (code > 44 && code !== 59 && code !== 160) || code === 43)
      this.unexpected("a number");
    if (size === Infinity) this.unexpected("a finite number", "INVALID_COORDINATE");
    this.skipSpace(at);
    this.value = isNegative ? -size : size;
  }

  /** Refuses the token that comes next. */
  unexpected(expected: string, code: GeoErrorCode = "INVALID_SYNTAX"): never {
    const found = /[\w.+-]+|./su.exec(this.text.slice(this.at, this.at + 30));
    return this.refuse(
      found ? code : "TRUNCATED_INPUT",
      `${expected} but ${found ? `found "${found[0]}"` : "the text ends"}`,
      this.at,
    );
  }

  refuse(code: GeoErrorCode, expected: string, at: number): never {
    const lines = this.text.slice(0, at).split("\n");
    throw new GeoError(
      code,
      `Expected ${expected} at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`,
    );
  }

  /** A byte-order mark and a no-break space count as white space. */
  private skipSpace(at: number): void {
    let code = this.codeAt(at);
    while (code === 32 || (code >= 9 && code <= 13) || code === 160 || code === 0xfeff) code = this.codeAt(++at);
    this.at = at;
  }
}
