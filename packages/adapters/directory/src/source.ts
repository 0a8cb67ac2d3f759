import {
  InvalidParameterError,
  type KeyLocation,
  ParameterSource,
  ParameterSourceError,
  Secret,
  type Warning,
} from "@parameter-source/core";
import { absolutePath } from "@parameter-source/core/file";
import { namesOf } from "../../../core/src/keys/path.ts";
import { printable } from "../../../core/src/support/printable.ts";
// Built in from its source, so that a file is named by the same rules as a variable.
import { Names } from "../../env/src/names.ts";
import { type KeyedEntry, withKeys } from "./keys.ts";
import { snapshotOf } from "./snapshot.ts";

/** How a folder is read. */
export interface DirectoryOptions {
  /** Treat a folder that does not exist as empty. Any other failure still throws. */
  readonly optional?: boolean | undefined;
  /** Whether the values are secrets, as they are by default. Say `false` for a ConfigMap. */
  readonly secret?: boolean | undefined;
  /** Puts the keys beneath this one: with `"db"`, the file `port` is `db.port`. */
  readonly at?: string | undefined;
  /** What a file's name may start with: with `"SHOP"`, `shop_db_password` is `db.password` too. */
  readonly prefix?: string | undefined;
}

/** Where Kubernetes and the clouds mount a pod's own identity, within /run/secrets. */
const SERVICE_ACCOUNT = /^(?:[^/]+\.[^/]+\/serviceaccount|azure\/tokens)\//;

/**
 * A folder with one file for each key, as Kubernetes, Docker and systemd mount them. It is read at once, and again on
 * `refresh()`.
 *
 * @example new DirectoryParameterSource("/run/secrets").getString("db.password") // the file db_password
 */
export class DirectoryParameterSource extends ParameterSource {
  override readonly name: string;
  override readonly adapterKind = "directory";
  override readonly keyStyle = "variable";
  readonly #folder: string;
  readonly #options: DirectoryOptions;
  readonly #names = new Names({});
  /** By the key's usual name. */
  #entries: ReadonlyMap<string, readonly KeyedEntry[]> = new Map();
  #closedFolders: readonly KeyedEntry[] = [];
  #keys: readonly string[] = [];
  #spellings: readonly string[] = [];
  #warnings: readonly Warning[] = [];

  /** Throws a `SourceError` if the folder cannot be read. A file that cannot be read fails only its own key. */
  constructor(path: string | URL, options: DirectoryOptions = {}) {
    super();
    const isPath = typeof path === "string" || typeof path?.href === "string";
    const hasTexts = [options?.at, options?.prefix].every((option) => typeof (option ?? "") === "string");
    if (!isPath || typeof options !== "object" || !hasTexts) {
      const call = 'new DirectoryParameterSource("/run/secrets", { at: "db" })';
      throw new ParameterSourceError("USAGE", `expected the path or URL of a folder, then options: ${call}`);
    }
    this.#folder = absolutePath(path);
    this.#options = { ...options };
    this.name = typeof path === "string" ? path : this.#folder;
    this.refresh();
  }

  override getOptionalObject(key: string): string | Secret | undefined {
    const [entry, other] = this.#entriesOf(key);
    if (entry && other) {
      const [first, second] = [entry, other].map(({ path }) => path.join("/"));
      throw new InvalidParameterError(`is set twice, as ${first} and as ${second}\n  keep one of them`);
    }
    const content = (entry ?? this.#closedFolders.find((folder) => this.#names.isBeneath(key, folder.key)))?.content;
    if (typeof content === "object") throw content;
    return content === undefined || this.#options.secret === false ? content : new Secret(content);
  }

  override locate(key: string): KeyLocation {
    const [entry] = this.#entriesOf(key);
    if (!entry) return { spelling: key };
    return { spelling: entry.spelling, file: this.#fileOf(entry) };
  }

  override keyDialect(): { prefix: string; separator: string } {
    return { prefix: "", separator: "." };
  }

  /** Hidden files, like `.gitkeep`, and a pod's service account are left out, but can be read by name. */
  override keys(): Iterable<string> {
    return this.#spellings;
  }

  override keysBeneath(parent: string): Iterable<string> {
    return [...new Set(parent ? this.#keys.filter((key) => this.#names.isBeneath(key, parent)) : this.#keys)];
  }

  override storeWarnings(): Iterable<Warning> {
    return this.#warnings;
  }

  /** Reads the folder again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    const { at, prefix, optional = false, secret } = this.#options;
    const { entries, warnings } = snapshotOf(this.#folder, optional, secret !== false);
    const { keyed, passedOver } = withKeys(entries, at, prefix);
    const byName = new Map<string, KeyedEntry[]>();
    for (const entry of keyed) {
      const name = this.#names.usual(entry.key);
      if (!byName.get(name)?.push(entry)) byName.set(name, [entry]);
    }
    const shown = keyed.filter(({ path }) => !path.at(-1)?.startsWith("."));
    this.#entries = byName;
    this.#closedFolders = keyed.filter(({ mayBeFolder }) => mayBeFolder);
    this.#keys = shown.map(({ key }) => namesOf(key).join("."));
    const own = shown.filter(({ path }) => !SERVICE_ACCOUNT.test(path.join("/")));
    this.#spellings = Object.freeze([...new Set(own.map(({ spelling }) => spelling))]);
    this.#warnings = [...warnings, ...passedOver.map(([entry, winner]) => this.#notRead(entry, winner))];
  }

  #notRead(entry: KeyedEntry, winner: KeyedEntry): Warning {
    const file = this.#fileOf(entry);
    const message = printable(`${file} is not read as ${winner.key}, since ${this.#fileOf(winner)} has that key`);
    const origin = { source: this.name, spelling: entry.spelling, file };
    return { code: "AMBIGUOUS", origin, message: `${message}\n  keep one of them` };
  }

  #fileOf({ path }: KeyedEntry): string {
    return process.getBuiltinModule("node:path").join(this.name, ...path);
  }

  /** The files that spell the key exactly, or else those that spell it in any way. */
  #entriesOf(key: string): readonly KeyedEntry[] {
    const all = this.#names.advertised(key).flatMap((name) => this.#entries.get(name) ?? []);
    const exact = all.filter((entry) => entry.key === key);
    return exact.length > 0 ? exact : all;
  }

  static {
    Object.defineProperty(DirectoryParameterSource, "name", { value: "DirectoryParameterSource" }); // outlasts a minifier
  }
}
