// The task that parses a slice of a GeoJSON file.
import { bbox } from "@geo/core";
import { readFeatures } from "@geo/geojson";
import { isOnEarth } from "../crs/crs.js";
import { countRounded, ownCrs } from "../formats/geojson.js";
import { takeTallies } from "../io/report.js";
import { collectGarbage } from "./garbage.js";
import { Packing } from "./packing.js";
import type { PackTask } from "./task.js";
import type { Output } from "./task-output.js";

/** Adds nothing to the output if the slice is faulty, or names a coordinate system. */
export async function readSlice(text: Uint8Array, task: PackTask, output: Output): Promise<void> {
  const packing = new Packing(task.settings, task.firstIndex);
  const packs = await packsOf(text, task, packing).catch(() => undefined);
  const tallies = takeTallies();
  if (packs) output.addPacks(packs, { notes: packing.notes(), tallies });
  collectGarbage();
}

async function packsOf(text: Uint8Array, task: PackTask, packing: Packing): Promise<Uint8Array[] | undefined> {
  const { packer } = packing;
  const packs: Uint8Array[] = [];
  // A collection within a sequence may name a system too.
  let hasMembers = false;
  const onMembers = (): void => void (hasMembers = true);
  for await (const feature of readFeatures(text, { onMembers })) {
    if (ownCrs(feature) !== undefined || !isOnEarth(bbox(feature))) return undefined;
    countRounded(feature);
    packing.add(feature, task.layer, task.index + packing.count, task.file);
    if (packer.weight >= task.settings.taskBytes) packs.push(packer.take());
  }
  if (packer.size > 0) packs.push(packer.take());
  // An empty slice follows a comma too many. One with more features than objects is a sequence of collections.
  return !hasMembers && packing.count > 0 && packing.count === task.count ? packs : undefined;
}
