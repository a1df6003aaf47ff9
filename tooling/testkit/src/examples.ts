import { execFileSync } from "node:child_process";

/** The examples in a Markdown page that state their output, in lines of the form `expression; // => value`. */
export function statedExamples(page: string): string[] {
  return [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code).filter((code) => code.includes("// =>"));
}

/** Runs an example in a folder, throws if an output is not as stated, and returns how many were checked. */
export function runExample(code: string, cwd: URL, env: Record<string, string> = {}): number {
  const checked = code.replace(/^(\S.*); \/\/ => (.*)$/gm, "deepStrictEqual($1, $2); checks++;");
  const input = `import { deepStrictEqual } from "node:assert"; let checks = 0;\n${checked}\nconsole.log(String(checks));`;
  return Number(
    execFileSync(process.execPath, ["--input-type=module"], { input, cwd, env, encoding: "utf8", timeout: 50_000 }),
  );
}
