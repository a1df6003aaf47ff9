import { tool } from "@geo/config/tsup";

export default [
  tool(["src/main.ts"], { outDir: "dist/server" }),
  tool(
    { page: "src/page/page.ts", worker: "src/worker.ts" },
    {
      outDir: "dist/browser",
      platform: "browser",
      target: "es2022",
      splitting: false,
      // MapLibre finds its own worker beside itself, so it is served as it is.
      noExternal: [/^@geo\//, "maplibre-gl"],
      esbuildOptions: (options) => {
        options.alias = { "maplibre-gl": "/maplibre/maplibre-gl.mjs" };
        options.external = ["/maplibre/*"];
      },
    },
  ),
];
