/** What all iterators inherit from, and so where newer engines keep `map`, `take` and the other helpers. */
function iteratorBase(): ObjectConstructor {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
  return Base as unknown as ObjectConstructor;
}

/**
 * Yields an item for each member of some paths or other lists, as a generator would. V8 inlines its steps into the
 * caller's loop, which it never does with a generator's.
 */
export class PathWalker<Member, T> extends /* @__PURE__ */ iteratorBase() implements Generator<T, void> {
  private paths: Member[][] = [];
  private path: Member[] = [];
  private pathCount = 0;
  private index = 0;

  /**
   * @param load - Is called at the first step.
   * @param first - The index in each path that gives the first item.
   */
  constructor(
    private load: (() => Member[][]) | undefined,
    private readonly first: number,
    private readonly itemAt: (path: Member[], index: number) => T,
  ) {
    super();
  }

  next(): IteratorResult<T, void> {
    const done = this.index >= this.path.length && !this.takeNextPath();
    // One object for both cases, which lets V8 leave it out.
    return { value: done ? undefined : this.itemAt(this.path, this.index++), done } as IteratorResult<T, void>;
  }

  return(value?: undefined): IteratorResult<T, void> {
    this.load = undefined;
    this.paths = [];
    this.path = [];
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.return();
    throw error;
  }

  [Symbol.iterator](): this {
    return this;
  }

  private takeNextPath(): boolean {
    const { load } = this;
    this.load = undefined;
    if (load) this.paths = load();
    while (this.pathCount < this.paths.length) {
      this.path = this.paths[this.pathCount++];
      this.index = this.first;
      if (this.index < this.path.length) return true;
    }
    return false;
  }
}
