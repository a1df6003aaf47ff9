import { GeoError } from "@geo/core";
import { gzip } from "@geo/core/kernel";
import { encodeDirectory, type Entry } from "./directory.js";
import { HEAD_BYTES, HEADER_BYTES } from "./header.js";

/** A client fetches a whole leaf for one tile, and this many entries make some 10 KB. */
const LEAF_ENTRIES = 4096;
/** Other readers hold a run's length in 32 bits. */
const MAX_RUN = 0xffffffff;

/** Gathers the entries of an archive into leaf directories as they come, and into a root at the end. */
export class IndexWriter {
  entryCount = 0;
  leafBytes = 0;
  /** The entries that no leaf holds yet: tiles, then the leaves of tiles, then the leaves of those. */
  private readonly levels: Entry[][] = [[]];

  constructor(private readonly keepLeaf: (bytes: Uint8Array) => unknown) {}

  add({ id, count, offset, length }: Entry): void {
    for (const end = id + count; id < end;) {
      let last = this.levels[0].at(-1);
      if (last?.offset !== offset || last.id + last.count !== id || last.count === MAX_RUN) {
        this.levels[0].push((last = { id, count: 0, offset, length }));
        this.entryCount++;
      }
      last.count = Math.min(MAX_RUN, end - last.id);
      id = last.id + last.count;
    }
  }

  /** Whether `makeLeaves` has work. The last entry stays, since its run may grow. */
  get isFull(): boolean {
    return this.levels[0].length > LEAF_ENTRIES;
  }

  async makeLeaves(): Promise<void> {
    while (this.isFull) await this.makeLeaf(0);
  }

  /** The root directory, compressed. */
  async finish(): Promise<Uint8Array> {
    if (this.entryCount === 0) throw new GeoError("INVALID_ARGUMENT", "An archive needs at least one tile");
    for (let level = 0; ; level++) {
      if (level === this.levels.length - 1) {
        const root = await gzip(encodeDirectory(this.levels[level]));
        if (HEADER_BYTES + root.length <= HEAD_BYTES) return root;
      }
      await this.makeLeaf(level);
    }
  }

  private async makeLeaf(level: number): Promise<void> {
    const entries = this.levels[level].splice(0, LEAF_ENTRIES);
    const bytes = await gzip(encodeDirectory(entries));
    const parent = (this.levels[level + 1] ??= []);
    if (parent.length === LEAF_ENTRIES) await this.makeLeaf(level + 1);
    parent.push({ id: entries[0].id, count: 0, offset: this.leafBytes, length: bytes.length });
    this.leafBytes += bytes.length;
    await this.keepLeaf(bytes);
  }
}
