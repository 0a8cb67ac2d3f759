import { type TreeOptions, TreeParameterSource } from "@parameter-source/core/tree";
import { parseToml } from "./parse.ts";

/**
 * A TOML file, read at once and again on `refresh()`.
 *
 * @example new TomlParameterSource("config/default.toml").getInteger("db.poolSize")
 */
export class TomlParameterSource extends TreeParameterSource {
  /** How the names of such files end. */
  static readonly extensions: readonly string[] = [".toml"];

  /** Throws a `SourceError` if the file cannot be read or parsed. */
  constructor(path: string | URL, options: TreeOptions = {}) {
    super({ kind: "toml", parse: parseToml }, path, options);
  }

  static {
    Object.defineProperty(TomlParameterSource, "name", { value: "TomlParameterSource" }); // outlasts a minifier
  }
}
