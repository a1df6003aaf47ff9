import { withRoom } from "@geo/core/kernel";

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { written: number } };
let utf8: InstanceType<typeof TextEncoder> | undefined;

/** A buffer of up to this size is kept between tiles, since a new one costs more than a small tile. */
const KEPT_BYTES = 1 << 21;
let spare: Uint8Array | undefined;

/** Writes protocol buffers. */
export class Writer {
  private bytes = spare ?? new Uint8Array(1024);
  at = 0;

  constructor() {
    spare = undefined;
  }

  /** Returns what was written. The writer is then spent. */
  finish(): Uint8Array<ArrayBuffer> {
    if (this.bytes.length <= KEPT_BYTES) spare = this.bytes;
    return this.bytes.slice(0, this.at);
  }

  /** Makes room for `count` numbers below 2³², and one of any size. */
  reserve(count: number): void {
    const length = this.at + 5 * count + 10;
    if (length > this.bytes.length) this.bytes = withRoom(this.bytes, length);
  }

  /** Writes a number below 2³², for which there must be room. */
  small(value: number): void {
    const { bytes } = this;
    let { at } = this;
    for (; value >>> 7; value >>>= 7) bytes[at++] = value | 128;
    bytes[at++] = value;
    this.at = at;
  }

  /** Writes the vertices [first, end) as zigzag-coded steps from the one before. There must be room. */
  steps(xy: Int32Array, first: number, end: number): void {
    const { bytes } = this;
    let { at } = this;
    for (let i = 2 * first; i < 2 * end; i++) {
      const step = i < 2 ? xy[i] : (xy[i] - xy[i - 2]) | 0;
      let value = (step << 1) ^ (step >> 31);
      for (; value >>> 14; value >>>= 7) bytes[at++] = value | 128;
      // One byte or two, without a branch: which it is cannot be predicted.
      const goesOn = (127 - value) >>> 31;
      bytes[at] = value | (goesOn << 7);
      bytes[at + 1] = value >> 7;
      at += 1 + goesOn;
    }
    this.at = at;
  }

  /** Writes a field that holds a whole number from 0 up to 2⁶⁴. */
  integer(tag: number, value: number | bigint): void {
    this.reserve(2);
    this.small(tag);
    for (; value > 0xffffffff; value = BigInt(value) >> 7n) this.bytes[this.at++] = Number(BigInt(value) & 127n) | 128;
    this.small(Number(value));
  }

  double(tag: number, value: number): void {
    this.reserve(1);
    this.small(tag);
    // NaN has many spellings, and equal input must give equal bytes.
    new DataView(this.bytes.buffer).setFloat64(this.at, Number.isNaN(value) ? NaN : value, true);
    this.at += 8;
  }

  text(tag: number, text: string): void {
    const start = this.begin(tag, text.length);
    let i = 0;
    for (; i < text.length && text.charCodeAt(i) < 128; i++) this.bytes[this.at++] = text.charCodeAt(i);
    if (i < text.length)
      this.at = start + (utf8 ??= new TextEncoder()).encodeInto(text, this.bytes.subarray(start)).written;
    this.end(start);
  }

  /** Begins a field that has a length, with room for `count` numbers. Returns what `end` takes. */
  begin(tag: number, count: number): number {
    this.reserve(count + 1);
    this.small(tag);
    return ++this.at;
  }

  /** One byte was left for the length. A longer one moves the content. */
  end(start: number): void {
    const length = this.at - start;
    if (length > 127) {
      this.reserve(1);
      this.bytes.copyWithin(start + Math.floor((31 - Math.clz32(length)) / 7), start, this.at);
    }
    this.at = start - 1;
    this.small(length);
    this.at += length;
  }
}
