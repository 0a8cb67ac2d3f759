import {
  InvalidParameterError,
  type KeyLocation,
  ParameterSource,
  ParameterSourceError,
  Secret,
  SourceError,
} from "@parameter-source/core";
import { absolutePath, readTextFile } from "@parameter-source/core/file";
import { type Assignment, parseDotenv } from "./dotenv.ts";
import { upperSnakeCase } from "./names.ts";

type Variables = Readonly<Record<string, string | undefined>>;

const PATH_START = /^(?:\.{0,2}[\\/]|~\/|[a-z]:[\\/]|file:)/i;

/** How keys become variables. */
export interface EnvOptions {
  /** Goes before every name: with `APP` or `APP_`, `db.url` is `APP_DB_URL`. It also lets `strict` check the names. */
  readonly prefix?: string | undefined;
  /** The variables to read. `process.env` by default. */
  readonly env?: Variables | undefined;
  /** Treat `NAME=` as absent, so that it falls through. By default it is a value: empty text. */
  readonly emptyAsMissing?: boolean | undefined;
  /** Where `NAME_FILE` is set, read the value from that file, as a secret. Docker and Kubernetes mount them so. */
  readonly files?: boolean | undefined;
}

/** How a .env file is read. */
export interface EnvFileOptions extends Omit<EnvOptions, "env"> {
  /** Treat a file that does not exist as empty. Any other failure still throws. */
  readonly optional?: boolean | undefined;
  /** The encoding of a file that is not UTF-8, UTF-16 or Windows-1252, like `shift_jis`. */
  readonly encoding?: string | undefined;
}

/**
 * Environment variables, or a .env file. A key is tried as it is written, then in upper snake case.
 *
 * @example new EnvParameterSource({ prefix: "APP" }).getInteger("db.poolSize") // APP_DB_POOL_SIZE
 */
export class EnvParameterSource extends ParameterSource {
  override readonly name: string = "the environment";
  readonly #prefix: string;
  readonly #options: EnvOptions & EnvFileOptions;
  #variables: Variables;
  #path: string | undefined;
  #assignments: ReadonlyMap<string, Assignment> | undefined;

  constructor(options: EnvOptions = {}) {
    super();
    const { prefix = "", env = process.env } = options;
    this.#prefix = prefix === "" || prefix.endsWith("_") ? prefix : `${prefix}_`;
    this.#options = options;
    this.#variables = env;
  }

  /** Reads a .env file, at once and again on `refresh()`. It neither reads nor changes `process.env`. */
  static fromFile(path: string | URL, options: EnvFileOptions = {}): EnvParameterSource {
    const source = new EnvParameterSource({ ...options, env: {} });
    source.#path = absolutePath(path);
    Object.assign(source, { name: typeof path === "string" ? path : source.#path }).refresh();
    return source;
  }

  override getOptionalObject(key: string): string | Secret | undefined {
    // The common case reads a variable once, where the general one below reads it twice: `process.env` is slow.
    if (!this.#options.files && !this.#assignments) {
      return this.#valueOf(this.#prefix + key) ?? this.#valueOf(this.#prefix + upperSnakeCase(key));
    }
    const name = this.#setNameOf(key, "");
    const fileName = this.#options.files ? this.#setNameOf(key, "_FILE") : undefined;
    if (name && fileName) {
      throw new InvalidParameterError(`is set twice, as ${name} and as ${fileName}\n  keep one of them`);
    }
    if (fileName) return this.#secretIn(fileName);
    return name ? this.#wholeValueOf(name) : undefined;
  }

  override locate(key: string): KeyLocation {
    const set = this.#setNameOf(key, "") ?? (this.#options.files ? this.#setNameOf(key, "_FILE") : undefined);
    const spelling = set ?? this.#prefix + upperSnakeCase(key);
    const line = this.#assignments?.get(spelling)?.line;
    return { spelling, ...(this.#path && { file: this.name }), ...(line && { line }) };
  }

  /** The variables behind the prefix. With none, only a file's: most of the environment belongs to other programs. */
  override keys(): Iterable<string> | undefined {
    if (!this.#prefix && !this.#path) return undefined;
    return Object.keys(this.#variables).filter(
      (name) => name.startsWith(this.#prefix) && this.#valueOf(name) !== undefined,
    );
  }

  /** Reads a .env file again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    if (!this.#path) return;
    const assignments = new Map<string, Assignment>();
    for (const assignment of parseDotenv(readTextFile(this.#path, this.#options) ?? "", this.name)) {
      const { name, line } = assignment;
      if (assignments.has(name)) this.logAction(`line ${line} has a duplicate of ${name}, and the last one wins`);
      assignments.set(name, assignment);
    }
    this.#assignments = assignments;
    this.#variables = Object.fromEntries(Array.from(assignments, ([name, { value }]) => [name, value]));
  }

  protected override validateKeys(keys: readonly string[]): void {
    const owners = new Map<string, string>();
    const claim = (name: string, key: string): void => {
      const owner = owners.get(name) ?? key;
      if (owner !== key) {
        const message = `${owner} and ${key} would both be read from ${this.#prefix}${name}: rename one, or give it .key(…)`;
        throw new ParameterSourceError("USAGE", message);
      }
      owners.set(name, key);
    };
    for (const key of keys) {
      claim(upperSnakeCase(key), key);
      if (this.#options.files) claim(`${upperSnakeCase(key)}_FILE`, key);
    }
  }

  /** The first spelling of the key under which a variable is set. */
  #setNameOf(key: string, suffix: string): string | undefined {
    const names = [key, upperSnakeCase(key)].map((name) => this.#prefix + name + suffix);
    return names.find((name) => this.#valueOf(name) !== undefined);
  }

  #valueOf(name: string): string | undefined {
    const value: unknown = this.#variables[name];
    // `toString` and its kin are inherited, and the system reads the names `A\0B` and `A=B` as `A`.
    if (value == null || typeof value === "function" || (typeof value === "object" && name === "__proto__")) {
      return undefined;
    }
    if (name.includes("\0") || name.includes("=")) return undefined;
    const isMissing = value === "" && this.#options.emptyAsMissing && !this.#assignments?.get(name)?.isCut;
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

  #wholeValueOf(name: string): string {
    if (!this.#assignments?.get(name)?.isCut) return this.#variables[name] as string;
    throw new InvalidParameterError(
      "its value has a # outside quotes\n  put the value in quotes, or a blank before a comment",
    );
  }
}
