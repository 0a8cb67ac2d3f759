import {
  InvalidParameterError,
  type KeyLocation,
  type Origin,
  ParameterSource,
  ParameterSourceError,
  SourceError,
  type ValueNotes,
  type Warning,
} from "@parameter-source/core";
import { absolutePath, readTextFile } from "@parameter-source/core/file";
import { BAD_ESCAPE } from "./doubts.ts";
import { BadEscape, type Entries, type Entry, parseProperties } from "./parse.ts";
import { relaxedIndex } from "./relaxed.ts";

/** How a .properties file is read. */
export interface PropertiesOptions {
  /** Treat a file that does not exist as empty. Any other failure still throws. */
  readonly optional?: boolean | undefined;
  /** The encoding of a file that is not UTF-8, UTF-16 or Windows-1252, like `shift_jis`. */
  readonly encoding?: string | undefined;
  /** Lets `poolSize` find `pool-size`, `pool_size` and `PoolSize`. An exact match wins. */
  readonly relaxed?: boolean | undefined;
}

const UNQUOTED: ValueNotes = { mayHoldComment: true };

/** Stands for the path in a source that has no file. */
const NO_FILE = Symbol() as never;

function demand(holds: boolean, message: string): void {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/**
 * A Java .properties file, read at once and again on `refresh()`.
 *
 * @example new PropertiesParameterSource("application.properties").getDuration("http.timeout")
 */
export class PropertiesParameterSource extends ParameterSource {
  /** The endings of the files that `layered` reads with this class. */
  static readonly extensions: readonly string[] = [".properties"];

  override readonly name: string;
  override readonly adapterKind = "properties";
  override readonly keyStyle: "relaxed" | undefined;
  readonly #path: string | undefined;
  readonly #options: PropertiesOptions;
  #entries: Entries = new Map();
  /** Core keeps its index of a frozen list. */
  #keys: readonly string[] | undefined;
  #spellingsOf: ReturnType<typeof relaxedIndex> | undefined;
  #warnings: readonly Warning[] = [];

  /** Throws a `SourceError` if the file cannot be read or parsed. */
  constructor(path: string | URL, options: PropertiesOptions = {}) {
    super();
    demand(
      typeof path === "string" ? !/=.*\n/.test(path) : path === NO_FILE || (isObject(path) && "href" in path),
      'expected the path or URL of a file: new PropertiesParameterSource("application.properties"). For text use fromString, and for an object fromEntries',
    );
    demand(
      isObject(options) && !Array.isArray(options),
      'options must be an object: new PropertiesParameterSource("application.properties", { optional: true, encoding: "latin1" })',
    );
    this.#options = options;
    this.keyStyle = options.relaxed ? "relaxed" : undefined;
    this.#path = path === NO_FILE ? undefined : absolutePath(path);
    this.name = typeof path === "string" ? path : (this.#path ?? "the given properties");
    this.#read();
  }

  /** Parses text in the .properties format. */
  static fromString(text: string, options?: Pick<PropertiesOptions, "relaxed">): PropertiesParameterSource {
    demand(typeof text === "string", 'fromString takes a string, like fromString("port=80")');
    // `texts.map(fromString)` passes an index here.
    const source = new PropertiesParameterSource(NO_FILE, { relaxed: options?.relaxed });
    source.#parse(text.replace(/^\ufeff/, ""), []);
    return source;
  }

  /** Takes keys and values as they are, with no parsing. */
  static fromEntries(
    entries: Iterable<readonly [string, string]> | Readonly<Record<string, string>>,
    options?: Pick<PropertiesOptions, "relaxed">,
  ): PropertiesParameterSource {
    const usage = 'fromEntries takes values that are text, like fromEntries({ port: "80" })';
    demand(isObject(entries), usage);
    const source = new PropertiesParameterSource(NO_FILE, { relaxed: options?.relaxed });
    const given = new Map<string, Entry>();
    for (const entry of Symbol.iterator in entries ? entries : Object.entries(entries)) {
      demand(Array.isArray(entry) && typeof entry[0] === "string" && typeof entry[1] === "string", usage);
      given.set(entry[0], { value: entry[1], line: 0 });
    }
    source.#entries = given;
    return source;
  }

  override getOptionalObject(key: string): string | undefined {
    const exact = this.#entries.get(key);
    if (exact || !this.keyStyle) return exact?.value;
    const [spelling, other] = this.#inexact(key);
    if (spelling === undefined) return undefined;
    if (other === undefined) return this.#entries.get(spelling)?.value;
    const line = this.#entries.get(other)?.line;
    throw new InvalidParameterError(
      `is set twice, as ${spelling} and as ${other}${line ? ` on line ${line}` : ""}\n  keep one of them`,
    );
  }

  override locate(key: string): KeyLocation {
    const spelling = this.#spellingOf(key);
    const line = this.#entries.get(spelling)?.line;
    return { spelling, ...(this.#path && { file: this.name }), ...(line && { line }) };
  }

  override notesOn(key: string): ValueNotes | undefined {
    return this.#entries.get(this.#spellingOf(key))?.hasLostBackslash ? BAD_ESCAPE : UNQUOTED;
  }

  override keyDialect(): { prefix: string; separator: string } {
    return { prefix: "", separator: "." };
  }

  override keys(): Iterable<string> {
    this.#keys ??= Object.freeze([...this.#entries.keys()]);
    return this.#keys;
  }

  override storeWarnings(): Iterable<Warning> {
    return this.#warnings;
  }

  /** Reads the file again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    this.#read();
  }

  #spellingOf(key: string): string {
    return (this.keyStyle && !this.#entries.has(key) ? this.#inexact(key)[0] : undefined) ?? key;
  }

  #inexact(key: string): readonly string[] {
    this.#spellingsOf ??= relaxedIndex(this.#entries.keys());
    return this.#spellingsOf(key);
  }

  #read(): void {
    if (!this.#path) return;
    const warnings: Warning[] = [];
    const text = readTextFile(this.#path, { ...this.#options, onWarning: (warning) => warnings.push(warning) });
    this.#parse(text ?? "", warnings);
  }

  #parse(text: string, warnings: readonly Warning[]): void {
    if (/^\s*<(\?xml\s|!DOCTYPE\s|properties[\s>])/.test(text)) {
      throw new SourceError(`${this.name} is in the XML form of properties, which is not read: write key=value lines`);
    }
    try {
      const { entries, yamlLine } = parseProperties(text, (key, entry) => this.#logDuplicate(key, entry));
      this.#entries = entries;
      this.#keys = this.#spellingsOf = undefined;
      this.#warnings = yamlLine ? [...warnings, this.#yamlWarning(yamlLine)] : warnings;
    } catch (error) {
      if (!(error instanceof BadEscape)) throw error;
      throw new SourceError(
        `${this.name}:${error.line}: ${error.message}; in a path like C:\\users, double each backslash`,
        { origin: this.#originAt(error.line) },
      );
    }
  }

  #yamlWarning(line: number): Warning {
    const problem = `${this.name}:${line} looks like YAML, but a .properties file does not nest by indentation`;
    const hint = "write each key in full, like db.host=localhost, or read the file with @parameter-source/yaml";
    return { code: "AMBIGUOUS", origin: this.#originAt(line), message: `${problem}\n  ${hint}` };
  }

  #originAt(line: number): Origin {
    return { source: this.name, spelling: "", ...(this.#path && { file: this.name }), line };
  }

  #logDuplicate(key: string, { value, line }: Entry): void {
    // A stray line of a pasted secret reads as a key whose value is at most Base64 padding.
    this.logAction(`line ${line} has a duplicate ${/^=*$/.test(value) ? "key" : `of ${key}`}, and the last one wins`);
  }

  static {
    Object.defineProperty(PropertiesParameterSource, "name", { value: "PropertiesParameterSource" }); // outlasts a minifier
  }
}
