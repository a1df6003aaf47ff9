// Declarations come from declare.js, in a task of their own, so a build leaves them alone.
const clean = ["!**/*.d.{ts,cts}"];

/** A published package: ESM and CommonJS. `entry` maps each output name to its source. */
export const library = (entry = { index: "src/index.ts" }) => ({
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  clean,
  // One copy of each class across a package's subpaths.
  splitting: true,
  // Has Rollup make the CommonJS chunks. The default converter breaks class fields in minified syntax.
  // Rollup also drops bare imports of shared chunks, which bundlers warn of in a package without side effects.
  treeshake: { moduleSideEffects: false },
  // Inlines numeric constants, which bundling would otherwise turn into variables read in hot loops.
  minifySyntax: true,
});

/** A private Node program or helper. */
export const tool = (entry = ["src/main.ts"], options = {}) => ({
  entry,
  format: ["esm"],
  target: "node20",
  clean,
  external: [/^geos-wasm/],
  ...options,
});
