import { ArgsParameterSource } from "@parameter-source/args";
import { t } from "@parameter-source/core";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, test } from "vitest";
import {
  app,
  chain,
  env,
  flatten,
  HOLDERS,
  Listing,
  loaded,
  memory,
  messages,
  OneMethod,
  outcome,
  pairsOf,
  problems,
  properties,
} from "./holders.ts";

const yaml = (text) => YamlParameterSource.fromString(text);
const args = (...argv) => new ArgsParameterSource({ argv });
const node = { host: t.string(), port: t.port().default(80) };
const merging = (merge) => ({ nodes: t.list(node, { merge }), tags: t.list(t.string(), { merge }) });
const [position, append] = [merging("position"), merging("append")];

const PAIRS = pairsOf({
  ...HOLDERS,
  file: (tree) => yaml(JSON.stringify(tree)),
  arguments: (tree) => args(...flatten(tree).map(([key, value]) => `--${key}=${value}`)),
  "remote keys": (tree) => new Listing(Object.fromEntries(flatten(tree))),
});

test.each(PAIRS)("$name", async ({ layers }) => {
  const source = layers(
    { nodes: [{ host: "a" }], tags: ["x"] },
    { nodes: [{ host: "b", port: 1 }, { host: "c" }], tags: ["y", "z"] },
  );
  const [a, b, c] = [
    { host: "a", port: 80 },
    { host: "b", port: 1 },
    { host: "c", port: 80 },
  ];
  expect(await loaded(source, position)).toEqual({ nodes: [{ host: "a", port: 1 }, c], tags: ["x", "z"] });
  expect(await loaded(source, append)).toEqual({ nodes: [b, c, a], tags: ["y", "z", "x"] });
});

const file = yaml("nodes: [{ host: a }, { host: b, port: 1 }]\ntags: [x, y]");
const first = { host: "a", port: 80 };

describe("by position", () => {
  test.each([
    ["a variable", app({ APP_NODES_1_HOST: "n", APP_TAGS_1: "n" })],
    ["a variable with no prefix", env({ NODES_1_HOST: "n", TAGS_1: "n", TAGS_404: "other" })],
    ["an argument", args("--nodes.1.host=n", "--tags.1=n")],
    ["a flat key", properties("nodes[1].host=n", "tags[1]=n")],
    ["a number in a file", yaml("nodes: { 1: { host: n } }\ntags: { 1: n }")],
    ["a remote key", new Listing({ "nodes[1].host": "n", "tags.1": "n" })],
    ["a source that cannot list", new OneMethod({ "nodes[1].host": "n", "tags.1": "n" })],
  ])("%s changes one part of one item", async (_name, source) => {
    expect(await loaded(chain(source, file), position)).toEqual({
      nodes: [first, { host: "n", port: 1 }],
      tags: ["x", "n"],
    });
  });

  test("an earlier source adds items, but leaves no gap", async () => {
    const { nodes, tags } = await loaded(chain(app({ APP_NODES_2_HOST: "n", APP_TAGS_2: "n" }), file), position);
    expect([nodes.length, tags]).toEqual([3, ["x", "y", "n"]]);
    expect(await messages(chain(properties("nodes[3].host=n", "tags[3]=n"), file), position)).toEqual([
      expect.stringContaining("has item 3 but no item 2"),
      expect.stringContaining("has item 3 but no item 2"),
    ]);
  });

  test("open data merges inside each item", async () => {
    const source = chain(env({ NODES_1_PORT: "2" }), file);
    expect(source.get("nodes", t.list(t.data(), { merge: "position" }))).toEqual([
      { host: "a" },
      { host: "b", port: 2 },
    ]);
  });

  test("each field has its own origin and shadows", () => {
    const { entries } = chain(app({ APP_NODES_1_HOST: "n" }), file).explain({ nodes: position.nodes });
    expect(entries.slice(2)).toMatchObject([
      { key: "nodes[1].host", origin: { spelling: "APP_NODES_1_HOST" }, shadows: [{ value: "b" }] },
      { key: "nodes[1].port", origin: { spelling: "nodes[1].port" }, shadows: [] },
    ]);
  });
});

