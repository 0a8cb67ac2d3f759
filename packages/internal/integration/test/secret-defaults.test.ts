import { t } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, test } from "vitest";

const item = { a: t.string().key("password") };

test.each([
  ["group", t.group(item).default({ a: "hunter2" })],
  ["list", t.list(item).default([{ a: "hunter2" }])],
  ["map", t.record(item).default({ main: { a: "hunter2" } })],
])("the default of a %s hides a field whose key is that of a secret", (_, db) => {
  const source = YamlParameterSource.fromString("");
  expect(`${source.explain({ db })}`).toContain("[secret]");
  expect(source.describe({ db }).flatMap((each) => each.default ?? [])).toEqual([]);
});
