// What the command and its threads or workers tell each other. A task is a pure function from sections of the store to
// files there, which are named by its hash. So one that is repeated or resumed finds its own result.
import { readFileSync } from "node:fs";
import type { Tile } from "@geo/core";
import type { Tally } from "../io/report.js";
import type { FieldOptions, PackingNotes } from "./packing.js";
import { hashOf, type Section, type Store } from "./store/store.js";

export const THREAD_MODULE = new URL("./tile-thread.js", import.meta.url);

let build: string | undefined;

/** Differs between builds that may make different tiles, since the module names its chunks by their content. */
export const buildId = (): string => (build ??= hashOf(readFileSync(THREAD_MODULE)));

/** All that decides the tiles, besides the features. */
export interface Settings {
  build: string;
  layers: string[];
  minZoom: number;
  maxZoom: number;
  tolerance: number | undefined;
  maxTileBytes: number;
  /** zlib's strategy, or undefined for tiles that stay plain. */
  gzipStrategy: number | undefined;
}

export type Task = PackTask | PyramidTask;

/** Reads a slice of a GeoJSON file into packs. */
export interface PackTask {
  kind: "pack";
  settings: FieldOptions & { build: string; taskBytes: number };
  inputs: [Section];
  /** For messages only. */
  file: string;
  layer: number;
  /** The first feature's place in its file, and among those of all files. */
  index: number;
  firstIndex: number;
  count: number;
}

/** Each kind is the method of that name of a `Pyramid`. */
export interface PyramidTask {
  kind: "split" | "cut" | "joinSketches" | "cutSketch";
  settings: Settings;
  tile: Tile;
  inputs: Section[];
  /** For a split. */
  levels?: number;
}

/** A task, with where its files are. */
export interface Job {
  store: string;
  run: string;
  task: Task;
}

export interface StoredPack extends Section {
  /** Its `packWeight`, by which tasks are sized. */
  weight: number;
}

export interface StoredPiece extends StoredPack {
  kind: "sketch" | "branch";
  tile: Tile;
  tileCount: number;
}

/** Runs of tiles with rising ids, among which no other task has any. */
export interface StoredTiles extends Section {
  firstId: number;
}

export interface Packed {
  packs: StoredPack[];
  notes: PackingNotes;
  tallies: Tally[];
}

export interface Result {
  /** Of a slice, unless it is one for the command to read. */
  packed?: Packed;
  pieces: StoredPiece[];
  tiles: StoredTiles[];
  /** How many features are shown, by zoom and layer. */
  shown: Partial<Record<number, number[]>>;
  /** The tiles over the size limit, with their bytes. */
  oversized: [Tile, number][];
}

export type Perform = (task: Task) => Promise<Result>;

export interface Runner {
  /** Settles when the task's result is in the store, or it has failed for good. */
  run(job: Job): Promise<void>;
  /** Drops the tasks that are not done. */
  close(): Promise<void>;
}

export const nameOf = (task: Task): string => hashOf(JSON.stringify(task));

/** A task's result, if it has been done. That file is written last. */
export async function readResult(store: Store, task: Task): Promise<Result | undefined> {
  const bytes = await store.get(`${nameOf(task)}.json`);
  return bytes && (JSON.parse(Buffer.from(bytes).toString()) as Result);
}