describe("by appending", () => {
  test("two files give their tables, and a set has each item once", async () => {
    const toml = (command) => TomlParameterSource.fromString(`[[inputs.exec]]\ncommand = "${command}"`);
    const schema = { inputs: { exec: t.list({ command: t.string() }, { merge: "append" }) } };
    expect((await loaded(chain(toml("b"), toml("a")), schema)).inputs.exec).toEqual([
      { command: "a" },
      { command: "b" },
    ]);
    const source = chain(args("--tags=z", "--tags=x"), properties("tags=w; y"), file);
    expect([...source.get("tags", t.set(t.string(), { merge: "append", separator: ";" }))]).toEqual([
      "x",
      "y",
      "w",
      "z",
    ]);
  });

  test("hides nothing, and an error names the source of its item", async () => {
    expect(chain(app({ APP_TAGS: "z" }), file).explain({ tags: append.tags }).entries).toMatchObject([
      { value: '["x","y","z"]', shadows: [] },
    ]);
    const ports = t.list(t.port(), { merge: "append" });
    expect(await messages(chain(yaml("ports: 1"), app({ APP_PORTS: "2, x" })), { ports })).toEqual([
      expect.stringMatching(/"x" is not an integer \(APP_PORTS/),
    ]);
  });
});

describe.each([
  ["position", position],
  ["append", append],
])("merge: %s", (merge, schema) => {
  test("ends at a null, but not at an empty list", async () => {
    const top = properties("nodes[0].host=a", "tags=x");
    expect(await loaded(chain(top, yaml("{ nodes: null, tags: null }"), file), schema)).toEqual({
      nodes: [first],
      tags: ["x"],
    });
    expect(await loaded(chain(yaml("{ nodes: [], tags: [] }"), top), schema)).toEqual({ nodes: [first], tags: ["x"] });
    expect(await loaded(yaml("{ nodes: [], tags: [] }"), schema)).toEqual({ nodes: [], tags: [] });
    const unset = { nodes: schema.nodes.optional(), tags: schema.tags.nullable() };
    expect(await loaded(chain(yaml("{ nodes: null, tags: null }"), file), unset)).toEqual({
      nodes: undefined,
      tags: null,
    });
  });

  test("uses its default only if no source has it", async () => {
    const tags = schema.tags.default(["d", "e"]);
    expect([memory({}), memory({ tags: ["x"] })].map((source) => source.get("tags", tags))).toEqual([
      ["d", "e"],
      ["x"],
    ]);
    expect(memory({}).get("nodes", schema.nodes.default([{ host: "a" }]))).toEqual([first]);
  });

  test("fails on a later source that is invalid or unreadable", async () => {
    const optional = { g: t.group({ l: t.list(t.string(), { merge }) }).optional() };
    expect(await problems(chain(properties("g.l=a"), properties('g.l=["b"]')), optional)).toEqual(["INVALID g.l"]);
    expect(await problems(chain(properties("g.l=a"), new OneMethod({ "g.l": new Error("down") })), optional)).toEqual([
      "SOURCE g.l",
    ]);
  });
});

test("any other merge is a usage error, but for a boolean", async () => {
  expect(() => t.list(t.string(), { merge: "concat" })).toThrow(
    'cannot merge by concat: write merge: "position" or "append"',
  );
  expect(() => t.set(t.string(), { merge: "position" })).toThrow('write merge: "append", or leave it out');
  const source = chain(properties("tags=a"), properties("tags=b"));
  expect(await loaded(source, { tags: t.list(t.string(), { merge: false }) })).toEqual({ tags: ["a"] });
  expect(await outcome(source, { tags: t.list(t.string(), { merge: true }) })).toMatchObject({
    config: { tags: ["a"] },
    warnings: [{ code: "UNUSED", key: "tags", message: expect.stringContaining('"append"') }],
  });
});
