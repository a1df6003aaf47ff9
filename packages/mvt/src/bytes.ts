import { asBytes, checkArgument } from "@geo/core/kernel";

export function checkBytes(input: unknown): Uint8Array {
  const bytes = asBytes(input);
  checkArgument(bytes !== undefined, "bytes", "a Uint8Array or an ArrayBuffer", input);
  return bytes;
}

export function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}
