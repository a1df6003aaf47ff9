// Runs every example in the READMEs and docs that states its output, as `expression; // => value`.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = new URL("../../../", import.meta.url);
const within = (folder, suffix) => readdirSync(new URL(folder, root)).map((name) => `${folder}/${name}${suffix}`);
const pages = ["README.md", ...within("packages", "/README.md"), ...within("docs", "")];
const examples = pages.flatMap((page) =>
  [...readFileSync(new URL(page, root), "utf8").matchAll(/```js\n(.*?)```/gs)]
    .filter(([, code]) => code.includes("// =>"))
    .map(([, code]) => [page, code]),
);

test.each(examples)("%s, example %#", (_, code) => {
  const checked = code.replace(/^(\S.*); \/\/ => (.*)$/gm, "deepStrictEqual($1, $2); checks++;");
  const input = `import { deepStrictEqual } from "node:assert"; let checks = 0;\n${checked}\nconsole.log(String(checks));`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const checks = execFileSync(process.execPath, ["--input-type=module"], { input, cwd, encoding: "utf8" });
  expect(Number(checks)).toBe(code.split("// =>").length - 1);
});
