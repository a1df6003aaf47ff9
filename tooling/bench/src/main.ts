// Usage: npm run bench -- [ROW...] [--rounds N] [--without PEER]... [--cpu]
// --cpu counts processor time, which is steadier on a busy machine.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { agrees, costOf, describe, fastestPeer, type Results, table } from "./report.js";
import { rows } from "./rows.js";
import { type Measurement, OURS } from "./workload.js";

/** A peer that is this many times slower than the fastest will not overtake it in another round. */
const OUT_OF_THE_RACE = 1.7;
/** A busy spell lasts for tens of seconds, so only a run of this length evens them out by itself. */
const STEADY_MS = 60_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "2" },
    without: { type: "string", multiple: true, default: [] },
    cpu: { type: "boolean", default: false },
  },
});
const unknown = positionals.find((name) => !Object.hasOwn(rows, name));
if (unknown) {
  console.error(`No row is called ${unknown}. The rows are ${Object.keys(rows).join(", ")}.`);
  process.exit(1);
}

function run(script: string, ...args: string[]): string {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return execFileSync(process.execPath, [path, ...args], { encoding: "utf8" });
}

function race(row: string): Results {
  if (rows[row].setUp) run("set-up.js", row);
  const best: Results = {};
  let names = rows[row].contestants.filter((name) => !values.without.includes(name));
  // In turns, so that a busy spell does not fall on one contestant alone.
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const name of names) {
      const measurement = JSON.parse(run("contestant.js", row, name, values.cpu ? "cpu" : "wall")) as Measurement;
      if (round === 0 || measurement.bestMs < best[name].bestMs) best[name] = measurement;
    }
    const limit = OUT_OF_THE_RACE * costOf(best[fastestPeer(best)]);
    names = names.filter((name) => best[name].bestMs < STEADY_MS && (name === OURS || costOf(best[name]) < limit));
  }
  return best;
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
const finished: Record<string, Results> = {};
for (const row of positionals.length > 0 ? positionals : Object.keys(rows)) {
  try {
    const results = race(row);
    console.log(`\n${describe(row, results)}`);
    if (agrees(row, results, OURS)) finished[row] = results;
    else process.exitCode = 1;
  } catch (error) {
    // One broken row must not cost the figures of the rest.
    console.log(`\n${row}: FAILED: ${(error as Error).message.split("\n")[0]}`);
    process.exitCode = 1;
  }
}
console.log(`\n${table(finished)}`);
