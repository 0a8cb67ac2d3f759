import { SourceError, type Warning } from "@parameter-source/core";
import { readTextFile } from "@parameter-source/core/file";

/** A file's text, or why a file or a folder cannot be read. That fails only the keys which lead to it. */
export interface Entry {
  /** The names that lead to it from the folder. */
  readonly path: readonly string[];
  readonly content: string | SourceError;
  /** It could not be looked into, so there may be keys beneath it. */
  readonly mayBeFolder?: boolean;
}

/** All that a folder held at one time. */
export interface Snapshot {
  readonly entries: Entry[];
  readonly warnings: Warning[];
}

/** Kubernetes writes each generation of a volume to a new folder, and then points this link at it. */
const GENERATION = "..data";
const MAX_ATTEMPTS = 10;
const MAX_ENTRIES = 100_000;
const MAX_FILE_BYTES = 2 ** 20;
const MAX_BYTES = 32 * 2 ** 20;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "is missing",
  ENOTDIR: "is not a directory",
  EACCES: "cannot be read: not permitted",
  EPERM: "cannot be read: not permitted",
  ELOOP: "is a link that leads to itself",
};

/** A fault of the whole folder, which no entry may keep to itself. */
class TooLarge extends Error {}

function failure(path: string, error: unknown): SourceError {
  if (error instanceof SourceError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new SourceError(`${path} ${REASONS[code] ?? `cannot be read: ${message}`}`, { cause: error });
}

/** Reads a folder, and does so again if Kubernetes swapped a generation meanwhile. */
export function snapshotOf(folder: string, isOptional: boolean, isSecret: boolean): Snapshot {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const walk = new Walk(isSecret);
    try {
      walk.start(folder);
      if (!walk.isOutdated()) return walk;
    } catch (error) {
      if (error instanceof TooLarge) throw new SourceError(`${folder} is too large: the limit is ${error.message}`);
      if (walk.isOutdated()) continue;
      if (isOptional && !walk.root && (error as NodeJS.ErrnoException).code === "ENOENT") return walk;
      throw failure(folder, error);
    }
  }
  throw new SourceError(`${folder} changed each time that it was read`);
}

class Walk implements Snapshot {
  readonly entries: Entry[] = [];
  readonly warnings: Warning[] = [];
  /** The folder's real path, once it is found. */
  root = "";
  readonly #fs = process.getBuiltinModule("node:fs");
  readonly #path = process.getBuiltinModule("node:path");
  /** Where each `..data` link led when it was followed. */
  readonly #generations = new Map<string, string>();
  readonly #isSecret: boolean;
  #visits = 0;
  #bytes = 0;

  constructor(isSecret: boolean) {
    this.#isSecret = isSecret;
  }

  start(folder: string): void {
    this.root = this.#fs.realpathSync.native(folder);
    this.#folder(this.root, [], []);
  }

  isOutdated(): boolean {
    return [...this.#generations].some(([link, target]) => this.#targetOf(link) !== target);
  }

  #folder(folder: string, path: readonly string[], ancestors: readonly string[]): void {
    if (ancestors.includes(folder)) return;
    const { join, resolve, sep } = this.#path;
    const names = this.#fs.readdirSync(folder).sort();
    const link = join(folder, GENERATION);
    const generation = names.includes(GENERATION) ? this.#targetOf(link) : undefined;
    if (generation !== undefined) {
      this.#generations.set(link, generation);
      this.#folder(this.#inside(resolve(folder, generation)), path, [...ancestors, folder]);
    }
    for (const name of names) {
      const file = join(folder, name);
      // Kubernetes' links to the files of a generation are made and removed after the swap.
      if (name.startsWith("..") || (generation && this.#targetOf(file)?.startsWith(GENERATION + sep))) continue;
      this.#entry(file, [...path, name], [...ancestors, folder]);
    }
  }

  #entry(file: string, path: readonly string[], ancestors: readonly string[]): void {
    if (++this.#visits > MAX_ENTRIES) throw new TooLarge("100,000 files");
    let mayBeFolder = true;
    try {
      const stats = this.#fs.statSync(file);
      mayBeFolder = stats.isDirectory();
      if (!mayBeFolder) this.entries.push({ path, content: this.#textOf(this.#inside(file), stats) });
      else if (!path.at(-1)?.startsWith(".")) this.#folder(this.#inside(file), path, ancestors);
    } catch (error) {
      if (error instanceof TooLarge) throw error;
      this.entries.push({ path, content: failure(file, error), mayBeFolder });
    }
  }

  #textOf(file: string, stats: { size: number; isFile(): boolean }): string {
    // Opening a pipe would wait for a writer.
    if (!stats.isFile()) throw new SourceError(`${file} is not a regular file`);
    if (stats.size > MAX_FILE_BYTES) throw new SourceError(`${file} is too large for a value: the limit is 1 MiB`);
    this.#bytes += stats.size;
    if (this.#bytes > MAX_BYTES) throw new TooLarge("32 MiB");
    const text = readTextFile(file, { secret: this.#isSecret, onWarning: (warning) => this.warnings.push(warning) });
    return text.replace(/\r?\n$/, "");
  }

  /** The real path, which must be within the folder. */
  #inside(file: string): string {
    const real = this.#fs.realpathSync.native(file);
    const { join, sep } = this.#path;
    if ((real + sep).startsWith(join(this.root, sep))) return real;
    throw new SourceError(`${file} is a link that leads out of the folder, and is not followed`);
  }

  #targetOf(link: string): string | undefined {
    try {
      return this.#fs.readlinkSync(link);
    } catch {
      return undefined;
    }
  }
}
