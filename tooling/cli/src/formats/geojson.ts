import { open } from "node:fs/promises";
import { readFeatures, stringifyGeoJson } from "@geo/geojson";
import { assumeLonLat, codeOf, LON_LAT, normalizeCrs } from "../crs/crs.js";
import { withoutM } from "../io/geometry.js";
import type { Input } from "../io/input.js";
import { type AnyFeature, inBatches, type Layer, peek, type RawLayer, type Values } from "../io/layer.js";
import type { ReadOptions } from "../io/open.js";
import { tally, warn } from "../io/report.js";
import type { WriteOptions } from "../io/save.js";
import type { Codec, Pieces } from "./table.js";

/** The system that a `crs` member names, in any of the forms that GeoJSON had before RFC 7946. */
export function crsOfMember(member: unknown): string | undefined {
  if (member == null) return undefined;
  const { name, code, urn } = (member as { properties?: Values }).properties ?? {};
  const text = name ?? code ?? urn ?? member;
  if (typeof text === "string" || typeof text === "number") return normalizeCrs(String(text));
  warn("a crs member that names no coordinate system is ignored");
  return undefined;
}

/** The member that names a system. WGS84 needs none. */
export async function crsMember(crs: string | undefined): Promise<Values> {
  if (crs === undefined || crs === LON_LAT) return {};
  const code = await codeOf(crs);
  return { crs: { type: "name", properties: { name: code ? `urn:ogc:def:crs:${code.replace(":", "::")}` : crs } } };
}

export async function read(input: Input, { encoding, fromCrs }: ReadOptions): Promise<RawLayer[]> {
  const members: Values = {};
  /** The `crs` members of collections, which may be several in a row, each with the count of features before it. */
  const namings: { crs: unknown; index: number }[] = [];
  let count = 0;
  function onMembers(more: Values): void {
    Object.assign(members, more);
    if (more.crs !== undefined) namings.push({ crs: more.crs, index: count });
  }
  const features = (): AsyncIterable<AnyFeature> => readFeatures(input.chunks(), { encoding, onMembers });
  // A collection may name its system after its features, which then takes a reading of its own.
  if (await endsWithCrs(input)) for await (const _ of features()) void _;

  const [first, unchecked] = await peek(inBatches(features(), () => count++));
  const naming = namings.find(({ index }) => index === 0 || index === count);
  const crs = crsOfMember(naming?.crs ?? ownCrs(first?.[0]));
  const checkNamings = (): void => namings.splice(0).forEach((each) => takeCrs(each, crs ?? LON_LAT, fromCrs));
  async function* batches(): AsyncGenerator<AnyFeature[]> {
    for await (const batch of unchecked) {
      checkNamings();
      for (const feature of batch) {
        takeCrs(feature, crs ?? LON_LAT, fromCrs);
        countRounded(feature);
      }
      yield batch;
    }
    checkNamings();
  }
  const name = typeof members.name === "string" ? members.name : undefined;
  return [await assumeLonLat({ name, crs, members, batches: batches() })];
}

/** JSON's numbers are read as doubles, which cannot hold every 64-bit id. */
export function countRounded({ id, properties }: AnyFeature): void {
  const isRounded = (value: unknown): boolean =>
    typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) <= 2 ** 64;
  const loss = "beyond 2⁵³ may have lost the last digits, which only quotes would keep";
  if (isRounded(id)) tally("whole number", loss, 1, "an id");
  for (const name in properties) if (isRounded(properties[name])) tally("whole number", loss, 1, `in "${name}"`);
}

export const ownCrs = (feature: AnyFeature | undefined): unknown =>
  (feature as Values | undefined)?.crs ?? (feature?.geometry as Values | null)?.crs;

/** Removes a feature's own `crs`, which would go stale, once it is known to be that of the layer. */
function takeCrs(feature: object, crs: string, fromCrs: string | undefined): void {
  const member = ownCrs(feature as AnyFeature);
  if (member === undefined) return;
  const own = crsOfMember(member) ?? crs;
  if (own !== crs && fromCrs === undefined) {
    throw new Error(`it starts in ${crs} and later names ${own}; if all of it is in one system, pass --from-crs`);
  }
  for (const holder of [feature, (feature as AnyFeature).geometry]) if (holder) delete (holder as Values).crs;
}

async function endsWithCrs(input: Input): Promise<boolean> {
  if (!input.isFile) return false;
  const file = await open(await input.file());
  const { buffer, bytesRead } = await file.read({ position: Math.max(0, (await file.stat()).size - 8192) });
  await file.close();
  const tail = buffer.toString("latin1", 0, bytesRead).replaceAll("\0", "");
  return tail.lastIndexOf('"crs"') > tail.lastIndexOf('"coordinates"');
}

function textOf(feature: AnyFeature, members?: Values): string {
  const geometry = withoutM(feature.geometry, "GeoJSON");
  return stringifyGeoJson(geometry === feature.geometry && !members ? feature : { ...feature, ...members, geometry });
}

export async function* encode(layer: Layer): Pieces {
  // The input's box and system may no longer hold.
  const members = { ...layer.members, bbox: undefined, crs: undefined, ...(await crsMember(layer.crs)) };
  yield JSON.stringify({ type: "FeatureCollection", ...members, features: [] }).slice(0, -"]}".length);
  let separator = "\n";
  for await (const batch of layer.batches) {
    yield separator + batch.map((feature) => textOf(feature)).join(",\n");
    separator = ",\n";
  }
  yield "\n]}\n";
}

export const lines: Codec = {
  read,
  async *encode({ crs, batches }: Layer, { output }: WriteOptions) {
    // With no header, each line names its system, so that any of them can be piped on.
    const members = crs === undefined || crs === LON_LAT ? undefined : await crsMember(crs);
    if (members && output !== "-") {
      warn(
        "other programs take line-delimited GeoJSON for WGS84, whatever its crs members say; --to-crs EPSG:4326 suits them",
      );
    }
    const start = /\.geojsons$/i.test(output) ? "\x1e" : "";
    for await (const batch of batches) yield batch.map((feature) => `${start}${textOf(feature, members)}\n`).join("");
  },
};
