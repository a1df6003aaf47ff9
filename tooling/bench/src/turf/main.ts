// Times one small call of each row of docs/migrating.md beside Turf, in processor time. `npm run test:turf` checks
// that the results agree. Usage: npm run bench:turf -- [TURF_NAME...]
import { type Sample, samples } from "./samples.js";
import { type Call, readRows, twinsOf } from "./twins.js";

const SAMPLES = 40;
/** Turns go on until so many in a row have made neither side quicker. Long code takes many to be compiled. */
const STEADY_ROUNDS = 12;
const GAIN = 0.95;
/** Each turn lasts at least this long, so that the clock's steps do not show. */
const TURN_MICROSECONDS = 20_000;

function now(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Gives the microseconds that a call takes in one turn. It learns how many calls fill a turn. */
function stopwatch(call: Call, inputs: Sample[]): () => number {
  const results = new Array<unknown>(inputs.length);
  let passes = 1;
  return () => {
    for (; ; passes *= 2) {
      const start = now();
      for (let pass = 0; pass < passes; pass++) for (let i = 0; i < inputs.length; i++) results[i] = call(inputs[i]);
      const spent = now() - start;
      if (spent >= TURN_MICROSECONDS) return spent / passes / inputs.length;
    }
  };
}

const wanted = process.argv.slice(2);
const rows = readRows(new URL("../../../docs/migrating.md", import.meta.url)).filter(
  ({ turf, ours, from }) => ours && from && turf.includes("("),
);
const unknown = wanted.find((name) => !rows.some(({ names }) => names[0] === name));
if (unknown) {
  console.error(`No row is called ${unknown}. The rows are ${rows.map(({ names }) => names[0]).join(", ")}.`);
  process.exit(1);
}

const inputs = [samples(SAMPLES), samples(SAMPLES)];
const slower: string[] = [];
let count = 0;
console.log(`${"Turf's name".padEnd(24)}${"Turf, µs".padStart(10)}${"Ours, µs".padStart(10)}${"Ratio".padStart(9)}`);
for (const row of rows) {
  const [name] = row.names;
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const watches = (await twinsOf(row, inputs[0][0])).map((call, side) => stopwatch(call, inputs[side]));
  let best = [Infinity, Infinity];
  for (let steady = 0; steady < STEADY_ROUNDS;) {
    const times = watches.map((watch) => watch());
    steady = times.some((time, side) => time < GAIN * best[side]) ? 0 : steady + 1;
    best = times.map((time, side) => Math.min(time, best[side]));
  }
  const ratio = best[0] / best[1];
  count++;
  if (ratio < 1) slower.push(name);
  const columns = [...best.map((time) => time.toFixed(3).padStart(10)), `${ratio.toFixed(2)}×`.padStart(9)];
  console.log(`${name.padEnd(24)}${columns.join("")}  ${ratio < 1 ? `SLOWER: ${row.from}` : ""}`.trimEnd());
}
console.log(`\nSlower than Turf in ${slower.length} of ${count}: ${slower.join(", ") || "none"}`);
