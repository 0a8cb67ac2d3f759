import { type DocumentChoice, type TreeOptions, TreeParameterSource } from "@parameter-source/core/tree";
import { parseYaml } from "./parse.ts";

/** How a YAML file is read. */
export interface YamlOptions extends TreeOptions {
  /**
   * Which of several documents to read: an index from 0, or a test. Of several that pass it, the later ones win.
   *
   * @example { document: (source) => (source.getOptionalString("profile") ?? "production") === "production" }
   */
  readonly document?: DocumentChoice | undefined;
}

/**
 * A YAML file, read at once and again on `refresh()`.
 *
 * @example new YamlParameterSource("config/default.yaml").getInteger("db.poolSize")
 */
export class YamlParameterSource extends TreeParameterSource {
  /** How the names of such files end. */
  static readonly extensions: readonly string[] = [".yaml", ".yml"];

  /** Throws a `SourceError` if the file cannot be read or parsed. */
  constructor(path: string | URL, options: YamlOptions = {}) {
    super({ kind: "yaml", parse: parseYaml, document: options.document }, path, options);
  }

  static {
    Object.defineProperty(YamlParameterSource, "name", { value: "YamlParameterSource" }); // outlasts a minifier
  }
}
