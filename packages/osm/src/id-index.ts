import { Column } from "./column.js";

export const ABSENT = -1;

/**
 * Numbers ids from zero as they come, and finds them again. While they come in rising order, as in most files, it
 * searches their list; after that it keeps a hash table. A Map would take several times the memory, and holds only 2²⁴.
 */
export class IdIndex {
  private readonly ids = new Column();
  private greatest = -Infinity;
  /** The row last found. The nodes of a way tend to lie close together. */
  private near = 0;
  /** One more than a row in each used cell, by open addressing. */
  private table: Int32Array | undefined = undefined;
  /** One bit a row. */
  private marks = new Uint8Array(64);

  /** The row of an id. One that is new gets the next. */
  add(id: number): number {
    const { ids } = this;
    if (id > this.greatest) {
      this.greatest = id;
    } else {
      const row = this.find(id);
      if (row !== ABSENT) return row;
      this.table ??= this.hashAll();
    }
    ids.push(id);
    if (this.table) {
      if (2 * ids.length > this.table.length) this.table = this.hashAll();
      else this.table[this.cellOf(this.table, id)] = ids.length;
    }
    return ids.length - 1;
  }

  /** The row of an id, or `ABSENT`. */
  find(id: number): number {
    if (!(id <= this.greatest)) return ABSENT;
    return this.table ? this.table[this.cellOf(this.table, id)] - 1 : this.search(id);
  }

  /** Marks a row, and tells whether it was marked before. */
  mark(row: number): boolean {
    const at = row >>> 3;
    if (at >= this.marks.length) {
      const marks = new Uint8Array(2 * at);
      marks.set(this.marks);
      this.marks = marks;
    }
    const before = this.marks[at];
    this.marks[at] |= 1 << (row & 7);
    return this.marks[at] === before;
  }

  /** Tells whether an id is there, and marked. */
  isMarked(id: number): boolean {
    const row = this.find(id);
    return row !== ABSENT && (this.marks[row >>> 3] & (1 << (row & 7))) > 0;
  }

  private search(id: number): number {
    const { ids, near } = this;
    // Ids are distinct whole numbers, so rows lie no further apart than their ids do.
    const furthest = near + (id - ids.get(near));
    let low = Math.max(0, Math.min(near, furthest));
    let high = Math.min(ids.length - 1, Math.max(near, furthest));
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ids.get(middle) < id) low = middle + 1;
      else high = middle;
    }
    this.near = low;
    return ids.get(low) === id ? low : ABSENT;
  }

  /** The cell that holds an id, or the free one where it belongs. */
  private cellOf(table: Int32Array, id: number): number {
    const mask = table.length - 1;
    const folded = (id | 0) ^ Math.imul(Math.floor(id / 2 ** 32), 0x2c1b3c6d);
    let cell = Math.imul(folded ^ (folded >>> 15), 0x9e3779b1) >>> Math.clz32(mask);
    while (table[cell] !== 0 && this.ids.get(table[cell] - 1) !== id) cell = (cell + 1) & mask;
    return cell;
  }

  private hashAll(): Int32Array {
    const { ids } = this;
    const table = new Int32Array(2 ** Math.ceil(Math.log2(3 * ids.length + 16)));
    for (let row = 0; row < ids.length; row++) table[this.cellOf(table, ids.get(row))] = row + 1;
    return table;
  }
}
