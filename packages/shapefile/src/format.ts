// The numbers of the ESRI Shapefile Technical Description (1998), and of dBASE.

export const FILE_CODE = 9994;
export const FILE_HEADER_SIZE = 100;
/** The size of a record's header in the .shp, and of an entry in the .shx. */
export const RECORD_HEADER_SIZE = 8;
/** Many programs keep offsets as signed 32-bit counts of bytes. */
export const MAX_FILE_SIZE = 0x7fffffff;

export const NULL_SHAPE = 0;
export const POINT = 1;
export const POLYLINE = 3;
export const POLYGON = 5;
export const MULTIPOINT = 8;
export const MULTIPATCH = 31;
/** Added to one of the four plain types. A shape with Z may have M too. */
export const WITH_Z = 10;
export const WITH_M = 20;

/** A measure below this means "no data". */
export const LEAST_MEASURE = -1e38;
export const NO_MEASURE = -1e39;

export const FIELDS_END = 0x0d;
export const TABLE_END = 0x1a;
export const SPACE = 0x20;

export function isShapeType(type: number): boolean {
  const plain = type % 10;
  if (type === NULL_SHAPE || type === MULTIPATCH) return true;
  return type < 30 && (plain === POINT || plain === POLYLINE || plain === POLYGON || plain === MULTIPOINT);
}
