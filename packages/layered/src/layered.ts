import { type ArgsOptions, ArgsParameterSource } from "@parameter-source/args";
import {
  type AnyParameterSource,
  type AsyncParameterSource,
  type ParameterSource,
  reopening,
} from "@parameter-source/core";
import { DirectoryParameterSource } from "@parameter-source/directory";
import { EnvParameterSource } from "@parameter-source/env";
import { anchored, type Folder, holdsFiles, listFolder, parentOf } from "./folder.ts";
import {
  dotenvFiles,
  foreignFiles,
  isInKnownFormat,
  layerFiles,
  misnamedFiles,
  nearMisses,
  openLayer,
} from "./layers.ts";
import { checkOptions, type LayeredOptions } from "./options.ts";
import { chooseProfile } from "./profile.ts";
import { ProfileNamingSource, unprefixed } from "./variables.ts";

/**
 * The chain that most programs want: arguments, variables, a folder of secrets, .env files, remote sources, and then
 * `local.*`, `<profile>.*` and `default.*` in `config`. References like `${PORT:-80}` in the files are expanded, and
 * `refresh()` sees files that have appeared or gone.
 *
 * @example layered({ prefix: "SHOP", formats: [YamlParameterSource] }).load(schema)
 */
export function layered(options?: LayeredOptions<ParameterSource>): ParameterSource;
/** With an asynchronous source in `remote`, the chain is asynchronous. */
export function layered(options: LayeredOptions): AsyncParameterSource;
export function layered(options: LayeredOptions = {}): AnyParameterSource {
  checkOptions(options);
  const dir = anchored(options.dir ?? "config");
  const beside = anchored(parentOf(dir()));
  const secrets = options.secrets ? anchored(options.secrets) : undefined;
  return reopening(() => {
    const folder = listFolder(dir(), { optional: options.dir === undefined });
    return open(options, folder, listFolder(beside()), secrets?.());
  });
}

function open(
  options: LayeredOptions,
  folder: Folder,
  beside: Folder,
  secrets: string | undefined,
): AnyParameterSource {
  const { formats = [], remote = [], profiles = [], argv } = options;
  const environment = new EnvParameterSource(options);
  const openDotenv = (name: string): EnvParameterSource[] =>
    beside.names.includes(name) && !holdsFiles(beside.pathOf(name))
      ? [EnvParameterSource.fromFile(beside.pathOf(name), environment.naming)]
      : [];
  const [local, base] = [openDotenv(".env.local"), openDotenv(".env")];
  const profile = chooseProfile(options, [environment, ...local, ...base].map(unprefixed));

  const named = profile.names.filter((name) => name !== "local" && name !== "default");
  const dotenvs = [
    ...named.flatMap((name) => openDotenv(`.env.${name}.local`)),
    ...local.map((file) => new ProfileNamingSource(file)),
    ...named.flatMap((name) => openDotenv(`.env.${name}`)),
    ...base.map((file) => new ProfileNamingSource(file)),
  ];
  const layers = ["local", ...named, "default"];
  const all = layerFiles(folder);
  const known = all.filter((file) => isInKnownFormat(file, formats));
  const files = layers.flatMap((layer) => openLayer(layer, known, formats));

  const taken = [...layers, ...profiles];
  const warnings = [
    ...nearMisses([...named, "default"], known, taken, profile),
    ...nearMisses(named, dotenvFiles(beside), taken, profile),
    ...misnamedFiles(layers, known, taken, formats),
    ...foreignFiles(layers, all, known),
  ];

  const [bareEnvironment, ...bareDotenvs] = options.prefix ? [environment, ...dotenvs].map(unprefixed) : [];
  return chain([
    ...(argv ? [new ArgsParameterSource(argsOptions(argv))] : []),
    new ProfileNamingSource(environment, warnings),
    ...(secrets ? [new DirectoryParameterSource(secrets)] : []),
    ...dotenvs,
    ...remote,
    ...files,
  ]).withInterpolation({
    shell: true,
    only: [...dotenvs, ...bareDotenvs, ...files],
    alsoFrom: bareEnvironment && chain([bareEnvironment, ...bareDotenvs]),
  });
}

function chain(sources: readonly AnyParameterSource[]): AnyParameterSource {
  return sources.reduce((first, next) => first.withFallback(next));
}

function argsOptions(argv: true | readonly string[] | ArgsOptions): ArgsOptions {
  if (argv === true) return {};
  return Symbol.iterator in argv ? { argv } : argv;
}
