/** A binary heap of vertices, with the least key first. A vertex may be in it more than once. */
export class Queue {
  size = 0;
  private keys = new Float64Array(256);
  private vertices = new Int32Array(256);

  get leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  push(vertex: number, key: number): void {
    if (this.size === this.keys.length) this.grow();
    this.siftUp(this.size++, vertex, key);
  }

  pop(): number {
    const { keys, vertices } = this;
    const least = vertices[0];
    const last = --this.size;
    // The last entry belongs near the bottom, so the gap sinks all the way before that entry rises from it.
    let gap = 0;
    for (let child = 1; child < last; child = 2 * gap + 1) {
      child += Number(child + 1 < last && keys[child + 1] < keys[child]);
      keys[gap] = keys[child];
      vertices[gap] = vertices[child];
      gap = child;
    }
    this.siftUp(gap, vertices[last], keys[last]);
    return least;
  }

  private siftUp(gap: number, vertex: number, key: number): void {
    const { keys, vertices } = this;
    while (gap > 0) {
      const parent = (gap - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[gap] = keys[parent];
      vertices[gap] = vertices[parent];
      gap = parent;
    }
    keys[gap] = key;
    vertices[gap] = vertex;
  }

  private grow(): void {
    const { keys, vertices } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.vertices = new Int32Array(2 * keys.length);
    this.keys.set(keys);
    this.vertices.set(vertices);
  }
}
