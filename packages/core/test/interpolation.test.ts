import { describe, expect, test } from "vitest";
import { Secret, t } from "../src/index.ts";
import { READER } from "../src/sources/mode.ts";
import { errorOf, everythingIn, logOf, Remote, Store } from "./support.ts";
import { treeOf } from "./tree-store.ts";

const KNOWN = { "kafka.logs.dir": "/logs", port: 80, empty: "", stage: "prod", "url.prod": "P", literal: "$${port}" };
const source = (value, more) => new Store({ value, ...more }).withFallback(new Store(KNOWN)).withInterpolation();

test.each([
  ["${kafka.logs.dir}/server.log", "/logs/server.log"],
  ["${MYSQL_URL:jdbc:mysql://localhost/app}", "jdbc:mysql://localhost/app"],
  ["${a:${b:${port}}}", "80"],
  ["${port:${unresolved}}", "80"],
  ["${empty:default}|${a:}", "|"],
  ['${a:{"b":{}}}}', '{"b":{}}}'],
  ["${url.${stage}}", "P"],
  ["$${port} costs $5, $$ or $", "${port} costs $5, $$ or $"],
  ["${literal}", "${port}"],
  ["${port}${port}", "8080"],
])("%s gives %s", (text, expected) => {
  expect(source(text).getString("value")).toBe(expected);
});

test("is off unless asked for", () => {
  expect(new Store({ a: "${b}" }).getString("a")).toBe("${b}");
});

test("works across modes, under a sub-source, and inside stored lists and objects", async () => {
  const chain = new Store({ "db.port": "${port}", "db.hosts": [{ at: "${port}" }] }).withFallback(
    new Remote({ port: "${base}2", base: "543" }),
  );
  const db = chain.withInterpolation().subSource("db");
  expect(await db.load({ port: t.port(), hosts: t.json() })).toEqual({ port: 5432, hosts: [{ at: "5432" }] });
});

test.each([
  ["${nope}", "refers to ${nope}, which no source has"],
  ["a${nope}b", "the reference is ${nope}"],
  ["${b}", "cycle: value -> b -> c -> value"],
  ["${port", "never closed"],
  ["${}", "empty reference"],
  ["${arn:aws:ssm:eu-west-1:1:parameter/x}", "refers to an ARN"],
  ["${list}", "list, which is not text"],
  [`${"${a:".repeat(65)}${"}".repeat(65)}`, "64 deep"],
])("%s is an error, not absence", (text, reason) => {
  const chain = source(text, { b: "${c}", c: "${value}", list: [] }).withFallback(new Store({ value: "fallback" }));
  expect(errorOf(() => chain.get("value", t.string().default("x")))).toMatchObject({
    code: "INVALID",
    key: "value",
    message: expect.stringContaining(reason),
  });
});

test("does not let a default cover an outage", async () => {
  await expect(
    new Remote({ a: "${b:default}", b: new Error("down") }).withInterpolation().getString("a"),
  ).rejects.toMatchObject({ code: "SOURCE" });
});

describe("chains of references", () => {
  const chainOf = (length, link, last) =>
    new Store({
      ...Object.fromEntries(Array.from({ length }, (_, index) => [`k${index}`, link(`\${k${index + 1}}`)])),
      [`k${length}`]: last,
    });

  test("that double are refused, with each key looked up once", () => {
    const store = chainOf(60, (next) => next + next, "x");
    expect(() => store.withInterpolation().getString("k0")).toThrow("limit of 1 MiB");
    expect(store.asked).toHaveLength(61);
    expect(
      chainOf(60, (next) => next + next, "")
        .withInterpolation()
        .getString("k0"),
    ).toBe("");
  });

  test("go 64 deep and no more", () => {
    expect(chainOf(64, String, "x").withInterpolation().getString("k0")).toBe("x");
    expect(() => chainOf(65, String, "x").withInterpolation().getString("k0")).toThrow("64 deep");
  });
});

