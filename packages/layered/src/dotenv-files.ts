import { type EnvNaming, EnvParameterSource } from "@parameter-source/env";
import { DEFAULT_DOTENV, DEFAULT_LAYERS, expand } from "./file-names.ts";
import { distinct, type Folder, follow, holdsFiles } from "./folder.ts";
import type { LayeredOptions } from "./options.ts";

/** The names of the .env files for these profiles, of which the first wins. */
export function dotenvNames({ dotenv }: LayeredOptions, profiles: readonly string[]): string[] {
  if (dotenv !== undefined) return expand(dotenv || [], profiles);
  // The profiles `local` and `default` name layers that are always read.
  return expand(
    DEFAULT_DOTENV,
    profiles.filter((name) => !DEFAULT_LAYERS.includes(name)),
  );
}

/** Opens the files of this name in these folders. */
export function openDotenv(name: string, folders: readonly Folder[], naming: EnvNaming): EnvParameterSource[] {
  const paths = folders.flatMap((top) => {
    const [{ names, pathOf }, own] = follow(top, name);
    return names.includes(own) && !holdsFiles(pathOf(own)) ? pathOf(own) : [];
  });
  return distinct(paths, String).map((path) => EnvParameterSource.fromFile(path, naming));
}
