// How time and memory grow at ten times the input. Usage: npm run growth -- [JOB...] [SHAPE...] [--size N]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { jobs } from "./jobs.js";
import { shapes } from "./shapes.js";
import type { Trial } from "./trial.js";

const MOST_TIME = 15;
const MOST_MEMORY = 11;
/** Below these, a ratio shows the clock and the allocator more than the job. */
const LEAST_MS = 10;
const LEAST_MEGABYTES = 32;
const TIMEOUT_MS = 30_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { size: { type: "string", default: "20000" } },
});
const unknown = positionals.find((name) => !Object.hasOwn(jobs, name) && !Object.hasOwn(shapes, name));
if (unknown) {
  console.error(`No job or shape is called ${unknown}. There are ${Object.keys({ ...jobs, ...shapes }).join(", ")}.`);
  process.exit(1);
}

function chosen(all: object): string[] {
  const named = positionals.filter((name) => Object.hasOwn(all, name));
  return named.length > 0 ? named : Object.keys(all);
}

function run(job: string, shape: string, size: number): Trial | string {
  const script = fileURLToPath(new URL("trial.js", import.meta.url));
  const { stdout, stderr, error } = spawnSync(process.execPath, [script, job, shape, String(size)], {
    encoding: "utf8",
    timeout: TIMEOUT_MS,
  });
  if (error) return `over ${TIMEOUT_MS / 1000} s at ${size}`;
  return stdout ? (JSON.parse(stdout) as Trial) : (/^\w*Error.*/m.exec(stderr)?.[0] ?? "failed");
}

function describe(job: string, shape: string): string {
  const small = run(job, shape, Number(values.size));
  const large = typeof small === "string" ? small : run(job, shape, 10 * Number(values.size));
  if (typeof small === "string" || typeof large === "string") return `  OVER: ${large as string}`;
  const time = large.ms / Math.max(small.ms, LEAST_MS);
  const memory = large.megabytes / Math.max(small.megabytes, LEAST_MEGABYTES);
  const columns = [
    `${large.ms.toFixed(0)} ms`,
    `${time.toFixed(1)}×`,
    `${large.megabytes.toFixed(0)} MB`,
    `${memory.toFixed(1)}×`,
  ];
  return (
    columns.map((column) => column.padStart(9)).join("") + (time > MOST_TIME || memory > MOST_MEMORY ? "  OVER" : "")
  );
}

for (const job of chosen(jobs)) {
  for (const shape of chosen(shapes)) console.log(job.padEnd(16) + shape.padEnd(14) + describe(job, shape));
}
