import { library } from "@geo/config/tsup";

/**
 * Leaves the main entry as re-exports of the built subpaths. Bundled, each namespace would be an object that is made
 * at import time and holds on to all of its functions.
 */
const keepNamespaces = {
  name: "keep-namespaces",
  setup(build) {
    const extension = build.initialOptions.outExtension[".js"];
    build.onResolve({ filter: /^\.\// }, ({ importer, path }) => {
      if (!/[\\/]src[\\/]index\.ts$/.test(importer)) return undefined;
      return { path: path.replace(/(\/index)?\.js$/, extension), external: true, sideEffects: false };
    });
  },
};

export default {
  ...library({
    index: "src/index.ts",
    segment: "src/segment.ts",
    line: "src/line/index.ts",
    circle: "src/circle/index.ts",
    ellipse: "src/ellipse/index.ts",
    rect: "src/rect.ts",
    triangle: "src/triangle/index.ts",
    polygon: "src/polygon/index.ts",
    points: "src/points/index.ts",
  }),
  esbuildPlugins: [keepNamespaces],
};
