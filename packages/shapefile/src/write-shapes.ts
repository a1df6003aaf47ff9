import { type Box, emptyBox, GeoError, type Position } from "@geo/core";
import { boxOf, ByteWriter, closeRing, growBox, ringDirection, sizeOf } from "@geo/core/kernel";
import {
  FILE_CODE,
  FILE_HEADER_SIZE,
  LEAST_MEASURE,
  MAX_FILE_SIZE,
  MULTIPOINT,
  NO_MEASURE,
  NULL_SHAPE,
  POINT,
  POLYGON,
  POLYLINE,
  RECORD_HEADER_SIZE,
  WITH_M,
  WITH_Z,
} from "./format.js";
import { viewOf } from "./input-file.js";
import type { ShapefileLosses } from "./losses.js";
import { DIMENSION_NAMES, type OutputRecord } from "./records.js";

/** What all the records of one file share. */
interface ShapeLayout {
  kind: number;
  hasZ: boolean;
  hasM: boolean;
}

type Range = [least: number, greatest: number];

/** Sees each record, and finds what they share. */
export class ShapeSurvey implements ShapeLayout {
  kind = NULL_SHAPE;
  hasZ = false;
  hasM = false;
  /** The first record with parts, and their dimension. */
  private first: { index: number; dimension: number } | undefined = undefined;
  private positionCount = 0;

  add({ parts, isMultiPoint, index }: OutputRecord): void {
    for (const { dimension, paths, measured } of parts) {
      this.first ??= { index, dimension };
      if (dimension !== this.first.dimension) {
        const [a, b] = [this.first, { index, dimension }]
          .sort((p, q) => p.dimension - q.dimension)
          .map((example) => `${DIMENSION_NAMES[example.dimension]} (feature ${example.index})`);
        throw new GeoError(
          "INVALID_GEOMETRY",
          `A shapefile cannot hold both ${a} and ${b}; writeShapefileZip can split them into layers`,
        );
      }
      if (dimension > 0) this.kind = dimension === 1 ? POLYLINE : POLYGON;
      else if (this.kind !== MULTIPOINT) this.kind = isMultiPoint || parts.length > 1 ? MULTIPOINT : POINT;
      for (const path of paths) {
        for (const { length } of path) {
          if (length > 3 || (length === 3 && !measured)) this.hasZ = true;
          if (length > 3 || (length === 3 && measured)) this.hasM = true;
        }
        this.positionCount += path.length;
      }
    }
    checkSize(16 * this.positionCount);
  }
}

function checkSize(size: number): void {
  if (size > MAX_FILE_SIZE) throw new GeoError("LIMIT_EXCEEDED", "The .shp would have over 2 GB");
}

/** A record's paths as the file wants them: shells clockwise, and any Z third and any M fourth. */
function pathsOf(
  { parts, index: feature }: OutputRecord,
  { hasZ, hasM }: ShapeLayout,
  losses: ShapefileLosses,
): Position[][] {
  const result: Position[][] = [];
  for (const { dimension, paths, measured } of parts) {
    const widen = (position: Position): Position => {
      if (position.length > 4) losses.add("ordinate", "Ordinates beyond Z and M are dropped", { feature });
      if (position.length > 3 || (position.length === 3 && !measured)) return position;
      if (hasZ) losses.add("ordinate", "A position without Z among others with it gets 0", { feature });
      return [position[0], position[1], 0, position[2] ?? NO_MEASURE];
    };
    paths.forEach((given, ring) => {
      let path = dimension === 2 ? closeRing(given) : given;
      if (dimension === 2 && path.length > 0 && ringDirection(path) === (ring === 0 ? 1 : -1))
        path = [...path].reverse();
      if (path.length > 0) result.push(hasZ || hasM ? path.map(widen) : path);
    });
  }
  return result;
}

function contentSize(paths: Position[][], { kind, hasZ, hasM }: ShapeLayout): number {
  if (paths.length === 0) return 4;
  const runs = Number(hasZ) + Number(hasM);
  if (kind === POINT) return 20 + 8 * runs;
  const count = sizeOf(paths);
  return (kind === MULTIPOINT ? 40 : 44 + 4 * paths.length) + 16 * count + runs * (16 + 8 * count);
}

