import { type ArgsOptions, ArgsParameterSource } from "@parameter-source/args";
import {
  type AnyParameterSource,
  type AsyncParameterSource,
  type ParameterSource,
  reopening,
} from "@parameter-source/core";
import { DirectoryParameterSource } from "@parameter-source/directory";
import { type Contents, type Opened, readContents, withRewrite } from "./contents.ts";
import { dotenvNames } from "./dotenv-files.ts";
import { inOneGeneration, readOnce } from "./generation.ts";
import { noteHiddenTestValues } from "./local-over-test.ts";
import { checkOptions, type LayeredOptions } from "./options.ts";
import { type Plan, planOf } from "./plan.ts";
import { profileVariables } from "./profile.ts";
import { remarksOn } from "./remarks.ts";
import { Environment, unprefixed, Variables } from "./variables.ts";

/**
 * The chain that most programs want: arguments, variables, a folder of secrets, .env files, remote sources, and then
 * `local.*`, `<profile>.*` and `default.*` in `config`. References like `${PORT:-80}` in the files are expanded, and
 * `refresh()` sees files that have appeared or gone.
 *
 * @example layered({ prefix: "SHOP", formats: [YamlParameterSource] }).load(schema)
 * @example layered({ convention: "node-config", formats: [JsonParameterSource] }).load(schema)
 */
export function layered(options?: LayeredOptions<ParameterSource>): ParameterSource;
/** With an asynchronous source in `remote`, the chain is asynchronous. */
export function layered(options: LayeredOptions): AsyncParameterSource;
export function layered(options: LayeredOptions = {}): AnyParameterSource {
  checkOptions(options);
  const plan = planOf(options);
  return reopening(() => {
    const folders = [...plan.dirs, ...plan.besides].map((folder) => folder());
    const contents = inOneGeneration(folders, () => readContents(plan));
    return chainOf(plan, contents);
  });
}

function chainOf(plan: Plan, contents: Contents): AnyParameterSource {
  const { remote = [], references = true, argv, prefix, namesOnly } = plan.options;
  const { files, mapped } = contents;
  // A convention knows nothing of `<prefix>_PROFILE`, and nor does a file that the profile has chosen.
  const exempt = profileVariables(plan.profile ? {} : plan.options);
  const common = dotenvNames(plan.options, []);
  const dotenvs = contents.dotenvs.map((file) => {
    const source = new Variables(file.source, common.includes(file.layer) ? exempt : profileVariables({}));
    return { ...file, source: readOnce(source) };
  });
  // References reach every variable, also those that give no key.
  const hidesVariables = Boolean(prefix || namesOnly);
  const bareDotenvs = hidesVariables ? dotenvs.map((file) => ({ ...file, source: unprefixed(file.source) })) : [];
  if (contents.profile.names.includes("test")) [[...dotenvs, ...files], bareDotenvs].forEach(noteHiddenTestValues);

  const args = argv ? [new ArgsParameterSource(argsOptions(argv))] : [];
  const secrets = plan.secrets ? [new DirectoryParameterSource(plan.secrets(), { prefix })] : [];
  const remarks = remarksOn(plan, contents, [...args, ...mapped.sources, ...secrets]);
  const environment = new Environment(contents.environment, exempt, remarks);
  const rewritten = (some: readonly Opened[]): ParameterSource[] =>
    some.map(({ source }) => withRewrite(source, plan.options));
  const leading = [...args, environment, ...mapped.sources, ...secrets];
  const whole = chain([...leading, ...rewritten(dotenvs), ...remote, ...rewritten(files)]);
  if (!references) return whole;

  return whole.withInterpolation({
    ...(references === true ? {} : references),
    shell: true,
    only: [...dotenvs, ...bareDotenvs, ...files].map(({ source }) => source),
    alsoFrom: hidesVariables ? chain([unprefixed(environment), ...rewritten(bareDotenvs)]) : undefined,
  });
}

function chain(sources: readonly AnyParameterSource[]): AnyParameterSource {
  return sources.reduce((first, next) => first.withFallback(next));
}

function argsOptions(argv: true | readonly string[] | ArgsOptions): ArgsOptions {
  if (argv === true) return {};
  return Symbol.iterator in argv ? { argv } : argv;
}
