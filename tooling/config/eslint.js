import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const RUNTIME_GLOBALS = [
  "console",
  "process",
  "structuredClone",
  "Buffer",
  "URL",
  "TextEncoder",
  "ReadableStream",
  "WritableStream",
];

export default defineConfig(
  { ignores: ["**/dist", "**/out"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: Object.fromEntries(RUNTIME_GLOBALS.map((name) => [name, "readonly"])) },
    rules: { eqeqeq: ["error", "always", { null: "ignore" }] },
  },
  {
    files: ["{packages,tooling}/*/src/**/*.ts"],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    rules: {
      "no-restricted-globals": ["error", "Buffer", "process", "window", "document"],
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^@geo/(?!core(/|$))", message: "A package imports no sibling, only @geo/core." },
            { regex: "^(\\.\\./)+[^./]+/(src|dist)/", message: "Import another package by its name." },
            { regex: "^node:", message: "Packages also run in browsers and workers." },
          ],
        },
      ],
    },
  },
);
