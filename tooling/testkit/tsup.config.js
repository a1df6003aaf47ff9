import { tool } from "@geo/config/tsup";

export default tool({ index: "src/index.ts", atlas: "src/atlas.ts", shapes: "src/shapes.ts" });
