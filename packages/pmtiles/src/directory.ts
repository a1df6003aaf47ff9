import { damaged, type Section } from "./header.js";

/** A run of `count` tiles, or with a count of 0 a leaf directory, whose ids begin at `id`. */
export interface Entry extends Section {
  id: number;
  count: number;
}

/** Entries by column, in the order of their ids. */
export type Directory = Record<keyof Entry, Float64Array>;

export function encodeDirectory(entries: readonly Entry[]): Uint8Array {
  const bytes: number[] = [];
  const put = (value: number): void => {
    for (; value > 127; value = Math.floor(value / 128)) bytes.push((value % 128) + 128);
    bytes.push(value);
  };
  put(entries.length);
  entries.forEach(({ id }, i) => put(i > 0 ? id - entries[i - 1].id : id));
  for (const { count } of entries) put(count);
  for (const { length } of entries) put(length);
  // 0 stands for the end of the entry before.
  entries.forEach(({ offset }, i) =>
    put(i > 0 && offset === entries[i - 1].offset + entries[i - 1].length ? 0 : offset + 1),
  );
  return new Uint8Array(bytes);
}

/** @param subject - What an error calls the directory. */
export function decodeDirectory(bytes: Uint8Array, subject: string): Directory {
  let at = 0;
  const next = (): number => {
    for (let value = 0, scale = 1; at < bytes.length; scale *= 128) {
      const byte = bytes[at++];
      value += (byte & 127) * scale;
      if (!Number.isSafeInteger(value)) damaged(`${subject} has a number that is too large`);
      if (byte < 128) return value;
    }
    return damaged(`${subject} is cut short`);
  };
  const size = next();
  if (4 * size > bytes.length) damaged(`${subject} claims ${size} entries in ${bytes.length} bytes`);
  const column = (): Float64Array => new Float64Array(size).map(next);
  const [id, count, length, offset] = [column(), column(), column(), column()];
  if (offset[0] === 0) damaged(`${subject} gives its first entry no place`);
  for (let i = 0; i < size; i++) {
    if (i > 0 && id[i] < Math.max(1, count[i - 1])) damaged(`${subject} lists a tile twice`);
    if (i > 0) id[i] += id[i - 1];
    offset[i] = offset[i] > 0 ? offset[i] - 1 : offset[i - 1] + length[i - 1];
  }
  return { id, count, length, offset };
}

export function entryAt({ id, count, length, offset }: Directory, i: number): Entry {
  return { id: id[i], count: count[i], length: length[i], offset: offset[i] };
}

/** The run that holds a tile, or the leaf that may. */
export function findEntry(directory: Directory, id: number): Entry | undefined {
  let low = 0;
  for (let high = directory.id.length; low < high;) {
    const middle = (low + high) >> 1;
    if (directory.id[middle] <= id) low = middle + 1;
    else high = middle;
  }
  const entry = low > 0 ? entryAt(directory, low - 1) : undefined;
  return entry && (entry.count === 0 || id < entry.id + entry.count) ? entry : undefined;
}
