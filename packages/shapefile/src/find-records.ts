import { FILE_CODE, FILE_HEADER_SIZE, isShapeType, NULL_SHAPE, RECORD_HEADER_SIZE } from "./format.js";
import type { InputFile } from "./input-file.js";

/** The offset that stands for a null shape with no record. */
export const NO_RECORD = 0;

/** A header and a shape type. */
const LEAST_RECORD_SIZE = 12;

export function checkFileHeader(file: InputFile): void {
  if (file.length >= 4 && file.view.getInt32(0) !== FILE_CODE) {
    const advice = file.view.getUint16(0) === 0x504b ? " but found a zip, which readShapefileZip reads" : "";
    file.fail("INVALID_SYNTAX", `Expected the file code ${FILE_CODE}${advice}`, 0);
  }
  file.need(FILE_HEADER_SIZE, "the header");
}

/** The offset after the record that starts at `at`. Lengths count words of two bytes. */
export function recordEnd({ view }: InputFile, at: number): number {
  return at + RECORD_HEADER_SIZE + 2 * view.getUint32(at + 4);
}

/** The offset of each record of the .shp, as the .shx has them. Editors leave gaps, and move records that grew. */
export function indexedRecords(shp: InputFile, shx: InputFile, rowCount: number | undefined): number[] {
  checkFileHeader(shx);
  const held = Math.floor((shx.length - FILE_HEADER_SIZE) / RECORD_HEADER_SIZE);
  const declared = (declaredLength(shx) - FILE_HEADER_SIZE) / RECORD_HEADER_SIZE;
  if (held !== rowCount) checkWhole(shx);

  const offsets: number[] = [];
  let used = FILE_HEADER_SIZE;
  let furthest = FILE_HEADER_SIZE;
  for (let i = 0; i < held; i++) {
    const entry = FILE_HEADER_SIZE + RECORD_HEADER_SIZE * i;
    const at = 2 * shx.view.getUint32(entry);
    const size = 2 * shx.view.getUint32(entry + 4);
    if (i === declared && !isNumbered(shp, at, i + 1)) break;
    if (at === NO_RECORD && size === 0) {
      offsets.push(NO_RECORD);
      continue;
    }
    if (at + LEAST_RECORD_SIZE > shp.length && declaredLength(shp) > shp.length) {
      shp.endsEarly(at + RECORD_HEADER_SIZE + size, `record ${i + 1}`);
    }
    // Writers get either the number or the length wrong, but not both.
    const isThere = hasShape(shp, at) && (isNumbered(shp, at, i + 1) || shp.view.getUint32(at + 4) === size / 2);
    if (!isThere)
      shx.fail("INVALID_SYNTAX", `The files do not match: the .shp has no record ${i + 1} at byte ${at}`, entry);

    const end = recordEnd(shp, at);
    if (end > shp.length) shp.endsEarly(end, `record ${i + 1}`);
    // Entries that share one record could make a small file read as a vast one.
    used += end - at;
    if (used > 2 * shp.length) shx.fail("INVALID_SYNTAX", "The records overlap", entry);
    furthest = Math.max(furthest, end);
    offsets.push(at);
  }
  if (offsets.length !== rowCount && isNumbered(shp, furthest, offsets.length + 1)) {
    shx.fail(
      "INVALID_SYNTAX",
      `The files do not match: the .shp's record ${offsets.length + 1} has no entry`,
      shx.length,
    );
  }
  return offsets;
}

/** The offset of each record of the .shp, found by walking it. */
export function scannedRecords(shp: InputFile, rowCount: number | undefined): number[] {
  const offsets: number[] = [];
  for (let at = FILE_HEADER_SIZE; at < shp.length; at = recordEnd(shp, at)) {
    const number = offsets.length + 1;
    if (!isNumbered(shp, at, number)) {
      if (at === declaredLength(shp) || offsets.length === rowCount) break;
      if (!isUnnumbered(shp, at)) at = skipGap(shp, at, number);
    }
    if (recordEnd(shp, at) > shp.length) shp.endsEarly(recordEnd(shp, at), `record ${number}`);
    offsets.push(at);
  }
  if (offsets.length !== rowCount) checkWhole(shp);
  return offsets;
}

function skipGap(shp: InputFile, start: number, number: number): number {
  shp.need(start + LEAST_RECORD_SIZE, `record ${number}`);
  for (let at = start; at < shp.length; at += 2) {
    if (isNumbered(shp, at, number) && isUnnumbered(shp, at)) return at;
  }
  shp.fail("INVALID_SYNTAX", `Expected record ${number}`, start);
}

function declaredLength({ view }: InputFile): number {
  return 2 * view.getUint32(24);
}

/** Refuses a file shorter than its header says, unless the header just counts bytes for words. */
function checkWhole(file: InputFile): void {
  if (declaredLength(file) !== 2 * file.length) file.need(declaredLength(file), "the length in its header");
}

function hasShape({ view, length }: InputFile, at: number): boolean {
  if (at < FILE_HEADER_SIZE || at + LEAST_RECORD_SIZE > length) return false;
  return view.getUint32(at + 4) >= 2 && isShapeType(view.getUint32(at + RECORD_HEADER_SIZE, true));
}

function isNumbered(shp: InputFile, at: number, number: number): boolean {
  return hasShape(shp, at) && shp.view.getUint32(at) === number;
}

/** Tells a record from the leftovers in a gap, without relying on its number. */
function isUnnumbered(shp: InputFile, at: number): boolean {
  if (!hasShape(shp, at)) return false;
  const type = shp.view.getUint32(at + RECORD_HEADER_SIZE, true);
  return type === NULL_SHAPE ? recordEnd(shp, at) === at + LEAST_RECORD_SIZE : type === shp.view.getUint32(32, true);
}
