// Once compiled code has met both positions and rings in one place, V8 boxes the numbers of each position that passes
// there. All later work on that data then takes twice as long, so no call of ours may bring it about.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each([
  ["clone", "geo.clone(polygons[0])"],
  [
    "isPosition",
    "const go = (list) => geo.isPosition(list) || list.forEach(go); polygons.forEach((p) => go(p.coordinates))",
  ],
])("positions keep their plain doubles after %s", (_, call) => {
  const program = `
    import * as geo from "@geo/core";
    const ring = Array.from({ length: 20 }, (_, i) => [i + 0.5, Math.sin(i) + 0.5]);
    const polygons = JSON.parse(JSON.stringify(Array(2000).fill({ type: "Polygon", coordinates: [ring] })));
    ${call};
    for (let pass = 0; pass < 5; pass++) polygons.forEach((polygon) => geo.countPositions(polygon));
    console.log(polygons.every(({ coordinates }) => %HasDoubleElements(coordinates[0][3])));
  `;
  const flags = ["--allow-natives-syntax", "--no-concurrent-recompilation", "--input-type=module", "-e", program];
  expect(execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: "utf8" }).trim()).toBe("true");
});
