// The main job: read, repair, dissolve, intersect with a region, buffer, simplify, write.
import { relative, resolve } from "node:path";
import { bufferMeters } from "@geo/buffer";
import { intersection, makeValid, unionAll } from "@geo/clip";
import {
  area,
  bbox,
  boxContains,
  countParts,
  countPositions,
  feature,
  featureCollection,
  type GeoJson,
  isEmpty,
  parts,
} from "@geo/core";
import { geodesicArea } from "@geo/core/earth";
import { simplify } from "@geo/simplify";
import { readArguments, USAGE } from "./arguments.js";
import { readInput, writeOutput } from "./files.js";
import { defaultMeters, defaultRegion, METERS_PER_DEGREE, worldCountries } from "./sample.js";

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;

function summary(geometry: GeoJson): string {
  const features = geometry.type === "FeatureCollection" ? [count(geometry.features.length, "feature")] : [];
  return [...features, count(countParts(geometry), "part"), count(countPositions(geometry), "position")].join(", ");
}

async function step<T extends GeoJson>(name: string, work: () => T | Promise<T>): Promise<T> {
  const start = performance.now();
  const result = await work();
  const time = `${(performance.now() - start).toFixed(0)} ms`;
  console.log(`${name.padEnd(10)}${time.padStart(9)}   ${summary(result)}`);
  return result;
}

async function main(): Promise<void> {
  const { file, output, region, encoding, wantsHelp, ...asked } = readArguments();
  if (wantsHelp) return console.log(USAGE);

  const input = await step("read", () => (file ? readInput(file, encoding) : worldCountries()));
  if (isEmpty(input)) throw new Error(`${file}: there is no geometry in it`);
  const repaired = await step("repair", () => makeValid(input));
  const dissolved = await step("dissolve", () => unionAll(repaired));
  const clipped = await step("intersect", () =>
    intersection(dissolved, region ?? defaultRegion(dissolved, file === undefined)),
  );

  const { meters = defaultMeters(clipped), tolerance = Math.abs(meters) / 10 / METERS_PER_DEGREE } = asked;
  const isOnEarth = isEmpty(clipped) || boxContains([-360, -90, 360, 90], bbox(clipped));
  if (meters !== 0 && !isOnEarth) {
    throw new Error(`${file}: the coordinates are not [longitude, latitude]; if they are projected, pass --buffer 0`);
  }
  const buffered = meters === 0 ? clipped : await step("buffer", () => bufferMeters(clipped, meters));
  const simplified = await step("simplify", () => simplify(buffered, tolerance));

  const pieces = [...parts(simplified)].map((piece) => ({ piece, area: area(piece) })).sort((a, b) => b.area - a.area);
  const result = featureCollection(
    pieces.map(({ piece, area }) => feature(piece, meters === 0 ? { area } : { squareMeters: geodesicArea(piece) })),
  );
  await step("write", () => writeOutput(output, result, "crs" in input ? { crs: input.crs } : {}).then(() => result));
  console.log(`Wrote ${relative(resolve(process.env.INIT_CWD ?? "."), output)}`);
}

try {
  await main();
} catch (error) {
  console.error(`Error: ${(error as Error).message.split("\n")[0]}`);
  process.exitCode = 1;
}
