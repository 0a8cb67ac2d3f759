import {
  type AnyParameterSource,
  type AsyncParameterSource,
  type ParameterSource,
  reopening,
} from "@parameter-source/core";
// These adapters are built in from their source: each file that a program loads costs it milliseconds at start-up.
import { type ArgsOptions, ArgsParameterSource } from "../../adapters/args/src/source.ts";
import { DirectoryParameterSource } from "../../adapters/directory/src/source.ts";
import { EnvParameterSource } from "../../adapters/env/src/source.ts";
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
import { chooseProfile, profileVariables } from "./profile.ts";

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
  const choosers = [environment, ...local, ...base];
  const profile = chooseProfile(
    options,
    choosers.map((source) => source.unprefixed()),
  );
  for (const source of choosers) leaveUnlisted(source, profileVariables(options));

  const named = profile.names.filter((name) => name !== "local" && name !== "default");
  const dotenvs = [
    ...named.flatMap((name) => openDotenv(`.env.${name}.local`)),
    ...local,
    ...named.flatMap((name) => openDotenv(`.env.${name}`)),
    ...base,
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
  environment.storeWarnings = () => warnings;

  const [unprefixed, ...unprefixedDotenvs] = options.prefix
    ? [environment, ...dotenvs].map((each) => each.unprefixed())
    : [];
  return chain([
    ...(argv ? [new ArgsParameterSource(argsOptions(argv))] : []),
    environment,
    ...(secrets ? [new DirectoryParameterSource(secrets)] : []),
    ...dotenvs,
    ...remote,
    ...files,
  ]).withInterpolation({
    shell: true,
    only: [...dotenvs, ...unprefixedDotenvs, ...files],
    alsoFrom: unprefixed && chain([unprefixed, ...unprefixedDotenvs]),
  });
}

function chain(sources: readonly AnyParameterSource[]): AnyParameterSource {
  return sources.reduce((first, next) => first.withFallback(next));
}

function argsOptions(argv: true | readonly string[] | ArgsOptions): ArgsOptions {
  if (argv === true) return {};
  return Symbol.iterator in argv ? { argv } : argv;
}

/** The variables that name the profile are no settings, so strict mode must not find them. They can still be read. */
function leaveUnlisted(source: EnvParameterSource, variables: readonly string[]): void {
  const [keys, keysBeneath] = [source.keys.bind(source), source.keysBeneath.bind(source)];
  const unlistedKey = source.naming.prefix ? "PROFILE" : "NODE_ENV";
  source.keys = () => {
    const names = keys();
    return names && [...names].filter((name) => !variables.includes(name));
  };
  source.keysBeneath = (parent) => [...keysBeneath(parent)].filter((key) => key !== unlistedKey);
}
