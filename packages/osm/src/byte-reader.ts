import { concatBytes } from "@geo/core/kernel";
/** Reads bytes by count from chunks of any size. What it returns is good until the next call: sources reuse buffers. */
export class ByteReader {
  /** How many bytes have been read. */
  offset = 0;
  private unread: Uint8Array = new Uint8Array(0);

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  /** From one to `most` bytes, or none at the end. */
  async readSome(most: number): Promise<Uint8Array> {
    while (this.unread.length === 0) {
      const next = await this.chunks.next();
      if (next.done) break;
      this.unread = next.value;
    }
    const bytes = this.unread.subarray(0, most);
    this.unread = this.unread.subarray(bytes.length);
    this.offset += bytes.length;
    return bytes;
  }

  /** `count` bytes, or fewer at the end. */
  async read(count: number): Promise<Uint8Array> {
    if (count <= this.unread.length) return count === 0 ? new Uint8Array(0) : this.readSome(count);
    const bytes = new Uint8Array(count);
    let length = 0;
    while (length < count) {
      const piece = await this.readSome(count - length);
      if (piece.length === 0) break;
      bytes.set(piece, length);
      length += piece.length;
    }
    return bytes.subarray(0, length);
  }

  /** As `read`, but the bytes stay to be read. */
  async peek(count: number): Promise<Uint8Array> {
    if (count <= this.unread.length) return this.unread.subarray(0, count);
    const bytes = await this.read(count);
    this.unread = concatBytes([bytes, this.unread]);
    this.offset -= bytes.length;
    return bytes;
  }
}
