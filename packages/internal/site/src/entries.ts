import { join } from "node:path";
import { publishedPackages } from "../../tooling/release/workspace.js";

interface Manifest {
  readonly name: string;
  readonly description: string;
  readonly exports: Readonly<Record<string, string | { readonly require: { readonly types: string } }>>;
}

/** Something that a program can import: a published package, or a subpath of one. */
export interface Entry {
  readonly specifier: string;
  /** The specifier without its scope, like `core/file`. */
  readonly name: string;
  /** The path of its built declarations. */
  readonly declarations: string;
  /** A subpath has none. */
  readonly description: string | undefined;
}

/** Core, then the other packages by name, then the subpaths. */
export function publishedEntries(): Entry[] {
  const packages: { folder: string; manifest: Manifest }[] = publishedPackages();
  const entries = packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports).flatMap(([subpath, target]): Entry[] => {
      if (typeof target === "string") return [];
      const specifier = manifest.name + subpath.slice(1);
      const declarations = join(folder, target.require.types).replaceAll("\\", "/");
      const description = subpath === "." ? manifest.description : undefined;
      return [{ specifier, name: specifier.replace(/^@[^/]+\//, ""), declarations, description }];
    }),
  );
  const rank = ({ name }: Entry): number => (name === "core" ? 0 : name.split("/").length);
  return entries.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
}
