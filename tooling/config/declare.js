// Writes declarations for ESM and CommonJS in each folder given, in turn: dist/types mirrors the source files that the
// entries reach, and each entry gets a file beside its build. tsup's own bundling of declarations is slower, and loses
// the TSDoc of a namespace's members.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix, resolve } from "node:path";
import { pathToFileURL } from "node:url";

// An import would scan all of TypeScript for its export names.
const ts = createRequire(import.meta.url)("typescript");
const standardLibrary = new Map();

/** Returns a function that gives the declarations of a source file in the working folder. */
function createEmitter(sources) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  // Checking is the `typecheck` task's job.
  Object.assign(options, { noEmit: false, declaration: true, noCheck: true });

  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => process.cwd();
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(host.getDefaultLibLocation())) return getSourceFile(file, ...rest);
    if (!standardLibrary.has(file)) standardLibrary.set(file, getSourceFile(file, ...rest));
    return standardLibrary.get(file);
  };
  const program = ts.createProgram(sources, options, host);

  return (source) => {
    let text;
    const { diagnostics } = program.emit(program.getSourceFile(source), (_, code) => (text = code), undefined, true);
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
    return text;
  };
}

// A comment is matched only to step over it.
const RELATIVE_IMPORT = /\/\*.*?\*\/|(?<=from |import[ (])"(\.[^"]+)\.js"/gs;

/** Writes both forms of a declaration file, and returns the relative paths that it imports, without extensions. */
function write(stem, text) {
  mkdirSync(posix.dirname(stem), { recursive: true });
  writeFileSync(`${stem}.d.ts`, text);
  writeFileSync(
    `${stem}.d.cts`,
    text.replace(RELATIVE_IMPORT, (match, path) => (path ? `"${path}.cjs"` : match)),
  );
  return [...text.matchAll(RELATIVE_IMPORT)].flatMap(([, path]) => path ?? []);
}

const stemOf = (source) => posix.relative("src", source).replace(/\.ts$/, "");

for (const folder of new Set(process.argv.slice(2).map((path) => resolve(path)))) {
  process.chdir(folder);
  for (const name of existsSync("dist") ? readdirSync("dist") : []) {
    if (/^types$|\.d\.c?ts$/.test(name)) rmSync(`dist/${name}`, { recursive: true });
  }

  const { entry } = (await import(pathToFileURL("tsup.config.js").href)).default;
  for (const [name, source] of Object.entries(entry)) {
    write(`dist/${name}`, `export * from "./types/${stemOf(source)}.js";\n`);
  }
  const sources = new Set(Object.values(entry));
  const emit = createEmitter([...sources]);
  for (const source of sources) {
    for (const path of write(`dist/types/${stemOf(source)}`, emit(source))) {
      sources.add(posix.join(posix.dirname(source), `${path}.ts`));
    }
  }
}
