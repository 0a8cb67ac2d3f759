import type { ParameterSource } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import type { Mapped } from "./conventions/convention.ts";
import { dotenvNames, openDotenv } from "./dotenv-files.ts";
import { expand } from "./file-names.ts";
import { type Folder, listFolder } from "./folder.ts";
import { filesOfLayer, type LayerFile, openFile } from "./layers.ts";
import type { LayeredOptions } from "./options.ts";
import type { Plan } from "./plan.ts";
import { chooseProfile, type Profile } from "./profile.ts";
import { unprefixed } from "./variables.ts";

/** A file that is read, with the name that it has in `layers` or `dotenv`. */
export interface Opened<Source = ParameterSource> {
  readonly layer: string;
  readonly path: string;
  readonly source: Source;
}

/** What the folders and the variables held at one time. Each list has the winner first. */
export interface Contents {
  readonly folders: readonly Folder[];
  readonly besides: readonly Folder[];
  readonly profile: Profile;
  /** The names of the layers in use, whether or not they have files. */
  readonly layers: readonly string[];
  readonly environment: EnvParameterSource;
  readonly mapped: Mapped;
  readonly dotenvs: readonly Opened<EnvParameterSource>[];
  readonly files: readonly Opened[];
}

const NOTHING_MAPPED: Mapped = { names: {}, sources: [], warnings: [] };

export function readContents(plan: Plan): Contents {
  const { options } = plan;
  const { formats = [] } = options;
  const folders = plan.dirs.map((dir) => listFolder(dir(), { optional: plan.mayLackDirs }));
  const besides = plan.besides.flatMap((beside) => listBeside(beside(), plan));
  const filesOf = (layer: string): LayerFile[] => filesOfLayer(layer, folders, formats, plan.extensions);

  const mapped = plan.mapped?.(filesOf) ?? NOTHING_MAPPED;
  const environment = new EnvParameterSource(
    plan.mapped ? { ...options, names: { ...mapped.names, ...options.names } } : options,
  );
  const dotenvsOf = (layer: string): Opened<EnvParameterSource>[] =>
    openDotenv(layer, besides, environment.naming).map((source) => ({ layer, path: source.name, source }));

  // The files that every profile has may say which one it is.
  const common = new Map(dotenvNames(options, []).map((name) => [name, dotenvsOf(name)]));
  const naming = [...common.values()].flat().map(({ source }) => withRewrite(unprefixed(source), options));
  const profile = plan.profile ?? chooseProfile(options, [unprefixed(environment), ...naming]);

  const dotenvs = dotenvNames(options, profile.names).flatMap((name) => common.get(name) ?? dotenvsOf(name));
  const layers = expand(plan.layers, profile.names);
  const files = layers.flatMap(filesOf).map((file) => ({ ...file, source: openFile(file, formats) }));
  return { folders, besides, profile, layers, environment, mapped, dotenvs, files };
}

export function withRewrite(source: ParameterSource, { rewrite }: LayeredOptions): ParameterSource {
  return rewrite ? source.withRewrite(rewrite) : source;
}

function listBeside(path: string, { options, mayLackDirs }: Plan): Folder[] {
  try {
    return [listFolder(path, { optional: mayLackDirs })];
  } catch (error) {
    // With no .env files, nothing is read from there.
    if (options.dotenv === false) return [];
    throw error;
  }
}
