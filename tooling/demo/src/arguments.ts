import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { type Box, boxToPolygon, type Polygon } from "@geo/core";

export const USAGE = `Usage: npm start -- [FILE] [options]

Repairs a GeoJSON, WKT or WKB file, dissolves it, intersects it with a region, buffers and simplifies it, and writes the result.
Without a file it takes Natural Earth's countries.

  --region=MINX,MINY,MAXX,MAXY   default: an ellipse round Europe, or the one that fills FILE's box
  --buffer=METERS                default: 0.25% of the size; 0 skips it, as projected coordinates must
  --tolerance DISTANCE           of simplification, in the coordinates' unit; default: a tenth of the buffer
  --encoding LABEL               of a file that is not Unicode, such as windows-1252
  --output PATH                  default: out/result.geojson`;

export interface Arguments {
  file: string | undefined;
  output: string;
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
  if (file === output) throw new Error(`${file} would be overwritten; choose another --output`);
  const region = values.region === undefined ? undefined : readRegion(values.region);
  const meters = readNumber("--buffer", values.buffer);
  const tolerance = readNumber("--tolerance", values.tolerance);
  return { file, output, region, meters, tolerance, encoding: values.encoding, wantsHelp: values.help ?? false };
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
