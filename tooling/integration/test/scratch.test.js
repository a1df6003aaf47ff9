// Batches keep scratch space of any size between them, and none of it may outlive the call.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each([
  ["an overlay", "unionAll(discs)"],
  ["a buffer", "buffer(discs, 0.1)"],
  ["a buffer that fails", "assert.throws(() => buffer(discs, 0.1, { maxPositions: 600_000 }), /maxPositions/)"],
])("%s frees the large arrays of its batches", (_, call) => {
  const program = `
    import assert from "node:assert";
    import { buffer } from "@geo/buffer";
    import { unionAll } from "@geo/clip";
    import { regularPolygon } from "@geo/testkit/shapes";
    const discs = [0, 1, 10, 11].map((x, i) => regularPolygon(i < 2 ? 400_000 : 100_000, x, 0, 1));
    ${call};
    gc();
    gc();
    console.log(process.memoryUsage().arrayBuffers);
  `;
  const flags = ["--expose-gc", "--input-type=module", "-e", program];
  const bytes = execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: "utf8" });
  // The edges of the first batch alone take 32 MB.
  expect(Number(bytes)).toBeLessThan(25e6);
});
