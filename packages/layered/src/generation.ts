import { type ParameterSource, SourceError } from "@parameter-source/core";

/** Kubernetes writes each generation of a volume to a new folder, and then points this link at it. */
export const GENERATION = "..data";

const MAX_ATTEMPTS = 10;

/** Calls `read`, and does so again if Kubernetes swapped the generation of one of these folders meanwhile. */
export function inOneGeneration<T>(folders: readonly string[], read: () => T): T {
  for (let attempt = 1; ; attempt++) {
    const before = folders.map(generationOf);
    const swapped = (): string | undefined => folders.find((folder, index) => generationOf(folder) !== before[index]);
    try {
      const result = read();
      const folder = swapped();
      if (folder === undefined) return result;
      throw new SourceError(`${folder} changed each time that it was read`);
    } catch (error) {
      if (attempt === MAX_ATTEMPTS || swapped() === undefined) throw error;
    }
  }
}

function generationOf(folder: string): string | undefined {
  const { lstatSync, readlinkSync } = process.getBuiltinModule("node:fs");
  const link = process.getBuiltinModule("node:path").join(folder, GENERATION);
  try {
    return lstatSync(link, { throwIfNoEntry: false }) ? readlinkSync(link) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Keeps a source to the file that it has read. The chain refreshes by opening all of its files anew, and a second read
 * of each after that could meet two generations.
 */
export function readOnce<Source extends ParameterSource>(source: Source): Source {
  return Object.defineProperty(source, "refresh", { value() {} });
}
