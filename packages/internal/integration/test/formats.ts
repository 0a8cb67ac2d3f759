import { JsonParameterSource } from "@parameter-source/json";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";

export const FORMATS = { yaml: YamlParameterSource, json: JsonParameterSource, toml: TomlParameterSource };

/** The error that an action throws, if it throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** The path of a file in `TEST_CORPUS`, if that is set. */
export function outsideFile(name) {
  if (process.env.TEST_CORPUS) return `${process.env.TEST_CORPUS}/${name}`;
  process.stderr.write(`TESTS SKIPPED: ${name}. Set TEST_CORPUS, as CONTRIBUTING.md describes.\n`);
}
