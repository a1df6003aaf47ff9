import { getHeapStatistics } from "node:v8";
import type { Feature, Geometry } from "@geo/core";
import type { ColumnType } from "./columns.js";
import { sizeOf } from "./geometry.js";
import { counted, FileError, inFile, showProgress } from "./report.js";

export type AnyFeature = Feature<Geometry | null>;

export type Values = Record<string, unknown>;

/** Features in small lists, since waiting for each one costs more than most work on it. */
export type Batches = AsyncIterable<AnyFeature[]> | Iterable<AnyFeature[]>;

/** A layer as a reader gives it. */
export interface RawLayer {
  /** By default the file's name, without the extension. */
  name?: string | undefined;
  /** The coordinate system, as anything that PROJ reads. Without one, the file does not say. */
  crs?: string | undefined;
  /** They can be walked only once. To read them again, open the file again. */
  batches: Batches;
  /** The fields that the file declares. Features may have others. */
  types?: ReadonlyMap<string, ColumnType> | undefined;
  /** The attribution that the data's licence asks for. */
  credit?: string | undefined;
  /** Foreign members of a GeoJSON collection. */
  members?: Record<string, unknown> | undefined;
}

export interface Layer extends RawLayer {
  name: string;
  /** The file that it comes from, for messages. */
  file: string;
}

/** A batch ends at about this many positions, with each feature counting as some more. */
const BATCH_SIZE = 8192;
const FEATURE_SIZE = 16;

/** @param onEach - Is called as each feature arrives, which is before its batch is full. */
export async function* inBatches(
  features: AsyncIterable<AnyFeature> | Iterable<AnyFeature>,
  onEach?: () => void,
): AsyncGenerator<AnyFeature[]> {
  let batch: AnyFeature[] = [];
  let size = 0;
  const isFullWith = (feature: AnyFeature): boolean => {
    onEach?.();
    batch.push(feature);
    return (size += FEATURE_SIZE + sizeOf(feature.geometry)) >= BATCH_SIZE;
  };
  const take = (): AnyFeature[] => {
    const full = batch;
    [batch, size] = [[], 0];
    return full;
  };
  if (Symbol.iterator in features) {
    for (const feature of features) if (isFullWith(feature)) yield take();
  } else {
    for await (const feature of features) if (isFullWith(feature)) yield take();
  }
  if (batch.length > 0) yield batch;
}

/** A feature that shares its properties, where core's `feature` would check and copy. */
export const featureOf = (geometry: Geometry | null, properties: Values = {}, id?: string | number): AnyFeature =>
  id === undefined ? { type: "Feature", geometry, properties } : { type: "Feature", id, geometry, properties };

export const withGeometry = ({ id, properties }: AnyFeature, geometry: Geometry): AnyFeature =>
  featureOf(geometry, properties ?? {}, id);

/** How a message names a feature. Features are numbered from 0, as in the errors of the packages. */
export const nameOf = ({ id }: AnyFeature, index: number): string =>
  `feature ${index}${id === undefined ? "" : ` (id ${JSON.stringify(id)})`}`;

/** Puts a place, such as "line 7", before an error's message. */
export const at = (place: string, cause: unknown): Error =>
  cause instanceof FileError ? cause : new Error(`${place}: ${(cause as Error).message}`, { cause });

/** A layer whose batches go through `change` as they are read. Errors name the file. */
export function mapBatches(layer: Layer, change: (batch: AnyFeature[]) => AnyFeature[] | Promise<AnyFeature[]>): Layer {
  async function* batches(): AsyncGenerator<AnyFeature[]> {
    try {
      for await (const batch of layer.batches) {
        const changed = await change(batch);
        if (changed.length > 0) yield changed;
      }
    } catch (error) {
      throw inFile(layer.file, error);
    }
  }
  return { ...layer, batches: batches() };
}

/** A layer whose features go through `change`, which drops one by giving nothing. Errors name the feature. */
export function mapFeatures(
  layer: Layer,
  change: (feature: AnyFeature, index: number) => AnyFeature | undefined,
): Layer {
  let index = -1;
  return mapBatches(layer, (batch) => {
    const kept: AnyFeature[] = [];
    for (const feature of batch) {
      try {
        const changed = change(feature, ++index);
        if (changed) kept.push(changed);
      } catch (cause) {
        throw at(nameOf(feature, index), cause);
      }
    }
    return kept;
  });
}

/** All of a layer's features, in memory. */
export async function collect({ batches }: RawLayer): Promise<AnyFeature[]> {
  const features: AnyFeature[] = [];
  for await (const batch of batches) {
    for (const feature of batch) features.push(feature);
    // Node would crash a little later, with a page of text.
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    if (used > 0.75 * limit) {
      const more = `NODE_OPTIONS=--max-old-space-size=${Math.round((4 * limit) / 2 ** 20)}`;
      throw new Error(
        `this needs all features in memory, which is full after ${counted(features.length, "feature")}; ${more} allows more`,
      );
    }
  }
  return features;
}

/** A layer whose features go through `change` all together, in memory. */
export async function mapWhole(layer: Layer, change: (features: AnyFeature[]) => AnyFeature[]): Promise<Layer> {
  const features = await collect(layer);
  showProgress(`working on ${counted(features.length, "feature")}`, undefined, true);
  return { ...layer, batches: inBatches(change(features)) };
}

export async function* eachFeature({ batches }: RawLayer): AsyncGenerator<AnyFeature> {
  for await (const batch of batches) for (const feature of batch) yield feature;
}

/** The first item of a sequence, and the sequence as if that had not been taken. */
export async function peek<T>(items: AsyncIterable<T> | Iterable<T>): Promise<[T | undefined, AsyncIterable<T>]> {
  const rest = (async function* () {
    yield* items;
  })();
  const first = await rest.next();
  async function* all(): AsyncGenerator<T> {
    if (!first.done) yield first.value;
    yield* rest;
  }
  return [first.value ?? undefined, all()];
}
