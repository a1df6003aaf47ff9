// geo tiles: spills the input to a store, has the tasks of the plan done, and merges their tiles.
import { dirname, resolve } from "node:path";
import { constants } from "node:zlib";
import { checkNotInput, type OverwriteOptions, writeWhole } from "../io/output.js";
import { counted, showProgress, tell } from "../io/report.js";
import { shrinkHeap } from "./garbage.js";
import { isArchive, runsInOrder, writeArchive, writeFolder } from "./merge.js";
import { type Outcome, Plan, tileName } from "./plan.js";
import { queueRunner } from "./queue.js";
import { type Spill, spill, type SpillOptions } from "./spill.js";
import { isUrl, openStore, runName, sizeOf, type Store } from "./store/store.js";
import { ADVICE, describe, largestOf, megabytes, report } from "./summary.js";
import { buildId, type Job, type Perform, readResult, type Runner, type Settings } from "./task.js";
import { threadRunner } from "./threads.js";

/** Zooms are added for the sake of a large tile only up to here, and while the last has no more tiles than this. */
const DEEPEST_ADDED_ZOOM = 20;
const MOST_ADDED_TILES = 4_000_000;
/** A feature of some 1,000 vertices. */
const LONG_FEATURE_BYTES = 16_000;

interface Options extends SpillOptions, OverwriteOptions {
  output: string;
  minZoom: number;
  maxZoom?: number;
  attribution?: string;
  tolerance?: number;
  maxTileBytes: number;
  threads?: number;
  queue?: string;
  store?: string;
}

export async function run(files: string[], options: Options): Promise<void> {
  checkOptions(files, options);
  const { output, minZoom, maxTileBytes, tolerance } = options;
  const isGzipped = isArchive(output);
  const location = options.store ?? dirname(output);
  const place = { store: isUrl(location) ? location : resolve(location), run: runName(resolve(output)) };
  const store = openStore(place.store, place.run);
  const runner = options.queue === undefined ? threadRunner(options.threads) : await queueRunner(options.queue);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= runner.close());
  let isCreated = false;

  // A signal ends the process before `finally`, and so leaves the store for the next run.
  try {
    await store.create();
    isCreated = true;
    const perform = performer(store, place, runner);
    const input = await spill(files, store, perform, options);
    await shrinkHeap();
    checkNotInput(output, options);
    const gzipStrategy = isGzipped ? strategyFor(input) : undefined;
    const settings = { build: buildId(), layers: input.names, minZoom, tolerance, maxTileBytes, gzipStrategy };
    const outcome = await cutDeepEnough(input, settings, options, perform);
    // The threads' memory is better spent on the merge.
    await close();
    const description = describe(input, outcome, options.attribution);
    const write = isGzipped ? writeArchive : writeFolder;
    const runs = runsInOrder(store, outcome.tiles);
    const { tileCount, size } = await writeWhole(output, (draft) => write(draft, runs, description), options);
    report(input, outcome, minZoom, maxTileBytes);
    const zooms = `zooms ${description.minzoom} to ${description.maxzoom}`;
    tell(`Wrote ${output}: ${counted(tileCount, "tile")} of ${zooms}, ${megabytes(size)}.`);
  } finally {
    await close();
    if (isCreated) await store.remove().catch((error: Error) => tell(`Could not clear the store: ${error.message}`));
  }
}

function checkOptions(files: string[], { minZoom, maxZoom = Infinity, queue, store, name }: Options): void {
  if (minZoom > maxZoom) throw new Error("--min-zoom must not be above --max-zoom");
  if (queue !== undefined && store === undefined) throw new Error("--queue needs a --store that the workers can reach");
  if (name && name.length !== files.length)
    throw new Error(`--name must be given once for each of ${counted(files.length, "file")}`);
  if (files.filter((file) => file === "-").length > 1) throw new Error("only one file can be standard input");
}

/** In long outlines a short repeat is chance, and costs more than it saves. In properties it is the rule. */
function strategyFor({ packs, survey }: Spill): number {
  const featureCount = survey.layers.reduce((sum, layer) => sum + layer.featureCount, 0);
  return sizeOf(packs) / featureCount > LONG_FEATURE_BYTES ? constants.Z_FILTERED : constants.Z_DEFAULT_STRATEGY;
}

/** Gives a task's result from the store, and has the runner do the task first unless an earlier run has. */
function performer(store: Store, place: Omit<Job, "task">, runner: Runner): Perform {
  let [asked, done, isResumed] = [0, 0, false];
  return async (task) => {
    asked++;
    let result = await readResult(store, task);
    // A slice that was read says little, since it suits other options too.
    if (result && task.kind !== "pack" && !isResumed) {
      tell("Going on from the finished tasks of a run that was stopped.");
      isResumed = true;
    }
    if (!result) {
      await runner.run({ ...place, task }).catch((cause: Error) => {
        const subject = task.kind === "pack" ? task.file : `the tile ${tileName(task.tile)}`;
        throw new Error(`a task for ${subject} has failed: ${cause.message}`, { cause });
      });
      result = await readResult(store, task);
    }
    if (!result) throw new Error(`a worker's result is not in ${place.store}; do all machines share it?`);
    showProgress(`${task.kind === "pack" ? "reading" : "cutting"}: ${++done} of ${counted(asked, "task")} so far`);
    return result;
  };
}

/** Cuts the pyramid. Where the last zoom was guessed and has a tile that is too large, it tries deeper ones. */
async function cutDeepEnough(
  { packs, survey }: Spill,
  settings: Omit<Settings, "maxZoom">,
  options: Options,
  perform: Perform,
): Promise<Outcome> {
  const tilesAt = (zoom: number): number => survey.outlineLength * 2 ** zoom;
  const cut = (maxZoom: number): Promise<Outcome> =>
    new Plan({ ...settings, maxZoom }, options.taskBytes, perform).run(packs, tilesAt(maxZoom));
  const excessOf = ({ refused, oversized }: Outcome): number =>
    (largestOf([...refused, ...oversized])?.[1] ?? 0) / settings.maxTileBytes;
  const deepest = options.maxZoom ?? Math.min(DEEPEST_ADDED_ZOOM, Math.floor(Math.log2(MOST_ADDED_TILES / tilesAt(0))));

  let zoom = options.maxZoom ?? Math.max(survey.maxZoom, settings.minZoom);
  let best = await cut(zoom);
  while (excessOf(best) > 1 && zoom < deepest) {
    // Each zoom parts a tile in four.
    zoom = Math.min(deepest, zoom + Math.ceil(Math.log2(excessOf(best)) / 2));
    tell(`A tile of the last zoom is too large, so zoom ${zoom} is tried.`);
    const deeper = await cut(zoom);
    if (excessOf(deeper) < Math.max(1, 0.9 * excessOf(best))) best = deeper;
  }
  const refused = largestOf(best.refused);
  if (!refused) return best;
  throw new Error(
    `the last zoom keeps every feature, and ${tileName(refused[0])} alone has ${megabytes(refused[1])} of them. ${ADVICE}`,
  );
}
