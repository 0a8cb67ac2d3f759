import { ArgsParameterSource } from "@parameter-source/args";
import { Secret, t } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, test } from "vitest";
import { app, chain, Listing, loaded, memory, problems, properties } from "./holders.ts";

const yaml = (text) => YamlParameterSource.fromString(text);
const never = () => {
  throw new Error("not for null");
};

const NULLS = {
  "a null in a file": yaml("x: null"),
  "a variable": app({ APP_X: "null" }),
  "a flat key": properties("x = null"),
  "an argument": new ArgsParameterSource({ argv: ["--x=null"] }),
  "a remote secret": new Listing({ x: new Secret("null") }),
  "a reference": yaml('x: "${UNSET:null}"').withInterpolation(),
};

describe.each([
  ["a string", t.string(), "s"],
  ["an integer", t.integer(), 1],
  ["JSON", t.json(), { a: 1 }],
  ["a list", t.list(t.string()), ["a"]],
  ["a list of groups", t.list({ a: t.string() }), [{ a: "a" }]],
  ["a record", t.record(t.string()), { a: "a" }],
  ["a group", t.group({ a: t.string() }), { a: "a" }],
  ["a group as JSON", t.group({ a: t.string() }, { format: "json" }), { a: "a" }],
  ["a variant", t.variant("kind", { one: { a: t.string() } }), { kind: "one", a: "a" }],
  ["a union", t.union([t.boolean(), { a: t.string() }]), { a: "a" }],
  ["open data", t.data(), { a: { b: 1 } }],
])("%s", (_name, type, value) => {
  const x = type.nullable();
  const later = yaml(JSON.stringify({ x: value }));

  test.each(Object.entries(NULLS))("is null by %s, over a later source and a default", async (_how, source) => {
    expect(await loaded(chain(source, later), { x })).toEqual({ x: null });
    expect(await loaded(source, { x: x.default(value).transform(never).secret() })).toEqual({ x: null });
    expect(await loaded(chain(later, source), { x })).toEqual({ x: value });
  });

  test("is null inside other values", async () => {
    const json = { format: "json" };
    const schema = { g: t.group({ x }, json).optional(), l: t.list(x, json), m: t.record(x, json) };
    const expected = { g: { x: null }, l: [null, value], m: { a: null, b: value } };
    const texts = Object.entries(expected).map(([key, each]) => `${key}=${JSON.stringify(each)}`);
    expect(await loaded(properties(...texts), schema)).toEqual(expected);
    expect(await loaded(yaml(JSON.stringify(expected)), schema)).toEqual(expected);
  });

  test("may have null as its default, and is otherwise required", async () => {
    expect(await loaded(memory({}), { x: x.default(null), y: x.default("null"), z: x.optional() })).toEqual({
      x: null,
      y: null,
      z: undefined,
    });
    expect(memory({}).get("g", t.group({ x }).default({ x: null }))).toEqual({ x: null });
    expect((await problems(memory({}), { x }))[0]).toMatch(/^MISSING x/);
  });

  test("is explained", () => {
    expect(chain(NULLS["a variable"], later).explain({ x }).entries).toMatchObject([
      { key: "x", status: "found", value: "null", origin: { spelling: "APP_X" } },
    ]);
    expect(memory({}).explain({ x: x.default(null) }).entries).toMatchObject([{ status: "default", value: "null" }]);
  });
});

const text = t.string().nullable();

test("a quoted null stays text", async () => {
  const schema = { x: text, g: t.group({ x: text }, { format: "json" }), l: t.list(text, { format: "json" }) };
  const source = chain(properties('g={"x":"null"}', 'l=["null"]'), yaml('x: "null"'));
  expect(await loaded(source, schema)).toEqual({ x: "null", g: { x: "null" }, l: ["null"] });
});

test("a piece of text is null", async () => {
  const schema = { l: t.list(text), m: t.record(text), u: t.union([t.boolean(), t.integer().nullable()]) };
  const expected = { l: ["a", null], m: { a: null }, u: null };
  expect(await loaded(properties("l=a, null", "m=a=null", "u=null"), schema)).toEqual(expected);
  expect(await loaded(yaml('{ l: "a, null", m: "a=null", u: null }'), schema)).toEqual(expected);
});

test("a null above a field does not make its optional group present", async () => {
  const fields = { x: text.default("a"), y: t.string() };
  expect(await loaded(yaml("g: null"), { g: t.group(fields).optional() })).toEqual({ g: undefined });
  expect(await loaded(yaml("g: null"), { g: { x: fields.x } })).toEqual({ g: { x: null } });
});

test("a null hides later sources from a group that an earlier one sets", async () => {
  const g = t.group({ a: t.string(), b: t.string().optional() }).nullable();
  const source = chain(app({ APP_G_A: "1" }), properties("g=null"), yaml("g: { b: 2 }"));
  expect(await loaded(source, { g })).toEqual({ g: { a: "1", b: undefined } });
});

test("has its name, and only a nullable type takes null as a default", () => {
  expect(text.optional().name).toBe("Optional<string | null>");
  expect(() => t.string().default(null)).toThrow("the default");
});