describe("secrecy", () => {
  test.each([
    ["a telling key", "${DB_PASSWORD}", { DB_PASSWORD: "hunter2" }],
    ["a telling key's default", "${DB_PASSWORD:hunter2}", {}],
    ["a stored Secret, by way of another key", "${b}", { b: "x${c}", c: new Secret("hunter2") }],
    ["a key that the schema declares secret", "${b}", { b: "${pin}", pin: "hunter2" }],
  ])("comes from %s", (_name, text, more) => {
    const schema = { value: t.integer(), pin: t.string().secret().optional() };
    const chain = source(text, more);
    expect(chain.getString("value")).toContain("hunter2");
    expect(everythingIn(errorOf(() => chain.load(schema))) + everythingIn(chain.explain(schema))).not.toContain(
      "hunter2",
    );
  });

  test("leaves a stored Secret unexpanded", () => {
    expect(source(new Secret("${port}")).getString("value")).toBe("${port}");
    expect(source("${b}", { b: new Secret("${port}") }).getString("value")).toBe("${port}");
  });

  test("names a secret's unresolved reference only where it stands alone", () => {
    const messageFor = (password) =>
      errorOf(() => new Store({ password }).withInterpolation().getString("password")).message;
    expect(messageFor("${DB_PASSWORD}")).toContain("${DB_PASSWORD}");
    expect(messageFor("a${hunter2}b")).not.toContain("hunter2");
  });

  test("keeps a secret out of the names that are looked up", async () => {
    const lines = await logOf(() =>
      expect(() => source("${a.${token}}", { token: "hunter2" }).getString("value")).toThrow("from a secret"),
    );
    expect(lines.join()).not.toContain("hunter2");
  });
});

const expand = (value, options, more) =>
  new Store({ value, SET: "x", EMPTY: "", ...more }).withInterpolation(options).getOptionalString("value");

describe("the shell's forms with no colon", () => {
  const shell = { shell: true };

  test.each([
    ["${SET-http://localhost:3000} ${API-http://localhost:3000}", "x http://localhost:3000"],
    ["${SET-d}|${EMPTY-d}|${A-d}|${A-}|${A=d}|${A- d }", "x||d||d| d "],
    ["${SET+on}|${EMPTY+on}|${A+on}", "on|on|"],
    ["${SET?why}|${EMPTY?why}", "x|"],
    ["${A-${SET}:1}|${SET-${nope}}|${A-${B-${C-d}}}", "x:1|x|d"],
    ["${value-a:b}|${Set-a:b}", "b|b"],
  ])("%s is %s", (text, expected) => expect(expand(text, shell)).toBe(expected));

  test("give way to a key of the whole name", () => {
    expect(expand("${SET-v2}|${SET-v2:d}|${SET-${N}}", shell, { "SET-v2": "y", N: "v2" })).toBe("y|y|y");
  });

  test("say what is unset, and why", () => {
    expect(() => expand("${PW?see: the wiki}", shell)).toThrow(/\$\{PW\}, which no source has.*\n.*see: the wiki/);
    expect(() => expand("${A-${nope}}", shell)).toThrow("${nope}");
  });

  test("need shell", () => expect(() => expand("${SET-d}")).toThrow("${SET-d}"));

  test("keep their default out of the log", async () => {
    const lines = await logOf(() => expect(expand("${PW-hunter2}", shell)).toBe("hunter2"));
    expect(lines.join()).toContain("PW[#] is absent");
    expect(lines.join()).not.toContain("hunter2");
  });

  test("never look up a name with a secret in it", async () => {
    const lines = await logOf(() => expect(expand("${A-${S}}", shell, { S: new Secret("hunter2") })).toBe("hunter2"));
    expect(lines.join()).not.toContain("hunter2");
  });

  test("do each piece of work once", () => {
    expect(expand(`${"${A-".repeat(60)}d${"}".repeat(60)}`, shell)).toBe("d");
    const link = (_, index) => [`k${index}`, `${`\${SET-\${k${index + 1}}}`.repeat(2)}\${nope}`];
    expect(() => expand("${k0}", shell, Object.fromEntries(Array.from({ length: 30 }, link)))).toThrow("no source has");
  });
});

