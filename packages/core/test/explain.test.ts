import { expect, test } from "vitest";
import { Duration, Secret, t } from "../src/index.ts";
import { everythingIn, FileStore, Remote, Store } from "./support.ts";

test("shows every key, whatever is wrong with the others", () => {
  const file = new FileStore({ timeout: "30s", pin: "hunter1", size: "big" }, "app.properties");
  const chain = new Store({ timeout: "5s", pin: "hunter2", down: new Error("refused") }, "memory").withFallback(file);
  const schema = {
    timeout: t.duration(),
    pin: t.string().secret(),
    port: t.port().default(80),
    sentry: t.url().optional(),
    host: t.string(),
    size: t.byteSize(),
    down: t.string(),
  };
  const explanation = chain.explain(schema);
  expect(String(explanation)).toBe(`KEY      VALUE         ORIGIN
timeout  5s            timeout in memory
  shadows 30s (app.properties:1)
pin      [secret]      pin in memory
  shadows [secret] (app.properties:2)
port     80            default
sentry   (absent)
host     (missing)
  ! is missing
  ! looked for host in memory, host in app.properties
size     big           app.properties:3
  ! "big" is not a size (app.properties:3)
  ! write it like 512KB, 1.5GB or 64Mi
down     (unreadable)  down in memory
  ! could not be read from memory
  ! refused`);
  expect(explanation.entries.map(({ status }) => status)).toEqual([
    "found",
    "found",
    "default",
    "absent",
    "missing",
    "invalid",
    "unreadable",
  ]);
  expect(everythingIn(explanation)).not.toContain("hunter");
});

test("explains one key, with a shadow that is secret and one that is unreadable", async () => {
  const chain = new Store({ a: "1" })
    .withFallback(new Store({ a: new Secret("hunter2") }, "vault"))
    .withFallback(new Remote({ a: new Error("down") }));
  expect((await chain.explain("a")).entries).toEqual([
    {
      key: "a",
      status: "found",
      value: "1",
      isSecret: false,
      origin: { source: "store", spelling: "a" },
      shadows: [
        { origin: { source: "vault", spelling: "a" }, value: "[secret]" },
        { origin: { source: "remote", spelling: "a" }, problem: "could not be read from remote\ndown" },
      ],
    },
  ]);
});

test("keeps terminal escapes out of the table", () => {
  expect(String(new Store({ "a\x1b": "\x1b[2J\n" }, "\rx").explain("a\x1b")).split("\n")[1]).toBe(
    "a\\u001b  \\u001b[2J\\n  a\\u001b in \\rx",
  );
});

test("describe reads nothing, and writes defaults as they would be stored", () => {
  const store = new Store();
  const described = store.subSource("app").describe({
    delays: t
      .list(t.duration({ max: "1m" }))
      .default([Duration.ofSeconds(1), "2s"])
      .describe("Between tries"),
    limits: t.record(t.integer(), { separator: ";" }).default({ a: 1, b: 2 }),
    password: t.string().default("hunter2"),
    url: t.url().default("postgres://me:hunter2@db"),
    port: t.port(),
  });
  expect(described).toMatchObject([
    {
      key: "app.delays",
      type: "List<duration>",
      constraint: "at most 1m",
      default: "PT1S, 2s",
      description: "Between tries",
      places: [{ source: store, spelling: "app.delays" }],
    },
    { default: "a=1;b=2", isRequired: false },
    { default: undefined, isSecret: true },
    { default: undefined, isSecret: true },
    { isRequired: true, isSecret: false },
  ]);
  expect(store.asked).toEqual([]);
});

test("one key is explained as a schema declares it, whichever way its secret is reached", () => {
  const store = new Store({
    "db.pin": "hunter2",
    "DB.PIN": "hunter2",
    db: { pin: "hunter2" },
    "db.pin.part": "hunter2",
    link: "${db.pin}",
  });
  const schema = { db: { pin: t.string().secret(), port: t.port().default(1) } };
  const shownFor = (key) =>
    store
      .withInterpolation()
      .explain(key, schema)
      .entries.map(({ value }) => value);
  expect([...store.keys()].flatMap(shownFor)).toEqual(Array(5).fill("[secret]"));
  expect(shownFor("db.port")).toEqual(["1"]);
});
