import { type Box, emptyBox, GeoError, isEmptyBox } from "@geo/core";
import { growBox, mapLat, mapLon } from "@geo/core/kernel";
import type { Value } from "../attributes.js";
import { boxOfPath, type Figure } from "./figure.js";
import { Detail, type DetailNotes, guessZoom } from "./guess-zoom.js";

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

type FieldType = LayerSurvey["fields"][string];

interface LayerState {
  featureCount: number;
  fields: Map<string, FieldType>;
  detail: Detail;
}

interface Notes {
  count: number;
  /** Null for an empty one, which JSON cannot hold. */
  box: Box | null;
  layers: { featureCount: number; fields: [string, FieldType][]; detail: DetailNotes }[];
}

/** Gathers a survey from features, and from the notes of other surveyors. */
export class Surveyor {
  /** Of all features, with a geometry or not. */
  count = 0;
  private readonly layers: LayerState[] = [];
  private readonly box = emptyBox();

  /** Takes the figures and tags of one feature, which may be none. */
  add(layerNumber: number, figures: readonly Figure[], tags: readonly Value[]): void {
    const layer = this.layerAt(layerNumber);
    this.count++;
    if (figures.length > 0) layer.featureCount++;
    for (let i = 0; i < tags.length; i += 2) {
      const value = tags[i + 1];
      const type = typeof value === "string" ? "String" : typeof value === "boolean" ? "Boolean" : "Number";
      addField(layer, tags[i] as string, type);
    }
    for (const figure of figures) {
      layer.detail.add(figure);
      for (const path of figure.paths) {
        const [west, north, east, south] = boxOfPath(path);
        const lap = west >= 0 && east <= 1 ? 0 : Math.floor(west);
        growBox(this.box, east - lap > 1 ? [0, north, 1, south] : [west - lap, north, east - lap, south]);
      }
    }
  }

  notes(): string {
    const { count, box } = this;
    const layers = this.layers.map(({ featureCount, fields, detail }) => ({
      featureCount,
      fields: [...fields],
      detail: detail.notes(),
    }));
    return JSON.stringify({ count, box: isEmptyBox(box) ? null : box, layers } satisfies Notes);
  }

  addNotes(text: string): void {
    const { count, box, layers } = parseNotes(text);
    this.count += count;
    if (box) growBox(this.box, box);
    layers.forEach(({ featureCount, fields, detail }, number) => {
      const layer = this.layerAt(number);
      layer.featureCount += featureCount;
      for (const [name, type] of fields) addField(layer, name, type);
      layer.detail.addNotes(detail);
    });
  }

  survey(): Survey {
    const { box, layers } = this;
    return {
      bounds: boundsOf(isEmptyBox(box) ? [0, 0, 1, 1] : box),
      maxZoom: guessZoom(layers.map(({ detail }) => detail)),
      outlineLength: layers.reduce((sum, { detail }) => sum + detail.length, 0),
      layers: layers.map(({ featureCount, fields }) => ({ featureCount, fields: Object.fromEntries(fields) })),
    };
  }

  private layerAt(number: number): LayerState {
    const { layers } = this;
    while (layers.length <= number) layers.push({ featureCount: 0, fields: new Map(), detail: new Detail() });
    return layers[number];
  }
}

function addField({ fields }: LayerState, name: string, type: FieldType): void {
  fields.set(name, (fields.get(name) ?? type) === type ? type : "Mixed");
}

function parseNotes(text: string): Notes {
  let cause: unknown;
  try {
    const notes = JSON.parse(text) as Notes;
    if (Number.isInteger(notes.count) && Array.isArray(notes.layers)) return notes;
  } catch (error) {
    cause = error;
  }
  throw new GeoError("INVALID_ARGUMENT", "notes must be what the notes() of a packer gave", { cause });
}

/** Rounded, since the way to the map and back leaves an error in the last digits. */
function boundsOf([west, north, east, south]: Box): Box {
  return [mapLon(west), mapLat(south), mapLon(east), mapLat(north)].map((side) => Number(side.toFixed(9)) + 0) as Box;
}