/** Writes a .shp and its .shx record by record, after room for their headers. */
export class ShapeWriter {
  readonly shp = new ByteWriter();
  readonly shx = new ByteWriter();
  count = 0;
  /** The length of the whole .shp so far, and the place to write at in the part of it that `shp` holds. */
  private length = FILE_HEADER_SIZE;
  private at = 0;
  private readonly type: number;
  private readonly box = emptyBox();
  private readonly zRange: Range = [Infinity, -Infinity];
  private readonly mRange: Range = [Infinity, -Infinity];

  constructor(
    private readonly layout: ShapeLayout,
    private readonly losses: ShapefileLosses,
  ) {
    this.type = layout.kind + (layout.hasZ ? WITH_Z : layout.hasM ? WITH_M : 0);
    this.shp.add(FILE_HEADER_SIZE);
    this.shx.add(FILE_HEADER_SIZE);
  }

  add(record: OutputRecord): void {
    const { shp, shx, layout } = this;
    const { kind, hasZ, hasM } = layout;
    const paths = pathsOf(record, layout, this.losses);
    const size = contentSize(paths, layout);
    const entry = shx.add(RECORD_HEADER_SIZE);
    shx.view.setInt32(entry, this.length / 2);
    shx.view.setInt32(entry + 4, size / 2);
    checkSize((this.length += RECORD_HEADER_SIZE + size));

    const start = shp.add(RECORD_HEADER_SIZE + size);
    shp.view.setInt32(start, ++this.count);
    shp.view.setInt32(start + 4, size / 2);
    this.at = start + RECORD_HEADER_SIZE;
    this.integer(paths.length > 0 ? this.type : NULL_SHAPE);
    if (paths.length === 0) return;

    const box = emptyBox();
    for (const path of paths) growBox(box, boxOf(path));
    growBox(this.box, box);
    if (kind !== POINT) this.counts(box, paths);
    for (const path of paths) {
      for (const position of path) {
        this.double(position[0]);
        this.double(position[1]);
      }
    }
    if (hasZ) this.run(paths, 2, -Infinity, this.zRange);
    if (hasM) this.run(paths, 3, LEAST_MEASURE, this.mRange);
  }

  /** The headers of both files. They come last, when the lengths and ranges are known. */
  headers(): Record<"shp" | "shx", Uint8Array<ArrayBuffer>> {
    const header = (length: number): Uint8Array<ArrayBuffer> => {
      const bytes = new Uint8Array(FILE_HEADER_SIZE);
      const view = viewOf(bytes);
      view.setInt32(0, FILE_CODE);
      view.setInt32(24, length / 2);
      view.setInt32(28, 1000, true);
      view.setInt32(32, this.type, true);
      [...this.box, ...this.zRange, ...this.mRange].forEach((bound, i) =>
        view.setFloat64(36 + 8 * i, Number.isFinite(bound) ? bound : 0, true),
      );
      return bytes;
    };
    return { shp: header(this.length), shx: header(FILE_HEADER_SIZE + RECORD_HEADER_SIZE * this.count) };
  }

  private counts(box: Box, paths: Position[][]): void {
    const hasParts = this.layout.kind !== MULTIPOINT;
    for (const side of box) this.double(side);
    if (hasParts) this.integer(paths.length);
    this.integer(sizeOf(paths));
    let start = 0;
    for (const path of hasParts ? paths : []) {
      this.integer(start);
      start += path.length;
    }
  }

  /** One ordinate of every position, after their range. Values below `floor` mean "no data". */
  private run(paths: Position[][], ordinate: number, floor: number, total: Range): void {
    const rangeAt = this.at;
    const hasRange = this.layout.kind !== POINT;
    if (hasRange) this.at += 16;
    let least = Infinity;
    let greatest = -Infinity;
    for (const path of paths) {
      for (const position of path) {
        const value = position[ordinate] ?? NO_MEASURE;
        this.double(value);
        if (value < floor) continue;
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }
    total[0] = Math.min(total[0], least);
    total[1] = Math.max(total[1], greatest);
    if (!hasRange) return;
    this.shp.view.setFloat64(rangeAt, least <= greatest ? least : NO_MEASURE, true);
    this.shp.view.setFloat64(rangeAt + 8, least <= greatest ? greatest : NO_MEASURE, true);
  }

  private integer(value: number): void {
    this.shp.view.setInt32(this.at, value, true);
    this.at += 4;
  }

  private double(value: number): void {
    this.shp.view.setFloat64(this.at, value, true);
    this.at += 8;
  }
}
