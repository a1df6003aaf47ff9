import { tool } from "@geo/config/tsup";

export default tool(["src/index.ts", "src/atlas.ts", "src/shapes.ts"], { dts: true });
