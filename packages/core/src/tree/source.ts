import { originText } from "../errors/origin.ts";
import { compose } from "../errors/report.ts";
import { absolutePath, readTextFile } from "../file/index.ts";
import {
  InvalidParameterError,
  type KeyLocation,
  type Origin,
  ParameterSource,
  ParameterSourceError,
  SourceError,
  type UnlistedKey,
  type ValueNotes,
  type Warning,
} from "../index.ts";
import { withDots } from "../keys/path.ts";
import { brand } from "../support/brand.ts";
import { Reading, type TreeBuilder } from "./builder.ts";
import { checkChoice, choose, type DocumentChoice } from "./documents.ts";
import { Clash, Fork } from "./fork.ts";
import { type Place, spellingOf, type TreeNode } from "./node.ts";
import { Sharing, scalarsIn } from "./places.ts";
import { dataOf } from "./plain.ts";
import { Tree } from "./tree.ts";
import { Unset } from "./walk.ts";

/** How a file of nested settings is read. */
export interface TreeOptions {
  /** Treat a file that does not exist as empty. Any other failure still throws. */
  readonly optional?: boolean | undefined;
  /** The encoding of a file that is not UTF-8, UTF-16 or Windows-1252, like `shift_jis`. */
  readonly encoding?: string | undefined;
  /** With `false`, keys match exactly. By default `poolSize` also finds `pool_size`, `pool-size` and `PoolSize`. */
  readonly relaxed?: boolean | undefined;
}

/** All that a format brings to the tree source. */
export interface TreeFormat {
  /** The source's `adapterKind`, like `ini`. */
  readonly kind: string;
  /** Gives the text's top-level mapping, or one for each document. It refuses a text with `tree.fail`. */
  parse(text: string, tree: TreeBuilder): TreeNode | TreeNode[];
  /** Which documents to read. Without it, a second one is an error. */
  readonly document?: DocumentChoice | undefined;
}

/** Stands for the path in a source that has no file. */
const NO_FILE = Symbol() as never;

/**
 * A file of nested settings, read at once and again on `refresh()`. It does all but the parsing: extend it, and give
 * `super` your format.
 */
export class TreeParameterSource extends ParameterSource {
  override readonly name: string;
  override readonly adapterKind: string;
  override readonly keyStyle: "relaxed" | undefined;
  readonly #format: TreeFormat;
  readonly #path: string | undefined;
  readonly #options: TreeOptions;
  #reading: Reading;
  #tree: Tree;
  #warnings: readonly Warning[] = [];
  #text = "";
  /** What is worked out from the tree on first use. Core keeps its index of a frozen list of keys. */
  #known: { keys?: readonly string[]; blanks?: readonly UnlistedKey[]; sharing?: Sharing } = {};

