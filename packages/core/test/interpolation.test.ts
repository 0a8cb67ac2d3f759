import { describe, expect, test } from "vitest";
import { Secret, t } from "../src/index.ts";
import { errorOf, everythingIn, logOf, Remote, Store } from "./support.ts";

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
