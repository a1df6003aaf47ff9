const PAGE_BITS = 16;
const PAGE_SIZE = 1 << PAGE_BITS;
const FIRST_SIZE = 256;

/** A list of doubles in pages, so that growing neither copies it nor needs one vast block. Holds 2³² of them. */
export class Column {
  length = 0;
  private readonly pages: Float64Array[] = [];
  private page = new Float64Array(0);

  push(value: number): void {
    const at = this.length & (PAGE_SIZE - 1);
    if (at === 0 || at === this.page.length) this.grow(at);
    this.page[at] = value;
    this.length++;
  }

  get(index: number): number {
    return this.pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  set(index: number, value: number): void {
    this.pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)] = value;
  }

  /** The first page starts small, for the sake of small files. */
  private grow(used: number): void {
    const page = new Float64Array(Math.min(PAGE_SIZE, Math.max(FIRST_SIZE, 4 * this.length)));
    if (used > 0) page.set(this.page);
    this.pages[this.length >>> PAGE_BITS] = this.page = page;
  }
}
