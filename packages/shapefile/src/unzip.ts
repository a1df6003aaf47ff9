import { GeoError } from "@geo/core";
import { type UnzipFileInfo, unzipSync, ZipPassThrough } from "fflate";
import { guessText } from "./decode.js";
import type { InputFile } from "./input-file.js";

const DIRECTORY_ENTRY = 0x504b0102;
const DIRECTORY_ENTRY_SIZE = 46;
const DIRECTORY_END = 0x504b0506;
const STORED = 0;
const DEFLATED = 8;

/** A zip's entries. Nothing is inflated. */
export function listZip(zip: InputFile): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  const filter = (entry: UnzipFileInfo): boolean => {
    entries.push(entry);
    return false;
  };
  try {
    unzipSync(zip.bytes, { filenameDecoder: guessText, filter });
  } catch {
    const end = lastMark(zip, DIRECTORY_END, zip.length - 22);
    if (end >= 0) zip.fail("INVALID_SYNTAX", "The directory is damaged", end);
    if (zip.length >= 2 && zip.view.getUint16(0) !== 0x504b) zip.fail("INVALID_SYNTAX", "Expected a zip", 0);
    zip.fail("TRUNCATED_INPUT", "The file ends before its directory does", zip.length);
  }
  return entries;
}

/** Inflates some entries, once their sizes are known to be within the limit, and checks each. */
export function unzip(zip: InputFile, entries: UnzipFileInfo[], maxInflatedBytes: number): Record<string, Uint8Array> {
  let inflated = 0;
  let packed = 0;
  for (const { name, size, originalSize, compression } of entries) {
    if (compression !== STORED && compression !== DEFLATED) {
      const cause = `${name} is encrypted, or packed by method ${compression} rather than deflate`;
      throw new GeoError("INVALID_SYNTAX", `${cause}; unpack the .zip with another tool`);
    }
    inflated += compression === STORED ? size : originalSize;
    packed += size;
  }
  if (inflated > maxInflatedBytes) {
    const cause = `The .zip would inflate to ${inflated} bytes, over ${maxInflatedBytes}`;
    throw new GeoError("LIMIT_EXCEEDED", `${cause}; raise maxInflatedBytes to allow it`);
  }
  if (packed > zip.length) zip.fail("INVALID_SYNTAX", "The entries overlap", 0);

  // fflate keeps no more of an entry than its stated size, so one that lies fails its checksum.
  const isListed = checksumFinder(zip);
  const paths = new Set(entries.map(({ name }) => name));
  let current = "";
  let files: Record<string, Uint8Array>;
  const damaged = (path: string, cause?: unknown): GeoError =>
    new GeoError("INVALID_SYNTAX", `${path} in the .zip is damaged or encrypted`, { cause });
  try {
    files = unzipSync(zip.bytes, { filenameDecoder: guessText, filter: ({ name }) => paths.has((current = name)) });
  } catch (cause) {
    throw damaged(current, cause);
  }
  for (const path of paths) if (!isListed(checksum(files[path]))) throw damaged(path);
  return files;
}

function lastMark({ view }: InputFile, mark: number, from: number): number {
  let at = from;
  while (at >= 0 && view.getUint32(at) !== mark) at--;
  return at;
}

/** Tells whether the zip's directory lists a checksum. fflate neither checks them nor gives them out. */
function checksumFinder(zip: InputFile): (crc: number) => boolean {
  const listed = new Set<number>();
  let at = zip.length - DIRECTORY_ENTRY_SIZE + 1;
  return (crc) => {
    while (!listed.has(crc) && (at = lastMark(zip, DIRECTORY_ENTRY, at - 1)) >= 0) {
      listed.add(zip.view.getInt32(at + 16, true));
    }
    return listed.has(crc);
  };
}

function checksum(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => undefined;
  entry.push(bytes, true);
  return entry.crc | 0;
}
