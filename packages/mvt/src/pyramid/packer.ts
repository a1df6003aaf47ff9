import { type Box, emptyBox, type Feature, type Geometry } from "@geo/core";
import { checkArgument, checkOptions, growBox, mapLat, mapLon, withRoom } from "@geo/core/kernel";
import { attributesOf, type Value } from "../attributes.js";
import { checkWhole } from "../layer.js";
import { partsToDraw } from "../parts-to-draw.js";
import { boxOfPath, type Figure, PathMemory } from "./figure.js";
import { Detail, guessZoom } from "./guess-zoom.js";
import { packAttributes, packedSize, packInto } from "./pack.js";
import { project, wrapRound } from "./project.js";

/** Options of `createPacker`. */
export interface PackerOptions {
  /** Where features must be thinned, those with the higher rank stay. One whose rank is no number goes first. */
  rank?: ((feature: Feature<Geometry | null>) => unknown) | undefined;
}

/** What one layer has held. */
export interface LayerSurvey {
  /** How many features had a geometry. */
  featureCount: number;
  /** The type of each property as a tile stores it, in the words of TileJSON's `vector_layers`. */
  fields: Record<string, "String" | "Number" | "Boolean" | "Mixed">;
}

/** What a packer has seen. */
export interface Survey {
  /** West, south, east and north, in degrees and within the map. Data across the antimeridian spans all longitudes. */
  bounds: Box;
  /** A last zoom that shows the data's detail. */
  maxZoom: number;
  /** The length of all lines and outlines, in widths of the map. Times 2ᶻ, it is about how many tiles of zoom z they pass. */
  outlineLength: number;
  /** By the layers' numbers. */
  layers: LayerSurvey[];
}

/** Turns a stream of features into packs: compact bytes that can go to a file or a thread. */
export interface Packer {
  /** How many bytes `take` would give. */
  readonly size: number;
  /** Adds a feature in longitude and latitude to a layer, by default layer 0. Tells whether it had any geometry. */
  add(feature: Feature<Geometry | null>, layer?: number): boolean;
  /** The pack of the features since the last call. */
  take(): Uint8Array<ArrayBuffer>;
  /** Describes all features so far. */
  survey(): Survey;
}

/** Starts packing features for `createPyramid`. A pack is working data, which only the same version reads. */
export function createPacker(options?: PackerOptions): Packer {
  checkOptions(options);
  const rankOf = options?.rank ?? ((): undefined => undefined);
  checkArgument(typeof rankOf === "function", "rank", "a function", rankOf);
  const layers: LayerState[] = [];
  const box = emptyBox();
  const memory = new PathMemory();
  let bytes = new Uint8Array(0);
  let size = 0;
  let order = 0;

  return {
    get size() {
      return size;
    },
    add(feature, layer = 0) {
      checkWhole("layer", layer, 0, 0xffff);
      while (layers.length <= layer) layers.push({ featureCount: 0, fields: new Map(), detail: new Detail() });
      const place = (): string => "the feature";
      const parts = partsToDraw(feature, place);
      if (parts.length === 0) return false;
      const attributes = attributesOf(feature, place);
      const given = rankOf(feature);
      const rank =
        typeof given === "bigint" || (typeof given === "number" && !Number.isNaN(given)) ? Number(given) : -Infinity;
      const figures = project(
        parts,
        { layer, order: order++, rank, packedAttributes: packAttributes(attributes) },
        place,
        memory.reuse(),
      );
      note(layers[layer], box, figures, attributes.tags);

      const wrapped = figures.flatMap(wrapRound);
      const end = size + packedSize(wrapped);
      packInto((bytes = withRoom(bytes, end)), size, wrapped);
      size = end;
      return true;
    },
    take() {
      const taken = bytes.slice(0, size);
      bytes.fill(0, 0, size);
      size = 0;
      return taken;
    },
    survey: () => ({
      bounds: boundsOf(order > 0 ? box : [0, 0, 1, 1]),
      maxZoom: guessZoom(layers.map(({ detail }) => detail)),
      outlineLength: layers.reduce((sum, { detail }) => sum + detail.length, 0),
      layers: layers.map(({ featureCount, fields }) => ({ featureCount, fields: Object.fromEntries(fields) })),
    }),
  };
}

interface LayerState {
  featureCount: number;
  fields: Map<string, LayerSurvey["fields"][string]>;
  detail: Detail;
}

function note(layer: LayerState, box: Box, figures: Figure[], tags: Value[]): void {
  layer.featureCount++;
  for (let i = 0; i < tags.length; i += 2) {
    const [key, value] = [tags[i] as string, tags[i + 1]];
    const type = typeof value === "string" ? "String" : typeof value === "boolean" ? "Boolean" : "Number";
    layer.fields.set(key, (layer.fields.get(key) ?? type) === type ? type : "Mixed");
  }
  for (const figure of figures) {
    layer.detail.add(figure);
    for (const path of figure.paths) {
      const [west, north, east, south] = boxOfPath(path);
      const lap = west >= 0 && east <= 1 ? 0 : Math.floor(west);
      growBox(box, east - lap > 1 ? [0, north, 1, south] : [west - lap, north, east - lap, south]);
    }
  }
}

/** Rounded, since the way to the map and back leaves an error in the last digits. */
function boundsOf([west, north, east, south]: Box): Box {
  return [mapLon(west), mapLat(south), mapLon(east), mapLat(north)].map((side) => Number(side.toFixed(9)) + 0) as Box;
}
