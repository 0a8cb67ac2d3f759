import { SourceError } from "@parameter-source/core";
import { absolutePath } from "@parameter-source/core/file";

/** The names in a folder, from one listing, so that a file which is not there costs nothing. */
export interface Folder {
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
  const pathOf = (name: string): string => join(path, name);
  try {
    return { names: process.getBuiltinModule("node:fs").readdirSync(path), pathOf };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (optional && (code === "ENOENT" || code === "ENOTDIR")) return { names: [], pathOf };
    throw new SourceError(`${resolve(path)} ${REASONS[code] ?? `cannot be read: ${message}`}`, { cause: error });
  }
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
