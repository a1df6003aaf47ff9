// Does one task. It is all that a thread runs, whether of `geo tiles` or of `geo worker`.
import { gzipSync } from "node:zlib";
import { createPyramid, type Pyramid } from "@geo/mvt/pyramid";
import { toTileId } from "@geo/pmtiles";
import { readSlice } from "./read-slice.js";
import { openStore, readSections, sizeOf, type Store } from "./store/store.js";
import { buildId, type Job, type PyramidTask, readResult, type Settings, type Task } from "./task.js";
import { Output } from "./task-output.js";

/** Enough for the input of most tasks. What none of them fills takes no memory. */
const ROOM_BYTES = 24_000_000;

type Work = (pyramid: Pyramid, packs: Uint8Array[], task: PyramidTask, output: Output) => Promise<void>;

const KINDS: Record<PyramidTask["kind"], Work> = {
  split: (pyramid, packs, { tile, levels = 1 }, output) => output.addPieces(pyramid.split(packs, tile, levels)),
  cut: (pyramid, packs, { tile, settings }, output) => output.addTiles(pyramid.cut(packs, tile), settings),
  joinSketches: (pyramid, packs, { tile }, output) =>
    output.addPieces([{ kind: "sketch", tile, pack: pyramid.joinSketches(packs, tile), tileCount: 0 }]),
  cutSketch: (pyramid, packs, { tile, settings }, output) =>
    output.addTiles(
      [pyramid.cutSketch(packs, tile)].filter((found) => found !== null),
      settings,
    ),
};

export default async function perform({ store: location, run, task }: Job): Promise<void> {
  if (task?.kind !== "pack" && !Object.hasOwn(KINDS, task?.kind))
    throw new Error("it is not a kind of task that geo has");
  if (task.settings?.build !== buildId()) throw new Error("the worker is not the same version of geo as the command");
  const store = openStore(location, run);
  if (!(await readResult(store, task))) await work(store, task);
}

/** The memory of the last task's input. Only a full collection would free it, so the next task takes it over. */
let spareRoom: Uint8Array | undefined;

async function work(store: Store, task: Task): Promise<void> {
  const size = sizeOf(task.inputs);
  const room = spareRoom && spareRoom.length >= size ? spareRoom : new Uint8Array(Math.max(size, ROOM_BYTES));
  spareRoom = undefined;
  const inputs: Uint8Array[] = [];
  for await (const bytes of readSections(store, task.inputs, room)) inputs.push(bytes);
  const output = new Output(store, task);
  if (task.kind === "pack") await readSlice(inputs[0], task, output);
  else await KINDS[task.kind](pyramidFor(task.settings), inputs, task, output);
  await output.finish();
  if (size <= ROOM_BYTES) spareRoom = room;
}

/** The last task's. A new one would bring new functions and objects, for which V8 compiles the hot code again. */
let last: { key: string; pyramid: Pyramid } | undefined;

function pyramidFor(settings: Settings): Pyramid {
  const key = JSON.stringify(settings);
  if (last?.key === key) return last.pyramid;
  const strategy = settings.gzipStrategy;
  const compress = strategy === undefined ? undefined : (bytes: Uint8Array) => gzip(bytes, strategy);
  last = { key, pyramid: createPyramid({ ...settings, compress, sortKey: toTileId }) };
  return last.pyramid;
}

function gzip(bytes: Uint8Array, strategy: number): Uint8Array {
  // The result is a view of a chunk, which would otherwise hold 16 KB for each small tile.
  const packed = gzipSync(bytes, { strategy, chunkSize: bytes.length + 64 });
  // The operating system: unknown, so that all machines write the same.
  packed[9] = 255;
  return packed;
}
