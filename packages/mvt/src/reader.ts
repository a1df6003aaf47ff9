import { GeoError, type GeoErrorCode, type Position } from "@geo/core";

declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };
let utf8: InstanceType<typeof TextDecoder> | undefined;

/** Below this many bytes, a loop reads ASCII sooner than a call of the decoder does. */
const SHORT_TEXT = 12;

/** Reads protocol buffers. */
export class Reader {
  at = 0;
  /** Room for whoever reads geometry. */
  readonly positions: Position[] = [];

  constructor(readonly bytes: Uint8Array) {}

  fail(fault: string, code: GeoErrorCode = "INVALID_SYNTAX"): never {
    throw new GeoError(code, `The tile has ${fault} at byte ${Math.min(this.at, this.bytes.length)}`);
  }

  /** Tells whether the message that ends at `end` goes on, and refuses a field that has run past it. */
  continues(end: number): boolean {
    if (this.at > end) this.fail("a field cut short", end < this.bytes.length ? undefined : "TRUNCATED_INPUT");
    return this.at < end;
  }

  /** Rounded beyond 2⁵³. */
  varint(): number {
    const first = this.bytes[this.at++];
    if (first < 128) return first;
    const second = this.bytes[this.at++];
    return second < 128 ? (first & 127) | (second << 7) : this.longVarint((first & 127) | ((second & 127) << 7));
  }

  private longVarint(value: number): number {
    for (let scale = 0x4000; scale < 1e19; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
    this.fail("a number of over ten bytes");
  }

  /** The varint just read, which began at `start`, without rounding. */
  exactVarint(start: number): bigint {
    let value = 0n;
    for (let at = this.at; at-- > start;) value = (value << 7n) | BigInt(this.bytes[at] & 127);
    return BigInt.asUintN(64, value);
  }

  /** Reads a field's length, and returns its end. */
  fieldEnd(): number {
    const end = this.varint() + this.at;
    if (end > this.bytes.length) this.fail("a field cut short", "TRUNCATED_INPUT");
    return end;
  }

  float(size: 4 | 8): number {
    const { buffer, byteOffset, length } = this.bytes;
    // The caller's next `continues` refuses it.
    if ((this.at += size) > length) return 0;
    const view = new DataView(buffer, byteOffset + this.at - size);
    return size === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true);
  }

  text(): string {
    const { bytes } = this;
    const end = this.fieldEnd();
    const start = this.at;
    let text = "";
    if (end - start < SHORT_TEXT)
      while (this.at < end && bytes[this.at] < 128) text += String.fromCharCode(bytes[this.at++]);
    try {
      utf8 ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
      if (this.at < end) text = utf8.decode(bytes.subarray(start, end));
    } catch {
      this.fail("text that is not UTF-8", "INVALID_ENCODING");
    }
    this.at = end;
    return text;
  }

  /** Skips an unknown field. `known` has a bit for each field number that must not come with this tag's wire type. */
  skip(tag: number, known: number): void {
    const wireType = tag & 7;
    if (tag < 8 || (tag < 128 && (known >> (tag >> 3)) & 1)) this.fail(`a wrong field ${tag >> 3}`);
    if (wireType === 0) this.varint();
    else if (wireType === 2) this.at = this.fieldEnd();
    else if (wireType === 1 || wireType === 5) this.at += wireType === 1 ? 8 : 4;
    else this.fail(`the unknown wire type ${wireType}`);
  }
}
