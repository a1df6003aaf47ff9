import { library } from "@geo/config/tsup";

export default library({ index: "src/index.ts", kernel: "src/kernel/index.ts" });
