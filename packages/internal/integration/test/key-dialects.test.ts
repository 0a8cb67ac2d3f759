import { ArgsParameterSource } from "@parameter-source/args";
import { DirectoryParameterSource } from "@parameter-source/directory";
import { EnvParameterSource } from "@parameter-source/env";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, test } from "vitest";

test.each(
  Object.entries({
    arguments: new ArgsParameterSource({ argv: [] }),
    "a folder": new DirectoryParameterSource(import.meta.dirname),
    variables: new EnvParameterSource({ env: {} }),
    "variables with a prefix and a separator": new EnvParameterSource({ env: {}, prefix: "APP", separator: "__" }),
    memory: new InMemoryParameterSource(),
    ".properties": PropertiesParameterSource.fromString(""),
    YAML: YamlParameterSource.fromString(""),
  }),
)("the dialect of %s is the one in which keys are spelt", (_, source) => {
  const { prefix, separator } = source.keyDialect();
  expect(source.locate("DB.URL").spelling).toBe(`${prefix}DB${separator}URL`);
});
