import { randomUUID } from "node:crypto";
import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { inFile } from "../../io/report.js";
import type { Store } from "./store.js";

/** A store in a folder, which machines may share. */
export function folderStore(location: string, run: string): Store {
  const folder = join(location, run);
  const fail = (error: unknown): never => {
    throw inFile(folder, error);
  };
  return {
    create: () => mkdir(folder, { recursive: true }).then(() => undefined, fail),
    async put(key, chunks) {
      // A task may run twice at once.
      const draft = join(folder, `${randomUUID()}.tmp`);
      await writeFile(draft, chunks, { flag: "wx" }).catch(fail);
      await rename(draft, join(folder, key)).catch(fail);
    },
    async get(key, range, room) {
      const file = await open(join(folder, key)).catch((error: NodeJS.ErrnoException) =>
        error.code === "ENOENT" ? undefined : fail(error),
      );
      try {
        if (!file || !range) return await file?.readFile();
        const buffer = room ?? new Uint8Array(range.length);
        const { bytesRead } = await file.read(buffer, 0, range.length, range.offset);
        return buffer.subarray(0, bytesRead);
      } catch (error) {
        return fail(error);
      } finally {
        await file?.close();
      }
    },
    remove: () => rm(folder, { recursive: true, force: true, maxRetries: 5 }),
  };
}
