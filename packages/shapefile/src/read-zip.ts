import { type Bytes, GeoError, isGeoError } from "@geo/core";
import { checkArgument, checkLimit } from "@geo/core/kernel";
import { checkEncoding } from "./decode.js";
import { InputFile } from "./input-file.js";
import { readShapefile } from "./read.js";
import type { Shapefile, ShapefileReadOptions } from "./types.js";
import { listZip, unzip } from "./unzip.js";

/** A shapefile from a zip. */
export interface ShapefileLayer extends Shapefile {
  /** The path of its `.shp` in the zip, less the extension, such as `"data/roads"`. */
  name: string;
}

/** Options of `readShapefileZip`. */
export interface ShapefileZipReadOptions extends ShapefileReadOptions {
  /** Chooses the layers to read, by name. The others are not inflated. */
  filter?: ((name: string) => boolean) | undefined;
  /** The most bytes that the chosen layers' files may inflate to, together. Default 1,073,741,824. */
  maxInflatedBytes?: number | undefined;
}

const EXTENSIONS = ["shp", "shx", "dbf", "cpg", "prj", "dbt", "fpt"];
/** What macOS adds beside each file, under the same extension. */
const LITTER = /(^|[/\\])(__MACOSX[/\\]|\._[^/\\]*$)/;

/**
 * Reads each shapefile in a zip as `readShapefile` does, in the zip's order. Files may lie in folders, and their names
 * may differ in letter case. Other files, and zips within the zip, are passed over.
 *
 * @throws GeoError, as a rejection, if the zip is damaged, encrypted, over the limit or without a `.shp`, or a layer
 * is faulty.
 */
export function readShapefileZip(zip: Bytes, options?: ShapefileZipReadOptions): Promise<ShapefileLayer[]> {
  return new Promise((resolve) => resolve(readLayers(new InputFile("zip", zip), options ?? {})));
}

function readLayers(zip: InputFile, options: ShapefileZipReadOptions): ShapefileLayer[] {
  const { filter = () => true, maxInflatedBytes = 2 ** 30, encoding } = options;
  checkArgument(typeof filter === "function", "filter", "a function", filter);
  checkLimit("maxInflatedBytes", maxInflatedBytes);
  checkEncoding(encoding);

  const entries = listZip(zip);
  const layers = findLayers(entries.map(({ name }) => name)).filter(({ name }) => filter(name));
  const wanted = new Set(layers.flatMap(({ paths }) => paths.map(([, path]) => path)));
  const chosen = entries.filter(({ name }) => wanted.has(name));
  const files = unzip(zip, chosen, maxInflatedBytes);

  return layers.map(({ name, paths }) => {
    const parts = Object.fromEntries(paths.map(([extension, path]) => [extension, files[path]]));
    try {
      return { ...readShapefile({ ...parts, shp: parts.shp }, { encoding }), name };
    } catch (error) {
      throw isGeoError(error) ? new GeoError(error.code, `${error.message} of "${name}"`, { cause: error }) : error;
    }
  });
}

/** Each layer's name, and the extension and path of each of its files. */
function findLayers(allPaths: string[]): { name: string; paths: [extension: string, path: string][] }[] {
  const paths = [...new Set(allPaths)].filter((path) => !LITTER.test(path));
  const stems = paths.filter((path) => /\.shp$/i.test(path));
  if (stems.length === 0) {
    const found =
      paths.length > 0 ? `only ${paths.slice(0, 5).join(", ")}${paths.length > 5 ? " and more" : ""}` : "nothing";
    throw new GeoError("INVALID_SYNTAX", `Expected a .shp in the .zip, but it holds ${found}`);
  }
  // A file goes to the layer whose name it has exactly, so that "Roads" and "roads" stay apart.
  const exact = new Map(paths.map((path) => [path.slice(0, -3) + path.slice(-3).toLowerCase(), path]));
  const names = new Set(stems.map((path) => path.slice(0, -4)));
  const strays = paths.filter((path) => !names.has(path.slice(0, -4)));
  const loose = new Map(strays.map((path) => [path.toLowerCase(), path]));

  return [...names].map((name) => ({
    name: name.replaceAll("\\", "/"),
    paths: EXTENSIONS.flatMap((extension): [string, string][] => {
      const path = exact.get(`${name}.${extension}`) ?? loose.get(`${name.toLowerCase()}.${extension}`);
      return path === undefined ? [] : [[extension, path]];
    }),
  }));
}
