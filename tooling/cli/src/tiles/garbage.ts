import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { MessageChannel, type MessagePort } from "node:worker_threads";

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

let closedPort: MessagePort | undefined;

/** Frees the memory of bytes now, and leaves them empty. V8 would let 64 MB of such garbage gather on each thread. */
export function release({ buffer, length }: Uint8Array): void {
  if (length !== buffer.byteLength) return;
  if (!closedPort) (closedPort = new MessageChannel().port1).close();
  // What is sent to a closed port is taken from its sender and dropped.
  closedPort.postMessage(null, [buffer as ArrayBuffer]);
}
