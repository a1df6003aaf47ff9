import { readFileSync } from "node:fs";
import { library } from "@geo/config/tsup";

const licence = readFileSync(new URL("node_modules/pbf/LICENSE", import.meta.url), "utf8");

// pbf is ESM only, which Node 20 cannot require, so the build holds it and its notice.
export default { ...library(), noExternal: ["pbf"], banner: { js: `/*! Includes pbf.\n\n${licence}*/` } };
