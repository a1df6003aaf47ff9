import { type Feature, type Geometry, GeoError, type Position } from "@geo/core";
import { checkArgument, checkOptions } from "@geo/core/kernel";
import { attributesOf } from "./attributes.js";
import { featureParts } from "./feature-parts.js";
import { LINE, POINT, POLYGON } from "./format.js";
import { checkLayers, type TileLayer } from "./layer.js";
import { LayerWriter } from "./layer-writer.js";
import { Paths } from "./paths.js";
import { Writer } from "./writer.js";

/** Room for this many ordinates is kept between tiles, since growing it anew costs a twentieth of their time. */
const KEPT_ORDINATES = 1 << 18;
let spare: Paths | undefined;

/** Options of `encodeTile`. */
export interface EncodeTileOptions {
  /** Told of each feature that is left out, since it has no geometry, or none after rounding. */
  onDrop?: ((feature: Feature<Geometry | null, unknown>, layerName: string) => void) | undefined;
}

/**
 * Writes layers in tile coordinates as a vector tile of version 2. The same layers always give the same bytes.
 *
 * Coordinates are rounded, Z and M go, and rings are wound as the format asks. Rounding can make a polygon invalid:
 * `roundLayers` prevents that. A collection becomes one feature for each dimension in it. Objects and arrays in
 * properties become JSON text, and null ones are left out. An id that is not a whole number from 0 becomes the
 * property `id`, or `_id` if that is taken.
 */
export function encodeTile(layers: readonly TileLayer[], options?: EncodeTileOptions): Uint8Array<ArrayBuffer> {
  checkOptions(options, true);
  const extents = checkLayers(layers);
  const onDrop = options?.onDrop;
  checkArgument(onDrop === undefined || typeof onDrop === "function", "onDrop", "a function", onDrop);
  const writer = new Writer();
  const paths = spare ?? new Paths();
  spare = undefined;
  const names = new Set<string>();

  layers.forEach(({ name, features }, layerIndex) => {
    checkArgument(!names.has(name), `layers[${layerIndex}].name`, "unlike the other names", name);
    names.add(name);
    const layer = new LayerWriter(writer, name, extents[layerIndex]);
    let index = 0;
    const place = (): string => `layers[${layerIndex}].features[${index}]`;
    for (; index < features.length; index++) {
      const feature = features[index];
      // Most features are checked as they are rounded, which saves a pass over their positions.
      const type = feature?.type === "Feature" ? addPlain(paths.clear(), feature.geometry) : 0;
      if (type > 0 && paths.count > 0) layer.add(attributesOf(feature, place), type, paths);
      else if (!writeByParts(layer, paths, feature, place)) onDrop?.(feature, name);
    }
    layer.finish();
  });
  if (paths.xy.length <= KEPT_ORDINATES) spare = paths;
  return writer.finish();
}

/** Adds a geometry of one dimension and returns its type in a tile, or 0 if it is anything else or at fault. */
function addPlain(paths: Paths, geometry: Geometry | null): number {
  switch (geometry?.type) {
    case "Point":
      return addPoint(paths, geometry.coordinates) ? POINT : 0;
    case "MultiPoint":
      return addEach(paths, geometry.coordinates, addPoint) ? POINT : 0;
    case "LineString":
      return addLine(paths, geometry.coordinates) ? LINE : 0;
    case "MultiLineString":
      return addEach(paths, geometry.coordinates, addLine) ? LINE : 0;
    case "Polygon":
      return addPolygon(paths, geometry.coordinates) ? POLYGON : 0;
    case "MultiPolygon":
      return addEach(paths, geometry.coordinates, addPolygon) ? POLYGON : 0;
    default:
      return 0;
  }
}

/** Writes any feature, and tells whether anything was left of it. */
function writeByParts(
  layer: LayerWriter,
  paths: Paths,
  feature: TileLayer["features"][number],
  place: () => string,
): boolean {
  const parts = featureParts(feature, place);
  let isWritten = false;
  for (const type of [POLYGON, LINE, POINT]) {
    paths.clear();
    for (const part of parts.filter(({ dimension }) => dimension === type - 1)) {
      const [first] = part.paths;
      if (
        type === POLYGON
          ? addPolygon(paths, part.paths)
          : type === LINE
            ? addLine(paths, first)
            : addPoint(paths, first[0])
      )
        continue;
      throw new GeoError(
        "INVALID_COORDINATE",
        `A position of ${place()} is too far from the tile; clipLayers cuts it off`,
      );
    }
    if (paths.count === 0) continue;
    layer.add(attributesOf(feature, place), type, paths);
    isWritten = true;
  }
  return isWritten;
}

// Each of these tells whether its coordinates are sound.

function addEach<T>(paths: Paths, list: T[], add: (paths: Paths, item: T) => boolean): boolean {
  if (!Array.isArray(list)) return false;
  for (let i = 0; i < list.length; i++) if (!add(paths, list[i])) return false;
  return true;
}

function addPoint(paths: Paths, position: Position): boolean {
  if (!paths.addPositions([position])) return false;
  paths.endPoint();
  return true;
}

function addLine(paths: Paths, line: Position[]): boolean {
  if (!paths.addPositions(line)) return false;
  paths.endLine();
  return true;
}

function addPolygon(paths: Paths, rings: Position[][]): boolean {
  if (!Array.isArray(rings)) return false;
  for (let i = 0; i < rings.length; i++) {
    if (!paths.addPositions(rings[i])) return false;
    // The holes go with their shell.
    if (!paths.endWoundRing(i > 0) && i === 0) break;
  }
  return true;
}
