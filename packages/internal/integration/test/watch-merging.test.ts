import { t, watch } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { expect, test } from "vitest";
import { FORMATS } from "./formats.ts";

const number = t.integer();

test.concurrent.for([
  ["a default to null", number.nullable().default(5), "other: 1", "a: null", null, ["a"]],
  ["null to a default", number.nullable().default(5), "a: null", "other: 1", 5, ["a"]],
  ["absent to null", number.nullable().optional(), "other: 1", "a: null", null, ["a"]],
  ["a group to null", t.group({ b: number.default(1) }).nullable(), "a: { b: 2 }", "a: null", null, ["a", "a.b"]],
  ["the rest of a group", t.group({}, { rest: number }), "a: { b: 1 }", "a: { c: 1 }", { c: 1 }, ["a.c", "a.b"]],
  ["an appended list", t.list(number, { merge: "append" }), "a: [1]", "a: [1, 2]", [1, 2], ["a"]],
  [
    "a list by position",
    t.list({ b: number }, { merge: "position" }),
    "a: [b: 1]",
    "a: [b: 2]",
    [{ b: 2 }],
    ["a[0].b"],
  ],
  ["a number to text in open data", t.data(), "a: { b: 1 }", "a: { b: '1' }", { b: "1" }, ["a.b"]],
  ["an empty mapping to a list in open data", t.data(), "a: { b: {} }", "a: { b: [] }", { b: [] }, ["a.b"]],
])("watch sees %s", async ([, type, before, after, value, keys], { onTestFinished }) => {
  const folder = scratchFolder();
  const changes = [];
  const file = new FORMATS.yaml(folder.write("a.yaml", before));
  const watcher = watch(file, { a: type }, { onChange: (_config, changed) => changes.push(changed) });
  onTestFinished(() => [watcher.stop(), folder.remove()]);
  folder.write("a.yaml", after);
  expect(await watcher.reload()).toEqual({ a: value });
  await new Promise(setImmediate);
  expect(changes).toEqual([keys]);
});
