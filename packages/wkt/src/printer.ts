declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

/** No number takes more characters than this. */
const LONGEST_NUMBER = 32;
/** Scratch space up to this size is kept between calls. */
const KEPT_BYTES = 1 << 20;

let keptBytes: Uint8Array | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Builds ASCII text in bytes, which is far quicker than joining a string for every number. */
export class Printer {
  private bytes = keptBytes ?? new Uint8Array(1024);
  private at = 0;

  constructor() {
    keptBytes = undefined;
  }

  text(text: string): void {
    this.reserve(text.length);
    for (let i = 0; i < text.length; i++) this.bytes[this.at++] = text.charCodeAt(i);
  }

  /** Prints numbers with spaces between them, each in the shortest digits that read back exactly. */
  numbers(values: number[]): void {
    this.reserve(LONGEST_NUMBER * values.length);
    for (let i = 0; i < values.length; i++) {
      if (i > 0) this.bytes[this.at++] = 32;
      const value = values[i];
      if (value < 0 || Object.is(value, -0)) this.bytes[this.at++] = 45;

      // No two decimals of 15 digits are the same double, so one that reads back is the shortest, less its zeros.
      const size = Math.abs(value);
      const scale = size < 1e6 ? 1e9 : 1e6;
      const scaled = Math.round(size * scale);
      if (size < 1e9 && scaled / scale === size && (size > 1e-8 || size === 0)) {
        const whole = Math.floor(size) | 0;
        this.decimal(whole, (scaled - whole * scale) | 0, size < 1e6 ? 9 : 6);
      } else {
        this.text(spell(size));
        this.reserve(LONGEST_NUMBER * values.length);
      }
    }
  }

  finish(): string {
    if (this.bytes.length <= KEPT_BYTES) keptBytes = this.bytes;
    return (decoder ??= new TextDecoder()).decode(this.bytes.subarray(0, this.at));
  }

  private decimal(whole: number, fraction: number, decimals: number): void {
    let width = 1;
    for (let power = 10; power <= whole; power *= 10) width++;
    this.digits(whole, width);
    if (fraction === 0) return;
    for (; fraction % 10 === 0; decimals--) fraction = (fraction / 10) | 0;
    this.bytes[this.at++] = 46;
    this.digits(fraction, decimals);
  }

  private digits(value: number, width: number): void {
    const { bytes, at } = this;
    for (let i = at + width - 1; i >= at; i--) {
      const rest = (value / 10) | 0;
      bytes[i] = 48 + value - 10 * rest;
      value = rest;
    }
    this.at = at + width;
  }

  private reserve(count: number): void {
    if (this.at + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.at + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

/** A positive number, with an exponent where PostGIS uses one: up to 1e-8, and from 1e15. */
function spell(size: number): string {
  if (size <= 1e-8 || size >= 1e15) return size.toExponential();
  if (size >= 1e-6) return String(size);
  const [mantissa, exponent] = size.toExponential().split("e-");
  return `0.${"0".repeat(Number(exponent) - 1)}${mantissa.replace(".", "")}`;
}
