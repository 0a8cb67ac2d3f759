import { describe, expect, test } from "vitest";
import { Secret, t } from "../src/index.ts";
import { READER } from "../src/sources/mode.ts";
import { errorOf, everythingIn, FileStore, logOf, Remote, Store } from "./support.ts";
import { treeOf } from "./tree-store.ts";

/** `!x` is the secret `X`, `none` is absent, and `bad` is refused. */
function habit(text) {
  if (text.startsWith("bad")) throw new Error(`cannot read ${text}`);
  if (text === "none") return undefined;
  return text.startsWith("!") ? new Secret(text.slice(1).toUpperCase()) : text.replace(/\$\((\w+)\)/g, "${$1}");
}

describe.each([
  ["a file", treeOf],
  ["stored objects", (values) => new Store(values)],
])("in %s", (_name, storeOf) => {
  const over = (values, later = {}) => storeOf(values).withRewrite(habit).withFallback(storeOf(later));

  test("each text is rewritten once, however it is read", () => {
    const source = storeOf({ a: "x", list: ["x", 1], map: { b: "x" }, groups: [{ c: "x" }] }).withRewrite(
      (text) => `${text}!`,
    );
    const expected = { a: "x!", list: ["x!", "1"], map: { b: "x!" }, groups: [{ c: "x!" }] };
    const text = t.string();
    const schema = { a: text, list: t.list(text), map: t.record(text), groups: t.list({ c: text }) };
    expect(source.load(schema, { strict: true })).toEqual(expected);
    expect(source.getObject("groups")).toEqual(expected.groups);
  });

  test("undefined falls through, and the key is not unknown", () => {
    const schema = { a: t.string(), b: t.string().optional(), groups: t.list({ c: t.string().default("d") }) };
    const source = over({ a: "none", b: "none", groups: [{ c: "none" }] }, { a: "later" });
    expect(source.load(schema, { strict: true })).toEqual({ a: "later", groups: [{ c: "d" }] });
  });

  test("undefined drops a member of a mapping that is read whole", () => {
    const source = over({ data: { a: "none", b: [{ c: "none", d: 1 }] } });
    expect(source.load({ data: t.json() }, { strict: true }).data).toStrictEqual({ b: [{ d: 1 }] });
  });

  test.each([t.list(t.string().optional()), t.json()])("undefined is an error for an item of a %s", (type) => {
    expect(() => over({ list: ["a", "none"] }, { list: ["b"] }).get("list", type)).toThrow("item cannot be absent");
  });

  test.each([
    ["bad hunter2", t.string()],
    [["bad hunter2"], t.list(t.string())],
    [{ a: "bad hunter2" }, t.record(t.string())],
    [{ a: "bad hunter2" }, t.json()],
    [[{ a: "bad hunter2" }], t.list({ a: t.string() })],
  ])("a refusal of %j does not fall through, and quotes nothing", (value, type) => {
    const source = over({ value }, { value: JSON.parse(JSON.stringify(value).replace("bad hunter2", "later")) });
    const error = errorOf(() => source.get("value", type));
    expect(error).toMatchObject({
      code: "INVALID",
      message: expect.stringContaining("refused by the source's rewrite"),
    });
    expect(everythingIn(error) + everythingIn(source.explain({ value: type }))).not.toMatch(/hunter2|cannot read/);
  });

  test.each([
    ["!hunter2", t.string(), "HUNTER2"],
    [["!hunter2"], t.list(t.string()), ["HUNTER2"]],
    [{ a: "!hunter2" }, t.record(t.string()), { a: "HUNTER2" }],
    [{ a: ["!hunter2"] }, t.json(), { a: ["HUNTER2"] }],
    [[{ a: "!hunter2" }], t.list({ a: t.string() }), [{ a: "HUNTER2" }]],
  ])("a Secret in %j reaches the program as text, and no report", (value, type, expected) => {
    const source = over({ value });
    expect(source.get("value", type)).toEqual(expected);
    const reports = [source.explain({ value: type }), source.explain(), errorOf(() => source.getInteger("value"))];
    expect(reports.map(everythingIn).join()).not.toMatch(/hunter2/i);
  });

  test("references are expanded afterwards, also beside a secret, but not in one", () => {
    const file = storeOf({ name: "$(DB_NAME)", url: "/${name}", data: { a: "$(DB_NAME)", b: "!${x}" } });
    const rewritten = file.withRewrite(habit);
    const source = new Store({ DB_NAME: "wiki" }).withFallback(rewritten).withInterpolation({ only: [rewritten] });
    for (const data of [t.json(), t.record(t.string())]) {
      expect(source.load({ name: t.string(), url: t.string(), data }, { strict: true })).toEqual({
        name: "wiki",
        url: "/wiki",
        data: { a: "wiki", b: "${X}" },
      });
    }
  });

  test("after interpolation, it gets the expanded text", () => {
    const source = storeOf({ N: "none", S: "!s", groups: [{ a: "${N}", b: "${S}" }] }).withInterpolation();
    const type = t.list({ a: t.string().optional(), b: t.string() });
    expect(source.withRewrite(habit).get("groups", type)).toEqual([{ b: "S" }]);
  });
});

