import type { Feature, Geometry } from "@geo/core";
import { checkArgument, checkCount, checkOptions, withRoom } from "@geo/core/kernel";
import { attributesOf } from "../attributes.js";
import { checkWhole } from "../layer.js";
import { partsToDraw } from "../parts-to-draw.js";
import { PathMemory } from "./figure.js";
import { FIGURE_WEIGHT, packAttributes, packedSize, packInto } from "./pack.js";
import { project, wrapRound } from "./project.js";
import { type Survey, Surveyor } from "./survey.js";

/** Options of `createPacker`. */
export interface PackerOptions {
  /** Where features must be thinned, those with the higher rank stay. One whose rank is no number goes first. */
  rank?: ((feature: Feature<Geometry | null>) => unknown) | undefined;
  /** Where packers share one input, how many features come before this one's, with a geometry or not. Default 0. */
  firstIndex?: number | undefined;
}

/** Turns a stream of features into packs: compact bytes that can go to a file or a thread. */
export interface Packer {
  /** How many bytes `take` would give. */
  readonly size: number;
  /** The `packWeight` of what `take` would give. */
  readonly weight: number;
  /** Adds a feature in longitude and latitude to a layer, by default layer 0. Tells whether it had any geometry. */
  add(feature: Feature<Geometry | null>, layer?: number): boolean;
  /** The pack of the features since the last call. */
  take(): Uint8Array<ArrayBuffer>;
  /** Describes all features so far. */
  survey(): Survey;
  /** What the survey is made from, as text that only the same version reads. */
  notes(): string;
  /** Counts the features of another packer's `notes` as if they had been added here. Their packs stay apart. */
  addNotes(notes: string): void;
}

/** Starts packing features for `createPyramid`. A pack is working data, which only the same version reads. */
export function createPacker(options?: PackerOptions): Packer {
  checkOptions(options);
  const rankOf = options?.rank ?? ((): undefined => undefined);
  checkArgument(typeof rankOf === "function", "rank", "a function", rankOf);
  const firstIndex = options?.firstIndex ?? 0;
  checkCount("firstIndex", firstIndex, 0);
  const surveyor = new Surveyor();
  const memory = new PathMemory();
  let bytes = new Uint8Array(0);
  let size = 0;
  let figureCount = 0;

  return {
    get size() {
      return size;
    },
    get weight() {
      return size + FIGURE_WEIGHT * figureCount;
    },
    add(feature, layer = 0) {
      checkWhole("layer", layer, 0, 0xffff);
      const place = (): string => "the feature";
      const parts = partsToDraw(feature, place);
      if (parts.length === 0) {
        surveyor.add(layer, [], []);
        return false;
      }
      const attributes = attributesOf(feature, place);
      const given = rankOf(feature);
      const rank =
        typeof given === "bigint" || (typeof given === "number" && !Number.isNaN(given)) ? Number(given) : -Infinity;
      const figures = project(
        parts,
        { layer, order: firstIndex + surveyor.count, rank, packedAttributes: packAttributes(attributes) },
        place,
        memory.reuse(),
      );
      surveyor.add(layer, figures, attributes.tags);

      const wrapped = figures.flatMap(wrapRound);
      const end = size + packedSize(wrapped);
      packInto((bytes = withRoom(bytes, end)), size, wrapped);
      size = end;
      figureCount += wrapped.length;
      return true;
    },
    take() {
      const taken = bytes.slice(0, size);
      bytes.fill(0, 0, size);
      size = figureCount = 0;
      return taken;
    },
    survey: () => surveyor.survey(),
    notes: () => surveyor.notes(),
    addNotes: (notes) => surveyor.addNotes(notes),
  };
}
