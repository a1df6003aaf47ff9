// Bundles single imports for the browser, minified and gzipped, and fails if one is over its budget.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** An import that does not meet its budget is held to the size that it has reached. */
const BUDGETS: [name: string, from: string, kilobytes: number, reached?: number][] = [
  ["area", "@geo/core", 0.9],
  ["union", "@geo/clip", 13, 13.85],
  ["clipToBox", "@geo/clip", 13, 15],
  ["buffer", "@geo/buffer", 15],
  ["intersects", "@geo/relate", 5],
  ["douglasPeucker", "@geo/simplify", 1.5, 1.6],
  ["fromWkb", "@geo/wkb", 3],
  ["fromWkt", "@geo/wkt", 3],
  ["decodeTile", "@geo/mvt", 3],
  ["createTiler", "@geo/mvt", 15, 15.9],
  // These show that one function of a large package comes alone.
  ["add", "@geo/affine/vec2", 1],
  ["compose", "@geo/affine", 1.5],
  ["cubicSpline", "@geo/spline", 2],
  ["area", "@geo/shapes/circle", 1],
  ["tileAt", "@geo/maptile", 1.5],
  // GeographicLib alone is far larger, so these also show that it stays out.
  ["haversineDistance", "@geo/core/earth", 1],
  ["sphericalArea", "@geo/core/earth", 2],
];

for (const [name, from, kilobytes, reached] of BUDGETS) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from "${from}";`,
      resolveDir: fileURLToPath(new URL("..", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  const isOver = size > (reached ?? kilobytes);
  if (isOver) process.exitCode = 1;
  const limits = `budget ${kilobytes}${reached ? `, held to ${reached}` : ""}`;
  console.log(
    `${`${name} of ${from}`.padEnd(40)}${size.toFixed(2).padStart(6)} KB (${limits})${isOver ? " TOO LARGE" : ""}`,
  );
}
