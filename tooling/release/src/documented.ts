import type { Export, Surface } from "./surface.js";

const withMembers = (each: Export): Export[] => [each, ...(each.members ?? []).flatMap(withMembers)];

/** Lists the exports that lack TSDoc, or that the README does not name in code. The kernel needs only TSDoc. */
export function findUndocumented({ entries }: Surface, readme: string): string[] {
  const named = new Set(readme.match(/```.*?```|`[^`]+`/gs)?.flatMap((code) => code.match(/[\w$]+/g) ?? []));
  const faults = new Set<string>();
  for (const [specifier, exports] of entries) {
    for (const { name, hasDocs } of exports.flatMap(withMembers)) {
      if (!hasDocs) faults.add(`${specifier}: ${name} has no TSDoc.`);
      if (!specifier.endsWith("/kernel") && !named.has(name)) {
        faults.add(`${specifier}: ${name} is not named in the README.`);
      }
    }
  }
  return [...faults];
}
