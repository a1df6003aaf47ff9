import { tool } from "@geo/config/tsup";

export default tool({
  main: "src/main.ts",
  contestant: "src/contestant.ts",
  growth: "src/growth/main.ts",
  trial: "src/growth/trial.ts",
});
