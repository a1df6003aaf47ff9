import { format } from "prettier";
import { Signatures } from "./signatures.js";
import type { Export, Surface } from "./surface.js";

const areSame = (a: Export[], b: Export[]): boolean =>
  a.length === b.length && a.every(({ name, symbol }, i) => name === b[i].name && symbol === b[i].symbol);

async function section(title: string, declarations: string[]): Promise<string> {
  if (declarations.length === 0) return "";
  const code = await format(declarations.join("\n\n"), { parser: "typescript", printWidth: 120 });
  return `\n## ${title}\n\n\`\`\`ts\n${code}\`\`\`\n`;
}

/** A package's public types as Markdown, in an order that does not depend on how its source is arranged. */
export async function writeReport(surface: Surface): Promise<string> {
  const signatures = new Signatures(surface);
  const entries = [...surface.entries];
  const exported = new Set<unknown>();

  function printExport({ name, symbol, isTypeOnly, members }: Export): string {
    if (members) {
      const subpath = entries.find(([, exports]) => areSame(exports, members));
      if (subpath) return `export * as ${name} from "${subpath[0]}";`;
      return `export namespace ${name} {\n${members.map(printExport).join("\n\n")}\n}`;
    }
    // Signatures mention a renamed export by its inner name, which then needs a declaration too.
    if (symbol.name === name) exported.add(symbol);
    const declarations = signatures.print(symbol, name);
    if (isTypeOnly) return [...declarations.map((text) => `declare ${text}`), `export type { ${name} };`].join("\n");
    return declarations.map((text) => `export ${text}`).join("\n");
  }

  let body = "";
  for (const [specifier, exports] of entries) body += await section(`\`${specifier}\``, exports.map(printExport));

  // Printing one type may mention more, which this loop then meets too.
  const unexported: [name: string, text: string][] = [];
  for (const symbol of signatures.mentioned) {
    if (!exported.has(symbol)) unexported.push([symbol.name, signatures.print(symbol).join("\n")]);
  }
  unexported.sort((a, b) => a.join(" ").localeCompare(b.join(" "), "en"));
  const imports = [...signatures.imported]
    .map(([from, names]) => [from, `import type { ${[...names].sort().join(", ")} } from "${from}";`])
    .sort();

  return [
    `# @geo/${surface.package.name}\n\nThe package's public types. \`npm run api\` writes this file.\n`,
    body,
    await section(
      "Mentioned, but not exported",
      [...imports, ...unexported].map(([, text]) => text),
    ),
  ].join("");
}
