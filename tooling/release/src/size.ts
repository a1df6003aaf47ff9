// Bundles single imports for the browser, minified and gzipped, and fails if one has grown past its guard.
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { readPackages } from "./packages.js";

/** Each guard is about 5% over the import's size, so that growth is a decision. */
const GUARDS: [name: string, from: string, kilobytes: number][] = [
  ["area", "@geo/core", 1.2],
  ["union", "@geo/clip", 23.6],
  ["clipToBox", "@geo/clip", 25.8],
  ["buffer", "@geo/buffer", 25],
  ["intersects", "@geo/relate", 11.9],
  ["douglasPeucker", "@geo/simplify", 1.9],
  ["fromWkb", "@geo/wkb", 3.45],
  ["fromWkt", "@geo/wkt", 2.85],
  ["decodeTile", "@geo/mvt", 2.75],
  ["createTiler", "@geo/mvt", 24.3],
  ["delaunay", "@geo/triangulate", 5.1],
  // These show that one function of a large package comes alone.
  ["add", "@geo/affine/vec2", 0.82],
  ["compose", "@geo/affine", 1.28],
  ["cubicSpline", "@geo/spline", 1.82],
  ["area", "@geo/shapes/circle", 0.68],
  ["tileAt", "@geo/maptile", 1.11],
  // GeographicLib alone is far larger, so these also show that it stays out.
  ["haversineDistance", "@geo/core/earth", 1],
  ["sphericalArea", "@geo/core/earth", 3.15],
];

const alias = Object.fromEntries(
  readPackages(".").flatMap(({ folder, entries }) =>
    entries.map((entry) => [entry.specifier, resolve(folder, entry.import.default)]),
  ),
);

for (const [name, from, kilobytes] of GUARDS) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "${from}";`, resolveDir: "." },
    alias,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  const isOver = size > kilobytes;
  if (isOver) process.exitCode = 1;
  console.log(
    `${`${name} of ${from}`.padEnd(44)}${size.toFixed(2).padStart(6)} KB of ${kilobytes}${isOver ? " TOO LARGE" : ""}`,
  );
}
