import {
  type KeyLocation,
  ParameterSource,
  ParameterSourceError,
  type UnlistedKey,
  type ValueNotes,
} from "@parameter-source/core";
import { namesOf } from "../../../core/src/keys/path.ts";
// Built in from its source, so that an option is spelt by the same rules as a variable.
import { Names } from "../../env/src/names.ts";
import { HIDDEN, parseArguments, processArguments, type Use } from "./parse.ts";

/** Which arguments are read, and how. */
export interface ArgsOptions {
  /** The arguments, without the program's own name. The process's by default. */
  readonly argv?: readonly string[] | undefined;
  /** The keys that take no value, so that in `--verbose in.txt` the file is a positional argument. */
  readonly flags?: readonly string[] | undefined;
  /** Other names for keys, with or without their dashes: `{ p: "http.port" }` reads `-p 80`. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
}

function areTexts(list: unknown): boolean {
  return Array.isArray(list) && list.every((item) => typeof item === "string");
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value);
}

function checked(options: ArgsOptions): ArgsOptions {
  const { argv = [], flags = [], aliases = {} } = options ?? {};
  if (isRecord(options) && isRecord(aliases) && [argv, flags, Object.values(aliases)].every(areTexts)) return options;
  throw new ParameterSourceError(
    "USAGE",
    'ArgsParameterSource takes options like { argv: ["--port", "80"], flags: ["verbose"], aliases: { p: "port" } }',
  );
}

function undashed(name: string): string {
  return name.replace(/^--?/, "");
}

/**
 * Command-line arguments: `--http.port=80`, `--http-port 80`, `--verbose`, `--no-verbose`.
 *
 * @example new ArgsParameterSource({ flags: ["verbose"], aliases: { p: "http.port" } }).getInteger("http.port")
 */
export class ArgsParameterSource extends ParameterSource {
  override readonly name: string = "the arguments";
  override readonly adapterKind = "args";
  override readonly keyStyle = "variable";
  /** The arguments that are no option nor the value of one, and all that follow `--`. */
  readonly positionals: readonly string[];
  readonly #names = new Names({});
  /** By the key's usual name, each in the order given. */
  readonly #uses = new Map<string, Use[]>();
  readonly #inOrder: readonly Use[];
  readonly #idle: readonly Use[];

  constructor(options: ArgsOptions = {}) {
    super();
    const { argv = processArguments(), flags = [], aliases = {} } = checked(options);
    const keys = new Map(Object.entries(aliases).map(([alias, key]) => [undashed(alias), undashed(key)]));
    const flagNames = new Set(flags.map(undashed).flatMap((flag) => this.#names.advertised(keys.get(flag) ?? flag)));
    const { uses, positionals, idle } = parseArguments(argv, {
      aliasOf: (name) => keys.get(name),
      isFlag: (key) => flagNames.has(this.#names.usual(key)),
    });
    this.positionals = Object.freeze(positionals);
    this.#inOrder = uses;
    this.#idle = idle;
    for (const use of uses) {
      const name = this.#names.usual(use.key);
      if (!this.#uses.get(name)?.push(use)) this.#uses.set(name, [use]);
    }
  }

  override getOptionalObject(key: string): string | boolean | undefined {
    return this.#usesOf(key).at(-1)?.value;
  }

  override notesOn(key: string): ValueNotes | undefined {
    const values = this.#usesOf(key).map(({ value }) => value);
    if (!values.every((value) => typeof value === "string")) return { isBare: true };
    return values.length > 1 ? { repeats: values } : undefined;
  }

  override locate(key: string): KeyLocation {
    const spellings = this.#usesOf(key).map(({ spelling }) => spelling);
    const spelling = spellings.at(-1) ?? `--${key}`;
    const others = new Set(spellings.filter((other) => other !== spelling));
    return { spelling, ...(others.size > 0 && { otherSpellings: [...others] }) };
  }

  override keyDialect(): { prefix: string; separator: string } {
    return { prefix: "--", separator: "." };
  }

  override keys(): Iterable<string> {
    return new Set(this.#lastUses().map(({ spelling }) => spelling));
  }

  override unlistedKeys(): Iterable<UnlistedKey> {
    return this.#idle.map(({ key, spelling }) => ({ key, spelling, reason: "positional" }));
  }

  /** In `--motto -abc`, the second option may have been meant as the value of the first. */
  override keysSharing(key: string): Iterable<string> {
    const own = new Set(this.#usesOf(undashed(key)));
    const follows = (use: Use, index: number): boolean =>
      use.value === true && own.has(this.#inOrder[index + 1] as Use);
    return this.#inOrder.filter(follows).map((use) => use.key);
  }

  override keysBeneath(parent: string): Iterable<string> {
    // Of the two keys that `--no-cache` sets, `cache` alone is listed.
    const uses = this.#lastUses().filter(({ key, value }) => value !== true || !this.#isNegation(key));
    return uses
      .flatMap(({ key, spelling }) => (spelling === HIDDEN ? [] : namesOf(key).join(".")))
      .filter((key) => (parent ? this.#names.isBeneath(key, parent) : key));
  }

  protected override validateKeys(keys: readonly string[]): void {
    this.#names.refuseShared(keys, [""], (name) => `--${name.toLowerCase().replaceAll("_", "-")}`);
  }

  #isNegation(key: string): boolean {
    return key.startsWith("no-") && this.#usesOf(key.slice("no-".length)).length > 0;
  }

  #lastUses(): Use[] {
    return [...this.#uses.values()].flatMap((uses) => uses.slice(-1));
  }

  #usesOf(key: string): readonly Use[] {
    if (this.#uses.size === 0) return [];
    return (
      this.#names
        .advertised(key)
        .map((name) => this.#uses.get(name))
        .find(Boolean) ?? []
    );
  }

  static {
    Object.defineProperty(ArgsParameterSource, "name", { value: "ArgsParameterSource" }); // outlasts a minifier
  }
}
