import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The files of one module format, relative to their package. */
export interface Target {
  types: string;
  default: string;
}

/** Something to import: a package, or one of its subpaths. */
export interface Entry {
  /** Such as `@geo/core/earth`. */
  specifier: string;
  import: Target;
  require: Target;
}

export interface Package {
  /** Without the scope. */
  name: string;
  folder: string;
  dependencies: Record<string, string>;
  entries: Entry[];
}

interface Manifest {
  name: string;
  dependencies?: Record<string, string>;
  exports: Record<string, string | Omit<Entry, "specifier">>;
}

/** The published packages of the repository at `root`. */
export function readPackages(root: string): Package[] {
  return readdirSync(join(root, "packages"))
    .sort()
    .filter((name) => existsSync(join(root, "packages", name, "package.json")))
    .map((name) => {
      const folder = resolve(root, "packages", name);
      const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
      const entries = Object.entries(manifest.exports).flatMap(([subpath, targets]) =>
        typeof targets === "string" ? [] : [{ specifier: manifest.name + subpath.slice(1), ...targets }],
      );
      return { name, folder, dependencies: manifest.dependencies ?? {}, entries };
    });
}
