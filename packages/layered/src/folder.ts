import { SourceError } from "@parameter-source/core";
import { absolutePath } from "@parameter-source/core/file";
import { GENERATION } from "./generation.ts";

/** The names in a folder, from one listing, so that a file which is not there costs nothing. */
export interface Folder {
  readonly path: string;
  readonly isMissing: boolean;
  readonly names: readonly string[];
  /** The path to open a file by, which is also what messages call it. */
  pathOf(name: string): string;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "is missing",
  ENOTDIR: "is not a directory",
  EACCES: "cannot be read: not permitted",
  EPERM: "cannot be read: not permitted",
};

export function listFolder(path: string, { optional = false } = {}): Folder {
  const { join, resolve } = process.getBuiltinModule("node:path");
  const { readdirSync, existsSync } = process.getBuiltinModule("node:fs");
  const folder = { path, isMissing: false, pathOf: (name: string) => join(path, name) };
  try {
    const names = readdirSync(path);
    if (!names.includes(GENERATION)) return { ...folder, names };
    // Kubernetes makes and removes the links to a generation's files only after the swap.
    const linked = new Set(names.filter((name) => existsSync(join(path, name))));
    const all = new Set([...linked, ...readdirSync(join(path, GENERATION))]);
    return { ...folder, names: [...all], pathOf: (name) => join(path, linked.has(name) ? "" : GENERATION, name) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (optional && (code === "ENOENT" || code === "ENOTDIR")) return { ...folder, names: [], isMissing: true };
    throw new SourceError(`${resolve(path)} ${REASONS[code] ?? `cannot be read: ${message}`}`, { cause: error });
  }
}

/** The folder that a name like `env/production` leads to, and what is left of the name. */
export function follow(folder: Folder, name: string): [Folder, string] {
  const { basename, dirname, isAbsolute, join } = process.getBuiltinModule("node:path");
  if (basename(name) === name) return [folder, name];
  const path = isAbsolute(name) ? name : join(folder.path, name);
  return [listFolder(dirname(path), { optional: true }), basename(name)];
}

/** The items whose paths lead to different places. */
export function distinct<Item>(items: readonly Item[], pathOf: (item: Item) => string): Item[] {
  const { resolve } = process.getBuiltinModule("node:path");
  const paths = items.map((item) => resolve(pathOf(item)));
  return items.filter((_, index) => paths.indexOf(paths[index] as string) === index);
}

/** Gives a path as it was written, for short messages, while that still leads to the same place. */
export function anchored(path: string | URL): () => string {
  const absolute = absolutePath(path);
  const { resolve } = process.getBuiltinModule("node:path");
  return () => (typeof path === "string" && resolve(path) === absolute ? path : absolute);
}

/** The parent of `.` is outside the project, so that folder stands for its own. */
export function parentOf(folder: string): string {
  const { join } = process.getBuiltinModule("node:path");
  return join(folder, ".") === "." ? "." : join(folder, "..");
}

/** `.env` may be Python's virtual environment. An empty folder is what Docker mounts for a file that is missing. */
export function holdsFiles(path: string): boolean {
  const { readdirSync, statSync } = process.getBuiltinModule("node:fs");
  try {
    return statSync(path).isDirectory() && readdirSync(path).length > 0;
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}
