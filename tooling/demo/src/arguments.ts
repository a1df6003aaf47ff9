import { dirname, extname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { type Box, boxToPolygon, type Polygon } from "@geo/core";
import { isTile } from "@geo/maptile";

export const USAGE = `Usage: npm start -- [FILE] [options]

Repairs a file, dissolves it, intersects it with a region, buffers and simplifies it, and writes the result as GeoJSON,
as an SVG map and as vector tiles. FILE is GeoJSON, WKT, WKB, a shapefile (.shp or .zip; its .prj is applied) or
OpenStreetMap data (PBF or XML). Without one it takes Natural Earth's countries.

  --region=MINX,MINY,MAXX,MAXY   default: an ellipse round Europe, or the one that fills FILE's box
  --buffer=METERS                default: 0.25% of the size; 0 skips it, as projected coordinates must
  --tolerance DISTANCE           of simplification, in the coordinates' unit; default: a tenth of the buffer
  --encoding LABEL               of a file that is not Unicode, such as windows-1252
  --output PATH                  default: out/result.geojson; the map goes beside it, as .svg
  --tiles FOLDER                 default: tiles, beside the output; an earlier pyramid there is replaced
  --max-zoom ZOOM                default: the last with up to 500 tiles, and at most 14`;

export interface Arguments {
  file: string | undefined;
  output: string;
  map: string;
  tiles: string;
  maxZoom: number | undefined;
  region: Polygon | undefined;
  meters: number | undefined;
  tolerance: number | undefined;
  encoding: string | undefined;
  wantsHelp: boolean;
}

export function readArguments(): Arguments {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      region: { type: "string" },
      buffer: { type: "string" },
      tolerance: { type: "string" },
      encoding: { type: "string" },
      output: { type: "string" },
      tiles: { type: "string" },
      "max-zoom": { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (positionals.length > 1) throw new Error(`expected one file but got ${positionals.length}`);

  // npm runs scripts in the project's root, and says in INIT_CWD where the user was.
  const locate = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);
  const file = positionals.length > 0 ? locate(positionals[0]) : undefined;
  const output = values.output
    ? locate(values.output)
    : fileURLToPath(new URL("../../../out/result.geojson", import.meta.url));
  const map = `${output.slice(0, output.length - extname(output).length)}.svg`;
  const tiles = values.tiles ? locate(values.tiles) : join(dirname(output), "tiles");
  const maxZoom = readNumber("--max-zoom", values["max-zoom"]);
  if (maxZoom !== undefined && !isTile({ x: 0, y: 0, z: maxZoom }))
    throw new Error("--max-zoom must be a whole number from 0 to 30");
  if (map === output) throw new Error("--output names the GeoJSON file, and the .svg goes beside it");
  if ([output, map].some((path) => path.startsWith(tiles + sep)))
    throw new Error("--tiles must be a folder of its own");
  if (file === output) throw new Error(`${file} would be overwritten; choose another --output`);
  const region = values.region === undefined ? undefined : readRegion(values.region);
  const meters = readNumber("--buffer", values.buffer);
  const tolerance = readNumber("--tolerance", values.tolerance);
  return {
    file,
    output,
    map,
    tiles,
    maxZoom,
    region,
    meters,
    tolerance,
    encoding: values.encoding,
    wantsHelp: values.help ?? false,
  };
}

function readNumber(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!text.trim() || !Number.isFinite(Number(text))) throw new Error(`${option} must be a number, got "${text}"`);
  return Number(text);
}

function readRegion(text: string): Polygon {
  const box = text.split(",").map((side) => (side.trim() ? Number(side) : NaN));
  if (box.length !== 4 || !box.every(Number.isFinite) || box[0] >= box[2] || box[1] >= box[3]) {
    throw new Error(`--region must be MINX,MINY,MAXX,MAXY, got "${text}"`);
  }
  return boxToPolygon(box as Box);
}
