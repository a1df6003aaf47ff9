// Runs tsup in each folder given, all in one process. Starting pnpm and tsup anew for each package, as turbo does,
// takes most of the time of a build from nothing.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsup";

for (const folder of process.argv.slice(2).map((path) => resolve(path))) {
  process.chdir(folder);
  const { default: config } = await import(pathToFileURL("tsup.config.js").href);
  await build({
    ...config,
    config: false,
    silent: true,
    esbuildOptions(options, context) {
      // esbuild would stay in the folder where it was loaded.
      options.absWorkingDir = folder;
      config.esbuildOptions?.(options, context);
    },
  });
}
