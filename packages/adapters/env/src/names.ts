import { ParameterSourceError } from "@parameter-source/core";
import { headsOf, namesOf } from "../../../core/src/keys/path.ts";

const MAX_REMEMBERED = 10_000;

function remembering<T>(work: (key: string) => T): (key: string) => T {
  const remembered = new Map<string, T>();
  return (key) => {
    let result = remembered.get(key);
    if (result === undefined) {
      if (remembered.size >= MAX_REMEMBERED) remembered.clear();
      result = work(key);
      remembered.set(key, result);
    }
    return result;
  };
}

/** An acronym ends before a word (`HTTPServer`), but keeps its plural (`allowedIPs`). */
const BETWEEN_WORDS = /[.\s/:-]|(?=[A-Z])(?:(?<=[a-z]\d*)|(?<=[A-Z\d])(?!.s(?![a-z]))(?=.[a-z]))/g;

/** `db.poolSize` and `db.pool-size` are `DB_POOL_SIZE`, `baseDN` is `BASE_DN`, and `s3Bucket` is `S3_BUCKET`. */
const upperSnakeCase = remembering((key) => key.replace(BETWEEN_WORDS, "_").toUpperCase());

/** Words with capitals inside, which `upperSnakeCase` cuts apart. */
const MIXED_WORDS = [
  /[A-Z]{2,8}v\d/, // IPv6, TLSv1
  /(?<![A-Z])[A-Z]{2}[a-z]{2,}/, // OAuth, ETag
  /(?<![a-zA-Z\d])[a-z][A-Z]{1,8}(?![a-z])/, // iOS, gRPC
  /(?<![a-zA-Z\d])[a-z][A-Z](?=[a-z])/, // oAuth
  /[A-Z]{1,2}[a-z]{1,2}[A-Z](?=[A-Z][a-z]|[^a-zA-Z]|$)/, // QoS, DDoS, IpV6
  /(?<=[a-z])(?:S?QL|DB|MQ|OS|JS|RTC)(?![a-z])/, // GraphQL, MongoDB
  /(?<=[oO]pen)[A-Z]{2,8}(?![a-z])/, // OpenAI, OpenID
];

/** The key with such words in one piece: `enableIPv6` is `enableIpv6`, and `require2FA` is `require_2fa`. */
const withWholeWords = remembering((key) => {
  if (!/[A-Z](?![a-z])|(?<![a-zA-Z])[a-z][A-Z]/.test(key) || !/[a-z]/.test(key)) return key;
  const whole = (word: string): string =>
    /^[A-Z].*[a-z]/.test(word) ? word.charAt(0) + word.slice(1).toLowerCase() : word.toLowerCase();
  return key
    .replace(new RegExp(MIXED_WORDS.map(({ source }) => source).join("|"), "g"), whole)
    .replace(/(?<=[a-z]{2})\d[A-Z]{2}(?![a-z])/g, (word) => `_${word.toLowerCase()}`);
});

/** Less case and punctuation, but for what parts two numbers: `grid_1_1` is not `grid_11`. */
function loose(name: string): string {
  return name
    .replace(/(?<=\d)[_.\s/:-]+(?=\d)/g, "·")
    .replace(/[_.\s/:-]/g, "")
    .toLowerCase();
}

/** The options that say which variables a key is read from. */
export interface NameOptions {
  /** Goes before every name: with `APP` or `APP_`, `db.url` is `APP_DB_URL`. It also lets `strict` check the names. */
  readonly prefix?: string | undefined;
  /** Stands for a key's dots, in place of `_`. With `"__"`, `db.poolSize` is `DB__POOL_SIZE` or `db__poolSize`. */
  readonly separator?: string | undefined;
  /**
   * Further variables for a key, tried in order after the usual one. They are exact, and take no prefix.
   *
   * @example { "db.url": "DATABASE_URL", "http.port": ["PORT", "NOMAD_PORT_http"] }
   */
  readonly names?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** Reads only the variables in `names`, so that `PATH` is not `path`. */
  readonly namesOnly?: boolean | undefined;
  /** Also reads a variable whose case, `_`, `-` and `.` differ, like `JPA_OPENINVIEW`. An exact name wins. */
  readonly relaxed?: boolean | undefined;
}

/** Turns keys into the names of variables, and back. */
export class Names {
  readonly prefix: string;
  /** The keys that have variables of their own. */
  readonly namedKeys: readonly string[];
  readonly separator: string;
  /** The key of each variable in `names`. */
  readonly named: ReadonlyMap<string, string>;
  readonly isRelaxed: boolean;
  readonly #isNamesOnly: boolean;
  /** By usual name, so that `hosts[0]` and `hosts.0` are one key. */
  readonly #own = new Map<string, readonly string[]>();

