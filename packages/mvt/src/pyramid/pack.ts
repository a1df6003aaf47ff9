// A pack is figures as bytes, one after another. Each is doubles: a head, then a length and the coordinates for each
// path, where a hole's length is negative. Its attributes follow, in the tile format, padded to a whole double.
import { type Bytes, GeoError } from "@geo/core";
import type { Attributes, Value } from "../attributes.js";
import { checkBytes } from "../bytes.js";
import { decodeInteger, decodeValue } from "../decode.js";
import { FEATURE_ID, VALUE_UINT } from "../format.js";
import { writeValue } from "../layer-writer.js";
import { Reader } from "../reader.js";
import { Writer } from "../writer.js";
import type { Figure, Origin, Path } from "./figure.js";

const HEAD_LENGTH = 8;
/** The objects that a figure is read into take about as much memory as a walk does for so many bytes of vertices. */
export const FIGURE_WEIGHT = 200;

/** How many bytes figures take in a pack. */
export function packedSize(figures: readonly Figure[]): number {
  let length = 0;
  for (const { origin, paths } of figures) {
    length += HEAD_LENGTH + Math.ceil(origin.packedAttributes.length / 8);
    for (const { xy } of paths) length += 1 + xy.length;
  }
  return 8 * length;
}

export function pack(figures: readonly Figure[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(packedSize(figures));
  packInto(bytes, 0, figures);
  return bytes;
}

/** There must be room, and it must be zeros. */
export function packInto(bytes: Uint8Array, offset: number, figures: readonly Figure[]): void {
  const doubles = new Float64Array(bytes.buffer);
  let at = offset / 8;
  for (const { origin, paths, grid } of figures) {
    const { layer, dimension, order, rank, homeX, homeY, packedAttributes } = origin;
    doubles.set([3 * layer + dimension, order, rank, homeX, homeY, grid, paths.length, packedAttributes.length], at);
    at += HEAD_LENGTH;
    for (const { xy, isHole } of paths) {
      doubles[at++] = isHole ? -xy.length : xy.length;
      doubles.set(xy, at);
      at += xy.length;
    }
    bytes.set(packedAttributes, 8 * at);
    at += Math.ceil(packedAttributes.length / 8);
  }
}

/**
 * A measure of the memory that working on a pack takes: its bytes, and 200 more for each point and for each feature
 * of lines or polygons.
 */
export function packWeight(pack: Bytes): number {
  const bytes = aligned(pack);
  const doubles = doublesOf(bytes);
  const sizeAt = (at: number): number => checkSize(Math.abs(doubles[at]), bytes.length, at);
  let weight = bytes.length;
  for (let head = 0, at = 0; 8 * head < bytes.length; head = at) {
    at += HEAD_LENGTH;
    for (let count = sizeAt(head + 6); count > 0; count--) at += 1 + sizeAt(at);
    at += Math.ceil(sizeAt(head + 7) / 8);
    weight += FIGURE_WEIGHT;
  }
  return weight;
}

/** Appends the figures of a pack, which share its memory. */
export function unpack(input: Bytes, layerCount: number, figures: Figure[]): void {
  const bytes = aligned(input);
  const doubles = doublesOf(bytes);
  let at = 0;
  const check = (value: number, most: number): number => checkSize(value, most, at);
  while (8 * at < bytes.length) {
    const head = at;
    const kind = check(doubles[head], 3 * layerCount - 1);
    const paths: Path[] = [];
    at += HEAD_LENGTH;
    for (let count = check(doubles[head + 6], doubles.length); count > 0; count--) {
      const length = check(Math.abs(doubles[at]), doubles.length - at - 1);
      paths.push({ xy: doubles.subarray(at + 1, at + 1 + length), isHole: doubles[at] < 0, box: undefined });
      at += 1 + length;
    }
    const attributesLength = check(doubles[head + 7], 8 * (doubles.length - at));
    const origin: Origin = {
      layer: Math.floor(kind / 3),
      order: doubles[head + 1],
      dimension: kind % 3,
      rank: doubles[head + 2],
      homeX: doubles[head + 3],
      homeY: doubles[head + 4],
      packedAttributes: bytes.subarray(8 * at, 8 * at + attributesLength),
      attributes: undefined,
    };
    figures.push({ origin, paths, grid: doubles[head + 5] });
    at += Math.ceil(attributesLength / 8);
  }
}

function aligned(input: Bytes): Uint8Array {
  const bytes = checkBytes(input);
  return bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
}

function doublesOf(bytes: Uint8Array): Float64Array {
  return new Float64Array(bytes.buffer, bytes.byteOffset, Math.floor(bytes.length / 8));
}

function checkSize(value: number, most: number, at: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= most) return value;
  throw new GeoError("INVALID_SYNTAX", `The pack is damaged, or has a layer without a name, near byte ${8 * at}`);
}

export function packAttributes({ id, tags }: Attributes): Uint8Array {
  const writer = new Writer();
  if (id !== undefined) writer.integer(FEATURE_ID, id);
  for (const tag of tags) writeValue(writer, tag);
  return writer.finish();
}

export function unpackAttributes(bytes: Uint8Array): Attributes {
  const attributes: Attributes = { id: undefined, tags: [] };
  for (const reader = new Reader(bytes); reader.continues(bytes.length);) {
    if (reader.varint() === FEATURE_ID) attributes.id = decodeInteger(reader, VALUE_UINT);
    else attributes.tags.push(decodeValue(reader) as Value);
  }
  return attributes;
}
