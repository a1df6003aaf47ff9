// Cuts a large GeoJSON file into small ones without parsing it, so that tasks can do that. Only braces and quotes are
// looked at. A wrong cut, which takes a fault in the file, leaves a slice that does not parse.
import { stat } from "node:fs/promises";
import { parse } from "node:path";
import { parseGeoJson } from "@geo/geojson";
import { LON_LAT } from "../crs/crs.js";
import { detectFormat } from "../formats/detect.js";
import { crsOfMember } from "../formats/geojson.js";
import { formatNamed } from "../formats/table.js";
import { Input } from "../io/input.js";
import type { Values } from "../io/layer.js";
import type { ReadOptions } from "../io/open.js";
import { Scanner } from "./scanner.js";

const LIST_START = Buffer.from('{"type":"FeatureCollection","features":[');
const LIST_END = Buffer.from("]}");
/** Of a task's bytes, since parsed text takes several times the memory of a pack. */
const SLICE_SHARE = 0.5;
/** So much text without an end of a feature may be due to a lost brace, and is not gathered further. */
const MOST_FEATURE_BYTES = 64_000_000;

/** Whole features in a row, as GeoJSON of their own. */
export interface Slice {
  /** They last until the next slice is asked for. */
  chunks: Uint8Array[];
  /** The first feature's place in the file. */
  index: number;
  count: number;
}

export interface SlicedFile {
  file: string;
  /** The layer's. */
  name: string;
  /** Ends with undefined where the rest of the file cannot be sliced. */
  slices: AsyncIterable<Slice | undefined>;
}

/** Opens a file for slicing, if it is large, can be read again, and is GeoJSON in UTF-8 and in longitude and latitude. */
export async function openSlices(
  file: string,
  { layer, fromFormat, fromCrs, encoding, cutAntimeridian, taskBytes }: ReadOptions & { taskBytes: number },
): Promise<SlicedFile | undefined> {
  if (file === "-" || cutAntimeridian || (layer ?? fromCrs ?? encoding) !== undefined) return undefined;
  try {
    const stats = await stat(file);
    if (!stats.isFile() || stats.size <= taskBytes) return undefined;
    const input = await Input.open(file);
    const isGeoJson = formatNamed(fromFormat ?? detectFormat(input)).title.endsWith("GeoJSON");
    if (!isGeoJson || input.head.includes(0)) return undefined;
    const opening = /^.*?"features"\s*:\s*\[/s.exec(input.head.toString("latin1"));
    const header = opening ? input.head.subarray(0, opening[0].length) : undefined;
    // The type may come after the features, and is checked there.
    const members = header ? membersOf(header, Buffer.from('],"type":"FeatureCollection"}')) : {};
    if ((crsOfMember(members.crs) ?? LON_LAT) !== LON_LAT) return undefined;
    const name = (typeof members.name === "string" && members.name) || parse(input.path).name;
    return { file, name, slices: untilFault(slicesOf(input, header, Math.floor(taskBytes * SLICE_SHARE))) };
  } catch {
    // The usual reader says what is wrong.
    return undefined;
  }
}

/** Checks the text round a list of features. */
function membersOf(header: Uint8Array, trailer: Uint8Array): Values {
  const parsed = parseGeoJson(Buffer.concat([header, trailer]));
  if (parsed.type === "FeatureCollection" && parsed.features.length === 0) return { ...parsed };
  throw new Error("it is not one list of features");
}

/** @param header - All up to the features of a collection. A sequence has none. */
async function* slicesOf(input: Input, header: Uint8Array | undefined, size: number): AsyncGenerator<Slice> {
  const scanner = new Scanner(header !== undefined);
  // What is never filled takes no memory.
  const text = new Uint8Array(size + MOST_FEATURE_BYTES);
  let length = 0;
  let index = 0;
  let toSkip = header?.length ?? 0;
  const sliceTo = (end: number): Slice => {
    const body = text.subarray(0, end);
    const slice = { chunks: header ? [LIST_START, body, LIST_END] : [body], index, count: scanner.count - index };
    index = scanner.count;
    return slice;
  };

  for await (const whole of input.chunks()) {
    const chunk = whole.subarray(toSkip);
    toSkip -= whole.length - chunk.length;
    if (length + chunk.length > text.length) throw new Error("a feature has no end in sight");
    text.set(chunk, length);
    length += chunk.length;
    while (scanner.findCut(text, length, size)) {
      yield sliceTo(scanner.at);
      // The comma between two slices of a list belongs to neither.
      const rest = scanner.at + (header ? 1 : 0);
      text.copyWithin(0, rest, length);
      length -= rest;
      scanner.at = 0;
    }
  }
  if (header) {
    const trailer = Buffer.from(text.subarray(scanner.at, length));
    membersOf(header, trailer);
    if (trailer.includes('"crs"')) throw new Error("a system is named after the features");
  }
  yield sliceTo(header ? scanner.at : length);
}

async function* untilFault(slices: AsyncIterable<Slice>): AsyncGenerator<Slice | undefined> {
  try {
    yield* slices;
  } catch {
    yield undefined;
  }
}
