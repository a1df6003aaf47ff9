import { tool } from "@geo/config/tsup";

export default tool(["src/api.ts", "src/root.ts"]);
