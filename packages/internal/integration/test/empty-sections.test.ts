import { t } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, test } from "vitest";

const schema = { url: t.string().key("myDb.main.url").optional() };
const load = (text: string) => YamlParameterSource.fromString(text).load(schema, { strict: true });

test.each(["myDb: {}", "my_db: null", "myDb: { main: {} }"])("%j is known to a dotted key", (text) => {
  expect(load(text)).toEqual({ url: undefined });
});

test.each(["myDb: 1", "my: {}", "myDb: { other: {} }"])("%j is not", (text) => {
  expect(() => load(text)).toThrow("is not a known key");
});
