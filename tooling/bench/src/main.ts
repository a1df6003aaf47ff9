// Usage: npm run bench -- [ROW...] [--rounds N]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { rows } from "./rows.js";
import { type Measurement, OURS } from "./workload.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "2" } },
});
const unknown = positionals.find((name) => !Object.hasOwn(rows, name));
if (unknown) {
  console.error(`No row is called ${unknown}. The rows are ${Object.keys(rows).join(", ")}.`);
  process.exit(1);
}

function measure(row: string, contestant: string): Measurement {
  const script = fileURLToPath(new URL("contestant.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, row, contestant], { encoding: "utf8" })) as Measurement;
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const row of positionals.length > 0 ? positionals : Object.keys(rows)) {
  const { peer, target, agreement, contestants } = rows[row];
  const best: Record<string, Measurement> = {};
  // In turns, so that a busy spell does not fall on one contestant alone.
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const name of contestants) {
      const measurement = measure(row, name);
      if (round === 0 || measurement.bestMs < best[name].bestMs) best[name] = measurement;
    }
  }

  console.log(`\n${row}: the target is ${target}× ${peer}`);
  for (const name of contestants) {
    const { bestMs, firstMs, peakMegabytes, digest } = best[name];
    const agrees = Math.abs(digest / best[peer].digest - 1) <= agreement;
    if (!agrees && name === OURS) process.exitCode = 1;
    const columns = [
      `${(best[peer].bestMs / bestMs).toFixed(2)}×`,
      `${bestMs.toFixed(1)} ms`,
      `first ${firstMs.toFixed(0)} ms`,
      `peak ${peakMegabytes.toFixed(0)} MB`,
    ];
    const verdict = agrees ? "" : `  WRONG: ${digest}, against the peer's ${best[peer].digest}`;
    console.log(`  ${name.padEnd(20)}${columns.map((column) => column.padStart(16)).join("")}${verdict}`);
  }
}
