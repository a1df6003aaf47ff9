// Reads the input into packs in the store. Each is named by its content, so changed input never meets an old result.
import type { Survey } from "@geo/mvt/pyramid";
import { inLonLat } from "../crs/reproject.js";
import { openLayer, type ReadOptions } from "../io/open.js";
import { tally } from "../io/report.js";
import { collectGarbage } from "./garbage.js";
import { type FieldOptions, Packing } from "./packing.js";
import { openSlices, type SlicedFile } from "./slices.js";
import { hashOf, type Section, type Store } from "./store/store.js";
import { buildId, type Packed, type Perform, type StoredPack } from "./task.js";

export interface SpillOptions extends ReadOptions, FieldOptions {
  name?: string[];
  taskBytes: number;
}

export interface Spill {
  packs: StoredPack[];
  /** By the layers' numbers. Files of one name make one layer. */
  names: string[];
  credits: string[];
  survey: Survey;
}

export async function spill(files: string[], store: Store, perform: Perform, options: SpillOptions): Promise<Spill> {
  const spiller = new Spiller(store, perform, options);
  for (const [i, file] of files.entries()) {
    const name = options.name?.[i];
    const sliced = await openSlices(file, options);
    if (!sliced || !(await spiller.addByTasks(sliced, name))) await spiller.addFile(file, name);
  }
  return spiller.finish();
}

class Spiller {
  private readonly packing: Packing;
  private readonly names: string[] = [];
  private readonly credits = new Set<string>();
  private packs: StoredPack[] = [];

  constructor(
    private readonly store: Store,
    private readonly perform: Perform,
    private readonly options: SpillOptions,
  ) {
    this.packing = new Packing(options);
  }

  /** Reads a file of any format on this thread. */
  async addFile(file: string, name: string | undefined): Promise<void> {
    const { packing, options } = this;
    const layer = await inLonLat(await openLayer(file, options));
    const number = this.numberOf(name ?? layer.name);
    this.names[number] = name ?? layer.name;
    let index = 0;
    for await (const batch of layer.batches) {
      for (const feature of batch) {
        packing.add(feature, number, index++, layer.file);
        if (packing.packer.weight >= options.taskBytes) await this.savePack();
      }
    }
    if (layer.credit) this.credits.add(layer.credit);
  }

  /**
   * Has a task read each slice. If any part is faulty or unusual, nothing is added and the answer is false: `addFile`
   * knows every case, and the line and column of a fault.
   */
  async addByTasks({ file, name: ownName, slices }: SlicedFile, name = ownName): Promise<boolean> {
    const { fields, favor, taskBytes } = this.options;
    const [settings, layer] = [{ build: buildId(), fields, favor, taskBytes }, this.numberOf(name)];
    const own = { packing: new Packing({}), packs: [] as StoredPack[], tallies: [] as Packed["tallies"] };
    let isGoing = true;
    let joined = Promise.resolve();
    for await (const slice of slices) {
      if (!slice) isGoing = false;
      if (!slice || !isGoing) break;
      const { index, count } = slice;
      const place = { file, layer, index, count, firstIndex: this.packing.count + index };
      const result = this.perform({ kind: "pack", settings, ...place, inputs: [await this.save(slice.chunks)] });
      // Results are joined in order as they come, since all the notes of a large file would fill the memory.
      joined = Promise.all([result, joined]).then(([{ packed }]) => {
        if (!packed) return void (isGoing = false);
        own.packing.addNotes(packed.notes);
        own.packs.push(...packed.packs);
        own.tallies.push(...packed.tallies);
      });
      joined.catch(() => (isGoing = false));
      collectGarbage();
    }
    await joined;
    if (!isGoing) return false;

    await this.savePack();
    this.names[layer] = name;
    this.packing.addNotes(own.packing.notes());
    this.packs = this.packs.concat(own.packs);
    for (const args of own.tallies) tally(...args);
    return true;
  }

  async finish(): Promise<Spill> {
    await this.savePack();
    const { packing, packs, names, credits } = this;
    if (packs.length === 0) throw new Error("there is no feature with a geometry, so there are no tiles to write");
    packing.checkFields();
    return { packs, names, credits: [...credits], survey: packing.packer.survey() };
  }

  /** The number that a layer has, or would get. */
  private numberOf(name: string): number {
    return this.names.includes(name) ? this.names.indexOf(name) : this.names.length;
  }

  private async savePack(): Promise<void> {
    const { packer } = this.packing;
    const { weight } = packer;
    if (weight === 0) return;
    collectGarbage();
    this.packs.push({ ...(await this.save([packer.take()])), weight });
  }

  private async save(chunks: Uint8Array[]): Promise<Section> {
    const key = `${hashOf(...chunks)}.bin`;
    await this.store.put(key, chunks);
    return { key, offset: 0, length: chunks.reduce((sum, { length }) => sum + length, 0) };
  }
}
