/** A published package: ESM and CommonJS with types. `entry` maps each output name to its source. */
export const library = (entry = { index: "src/index.ts" }) => ({
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
  // One copy of each class across a package's subpaths.
  splitting: true,
  // Has Rollup make the CommonJS chunks. The default converter breaks class fields in minified syntax.
  treeshake: true,
  // Inlines numeric constants, which bundling would otherwise turn into variables read in hot loops.
  minifySyntax: true,
});

/** A private Node program or helper. */
export const tool = (entry = ["src/main.ts"], options = {}) => ({
  entry,
  format: ["esm"],
  target: "node20",
  clean: true,
  external: [/^geos-wasm/],
  ...options,
});
