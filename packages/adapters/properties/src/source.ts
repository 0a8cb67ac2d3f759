import { type KeyLocation, ParameterSource, ParameterSourceError, SourceError } from "@parameter-source/core";
import { absolutePath, readTextFile } from "@parameter-source/core/file";
import { Entries } from "./entries.ts";
import { BadEscape, parseProperties, passEntry } from "./parse.ts";

/** How a .properties file is read. */
export interface PropertiesOptions {
  /** Treat a file that does not exist as empty. Any other failure still throws. */
  readonly optional?: boolean | undefined;
  /** The encoding of a file that is not UTF-8, UTF-16 or Windows-1252, like `shift_jis`. */
  readonly encoding?: string | undefined;
}

/** Stands for the path in a source that has no file. */
const NO_FILE = Symbol() as never;

/**
 * A Java .properties file, read at once and again on `refresh()`.
 *
 * @example new PropertiesParameterSource("application.properties").getDuration("http.timeout")
 */
export class PropertiesParameterSource extends ParameterSource {
  override readonly name: string;
  readonly #path: string | undefined;
  readonly #options: PropertiesOptions;
  #entries = new Entries();

  /** Throws a `SourceError` if the file cannot be read or parsed. */
  constructor(path: string | URL, options: PropertiesOptions = {}) {
    super();
    this.#options = options;
    this.#path = path === NO_FILE ? undefined : absolutePath(path);
    this.name = typeof path === "string" ? path : (this.#path ?? "the given properties");
    this.#read();
  }

  /** Parses text in the .properties format. */
  static fromString(text: string): PropertiesParameterSource {
    if (typeof text !== "string") throw new ParameterSourceError("USAGE", "fromString takes a string");
    const source = new PropertiesParameterSource(NO_FILE);
    source.#parse(text.replace(/^\ufeff/, ""));
    return source;
  }

  /** Takes keys and values as they are, with no parsing. */
  static fromEntries(
    entries: Iterable<readonly [string, string]> | Readonly<Record<string, string>>,
  ): PropertiesParameterSource {
    const source = new PropertiesParameterSource(NO_FILE);
    for (const [key, value] of Symbol.iterator in entries ? entries : Object.entries(entries)) {
      if (typeof value !== "string") throw new ParameterSourceError("USAGE", "fromEntries takes values that are text");
      passEntry(key, value, 0, (...entry) => source.#entries.set(...entry));
    }
    return source;
  }

  override getOptionalObject(key: string): string | undefined {
    return this.#entries.get(key)?.value;
  }

  override locate(key: string): KeyLocation {
    const line = this.#entries.get(key)?.line;
    return { spelling: key, ...(this.#path && { file: this.name }), ...(line && { line }) };
  }

  override keys(): Iterable<string> {
    return this.#entries.keys();
  }

  /** Reads the file again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    this.#read();
  }

  #read(): void {
    if (this.#path) this.#parse(readTextFile(this.#path, this.#options) ?? "");
  }

  #parse(text: string): void {
    if (/^\s*<(\?xml\s|!DOCTYPE\s|properties[\s>])/.test(text)) {
      throw new SourceError(`${this.name} is in the XML form of properties, which is not read: write key=value lines`);
    }
    const entries = new Entries();
    try {
      parseProperties(text, (part, keyStart, keyEnd, valueStart, valueEnd, line) => {
        if (entries.set(part, keyStart, keyEnd, valueStart, valueEnd, line)) return;
        this.#logDuplicate(part.slice(keyStart, keyEnd), part.slice(valueStart, valueEnd), line);
      });
    } catch (error) {
      if (!(error instanceof BadEscape)) throw error;
      const origin = { source: this.name, spelling: "", ...(this.#path && { file: this.name }), line: error.line };
      throw new SourceError(
        `${this.name}:${error.line}: ${error.message}; in a path like C:\\users, double each backslash`,
        { origin },
      );
    }
    this.#entries = entries;
  }

  #logDuplicate(key: string, value: string, line: number): void {
    // A stray line of a pasted secret reads as a key whose value is at most Base64 padding.
    this.logAction(`line ${line} has a duplicate ${/^=*$/.test(value) ? "key" : `of ${key}`}, and the last one wins`);
  }
}
