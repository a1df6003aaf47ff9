// A typed array with memory of its own costs more to make than a small job does, so small ones are cut from
// a shared block. No memory is handed out twice, and a block is collected with the last of its arrays.

interface ArrayKind<T> {
  new (buffer: ArrayBuffer, offset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

/** Makes a zeroed array. */
export type Allocate = <T>(kind: ArrayKind<T>, length: number) => T;

/** Gives arrays that may share their buffer with others. Any one of them can keep `blockBytes` alive. */
function createPool(blockBytes: number): Allocate {
  let block: ArrayBuffer | undefined;
  let used = 0;
  return (kind, length) => {
    const bytes = 8 * Math.ceil((length * kind.BYTES_PER_ELEMENT) / 8);
    if (bytes > blockBytes / 4) return new kind(new ArrayBuffer(bytes), 0, length);
    if (!block || used + bytes > blockBytes) [block, used] = [new ArrayBuffer(blockBytes), 0];
    return new kind(block, (used += bytes) - bytes, length);
  };
}

/** For scratch work: a result should not keep so large a block alive. */
export const pooled: Allocate = /* @__PURE__ */ createPool(262_144);

/** For an index, which may live long. */
export const pooledToKeep: Allocate = /* @__PURE__ */ createPool(16_384);