  /** Throws a `SourceError` if the file cannot be read or parsed. */
  protected constructor(format: TreeFormat, path: string | URL, options: TreeOptions = {}) {
    super();
    checkChoice(format.document);
    this.#format = format;
    this.#options = options;
    this.#path = path === NO_FILE ? undefined : absolutePath(path);
    this.name = typeof path === "string" ? path : (this.#path ?? `the given ${format.kind.toUpperCase()}`);
    this.adapterKind = format.kind;
    this.keyStyle = options.relaxed === false ? undefined : "relaxed";
    this.#reading = this.#readingOf("");
    this.#tree = this.#treeOf([]);
    this.#read();
  }

  /** Parses a text in place of a file. */
  static fromString<Source extends TreeParameterSource, Options>(
    this: new (
      path: string | URL,
      options?: Options,
    ) => Source,
    text: string,
    options?: NoInfer<Options>,
  ): Source {
    if (typeof text !== "string") throw new ParameterSourceError("USAGE", "fromString takes a string");
    const source = new this(NO_FILE, options);
    source.#parse(text.replace(/^\ufeff/, ""));
    return source;
  }

  /** Gives frozen plain data, with a `bigint` where a number would lose digits. The key `""` is the whole file. */
  override getOptionalObject(key: string): unknown {
    const outcome = this.#tree.find(key);
    try {
      if (outcome instanceof Clash) throw outcome;
      return outcome instanceof Fork ? (dataOf(outcome) ?? undefined) : undefined;
    } catch (error) {
      throw error instanceof Clash ? this.#setTwice(key, error) : error;
    }
  }

  override notesOn(key: string): ValueNotes | undefined {
    const outcome = this.#tree.find(key);
    if (outcome instanceof Unset && outcome.by.node.value === null) return { isUnset: true };
    if (!(outcome instanceof Fork)) return undefined;
    const { value, written } = outcome.place.node;
    if (value === null) return { isUnset: true };
    if (value === undefined || typeof value === "object") return { isBranch: true };
    return { written: written ?? `${value}`, ...(this.#wasQuoted(value) && { isQuoted: true }) };
  }

  override locate(key: string): KeyLocation {
    const outcome = this.#tree.find(key);
    if (outcome instanceof Fork) return this.#locationOf(outcome.place);
    if (outcome instanceof Clash) return this.#locationOf(outcome.places[0]);
    const spelling = withDots(key);
    return outcome ? this.#locationOf(outcome.by, spelling) : this.#reading.locate(spelling, undefined);
  }

  override keyDialect(): { prefix: string; separator: string } {
    return { prefix: "", separator: "." };
  }

  /** The scalars, nulls and empty collections, as the file spells them. */
  override keys(): Iterable<string> {
    this.#known.keys ??= Object.freeze(this.#tree.leaves(() => true));
    return this.#known.keys;
  }

  override asideKeys(): Iterable<string> {
    const asides = this.#tree.leaves(({ isAside }) => isAside === true);
    // Another document may have the same key in earnest.
    const others = new Set(asides.length > 0 ? this.#tree.leaves(({ isAside }) => !isAside) : []);
    return asides.filter((spelling) => !others.has(spelling));
  }

  /** The keys that have nothing after them, or only a comment. */
  override unlistedKeys(): Iterable<UnlistedKey> {
    this.#known.blanks ??= scalarsIn(this.#placesAt(""), ({ value }) => value === undefined).map((place) => {
      const location = this.#locationOf(place);
      const isComment = /^.*?:[ \t]+#[^\s#]/.test(this.#text.slice(place.node.offset ?? this.#text.length));
      return { key: location.spelling, reason: isComment ? "comment" : "blank", ...location };
    });
    return this.#known.blanks;
  }

  override keysSharing(key: string): Iterable<string> {
    this.#known.sharing ??= new Sharing(this.#placesAt(""));
    return this.#known.sharing.of(this.#placesAt(key));
  }

  override storeWarnings(): Iterable<Warning> {
    return this.#warnings;
  }

  /** Reads the file again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    this.#read();
  }

  #read(): void {
    if (!this.#path) return;
    const warnings: Warning[] = [];
    const { optional, encoding } = this.#options;
    const text = readTextFile(this.#path, { optional, encoding, onWarning: (warning) => warnings.push(warning) });
    try {
      if (text === undefined) this.#tree = this.#treeOf([]);
      else this.#parse(text);
    } catch (error) {
      const [doubt] = warnings;
      if (!doubt || !(error instanceof SourceError)) throw error;
      // A wrong guess of the encoding may be the cause.
      throw new SourceError(`${error.message}\n  ${doubt.message}`, { origin: error.origin });
    }
    this.#warnings = warnings;
    this.#known = {};
  }

  #parse(text: string): void {
    const format = this.#format;
    const reading = this.#readingOf(text);
    const documents = reading.documents(format.parse.bind(format));
    const chosen = choose(documents, format.document, reading, (document) => {
      const source = new TreeParameterSource(format, NO_FILE, this.#options);
      source.#reading = reading;
      source.#tree = this.#treeOf([document]);
      return Object.assign(source, { name: this.name });
    });
    this.#text = text;
    this.#reading = reading;
    this.#tree = this.#treeOf(chosen);
  }

  #placesAt(key: string): readonly Place[] {
    const outcome = this.#tree.find(key);
    if (outcome instanceof Fork) return [...outcome.places, ...outcome.tails.map(([, place]) => place)];
    return outcome instanceof Clash ? outcome.places : [];
  }

  /** Whether a value that starts with a quote stood in quotes. One with a straight quote can stand in no other way. */
  #wasQuoted(value: unknown): boolean {
    if (typeof value !== "string" || !/^["\xab\u2018-\u201e]/.test(value)) return false;
    return (
      value.startsWith('"') ||
      !this.#text.includes(value) ||
      [`"${value}"`, `'${value}'`].some((each) => this.#text.includes(each))
    );
  }

  #readingOf(text: string): Reading {
    return new Reading(text, this.name, this.#path !== undefined);
  }

  #treeOf(documents: readonly TreeNode[]): Tree {
    return new Tree(documents, this.keyStyle === "relaxed");
  }

  #locationOf(place: Place, spelling = spellingOf(place)): KeyLocation {
    return this.#reading.locate(spelling, place.node.originOffset ?? place.node.offset);
  }

  #setTwice(key: string, { places }: Clash): InvalidParameterError {
    const origins = places.map((place): Origin => ({ source: this.name, ...this.#locationOf(place) }));
    const both = origins.map((origin) => `as ${origin.spelling} (${originText(origin)})`).join(" and ");
    const message = compose(key, `is set twice, ${both}`, "keep one of them");
    return new InvalidParameterError(message, { key, origin: origins[0] });
  }

  static {
    // Each format's package has a copy of this class built in.
    brand(TreeParameterSource, "TreeParameterSource");
  }
}
