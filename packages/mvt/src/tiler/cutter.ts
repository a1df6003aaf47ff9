import type { Box, Tile } from "@geo/core";
import { clipLine, type RingClipper } from "@geo/core/kernel";
import { LayerWriter } from "../layer-writer.js";
import type { Paths } from "../paths.js";
import type { Repairer } from "../repair/repairer.js";
import type { Writer } from "../writer.js";
import type { Source, SourcePath } from "./source.js";

/** The tiler's options, checked and in tile units. */
export interface Settings {
  extent: number;
  buffer: number;
  tolerance: number;
  minLength: number;
  minArea: number;
}

/** A hit is a path's index times this, plus the copy of the world that it is seen on, counted from the middle. */
const LAPS = 256;

/** Cuts the layers of one tile. */
export class Cutter {
  /** Set once a vertex of the current figure lies in the frame. */
  private hasEntered = false;
  /** Tile units in one unit of the map. */
  private readonly scale: number;
  /** The buffered tile, in its own units. */
  private readonly frame: Box;

  constructor(
    private readonly tile: Tile,
    private readonly settings: Settings,
    private readonly paths: Paths,
    private readonly clipper: RingClipper,
    private readonly repairer: Repairer,
  ) {
    const { extent, buffer } = settings;
    this.scale = extent * 2 ** tile.z;
    this.frame = [-buffer, -buffer, extent + buffer, extent + buffer];
  }

  /** Writes a layer, unless none of its features shows. */
  writeLayer(writer: Writer, source: Source): void {
    const { tracks, paths } = source;
    const hits = this.findHits(source);
    let layer: LayerWriter | undefined;
    for (let start = 0, end = 0; start < hits.length; start = end) {
      const { figure } = paths[Math.floor(hits[start] / LAPS)];
      while (end < hits.length && paths[Math.floor(hits[end] / LAPS)].figure === figure) end++;
      const cut = (tolerance: number): boolean => this.cutFigure(source, hits, start, end, tolerance);

      this.hasEntered = tracks.hasSimplified = false;
      if (!cut(this.settings.tolerance)) continue;
      // A chord may cut a corner of a tile that the feature itself misses.
      if (tracks.hasSimplified && !this.hasEntered && !(cut(0) && cut(this.settings.tolerance))) continue;
      layer ??= new LayerWriter(writer, source.name, this.settings.extent);
      layer.add(figure.attributes, figure.dimension + 1, this.paths);
    }
    layer?.finish();
  }

  /** The buffered tile on the map, moved east by whole laps of the world. */
  private viewAt(lap: number): Box {
    const { x, y } = this.tile;
    const { extent } = this.settings;
    const [min, , max] = this.frame;
    const toMap = (side: number, index: number): number => (side + index * extent) / this.scale;
    return [toMap(min, x) + lap, toMap(min, y), toMap(max, x) + lap, toMap(max, y)];
  }

  /** The paths whose boxes meet the tile and that are large enough, in the order of the input. */
  private findHits({ index, box, paths }: Source): Float64Array {
    const { minLength, minArea } = this.settings;
    const leastSizes = [0, minLength / this.scale, minArea / this.scale ** 2];
    const hits: number[] = [];
    for (let lap = Math.floor(box[0]) - 2; lap < box[2] + 2; lap++) {
      index.search(...this.viewAt(lap), (path) => {
        const { size, figure } = paths[path];
        if (size >= leastSizes[figure.dimension]) hits.push(path * LAPS + lap + LAPS / 2);
      });
    }
    return Float64Array.from(hits).sort();
  }

  /** Cuts the hits [start, end), which are of one figure, into `paths`. Tells whether anything is left. */
  private cutFigure(source: Source, hits: Float64Array, start: number, end: number, tolerance: number): boolean {
    const paths = this.paths.clear();
    let dimension = 0;
    for (let i = start; i < end; i++) {
      const shell = Math.floor(hits[i] / LAPS);
      const lap = (hits[i] % LAPS) - LAPS / 2;
      dimension = source.paths[shell].figure.dimension;
      if (source.paths[shell].shell !== shell || !this.cutPath(source, source.paths[shell], lap, tolerance, false))
        continue;
      for (let j = i + 1; j < end; j++) {
        const index = Math.floor(hits[j] / LAPS);
        if (source.paths[index].shell !== shell) break;
        if (hits[j] % LAPS === hits[i] % LAPS) this.cutPath(source, source.paths[index], lap, tolerance, true);
      }
    }
    if (dimension === 2) this.repairer.repair(paths);
    return paths.count > 0;
  }

  /** Tells whether a ring was added. */
  private cutPath({ tracks }: Source, path: SourcePath, lap: number, tolerance: number, isHole: boolean): boolean {
    const { paths, scale, frame } = this;
    const { dimension } = path.figure;
    tracks.trace(path.first, path.last, this.viewAt(lap), tolerance / scale, dimension === 2);

    const { traced, tracedLength } = tracks;
    const left = this.tile.x * this.settings.extent;
    const top = this.tile.y * this.settings.extent;
    let inside = 0;
    for (let at = 0; at < tracedLength; at += 2) {
      const x = (traced[at] = (traced[at] - lap) * scale - left);
      const y = (traced[at + 1] = traced[at + 1] * scale - top);
      if (x >= frame[0] && y >= frame[1] && x <= frame[2] && y <= frame[3]) inside += 2;
    }
    this.hasEntered ||= inside > 0;

    if (dimension === 0) {
      paths.addVertex(traced[0], traced[1]);
      paths.endPoint();
    }
    if (dimension === 1) clipLine(traced, tracedLength, frame, paths);
    if (dimension < 2) return false;
    const isCut = inside < tracedLength;
    const length = isCut ? this.clipper.clip(traced, tracedLength, frame) : tracedLength;
    const ring = isCut ? this.clipper.xy : traced;
    for (let at = 0; at < length; at += 2) paths.addVertex(ring[at], ring[at + 1]);
    return paths.endWoundRing(isHole, true);
  }
}
