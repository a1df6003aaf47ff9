import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collect: (() => void) | undefined;

/**
 * Frees this thread's garbage now. Left alone, V8 lets it grow to several times what is alive. Between packs next to
 * nothing is alive, so it takes milliseconds. It does not pay between tasks: V8 then drops the classes that have no
 * instance, with all code compiled for them, and compiling that again takes as long as a third of the work.
 */
export function collectGarbage(): void {
  if (!collect) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  collect();
}

/** Also gives back the room that V8 keeps for new objects, some 30 MB, before this thread waits long for others. */
export async function shrinkHeap(): Promise<void> {
  if (!process.features.inspector) return collectGarbage();
  // The session is within the process, and opens no port.
  const session = new (await import("node:inspector/promises")).Session();
  session.connect();
  await session.post("HeapProfiler.collectGarbage");
  session.disconnect();
}
