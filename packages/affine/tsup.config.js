import { library } from "@geo/config/tsup";

export default library({
  index: "src/index.ts",
  vec2: "src/vec2.ts",
  vec3: "src/vec3.ts",
  vec4: "src/vec4.ts",
  mat3: "src/mat3.ts",
  mat4: "src/mat4/index.ts",
  box3: "src/box3/index.ts",
  exact: "src/exact/index.ts",
});
