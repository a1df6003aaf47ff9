// Runs a command and shows its output only if it fails, so that the main job's own lines stand alone.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules")) console.log("Installing and building, which is slow only the first time.");
const { status, stdout, stderr } = spawnSync(process.argv.slice(2).join(" "), {
  shell: true,
  encoding: "utf8",
  maxBuffer: Infinity,
});
if (status !== 0) console.error(stdout, stderr);
process.exitCode = status ?? 1;