test("it is told the whole key and the origin", () => {
  const places = [];
  const record = (text, place) => {
    places.push(place);
    return text;
  };
  new FileStore({ "db.host": "h" }, "app.conf").withRewrite(record).subSource("db").getString("host");
  expect(places).toEqual([
    { key: "db.host", origin: { source: "app.conf", spelling: "db.host", file: "app.conf", line: 1 } },
  ]);
  const keys = treeOf({ a: { b: [{ c: "x" }] } }).withRewrite((_text, { key }) => key);
  expect(keys.getObject("a")).toEqual({ b: [{ c: "a.b[0].c" }] });
  expect(keys.get("a", t.record(t.list({ c: t.string() })))).toEqual({ b: [{ c: "a.b[0].c" }] });
});

test("what is made from a stored secret stays one", async () => {
  const source = new Store({ a: new Secret("hunter"), b: new Secret(["hunter"]), c: { d: new Secret("hunter") } })
    .withRewrite((text) => `${text}2`)
    .withCache();
  const schema = { a: t.string(), b: t.list(t.string()), c: t.json() };
  const lines = await logOf(() =>
    expect(source.load(schema)).toEqual({ a: "hunter2", b: ["hunter2"], c: { d: new Secret("hunter2") } }),
  );
  expect(lines.join() + everythingIn(source.explain(schema))).not.toContain("hunter");
});

test("a reference gets the rewritten value, its absence or its refusal", () => {
  const source = treeOf({ s: "!pin", n: "none", b: "bad", viaS: "${s}", viaN: "${n:d}", viaB: "${b}" })
    .withRewrite(habit)
    .withInterpolation();
  expect([source.getString("viaS"), source.getString("viaN")]).toEqual(["PIN", "d"]);
  expect(everythingIn(source.explain("viaS"))).not.toContain("PIN");
  expect(() => source.getString("viaB")).toThrow("refers to b, which is refused by the source's rewrite");
});

test("every repeat of an argument is rewritten", () => {
  const over = (...repeats) =>
    Object.assign(new Store({ a: repeats.at(-1) }), { notesOn: () => ({ repeats }) }).withRewrite(habit);
  const a = t.list(t.string());
  expect(over("$(A)", "b").get("a", a)).toEqual(["${A}", "b"]);
  expect(over("!hunter2", "b").get("a", a)).toEqual(["HUNTER2", "b"]);
  expect(everythingIn(over("!hunter2", "b").explain({ a }))).not.toMatch(/hunter2/i);
  expect(() => over("bad", "b").get("a", a)).toThrow("refused");
});

test("it works on an asynchronous source, and in a Map and a Set", async () => {
  const source = new Remote({ a: "none", b: new Map([["c", new Set(["$(X)"])]]) }).withRewrite(habit);
  expect(await source.getOptionalString("a")).toBeUndefined();
  expect(await source.getObject("b")).toEqual(new Map([["c", new Set(["${X}"])]]));
});

test("data that holds itself is refused", () => {
  const loop = {};
  loop.loop = loop;
  for (const type of [t.json(), t.record(t.json())]) {
    expect(() => new Store({ loop }).withRewrite(habit).get("loop", type)).toThrow("64 deep");
  }
});

test.each([[async () => Promise.reject(new Error("late"))], [() => 1], [() => null], [() => new Secret(1)], ["text"]])(
  "%s is a mistake in the program",
  (rewrite) => expect(errorOf(() => new Store({ a: "x" }).withRewrite(rewrite).getString("a")).code).toBe("USAGE"),
);

test("a layer tells the references in a text after its rewrite", () => {
  const [layer] = new Store().withRewrite(habit).withCache().withInterpolation()[READER].layers();
  const texts = ["$(A)/${b}", "bad ${c}", "none", "!${d}"];
  expect(texts.map((text) => layer.referencesIn(text))).toEqual([["A", "b"], [], [], []]);
});

test.each([
  ["!hunter2", "a", t.string()],
  ["bad hunter2", "a", t.string()],
  [["!hunter2"], ["a"], t.list(t.string())],
  [{ b: "!hunter2" }, { b: "a" }, t.record(t.string())],
  [{ b: "!hunter2" }, { b: "a" }, t.json()],
])("explain masks the hidden value %j, which the rewrite takes for a secret", (hidden, value, type) => {
  for (const storeOf of [treeOf, (values) => new Store(values)]) {
    const report = storeOf({ value })
      .withFallback(storeOf({ value: hidden }).withRewrite(habit))
      .explain({ value: type });
    expect(everythingIn(report)).toContain("[secret]");
    expect(everythingIn(report)).not.toMatch(/hunter2/i);
  }
});
