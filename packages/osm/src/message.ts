import { GeoError } from "@geo/core";
import { PbfReader } from "pbf";
import { type Decoder, strictDecoder } from "./text.js";

const VARINT = 0;
const BYTES = 2;
/** Below this length, the platform's decoder costs more than it saves. */
const SHORT_STRING = 12;

/** Reads protocol buffers with the checks that pbf leaves out: wire types, bounds and UTF-8. Faults are plain Errors. */
export class MessageReader extends PbfReader {
  private decoder: Decoder | undefined = undefined;

  /** The number of the next field of the message that ends at `end`, or 0 after its last. Unread fields are skipped. */
  field(end = this.length): number {
    const field = this.nextField(end);
    if (field === 0 ? this.pos !== end : this.pos >= end) throw new Error("a field does not fit its message");
    return field;
  }

  /** Enters the current field, a message or bytes, and returns where it ends. */
  enter(): number {
    this.expect(BYTES);
    const end = this.readVarint() + this.pos;
    if (end > this.length) throw new Error("a field is longer than the bytes that follow");
    return end;
  }

  /** Goes to a field's value, whose place was noted earlier, and enters it. */
  enterAt(place: number): number {
    this.pos = place;
    this.type = BYTES;
    this._valueStart = -1;
    return this.enter();
  }

  /** Passes the current field, a message or bytes, and returns its place for `enterAt` or `textAt`. */
  note(): number {
    const place = this.pos;
    this.pos = this.enter();
    return place;
  }

  int(): number {
    this.expect(VARINT);
    return this.readVarint(true);
  }

  zigzag(): number {
    this.expect(VARINT);
    return this.readSVarint();
  }

  bytes(): Uint8Array {
    const end = this.enter();
    return this.buf.subarray(this.pos, (this.pos = end));
  }

  text(): string {
    return this.textAt(this.note());
  }

  /** The string at a noted place. The reader stays where it is. */
  textAt(place: number): string {
    const { buf, pos } = this;
    this.pos = place;
    const end = this.readVarint() + this.pos;
    const start = this.pos;
    let isShortAscii = end - start < SHORT_STRING;
    for (let i = start; isShortAscii && i < end; i++) isShortAscii = buf[i] < 0x80;
    try {
      this.pos = place;
      return isShortAscii
        ? this.readString()
        : (this.decoder ??= strictDecoder("utf-8")).decode(buf.subarray(start, end));
    } catch (cause) {
      throw new GeoError("INVALID_ENCODING", "a string is not valid UTF-8", { cause });
    } finally {
      this.pos = pos;
    }
  }

  /** Appends the values of a repeated field, packed or not. */
  ints(list: number[]): void {
    const end = this.listEnd();
    while (this.pos < end) list.push(this.readVarint(true));
    this.leaveList(end);
  }

  /** As `ints`, for signed values that are each stored as the difference from the one before. */
  deltas(list: number[]): void {
    const end = this.listEnd();
    let value = list.length > 0 ? list[list.length - 1] : 0;
    while (this.pos < end) list.push((value += this.readSVarint()));
    this.leaveList(end);
  }

  private listEnd(): number {
    return this.type === VARINT ? this.pos + 1 : this.enter();
  }

  private leaveList(end: number): void {
    if (this.type === BYTES && this.pos !== end) throw new Error("a number runs past the end of its list");
  }

  private expect(type: number): void {
    if (this.type !== type) throw new Error(`a field has wire type ${this.type} instead of ${type}`);
  }
}
