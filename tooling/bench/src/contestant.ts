// Times one contestant on one row, in a process of its own. Usage: contestant.js ROW CONTESTANT
import { rows } from "./rows.js";
import type { Measurement } from "./workload.js";

const MIN_WARM_RUNS = 3;
const WARM_MS = 1500;

const [row, name] = process.argv.slice(2);
const job = rows[row].prepare();
const work = await job.contestants[name]();

let output: unknown;
async function timeOnce(): Promise<number> {
  output = undefined;
  const start = performance.now();
  output = await work();
  return performance.now() - start;
}

const firstMs = await timeOnce();
const warm: number[] = [];
for (const end = performance.now() + WARM_MS; warm.length < MIN_WARM_RUNS || performance.now() < end;) {
  warm.push(await timeOnce());
}
// Read before the check, which loads GEOS.
const peakMegabytes = process.resourceUsage().maxRSS / 1024;
const measurement: Measurement = {
  firstMs,
  bestMs: Math.min(...warm),
  peakMegabytes,
  digest: await job.digest(output, name),
};
console.log(JSON.stringify(measurement));
