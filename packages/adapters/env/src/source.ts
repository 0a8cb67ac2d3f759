import {
  InvalidParameterError,
  type KeyLocation,
  ParameterSource,
  Secret,
  SourceError,
  type UnlistedKey,
  type ValueNotes,
  type Warning,
} from "@parameter-source/core";
import { absolutePath, readTextFile } from "@parameter-source/core/file";
import { type Assignment, overriding, parseDotenv } from "./dotenv.ts";
import { Names } from "./names.ts";
import { checkFileArguments, checkOptions, type EnvFileOptions, type EnvNaming, type EnvOptions } from "./options.ts";
import { withoutServiceLinks } from "./service-links.ts";
import { isValue, processVariables, type Variables } from "./variables.ts";

const UNQUOTED: ValueNotes = { mayHoldComment: true };

const PATH_START = /^(?:\.{0,2}[\\/]|~\/|[a-z]:[\\/]|file:)/i;

/** The variables that are set for a key: one that holds its value, and one that names a file with it. */
interface Setting {
  readonly name?: string | undefined;
  readonly fileName?: string | undefined;
}

/**
 * Environment variables, or a .env file. A key is tried as it is written, then in upper snake case.
 *
 * @example new EnvParameterSource({ prefix: "APP" }).getInteger("db.poolSize") // APP_DB_POOL_SIZE
 */
export class EnvParameterSource extends ParameterSource {
  override readonly name: string = "the environment";
  override readonly adapterKind = "env";
  override readonly keyStyle = "variable";
  /** The options that say how variables are read, with which another source can be made to read them alike. */
  readonly naming: EnvNaming;
  readonly #names: Names;
  readonly #variables: Variables;
  #file: (EnvFileOptions & { readonly path: string }) | undefined;
  #assignments: ReadonlyMap<string, Assignment> | undefined;
  #warnings: readonly Warning[] = [];

  constructor(options: EnvOptions = {}) {
    super();
    checkOptions(options);
    const { prefix, separator, names, files, emptyAsMissing, env = processVariables() } = options;
    const given = Object.entries({ prefix, separator, names, files, emptyAsMissing });
    this.naming = Object.freeze(Object.fromEntries(given.filter(([, value]) => value !== undefined)));
    this.#names = new Names(options);
    this.#variables = #variables in env ? env.#variables : (env as Variables);
    if (#variables in env) {
      this.name = env.name;
      this.#file = env.#file;
      this.#assignments = env.#assignments;
      this.#warnings = env.#warnings;
    }
  }

