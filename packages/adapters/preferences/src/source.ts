import { type KeyLocation, ParameterSource, ParameterSourceError, type Warning } from "@parameter-source/core";
import { systemFiles, userFile } from "./paths.ts";
import { readSettings, type Setting } from "./settings-file.ts";

/** Whose preferences to read. */
export interface PreferencesOptions {
  /** The application's name: what `conf` calls `projectName`. */
  readonly app: string;
  /** Read only the user's file, or only the machine-wide one. By default both, the user's first. */
  readonly scope?: "user" | "system" | undefined;
}

/**
 * The settings file that the `conf` package keeps for an application, then the machine-wide one. It only reads.
 *
 * @example new PreferencesParameterSource({ app: "notes" }).getInteger("window.width")
 */
export class PreferencesParameterSource extends ParameterSource {
  override readonly name: string;
  override readonly adapterKind = "preferences";
  readonly #files: readonly string[];
  #settings: ReadonlyMap<string, Setting> = new Map();
  #keys: readonly string[] | undefined;
  #warnings: readonly Warning[] = [];

  /** A file that does not exist is empty. One that is corrupt or unreadable throws a `SourceError`. */
  constructor(options: PreferencesOptions) {
    super();
    const { app, scope } = options ?? {};
    if (typeof app !== "string" || !/^(@[\w.-]+\/)?[^/\\]+$/.test(app)) {
      throw new ParameterSourceError(
        "USAGE",
        'app must be the name of an application, not a path: new PreferencesParameterSource({ app: "notes" })',
      );
    }
    if (scope !== undefined && scope !== "user" && scope !== "system") {
      throw new ParameterSourceError("USAGE", 'scope must be "user" or "system", like { app: "notes", scope: "user" }');
    }
    this.name = `the ${scope ? `${scope} ` : ""}preferences of ${app}`;
    this.#files = [...(scope === "system" ? [] : [userFile(app)]), ...(scope === "user" ? [] : systemFiles(app))];
    this.#read();
  }

  override getOptionalObject(key: string): unknown {
    return this.#settings.get(key)?.value;
  }

  override locate(key: string): KeyLocation {
    return { spelling: key, file: this.#settings.get(key)?.file ?? this.#files[0] };
  }

  override keyDialect(): { prefix: string; separator: string } {
    return { prefix: "", separator: "." };
  }

  override keys(): Iterable<string> {
    this.#keys ??= Object.freeze([...this.#settings.keys()].filter((key) => !this.#settings.get(key)?.isGroup));
    return this.#keys;
  }

  override storeWarnings(): Iterable<Warning> {
    return this.#warnings;
  }

  /** Reads the files again. If that fails, it throws and keeps the values that it had. */
  override refresh(): void {
    this.#read();
  }

  #read(): void {
    const settings = new Map<string, Setting>();
    const warnings: Warning[] = [];
    for (const file of this.#files.toReversed()) readSettings(file, settings, warnings);
    this.#settings = settings;
    this.#keys = undefined;
    this.#warnings = warnings;
  }

  static {
    Object.defineProperty(PreferencesParameterSource, "name", { value: "PreferencesParameterSource" }); // outlasts a minifier
  }
}
