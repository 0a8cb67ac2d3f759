import type { ArgsOptions } from "@parameter-source/args";
import {
  type AnyParameterSource,
  type InterpolationOptions,
  type ParameterSource,
  ParameterSourceError,
} from "@parameter-source/core";
import type { EnvOptions } from "@parameter-source/env";

/** The class of an adapter that reads a file, like `YamlParameterSource`. */
export interface FileFormat {
  /** How the names of its files end, like `.yaml`. */
  readonly extensions: readonly string[];
  new (path: string, options: { readonly relaxed: boolean }): ParameterSource;
}

/** What `layered` reads. Those of the env adapter hold for the .env files too. */
export interface LayeredOptions<Remote extends AnyParameterSource = AnyParameterSource> extends EnvOptions {
  /** Reads that tool's files, in its order. Any other option that is given wins. */
  readonly convention?: "node-config" | "next" | "vite" | undefined;
  /**
   * The folder of the layers' files, with the .env files beside it. `config` by default, which may be missing. Of
   * several folders, the first wins within each layer.
   */
  readonly dir?: string | URL | readonly (string | URL)[] | undefined;
  /**
   * The files of `dir` without their extensions, of which the first wins. A name with `{profile}` stands once for each
   * profile. `["local", "{profile}", "default"]` by default.
   */
  readonly layers?: readonly string[] | undefined;
  /**
   * The .env files, listed as `layers` are, or `false` for none.
   * `[".env.{profile}.local", ".env.local", ".env.{profile}", ".env"]` by default.
   */
  readonly dotenv?: readonly string[] | false | undefined;
  /** How references like `${PORT:-80}` in the files are read. With `false` they are text. */
  readonly references?: boolean | Pick<InterpolationOptions, "unbraced" | "unresolved"> | undefined;
  /** Gets each text of the .env files and the files of `dir`, as with `withRewrite`, before references are expanded. */
  readonly rewrite?: Parameters<ParameterSource["withRewrite"]>[0] | undefined;
  /** The classes to read the layers' files with, like `[YamlParameterSource]`. */
  readonly formats?: readonly FileFormat[] | undefined;
  /** In place of the variables `<prefix>_PROFILE` and `NODE_ENV`. In `"production,eu"` the later wins. */
  readonly profile?: string | undefined;
  /** Every profile that there is. Any other is then an error. */
  readonly profiles?: readonly string[] | undefined;
  /** Command-line arguments, which go before all else: `true` for the process's own, a list, or the adapter's options. */
  readonly argv?: boolean | readonly string[] | ArgsOptions | undefined;
  /** A folder with one file for each secret, like `/run/secrets`. It must exist. A name may have the prefix. */
  readonly secrets?: string | URL | undefined;
  /** Sources that go after the .env files and before the files of `dir`. */
  readonly remote?: readonly Remote[] | undefined;
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isPath: Test = (value) => isText(value) || isText((value as URL | null)?.href);
const isName: Test = (value) => isText(value) && /^(?:[^{}]|\{profile\})+$/.test(value as string);
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);

/** Each option with its test and an example. The env adapter tests its own. */
const OPTIONS: Readonly<Record<keyof LayeredOptions, readonly [Test, string] | undefined>> = {
  dir: [(dir) => isPath(dir) || listOf(isPath)(dir), '"config"'],
  formats: [
    listOf((format) => typeof format === "function" && listOf(isText)((format as FileFormat).extensions)),
    "[YamlParameterSource]",
  ],
  convention: [(name) => ["node-config", "next", "vite"].includes(name as string), '"node-config", "next" or "vite"'],
  layers: [listOf(isName), '["local", "{profile}", "default"]'],
  dotenv: [(names) => names === false || listOf(isName)(names), '[".env.{profile}", ".env"]'],
  references: [areReferenceOptions, '{ unbraced: true, unresolved: "absent" }'],
  rewrite: [(rewrite) => typeof rewrite === "function", "(text) => text"],
  profile: [isText, '"production,eu"'],
  profiles: [listOf(isText), '["development", "production"]'],
  argv: [(argv) => typeof argv === "boolean" || typeof argv === "object", "true"],
  secrets: [isPath, '"/run/secrets"'],
  remote: [listOf((source) => typeof Object(source).withFallback === "function"), "[new SsmParameterSource(…)]"],
  prefix: undefined,
  env: undefined,
  names: undefined,
  separator: undefined,
  files: undefined,
  emptyAsMissing: undefined,
  relaxed: undefined,
  namesOnly: undefined,
};

function areReferenceOptions(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "boolean";
  return Object.keys(value).every((name) => name === "unbraced" || name === "unresolved");
}

/** Refuses what the compiler would, for programs in JavaScript. */
export function checkOptions(options: unknown): void {
  if (typeof options !== "object" || options === null || Array.isArray(options) || isPath(options)) {
    refuse('layered takes options: layered({ dir: "config", prefix: "SHOP", formats: [YamlParameterSource] })');
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, name)) refuse(`layered has no option ${name}, only ${Object.keys(OPTIONS).join(", ")}`);
    const [test, example] = OPTIONS[name as keyof LayeredOptions] ?? [];
    if (value !== undefined && test?.(value) === false) refuse(`write ${name} like layered({ ${name}: ${example} })`);
  }
}

export function refuse(message: string): never {
  throw new ParameterSourceError("USAGE", message);
}
