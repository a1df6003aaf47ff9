/** The items 0 to n - 1, by keys that can change. Of equal keys the lower item comes first. */
export class MinHeap {
  private size: number;
  private readonly items: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(readonly keys: Float64Array) {
    this.size = keys.length;
    this.items = Int32Array.from(keys.keys());
    this.placeOf = this.items.slice();
    for (let place = (this.size >> 1) - 1; place >= 0; place--) this.sink(this.items[place], place);
  }

  pop(): number {
    const first = this.items[0];
    this.sink(this.items[--this.size], 0);
    return first;
  }

  /** Changes the key of an item that is still in the heap. */
  update(item: number, key: number): void {
    this.keys[item] = key;
    let place = this.placeOf[item];
    for (; place > 0 && this.precedes(item, this.items[(place - 1) >> 1]); place = (place - 1) >> 1) {
      this.put(this.items[(place - 1) >> 1], place);
    }
    this.sink(item, place);
  }

  private sink(item: number, place: number): void {
    const { items, size } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], item)) break;
      this.put(items[child], place);
      place = child;
    }
    this.put(item, place);
  }

  private precedes(p: number, q: number): boolean {
    return this.keys[p] < this.keys[q] || (this.keys[p] === this.keys[q] && p < q);
  }

  private put(item: number, place: number): void {
    this.items[place] = item;
    this.placeOf[item] = place;
  }
}