  /** Reads a .env file, at once and again on `refresh()`. It neither reads nor changes `process.env`. */
  static fromFile(path: string | URL, options: EnvFileOptions = {}): EnvParameterSource {
    checkFileArguments(path, options);
    const source = new EnvParameterSource({ ...options, env: {} });
    source.#file = { ...options, path: absolutePath(path) };
    Object.assign(source, { name: typeof path === "string" ? path : source.#file.path }).refresh();
    return source;
  }

  override getOptionalObject(key: string): string | Secret | undefined {
    // The common case reads a variable once, where the general one below reads it twice: `process.env` is slow.
    if (!this.naming.files && !this.naming.separator) {
      const value = this.#wholeValueOf(this.#names.prefix + key) ?? this.#wholeValueOf(this.#names.usual(key));
      if (value !== undefined || this.#names.isPlain(key)) return value;
    }
    const { name, fileName } = this.#settingOf(key);
    if (name && fileName) {
      throw new InvalidParameterError(`is set twice, as ${name} and as ${fileName}\n  keep one of them`);
    }
    if (fileName) return this.#secretIn(fileName);
    return name ? this.#wholeValueOf(name) : undefined;
  }

  override locate(key: string): KeyLocation {
    const { name, fileName } = this.#settingOf(key);
    const spelling = name ?? fileName ?? this.#names.usual(key);
    const names = this.#names.isPlain(key) ? [] : this.#names.advertised(key);
    return {
      ...this.#locationOf(spelling),
      ...(names.length > 1 && { otherSpellings: names.filter((other) => other !== spelling) }),
    };
  }

  override notesOn(key: string): ValueNotes | undefined {
    const notes = this.#assignments ? this.#assignments.get(this.#settingOf(key).name ?? "")?.notes : UNQUOTED;
    const warning = this.#hiddenName(key);
    return warning ? { ...notes, warning } : notes;
  }

  override keyDialect(): { prefix: string; separator: string } {
    return { prefix: this.#names.prefix, separator: this.naming.separator ?? "_" };
  }

  /** The variables behind the prefix. With none, only a file's: most of the environment belongs to other programs. */
  override keys(): Iterable<string> | undefined {
    return this.#names.prefix || this.#file ? this.#listed() : undefined;
  }

  /** The variables that `names` lists, and those that may be other programs'. */
  override *unlistedKeys(): Iterable<UnlistedKey> {
    const { prefix, namedKeys } = this.#names;
    const isListed = (name: string): boolean => (prefix ? name.startsWith(prefix) : this.#file !== undefined);
    const named = new Map(namedKeys.flatMap((key) => this.#names.own(key).map((name) => [name, key] as const)));
    for (const name of this.#setAmong((each) => !isListed(each))) {
      const key = named.get(name) ?? (this.naming.files ? named.get(name.replace(/_FILE$/, "")) : undefined);
      yield { key: key ?? name, reason: key ? "named" : "foreign", ...this.#locationOf(name) };
    }
  }

  /** A key for each variable behind the prefix, in the variable's case, and the keys of `names` that are set. */
  override keysBeneath(parent: string): Iterable<string> {
    const names = this.#names;
    const bare = this.naming.files ? this.#listed().map((name) => name.replace(/(?<=.)_FILE$/, "")) : this.#listed();
    const named = names.namedKeys.filter((key) => Object.values(this.#firstSet(names.own(key))).some(Boolean));
    const keys = bare.map((name) => names.keyOf(name)).concat(named);
    const distinct = this.naming.files || named.length > 0 ? [...new Set(keys)] : keys;
    return distinct.filter((key) => (parent ? names.isBeneath(key, parent) : key));
  }

  override storeWarnings(): Iterable<Warning> {
    return this.#warnings;
  }

  /** Reads a .env file again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    if (!this.#file) return;
    const warnings: Warning[] = [];
    const text = readTextFile(this.#file.path, { ...this.#file, onWarning: (warning) => warnings.push(warning) });
    const assignments = new Map<string, Assignment>();
    for (const assignment of parseDotenv(text ?? "", this.name)) {
      const { name, line } = assignment;
      const earlier = assignments.get(name);
      if (earlier) this.logAction(`line ${line} has a duplicate of ${name}, and the last one wins`);
      assignments.set(name, earlier ? overriding(earlier, assignment) : assignment);
    }
    this.#assignments = assignments;
    this.#warnings = warnings;
  }

  protected override validateKeys(keys: readonly string[]): void {
    this.#names.refuseShared(keys, this.naming.files ? ["", "_FILE"] : [""]);
  }

  #locationOf(spelling: string): KeyLocation {
    const line = this.#assignments?.get(spelling)?.line;
    return { spelling, ...(this.#file && { file: this.name }), ...(line && { line }) };
  }

  /** With no prefix, the usual variable may well be the system's, and hide the one that the program chose. */
  #hiddenName(key: string): ValueNotes["warning"] {
    const own = this.#names.prefix ? [] : this.#names.own(key);
    const { name } = own.length > 0 ? this.#settingOf(key) : {};
    const { name: hidden } = name && !own.includes(name) ? this.#firstSet(own) : {};
    if (!name || !hidden || this.#valueOf(name) === this.#valueOf(hidden)) return undefined;
    return { problem: `is read from ${name}, which hides ${hidden}`, hint: "unset one, or give the source a prefix" };
  }

  #listed(): string[] {
    return this.#setAmong((name) => name.startsWith(this.#names.prefix));
  }

  /** The variables that are set and pass the test, but for service links. */
  #setAmong(test: (name: string) => boolean): string[] {
    const all = this.#assignments ? [...this.#assignments.keys()] : Object.keys(this.#variables);
    // Whatever a file or `process.env` lists is set, and the latter is slow to ask.
    const areAllSet = (this.#assignments || this.#variables === globalThis.process?.env) && !this.naming.emptyAsMissing;
    const set = all.filter((name) => test(name) && (areAllSet || this.#valueOf(name) !== undefined));
    return withoutServiceLinks(set, (name) => this.#valueOf(name));
  }

  /** A variable that the key spells goes before those of `names`, even where only one of them names a file. */
  #settingOf(key: string): Setting {
    let setting = this.#firstSet(this.#names.spelt(key));
    for (const own of this.#names.own(key)) if (!setting.name && !setting.fileName) setting = this.#firstSet([own]);
    return setting;
  }

  #firstSet(names: readonly string[]): Setting {
    const isSet = (name: string): boolean => this.#valueOf(name) !== undefined;
    const fileName = this.naming.files ? names.map((name) => `${name}_FILE`).find(isSet) : undefined;
    return { name: names.find(isSet), fileName };
  }

  #valueOf(name: string): string | undefined {
    const value: unknown = this.#assignments ? this.#assignments.get(name)?.value : this.#variables[name];
    // `toString` and its kin are inherited, and the system reads the names `A\0B` and `A=B` as `A`.
    if (!isValue(value) || (typeof value === "object" && name === "__proto__")) return undefined;
    if (name.includes("\0") || name.includes("=")) return undefined;
    const isMissing = value === "" && this.naming.emptyAsMissing && !this.#assignments?.get(name)?.isCut;
    return isMissing ? undefined : (value as string);
  }

  #secretIn(name: string): Secret {
    const path = this.#wholeValueOf(name);
    if (!path) throw new InvalidParameterError("is empty, not the path of a file");
    try {
      return new Secret(readTextFile(path).replace(/\r?\n$/, ""));
    } catch (error) {
      if (PATH_START.test(path)) throw error;
      throw new SourceError(
        `${name} names no readable file, and is not shown in case it is the secret itself: give an absolute path`,
      );
    }
  }

  #wholeValueOf(name: string): string | undefined {
    if (!this.#assignments?.get(name)?.isCut) return this.#valueOf(name);
    throw new InvalidParameterError(
      "its value has a # outside quotes\n  put the value in quotes, or a blank before a comment",
    );
  }

  static {
    Object.defineProperty(EnvParameterSource, "name", { value: "EnvParameterSource" }); // outlasts a minifier
  }
}
