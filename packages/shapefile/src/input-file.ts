import { GeoError, type GeoErrorCode } from "@geo/core";
import { asBytes, checkArgument } from "@geo/core/kernel";

/** One file of a shapefile, which can say where it is faulty. */
export class InputFile {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly length: number;

  constructor(
    readonly extension: string,
    value: unknown,
  ) {
    const bytes = asBytes(value);
    checkArgument(
      bytes !== undefined,
      extension,
      "a Uint8Array or an ArrayBuffer",
      value === null ? value : typeof value,
    );
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.length = bytes.length;
  }

  fail(code: GeoErrorCode, cause: string, offset: number): never {
    throw new GeoError(code, `${cause}, at byte ${offset} of the .${this.extension}`);
  }

  /** Refuses a file that ends before `end`. */
  need(end: number, what: string): void {
    if (end > this.length) this.endsEarly(end, what);
  }

  endsEarly(end: number, what: string): never {
    this.fail("TRUNCATED_INPUT", `The file ends early: ${what} should reach byte ${end}, but stops`, this.length);
  }
}

export function optionalFile(extension: string, value: unknown): InputFile | undefined {
  return value == null ? undefined : new InputFile(extension, value);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
