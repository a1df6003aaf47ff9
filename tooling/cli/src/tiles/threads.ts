import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Piscina } from "piscina";
import { type Job, type Runner, THREAD_MODULE } from "./task.js";

const resourceLimits = {
  // Most of what a task allocates dies with its tile, so a larger nursery would only take memory.
  maxYoungGenerationSizeMb: 24,
  // Under 2 GB, V8 lets a heap grow to twice what is alive, and not to four times.
  maxOldGenerationSizeMb: 2000,
};

/** Runs tasks on threads of this process, which start with the first task. */
export function threadRunner(count = availableParallelism()): Runner {
  // After one crowded tile, V8 would put the objects of all later tiles in its old space, which is slow to collect.
  setFlagsFromString("--no-allocation-site-pretenuring");
  const options = { filename: THREAD_MODULE.href, minThreads: count, maxThreads: count, resourceLimits };
  let pool: Piscina<Job, void> | undefined;
  return { run: (job) => (pool ??= new Piscina(options)).run(job), close: async () => pool?.destroy() };
}
