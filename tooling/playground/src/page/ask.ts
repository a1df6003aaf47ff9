import type { Workbench } from "../workbench.js";
import type { Reply, Request } from "../worker.js";

const worker = new Worker("/worker.js", { type: "module" });
const waiting = new Map<number, (reply: Omit<Reply, "id">) => void>();
let lastId = 0;

worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
  waiting.get(data.id)?.(data);
  waiting.delete(data.id);
});
worker.addEventListener("error", () => {
  for (const settle of waiting.values()) settle({ error: "The worker has stopped; reload the page" });
  waiting.clear();
});

/** Calls a method of the workbench in the worker. */
export function ask<M extends keyof Workbench>(
  method: M,
  ...args: Parameters<Workbench[M]>
): Promise<ReturnType<Workbench[M]>> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, ({ value, error }) =>
      error === undefined ? resolve(value as ReturnType<Workbench[M]>) : reject(new Error(error)),
    );
    worker.postMessage({ id: lastId, method, args } satisfies Request);
  });
}
