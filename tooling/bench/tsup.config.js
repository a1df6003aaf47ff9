import { tool } from "@geo/config/tsup";

export default tool(["src/main.ts", "src/contestant.ts"]);
