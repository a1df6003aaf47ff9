import { createHash } from "node:crypto";
import { folderStore } from "./folder.js";
import { s3Store } from "./s3.js";

/** A stretch of one file of a store. */
export interface Section {
  key: string;
  offset: number;
  length: number;
}

/** The files of one run. A file appears whole or not at all, and one key always gets the same bytes. */
export interface Store {
  /** Makes the place for the files. Workers never do, so a run that has ended takes no more. */
  create(): Promise<void>;
  put(key: string, chunks: Uint8Array[]): Promise<void>;
  /** A whole file or a stretch of it, or undefined if there is no such file. A stretch may be read into `room`. */
  get(key: string, range?: Omit<Section, "key">, room?: Uint8Array): Promise<Uint8Array | undefined>;
  remove(): Promise<void>;
}

const RUN = /^geo-tiles-[\da-f]{32}$/;
const KEY = /^[\da-f]{32}(-\d+)?\.(bin|json)$/;
/** So many reads at once hide the latency of S3. */
const READS_AT_ONCE = 8;

export function hashOf(...contents: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content);
  return hash.digest("hex").slice(0, 32);
}

export const sizeOf = (sections: Section[]): number => sections.reduce((sum, { length }) => sum + length, 0);

export const runName = (identity: string): string => `geo-tiles-${hashOf(identity)}`;

/** The files of `run` in a folder or under `s3://BUCKET/PREFIX`. No name that comes in a task can lead out of them. */
export function openStore(location: string, run: string): Store {
  const checked = (name: string, form: RegExp): string => {
    if (typeof name === "string" && form.test(name)) return name;
    throw new Error("the task names a file outside its store");
  };
  const store = (isUrl(location) ? s3Store : folderStore)(location, checked(run, RUN));
  return {
    ...store,
    put: (key, chunks) => store.put(checked(key, KEY), chunks),
    get: (key, range, room) => store.get(checked(key, KEY), range, room),
  };
}

export const isUrl = (location: string): boolean => /^[a-z][\da-z]+:\/\//i.test(location);

/** The bytes of each section, in order, read a few ahead. With `room` for all of them, they need no memory of their own. */
export async function* readSections(
  store: Store,
  sections: readonly Section[],
  room?: Uint8Array,
): AsyncGenerator<Uint8Array> {
  let used = 0;
  const read = async ({ key, offset, length }: Section): Promise<Uint8Array> => {
    const bytes = await store.get(key, { offset, length }, room?.subarray(used, (used += length)));
    if (bytes?.length === length) return bytes;
    throw new Error(`${key} is ${bytes ? "cut short in" : "missing from"} the store; do all machines share it?`);
  };
  for (let start = 0; start < sections.length; start += READS_AT_ONCE) {
    yield* await Promise.all(sections.slice(start, start + READS_AT_ONCE).map(read));
  }
}
