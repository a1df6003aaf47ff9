import { readdirSync, readFileSync } from "node:fs";
import { runExample, statedExamples } from "@geo/testkit";
import { expect, test } from "vitest";

const root = new URL("../../../", import.meta.url);
const within = (folder, suffix) => readdirSync(new URL(folder, root)).map((name) => `${folder}/${name}${suffix}`);
// The pages on databases and installing need servers or an installed copy, and run with the tests that have them.
const pages = ["README.md", ...within("packages", "/README.md"), ...within("docs", "")].filter(
  (page) => page !== "docs/databases.md" && page !== "docs/installing.md",
);
const examples = pages.flatMap((page) =>
  statedExamples(readFileSync(new URL(page, root), "utf8")).map((code) => [page, code]),
);

test.each(examples)("%s, example %#", (_, code) => {
  expect(runExample(code, new URL("..", import.meta.url))).toBe(code.split("// =>").length - 1);
});
