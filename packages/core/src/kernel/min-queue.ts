/** A binary heap of integers, least key first. */
export class MinQueue {
  size = 0;
  private readonly keys: number[] = [];
  private readonly values: number[] = [];

  /** The key of what `pop` gives next. */
  get leastKey(): number {
    return this.keys[0];
  }

  push(value: number, key: number): void {
    const { keys, values } = this;
    let place = this.size++;
    for (; place > 0 && key < keys[(place - 1) >> 1]; place = (place - 1) >> 1) {
      keys[place] = keys[(place - 1) >> 1];
      values[place] = values[(place - 1) >> 1];
    }
    keys[place] = key;
    values[place] = value;
  }

  /** Takes the value with the least key. The queue must not be empty. */
  pop(): number {
    const { keys, values } = this;
    const first = values[0];
    const size = --this.size;
    const key = keys[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (key <= keys[child]) break;
      keys[place] = keys[child];
      values[place] = values[child];
      place = child;
    }
    keys[place] = key;
    values[place] = values[size];
    return first;
  }
}
