import { hypotenuse } from "@geo/core/kernel";
import { DEFAULT_EXTENT } from "../layer.js";
import type { Figure } from "./figure.js";
import { scramble, SPARE_BITS } from "./scramble.js";

/** At the last zoom a typical segment is this many units long, so that rounding does not show. */
const SEGMENT_UNITS = 32;
/** At the last zoom points lie about this many units apart. */
const POINT_UNITS = 1024;
/** A unit is 60 cm here, and 15 cm two zooms on. Only the finest outlines get those two. */
const USUAL_ZOOM = 14;
/** Small data gets zooms for as long as the last has no more tiles than this. */
const FEW_TILES = 2000;
const SAMPLE_SIZE = 4096;

/** A `Detail` as plain data. */
export interface DetailNotes {
  length: number;
  pathCount: number;
  segmentCount: number;
  logSum: number;
  sample: [number, number][];
  rarity: number;
}

/** Tells from a stream of figures which zoom shows the detail of one layer. */
export class Detail {
  /** Of all lines and outlines, on the map. */
  length = 0;
  /** Of points, lines and rings. */
  pathCount = 0;
  private segmentCount = 0;
  private logSum = 0;
  /** The places of points, by their hash, which starts with `rarity` zero bits. So samples of parts can be joined. */
  private readonly sample = new Map<number, [number, number]>();
  private rarity = SPARE_BITS;

  add({ origin, paths }: Figure): void {
    this.pathCount += paths.length;
    for (const { xy } of paths) {
      if (origin.dimension === 0) this.addPoint(xy[0], xy[1]);
      for (let at = 2; at < xy.length; at += 2) {
        const length = hypotenuse(xy[at] - xy[at - 2], xy[at + 1] - xy[at - 1]);
        this.length += length;
        // One segment in eight tells enough.
        if (length === 0 || at % 16 !== 2) continue;
        const weight = Math.min(8, (xy.length - at) / 2);
        this.segmentCount += weight;
        this.logSum += weight * Math.log2(length);
      }
    }
  }

  notes(): DetailNotes {
    const { length, pathCount, segmentCount, logSum, rarity } = this;
    return { length, pathCount, segmentCount, logSum, rarity, sample: [...this.sample.values()] };
  }

  addNotes(notes: DetailNotes): void {
    this.length += notes.length;
    this.pathCount += notes.pathCount;
    this.segmentCount += notes.segmentCount;
    this.logSum += notes.logSum;
    if (notes.rarity > this.rarity) this.thinSample(notes.rarity);
    for (const [x, y] of notes.sample) this.addPoint(x, y);
  }

  zoom(): number {
    const toZoom = (logDistance: number, units: number): number => Math.log2(units / DEFAULT_EXTENT) - logDistance;
    const forLines = this.segmentCount > 0 ? toZoom(this.logSum / this.segmentCount, SEGMENT_UNITS) : 0;
    const forPoints = toZoom(this.logSpacing(), POINT_UNITS);
    return Math.round(Math.max(0, Math.min(forLines, USUAL_ZOOM + 2), Math.min(forPoints, USUAL_ZOOM)));
  }

  private addPoint(x: number, y: number): void {
    const hash = scramble(scramble(x * 2 ** 32) ^ (y * 2 ** 32));
    if (Math.clz32(hash) < this.rarity || this.sample.has(hash)) return;
    this.sample.set(hash, [x, y]);
    while (this.sample.size >= SAMPLE_SIZE) this.thinSample(this.rarity + 1);
  }

  private thinSample(rarity: number): void {
    this.rarity = rarity;
    for (const hash of this.sample.keys()) if (Math.clz32(hash) < rarity) this.sample.delete(hash);
  }

  /** The cell in which three quarters of the sample's places are alone, shrunk to suit all the points. */
  private logSpacing(): number {
    const places = [...this.sample.values()];
    const cellsAt = (level: number): number =>
      new Set(places.map(([x, y]) => `${Math.floor(x * 2 ** level)} ${Math.floor(y * 2 ** level)}`)).size;
    const wanted = 0.75 * cellsAt(32);
    let level = 0;
    while (cellsAt(level) < wanted) level++;
    return -level - (this.rarity - SPARE_BITS) / 2;
  }
}

/** The last zoom for some layers. */
export function guessZoom(details: readonly Detail[]): number {
  const tilesAt = (zoom: number): number =>
    details.reduce((sum, { length, pathCount }) => sum + pathCount + length * 2 ** zoom, 0);
  let zoom = details.reduce((most, detail) => Math.max(most, detail.zoom()), 0);
  while (zoom < USUAL_ZOOM && tilesAt(zoom + 1) <= FEW_TILES) zoom++;
  return zoom;
}