  constructor({ prefix = "", separator = "_", names = {}, namesOnly = false, relaxed = false }: NameOptions) {
    this.prefix = prefix === "" || prefix.endsWith("_") ? prefix : `${prefix}_`;
    this.separator = separator;
    this.namedKeys = Object.keys(names);
    for (const [key, own] of Object.entries(names)) this.#own.set(this.usual(key), [own].flat());
    this.#isNamesOnly = namesOnly;
    this.isRelaxed = relaxed && !namesOnly;
    this.named = new Map(this.namedKeys.flatMap((key) => this.own(key).map((name) => [name, key] as const)));
  }

  hasPrefix(name: string): boolean {
    const { prefix } = this;
    return (
      name.startsWith(prefix) || (this.isRelaxed && name.slice(0, prefix.length).toUpperCase() === prefix.toUpperCase())
    );
  }

  /** The key in upper snake case, behind the prefix. */
  usual(key: string): string {
    if (this.separator === "_" && !key.includes("[")) return this.prefix + upperSnakeCase(key);
    return this.prefix + namesOf(key).map(upperSnakeCase).join(this.separator);
  }

  /** Every name that the key itself spells, in the order in which they are tried. */
  spelt(key: string): string[] {
    // A reference, or a report of all that is listed, asks for a variable by its own name.
    if (this.#isNamesOnly) return this.named.has(this.prefix + key) ? [this.prefix + key] : [];
    const names = [this.prefix + key, this.usual(key)];
    if (withWholeWords(key) !== key) names.push(this.usual(withWholeWords(key)));
    if (this.separator !== "_") names.splice(1, 0, this.prefix + namesOf(key).join(this.separator));
    if (key.includes("[")) names.push(this.prefix + upperSnakeCase(key));
    return names;
  }

  /** The variables that `names` gives the key. */
  own(key: string): readonly string[] {
    // Such a key is the name of a variable that is not read.
    if (this.#isNamesOnly && !/[a-z]/.test(key) && !this.namedKeys.includes(key)) return [];
    return (this.#own.size > 0 && this.#own.get(this.usual(key))) || [];
  }

  /** The names to tell people of, the usual one first. */
  advertised(key: string): string[] {
    const spelt = this.#isNamesOnly ? this.spelt(key) : [this.usual(key), this.usual(withWholeWords(key))];
    return [...new Set([...spelt, ...this.own(key)])];
  }

  /** Whether the key has no name but itself and its usual one. */
  isPlain(key: string): boolean {
    if (this.#isNamesOnly || this.isRelaxed) return false;
    return this.separator === "_" && !key.includes("[") && withWholeWords(key) === key && this.own(key).length === 0;
  }

  /** What is equal for a key and a variable that `relaxed` takes for it. A separator other than `_` still counts. */
  looseForm(key: string | readonly string[]): string {
    const names = typeof key === "string" ? namesOf(key) : key;
    return this.separator === "_" ? loose(names.join("_")) : names.map(loose).join("\0");
  }

  /** A key that leads to a variable behind the prefix. */
  keyOf(name: string): string {
    const bare = name.slice(this.prefix.length);
    return this.separator === "_" ? bare : bare.replaceAll(this.separator, ".");
  }

  /** Throws if two keys would be read from one name, with any of these suffixes. `shown` spells it for the error. */
  refuseShared(keys: readonly string[], suffixes: readonly string[], shown = (name: string) => name): void {
    const owners = new Map<string, string>();
    for (const key of this.#isNamesOnly ? keys.filter((each) => this.own(each).length > 0) : keys) {
      for (const suffix of suffixes) {
        const name = this.usual(key) + suffix;
        const form = this.isRelaxed ? this.looseForm(key + suffix) : name;
        const owner = owners.get(form) ?? key;
        if (owner !== key) {
          const read = shown(this.#isNamesOnly ? this.own(key)[0] + suffix : name);
          const message = `${owner} and ${key} would both be read from ${read}: rename one, or give it .key(…)`;
          throw new ParameterSourceError("USAGE", message);
        }
        owners.set(form, key);
      }
    }
  }

  /** Whether a key's name continues that of another. */
  isBeneath(key: string, parent: string): boolean {
    if (this.usual(key).startsWith(this.usual(parent) + this.separator)) return true;
    return (
      this.isRelaxed &&
      headsOf(key, this.separator === "_").some((head) => this.looseForm(head) === this.looseForm(parent))
    );
  }
}
