import { type TreeFormat, type TreeOptions, TreeParameterSource } from "@parameter-source/core/tree";
import { parseJson5 } from "./json5.ts";
import { isSmallStandardJson, parseStandardJson } from "./standard.ts";

/**
 * A JSON file, which may have comments, trailing commas and the rest of JSON5. It is read at once and again on
 * `refresh()`.
 *
 * @example new JsonParameterSource("config/default.json").getInteger("db.poolSize")
 */
export class JsonParameterSource extends TreeParameterSource {
  /** How the names of such files end. */
  static readonly extensions: readonly string[] = [".json", ".jsonc", ".json5"];

  /** Throws a `SourceError` if the file cannot be read or parsed. */
  constructor(path: string | URL, options: TreeOptions = {}) {
    const takesAnyEscape = /\.json5$/i.test(String(path));
    const parse: TreeFormat["parse"] = (text, tree) =>
      isSmallStandardJson(text) ? parseStandardJson(text, tree) : parseJson5(text, tree, takesAnyEscape);
    super({ kind: "json", parse }, path, options);
  }

  static {
    Object.defineProperty(JsonParameterSource, "name", { value: "JsonParameterSource" }); // outlasts a minifier
  }
}
