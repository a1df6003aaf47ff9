import { withRoom } from "@geo/core/kernel";

/** Each of the two generations remembers this many bytes of tiles. */
const GENERATION_BYTES = 1 << 24;
/** A tile counts as this much more, which bounds their number. */
const OVERHEAD_BYTES = 256;

/** Finds tiles that were stored before. It forgets those that have not come up for long, so its memory is bounded. */
export class Repeats {
  private recent = new Generation();
  private older = new Generation();

  /** Where equal bytes are stored. If nowhere, they are noted as lying at `nextOffset`, which is returned. */
  placeOf(bytes: Uint8Array, nextOffset: number): number {
    const { recent, older } = this;
    const key = hash(bytes);
    const known = recent.find(key, bytes);
    if (known !== undefined) return known;

    const offset = older.find(key, bytes) ?? nextOffset;
    recent.add(key, bytes, offset);
    if (recent.weight > GENERATION_BYTES) {
      older.clear();
      [this.recent, this.older] = [older, recent];
    }
    return offset;
  }
}

/** Copies of tiles in one buffer, each with its place in the archive. */
class Generation {
  /** The latest tile of each hash. */
  private readonly latest = new Map<number, number>();
  /** For each tile, the one before it that has its hash. */
  private readonly earlier: (number | undefined)[] = [];
  private readonly offsets: number[] = [];
  private readonly starts = [0];
  private bytes = new Uint8Array(0);

  get weight(): number {
    const count = this.offsets.length;
    return this.starts[count] + OVERHEAD_BYTES * count;
  }

  find(key: number, tile: Uint8Array): number | undefined {
    for (let i = this.latest.get(key); i !== undefined; i = this.earlier[i]) {
      if (this.holdsAt(i, tile)) return this.offsets[i];
    }
    return undefined;
  }

  add(key: number, tile: Uint8Array, offset: number): void {
    const start = this.starts[this.offsets.length];
    this.bytes = withRoom(this.bytes, start + tile.length);
    this.bytes.set(tile, start);
    this.starts.push(start + tile.length);
    this.earlier.push(this.latest.get(key));
    this.latest.set(key, this.offsets.push(offset) - 1);
  }

  clear(): void {
    this.latest.clear();
    this.earlier.length = this.offsets.length = 0;
    this.starts.length = 1;
  }

  private holdsAt(index: number, tile: Uint8Array): boolean {
    const start = this.starts[index];
    if (this.starts[index + 1] - start !== tile.length) return false;
    for (let i = 0; i < tile.length; i++) if (this.bytes[start + i] !== tile[i]) return false;
    return true;
  }
}

/** FNV-1a, cut to a small integer. */
function hash(bytes: Uint8Array): number {
  let value = 0x811c9dc5 | 0;
  for (let i = 0; i < bytes.length; i++) value = Math.imul(value ^ bytes[i], 0x1000193);
  return value >>> 2;
}
