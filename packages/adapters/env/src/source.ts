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
import { FILE_SUFFIX, type Matches, RelaxedNames } from "./relaxed.ts";
import { withoutServiceLinks } from "./service-links.ts";
import { isValue, processVariables, type Variables } from "./variables.ts";

const UNQUOTED: ValueNotes = { mayHoldComment: true };

const PATH_START = /^(?:\.{0,2}[\\/]|~\/|[a-z]:[\\/]|file:)/i;

/** The variables that are set for a key: one that holds its value, and one that names a file with it. */
interface Setting {
  readonly name?: string | undefined;
  readonly fileName?: string | undefined;
  /** They were found by `relaxed` alone. */
  readonly isInexact?: boolean;
}

const NO_MATCHES: Matches = { names: [], fileNames: [] };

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
  readonly #relaxed: RelaxedNames | undefined;
  readonly #variables: Variables;
  #file: (EnvFileOptions & { readonly path: string }) | undefined;
  #assignments: ReadonlyMap<string, Assignment> | undefined;
  #warnings: readonly Warning[] = [];
  /** About the files of secrets that were read, by the variables that name them. */
  readonly #fileWarnings = new Map<string, Warning>();

  constructor(options: EnvOptions = {}) {
    super();
    checkOptions(options);
    const { prefix, separator, names, namesOnly, relaxed, files, emptyAsMissing, env = processVariables() } = options;
    const given = Object.entries({ prefix, separator, names, namesOnly, relaxed, files, emptyAsMissing });
    this.naming = Object.freeze(Object.fromEntries(given.filter(([, value]) => value !== undefined)));
    this.#names = new Names(options);
    this.#relaxed = this.#names.isRelaxed ? new RelaxedNames(this.#names, () => this.#all()) : undefined;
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
    if (!this.naming.files && !this.naming.separator && !this.naming.namesOnly) {
      const value = this.#wholeValueOf(this.#names.prefix + key) ?? this.#wholeValueOf(this.#names.usual(key));
      if (value !== undefined || this.#names.isPlain(key)) return value;
    }
    const { name, fileName, isInexact } = this.#settingOf(key);
    const used = name ?? fileName;
    const rival = name && fileName ? fileName : isInexact && used && this.#inexactRival(key, used);
    if (rival) throw new InvalidParameterError(`is set twice, as ${used} and as ${rival}\n  keep one of them`);
    if (fileName) return this.#secretIn(fileName);
    return name ? this.#wholeValueOf(name) : undefined;
  }

  override locate(key: string): KeyLocation {
    const { name, fileName } = this.#settingOf(key);
    if (this.#names.isPlain(key)) return this.#locationOf(name ?? fileName ?? this.#names.usual(key));
    const advertised = this.#names.advertised(key);
    const spelling = name ?? fileName ?? advertised[0];
    // A listed variable that is not read still has its line.
    if (spelling === undefined)
      return { ...this.#locationOf(this.#names.prefix + key), spelling: `no variable for ${key}` };
    const { names, fileNames } = this.#inexact(key);
    const others = new Set([...(advertised.length > 1 ? advertised : []), ...names, ...fileNames]);
    others.delete(spelling);
    return { ...this.#locationOf(spelling), ...(others.size > 0 && { otherSpellings: [...others] }) };
  }

  override notesOn(key: string): ValueNotes | undefined {
    const notes = this.#assignments ? this.#assignments.get(this.#settingOf(key).name ?? "")?.notes : UNQUOTED;
    const warning = this.#hiddenName(key);
    return warning ? { ...notes, warning } : notes;
  }

  override keyDialect(): { prefix: string; separator: string; isDistinctive?: boolean } {
    const { prefix, separator, isRelaxed } = this.#names;
    return { prefix, separator, ...(isRelaxed && separator !== "_" && { isDistinctive: true }) };
  }

  /**
   * The variables behind the prefix. With none, only a file's, or those of `namesOnly`: most of the environment belongs
   * to other programs.
   */
  override keys(): Iterable<string> | undefined {
    return this.#names.prefix || this.#file || this.naming.namesOnly ? this.#listed() : undefined;
  }

  /** The variables that `names` lists, and those that may be other programs'. */
  override *unlistedKeys(reason: UnlistedKey["reason"]): Iterable<UnlistedKey> {
    // `process.env` is slow to list.
    if (reason !== "foreign" && (reason !== "named" || this.#names.namedKeys.length === 0)) return;
    const listsAny = this.#names.prefix || this.#file || this.naming.namesOnly;
    for (const name of this.#setAmong((each) => !listsAny || !this.#isListed(each))) {
      const key = this.#namedKeyOf(name);
      if (!key && this.naming.namesOnly) continue;
      yield { key: key ?? name, reason: key ? "named" : "foreign", ...this.#locationOf(name) };
    }
  }

  /** A key for each variable behind the prefix, in the variable's case, and the keys of `names` that are set. */
  override keysBeneath(parent: string): Iterable<string> {
    const names = this.#names;
    const [listed, suffix] = [
      this.naming.namesOnly ? [] : this.#listed(),
      this.#relaxed ? FILE_SUFFIX : /(?<=.)_FILE$/,
    ];
    const bare = this.naming.files ? listed.map((name) => name.replace(suffix, "")) : listed;
    const named = names.namedKeys.filter((key) => Object.values(this.#firstSet(names.own(key))).some(Boolean));
    const keys = bare.map((name) => names.keyOf(name)).concat(named);
    const distinct = this.naming.files || named.length > 0 ? [...new Set(keys)] : keys;
    return distinct.filter((key) => (parent ? names.isBeneath(key, parent) : key));
  }

  override storeWarnings(): Iterable<Warning> {
    return [...this.#warnings, ...this.#fileWarnings.values()];
  }

  /** Reads a .env file again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    this.#relaxed?.forget();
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
    this.#relaxed?.forget();
    this.#names.refuseShared(keys, this.naming.files ? ["", "_FILE"] : [""]);
  }

  #locationOf(spelling: string): KeyLocation {
    const line = this.#assignments?.get(spelling)?.line;
    return { spelling, ...(this.#file && { file: this.name }), ...(line && { line }) };
  }

  /** A variable with another value that the one in use hides, where the writer may not expect that. */
  #hiddenName(key: string): ValueNotes["warning"] {
    // With no prefix, the usual variable may well be the system's, and hide the one that the program chose.
    const own = this.#names.prefix ? [] : this.#names.own(key);
    const { name, fileName } = own.length > 0 || this.#relaxed ? this.#settingOf(key) : {};
    const used = name ?? fileName;
    if (!used) return undefined;
    const { name: named } = name && !own.includes(name) ? this.#firstSet(own) : {};
    const hidesNamed = named && this.#valueOf(used) !== this.#valueOf(named);
    const hidden = hidesNamed ? named : this.#inexactRival(key, used);
    const hint = hidesNamed ? "unset one, or give the source a prefix" : "keep one of them";
    return hidden ? { problem: `is read from ${used}, which hides ${hidden}`, hint } : undefined;
  }

  /** The variables that are set and that `relaxed` takes for a key. */
  #inexact(key: string): Matches {
    if (!this.#relaxed) return NO_MATCHES;
    const { names, fileNames } = this.#relaxed.of(key);
    const isSet = (name: string): boolean => this.#valueOf(name) !== undefined;
    return { names: names.filter(isSet), fileNames: this.naming.files ? fileNames.filter(isSet) : [] };
  }

  /** One of those that says something else than the variable in use. */
  #inexactRival(key: string, used: string): string | undefined {
    const { names, fileNames } = this.#inexact(key);
    return [...names, ...fileNames].find((other) => this.#valueOf(other) !== this.#valueOf(used));
  }

  #namedKeyOf(name: string): string | undefined {
    const { named } = this.#names;
    return named.get(name) ?? (this.naming.files ? named.get(name.replace(/_FILE$/, "")) : undefined);
  }

  #isListed(name: string): boolean {
    const isOnlyNamed = this.naming.namesOnly && !this.#names.prefix && !this.#file;
    return isOnlyNamed ? this.#namedKeyOf(name) !== undefined : this.#names.hasPrefix(name);
  }

  #listed(): string[] {
    this.#relaxed?.forget();
    return this.#setAmong((name) => this.#isListed(name));
  }

  #all(): string[] {
    return this.#assignments ? [...this.#assignments.keys()] : Object.keys(this.#variables);
  }

  /** The variables that are set and pass the test, but for service links. */
  #setAmong(test: (name: string) => boolean): string[] {
    // Whatever a file or `process.env` lists is set, and the latter is slow to ask.
    const areAllSet = (this.#assignments || this.#variables === globalThis.process?.env) && !this.naming.emptyAsMissing;
    const set = this.#all().filter((name) => test(name) && (areAllSet || this.#valueOf(name) !== undefined));
    return withoutServiceLinks(set, (name) => this.#valueOf(name));
  }

  /** A variable that the key spells goes before those of `names`, even where only one of them names a file. */
  #settingOf(key: string): Setting {
    let setting = this.#firstSet(this.#names.spelt(key));
    for (const own of this.#names.own(key)) if (!setting.name && !setting.fileName) setting = this.#firstSet([own]);
    if (setting.name || setting.fileName || !this.#relaxed) return setting;
    const { names, fileNames } = this.#inexact(key);
    return { name: names[0], fileName: fileNames[0], isInexact: true };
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
      this.#fileWarnings.delete(name);
      const onWarning = (warning: Warning): unknown => this.#fileWarnings.set(name, warning);
      return new Secret(readTextFile(path, { secret: true, onWarning }).replace(/\r?\n$/, ""));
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
