import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Feature, FeatureCollection, Geometry } from "@geo/core";
import { readFeatures, writeFeatures } from "@geo/geojson";

const REASONS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

function naming(path: string, cause: unknown): Error {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new Error(`${path}: ${REASONS[code] ?? message.replace("the encoding option", "--encoding")}`, { cause });
}

/** Reads a collection or a sequence, with the collection's other members. */
export async function readInput(
  path: string,
  encoding: string | undefined,
): Promise<FeatureCollection<Geometry | null>> {
  const features: Feature<Geometry | null>[] = [];
  let members = {};
  const onMembers = (more: object): void => {
    members = { ...members, ...more };
  };
  try {
    for await (const feature of readFeatures(createReadStream(path), { encoding, onMembers })) features.push(feature);
  } catch (error) {
    throw naming(path, error);
  }
  return { ...members, type: "FeatureCollection", features };
}

/** Writes beside the path and then renames, so that a failure leaves no half-written file. */
export async function writeOutput(
  path: string,
  { features }: FeatureCollection,
  members: Record<string, unknown>,
): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await pipeline(writeFeatures(features, { members }), createWriteStream(draft));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw naming(path, error);
  }
}
