import { t } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, test } from "vitest";
import { app, chain, env, loaded, memory, OneMethod, outcome, problems, properties } from "./holders.ts";

const yaml = (text) => YamlParameterSource.fromString(text);

describe("a string in JSON text is not parsed again", () => {
  const data = { A: "1.10", B: "ssd", C: "[1]", D: "true", E: "", F: 1.5, G: { x: "1" } };
  const json = { format: "json" };
  const fields = Object.fromEntries(Object.keys(data).map((name) => [name, t.json()]));

  test.each([
    ["a record", t.record(t.json(), json), data],
    ["a record that merges", t.record(t.json(), { ...json, merge: true }), data],
    ["a record of lists", t.record(t.list(t.json()), json), { a: ["1.10", "ssd"] }],
    ["a list", t.list(t.json(), json), Object.values(data)],
    ["a group", t.group(fields, json), data],
    ["a list of groups", t.list(fields), [data]],
    ["a record of groups", t.record(fields), { a: data }],
  ])("in %s", async (_name, m, value) => {
    const text = JSON.stringify(value);
    for (const source of [app({ APP_M: text }), yaml(`m: '${text}'`), new OneMethod({ m: text })]) {
      expect(await loaded(source, { m })).toEqual({ m: value });
    }
  });

  test("nor in JSON that the store has parsed", async () => {
    expect(await new OneMethod({ m: data }).get("m", t.record(t.json(), json))).toEqual(data);
  });

  test("but a piece of other text is", () => {
    expect(app({ APP_M: "a=1.10" }).get("m", t.record(t.json(), { merge: true }))).toEqual({ a: 1.1 });
    expect(app({ APP_M: '{"a":"1,2"}' }).get("m", t.record(t.list(t.json()), json))).toEqual({ a: [1, 2] });
  });
});

describe.each([
  ["left-pad", "leftpad"],
  ["Ab", "ab"],
  ["a_b", "a-b"],
])("%s beside %s", (one, other) => {
  const entry = {
    l: t.list(t.string()).optional(),
    r: t.record(t.string()).optional(),
    g: t.list({ x: t.string() }).optional(),
    a: t.string().optional(),
  };
  const full = { l: ["x"], r: { k: "v" }, g: [{ x: "y" }] };

  test.each([[{ a: "b" }], [{ a: "b", l: null, r: null, g: null }]])("are two entries, with %j", async (sparse) => {
    const source = yaml(JSON.stringify({ m: { [one]: full, [other]: sparse } }));
    const m = { [one]: full, [other]: { a: "b" } };
    expect(await loaded(source, { m: t.record(entry) })).toEqual({ m });
    expect(await loaded(source, { m: { [one]: entry, [other]: entry } })).toEqual({ m });
  });

  test("are two lists, where one is text", async () => {
    const source = yaml(`m: { ${one}: [x], ${other}: "y, z" }`);
    expect(await loaded(source, { m: t.record(t.list(t.string())) })).toEqual({
      m: { [one]: ["x"], [other]: ["y", "z"] },
    });
  });
});

describe("a key of a branch that was not chosen", () => {
  const codes = async (source, s3) => {
    const schema = { storage: t.variant("driver", { disk: {}, s3 }) };
    return (await outcome(chain(source, properties("storage.driver=disk")), schema)).warnings.map(({ code }) => code);
  };
  const absolute = { region: t.string().key("AWS_REGION", { absolute: true }) };
  const region = { region: t.string() };

  test("is no warning if it is a variable that other programs read too", async () => {
    const platform = { AWS_REGION: "eu-west-1" };
    expect(await codes(env(platform), absolute)).toEqual([]);
    expect(await codes(env(platform), { region: t.string().alias("AWS_REGION", { absolute: true }) })).toEqual([]);
    expect(await codes(env(platform), { aws: t.group(region).key("aws", { absolute: true }) })).toEqual([]);
    expect(await codes(app(platform, { names: { "storage.region": "AWS_REGION" } }), region)).toEqual([]);
  });

  test("is one if it was written for this program", async () => {
    expect(await codes(env({ STORAGE_REGION: "x" }), region)).toEqual(["OTHER_BRANCH"]);
    expect(await codes(app({ APP_AWS_REGION: "x" }), absolute)).toEqual(["OTHER_BRANCH"]);
    expect(await codes(memory({ AWS_REGION: "x" }), absolute)).toEqual(["OTHER_BRANCH"]);
  });
});

describe.each([
  ["a map of groups", t.record({ a: t.string() })],
  ["a map that merges", t.record(t.string(), { merge: true })],
  ["a list of groups", t.list({ a: t.string() })],
  ["a group as JSON", t.group({ a: t.string() }, { format: "json" })],
])("refused text for %s is not absent", (_name, m) => {
  test.each([
    ["an optional group", t.group({ m }).optional()],
    ["a group with a default", t.group({ m: m.optional() }).default({})],
    ["a union", t.union([t.boolean(), { m }]).optional()],
    ["an optional variant", t.variant("kind", { a: { m } }, { default: "a" }).optional()],
  ])("in %s", async (_around, g) => {
    for (const source of [properties("g.m={oops"), properties("g.m=${unset}").withInterpolation()]) {
      expect(await problems(source, { g })).toEqual(["INVALID g.m"]);
    }
  });
});

test("a default that its transform refuses does not make an optional group present", async () => {
  const a = t.integer().default(1).check(Number.isNaN, "never");
  expect(await loaded(properties(), { g: t.group({ a }).optional() })).toEqual({ g: undefined });
});

test("a null in a stored object is an entry with the default, whatever else the chain has", async () => {
  const m = t.record(t.boolean().default(true), { merge: true });
  expect(await loaded(chain(memory({ m: { a: null } }), new OneMethod()), { m })).toEqual({ m: { a: true } });
});
