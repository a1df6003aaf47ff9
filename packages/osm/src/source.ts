// From whatever the user has to batches of objects: tells the format, and unpacks gzip.
import { GeoError, type TextOrBytes } from "@geo/core";
import { asBytes, checkArgument, inflationBudget, iterate, type Source } from "@geo/core/kernel";
import { ByteReader } from "./byte-reader.js";
import { gunzip, type Spend } from "./inflate.js";
import type { OsmObject } from "./objects.js";
import { readPbf } from "./pbf-file.js";
import { decodeXml } from "./text.js";
import type { OsmSource } from "./types.js";
import { XmlReader } from "./xml.js";

const GZIP = "\x1f\x8b";

/** The first bytes of files that are not read, and what to tell their owners. */
const REFUSED = [
  ["BZh", "compressed with bzip2; unpack it first"],
  ["\xfd7zXZ", "compressed with xz; unpack it first"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"],
  ["PK\x03\x04", "a zip archive; unpack it first"],
  [GZIP, "gzipped twice; unpack it first"],
  ["\xff\xe0\x04o5", "O5M; convert it to PBF first"],
  ["\0\0\xfe\xff", "UTF-32; save it as UTF-8 first"],
  ["\xff\xfe\0\0", "UTF-32; save it as UTF-8 first"],
];

/** Yields the objects of a file in its own order, a batch at a time. The source is closed however that ends. */
export async function* readObjects(source: OsmSource, maxInflatedBytes: number): AsyncGenerator<OsmObject[], void> {
  const chunks = chunksOf(source);
  try {
    const first = await chunks.next();
    if (first.done) throw new GeoError("TRUNCATED_INPUT", "The input is empty: it ends at byte 0");
    if (typeof first.value === "string") {
      yield* new XmlReader().read(startingWith(first.value, chunks));
    } else {
      yield* readBytes(
        new ByteReader(startingWith(first.value, chunks)),
        inflationBudget("The input", maxInflatedBytes),
      );
    }
  } finally {
    await chunks.return();
  }
}

async function* chunksOf(source: OsmSource): AsyncGenerator<string | Uint8Array, void> {
  const isWhole = typeof source === "string" || asBytes(source) !== undefined;
  for await (const item of isWhole ? [source as TextOrBytes] : iterate(source as Source<TextOrBytes>, "source")) {
    const chunk = typeof item === "string" ? item : asBytes(item);
    checkArgument(chunk !== undefined, "Each chunk", "text or bytes", item);
    if (chunk.length > 0) yield chunk;
  }
}

async function* startingWith<T>(first: T, rest: AsyncIterable<unknown>): AsyncGenerator<T, void> {
  yield first;
  for await (const chunk of rest) {
    checkArgument(typeof chunk === typeof first, "The chunks", "all text or all bytes", "both");
    yield chunk as T;
  }
}

async function* readBytes(file: ByteReader, spend: Spend): AsyncGenerator<OsmObject[], void> {
  const signatureOf = async (input: ByteReader): Promise<string> => String.fromCharCode(...(await input.peek(5)));
  const input = (await signatureOf(file)).startsWith(GZIP) ? new ByteReader(gunzip(file, spend)) : file;
  const signature = await signatureOf(input);
  for (const [start, what] of REFUSED) {
    if (signature.startsWith(start)) throw new GeoError("INVALID_ENCODING", `By its first bytes, the input is ${what}`);
  }

  // PBF opens with the length of a short header, in four bytes.
  if (signature.startsWith("\0\0") || signature === "\0") {
    yield* readPbf(input, spend);
  } else {
    const xml = new XmlReader();
    yield* xml.read(decodeXml(input, () => xml.line));
  }
}
