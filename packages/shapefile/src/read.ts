import type { Feature } from "@geo/core";
import { checkArgument, checkOptions } from "@geo/core/kernel";
import { checkEncoding, sideText } from "./decode.js";
import { checkFileHeader, indexedRecords, scannedRecords } from "./find-records.js";
import { optionalFile, InputFile } from "./input-file.js";
import { readShape } from "./read-shape.js";
import { Table } from "./table.js";
import type {
  Shapefile,
  ShapefileGeometry,
  ShapefileInput,
  ShapefileProperties,
  ShapefileReadOptions,
} from "./types.js";

type Features = Generator<Feature<ShapefileGeometry, ShapefileProperties>, void>;

/**
 * Reads a shapefile, less its deleted records. Coordinates stay in the system that `prj` names. Holes find their shells
 * by containment, however they wind, and the result has RFC 7946's winding.
 *
 * @throws GeoError with the file and the byte offset, if a file is cut short or damaged, the files do not belong
 * together, or text is not in its code page.
 */
export function readShapefile(parts: ShapefileInput, options?: ShapefileReadOptions): Shapefile {
  const { table, features } = open(parts, options);
  const prj = sideText("prj", parts.prj);
  return { type: "FeatureCollection", features: [...features], fields: table?.fields ?? [], ...(prj && { prj }) };
}

/**
 * As `readShapefile`, but decodes each record when it is asked for, so that only the bytes need fit in memory.
 * Files that are cut short or do not match are refused at once, and a damaged record when it is reached.
 */
export function readShapefileFeatures(
  parts: ShapefileInput,
  options?: ShapefileReadOptions,
): Generator<Feature<ShapefileGeometry, ShapefileProperties>, void> {
  return open(parts, options).features;
}

function open(parts: ShapefileInput, options: ShapefileReadOptions | undefined): { table?: Table; features: Features } {
  checkOptions(options, true);
  checkArgument(parts?.shp != null, "parts.shp", "the bytes of a .shp", parts?.shp);
  checkEncoding(options?.encoding);
  const shp = new InputFile("shp", parts.shp);
  checkFileHeader(shp);
  const shx = optionalFile("shx", parts.shx);
  const dbf = optionalFile("dbf", parts.dbf);
  const memo = optionalFile("fpt", parts.fpt) ?? optionalFile("dbt", parts.dbt);
  const table = dbf && new Table(dbf, memo, sideText("cpg", parts.cpg), options?.encoding);

  const offsets = shx?.length ? indexedRecords(shp, shx, table?.rowCount) : scannedRecords(shp, table?.rowCount);
  if (table && table.rowCount !== offsets.length) {
    const cause = `The files do not match: the .shp has ${offsets.length} records, but the count of rows is ${table.rowCount}`;
    table.dbf.fail("INVALID_SYNTAX", cause, 4);
  }
  return { table, features: eachFeature(shp, offsets, table) };
}

function* eachFeature(shp: InputFile, offsets: number[], table: Table | undefined): Features {
  for (let i = 0; i < offsets.length; i++) {
    const properties = table ? table.read(i) : {};
    if (properties) yield { type: "Feature", geometry: readShape(shp, offsets[i]), properties };
  }
}