describe("unbraced", () => {
  const unbraced = { unbraced: true };

  test.each([
    ["$SET/$SET.$SET-${SET}$SET", "x/x.x-xx"],
    ["$set $Set $SET_a $5 $_ $ $$", "$set $Set $SET_a $5 $_ $ $$"],
    ["\\$SET \\${SET} $${SET} \\$ a\\b\\", "$SET ${SET} ${SET} $ a\\b\\"],
    ["${A:$SET}|${A:\\${b}}|$VIA", "x|${b}|x"],
  ])("%s is %s", (text, expected) => expect(expand(text, unbraced, { VIA: "$SET" })).toBe(expected));

  test("is off unless asked for", () => expect(expand("$SET \\$ \\${SET}")).toBe("$SET \\$ \\x"));

  test("names an unset variable, but not what may be a password", () => {
    expect(() => expand("$DB_HOST", unbraced)).toThrow(/refers to \$DB_HOST.*\n.*\\\$ for a dollar/);
    for (const password of ["$HUNTER2", "a$HUNTER_2"]) {
      const read = () => new Store({ password }).withInterpolation(unbraced).getString("password");
      expect(everythingIn(errorOf(read))).not.toContain("HUNTER");
    }
  });
});

describe('unresolved: "absent"', () => {
  const absent = { unresolved: "absent", shell: true, unbraced: true };

  test.each(["${A}", "$A", "${A:${B}}", "${A:-$B}", "${A-$B}", "${via}", "${value}"])("%s is absent", (text) => {
    expect(expand(text, absent, { via: "${A}" })).toBeUndefined();
  });

  test.each(["a${A}", "${A}${B}", " ${A}", "${A:?why}", "${A?why}", "${A", "a${via}"])("%s is an error", (text) => {
    expect(errorOf(() => expand(text, absent, { via: "${A}" })).code).toBe("INVALID");
  });

  test("empty text is a value", () => expect(expand("${EMPTY}", absent)).toBe(""));

  test("falls through, also for a reference to it, but covers no outage", async () => {
    const source = new Store({ a: "${A}", b: "${a}!", c: "${C}", d: "${D}" })
      .withFallback(new Remote({ a: "later", D: new Error("down") }))
      .withInterpolation(absent);
    const schema = { a: t.string(), b: t.string(), c: t.string().default("default") };
    expect(await source.load(schema)).toEqual({ a: "later", b: "later!", c: "default" });
    await expect(source.getString("d")).rejects.toMatchObject({ code: "SOURCE" });
  });

  describe.each([
    ["a file", treeOf],
    ["stored objects", (values) => new Store(values)],
  ])("in %s", (_name, storeOf) => {
    const over = (value) => storeOf({ value }).withInterpolation(absent);

    test.each([t.json(), t.list({ host: t.string(), token: t.string().optional() })])(
      "drops a member of a %s",
      (type) => {
        const { value } = over([{ host: "h", token: "${TOKEN}" }]).load({ value: type }, { strict: true });
        expect(value).toEqual([{ host: "h" }]);
      },
    );

    test.each([t.json(), t.list(t.string().optional())])("is an error for an item of a %s", (type) => {
      expect(() => over(["a", "${TOKEN}"]).get("value", type)).toThrow("refers to ${TOKEN}");
    });
  });

  test("takes no other word", () => expect(errorOf(() => expand("", { unresolved: "empty" })).code).toBe("USAGE"));
});

test.each([
  ["${a}${ b :${c}} $${d} $E ${f.${g}} ${H-x} ${", {}, ["a", "b", "c", "g", "H-x"]],
  ["${A-x:y}${B-${C}}${D:-x}", { shell: true }, ["A-x", "A", "B", "C", "D"]],
  ["$A \\$B \\${c} ${d:$E}", { unbraced: true }, ["A", "d", "E"]],
  ["${a}", { only: [] }, []],
])("a layer tells the keys in %s, with %j", (text, options, keys) => {
  const [layer] = new Store().withInterpolation(options)[READER].layers();
  expect(layer.referencesIn(text)).toEqual(keys);
});
