import { inspect } from "node:util";
import { ParameterSource, Secret, t } from "@parameter-source/core";
import { TypeParser } from "@parameter-source/core/type-parser";
import { describe, expect, test } from "vitest";
import {
  app,
  chain,
  env,
  HOLDERS,
  LISTING,
  Listing,
  LocalOneMethod,
  loaded,
  memory,
  messages,
  OneMethod,
  outcome,
  pairsOf,
  problems,
  properties,
} from "./holders.ts";

const hosts = t.list(t.string()).default(["default"]);
const upstreams = t.list({ url: t.string(), weight: t.integer().default(1) });
const limits = t.record(t.integer());
const databases = t.record({ url: t.string(), poolSize: t.integer().default(5) });

describe("a list", () => {
  test.each([
    ["text", properties("hosts=a, b")],
    ["a stored array", memory({ hosts: ["a", "b"] })],
    ["brackets", properties("hosts[1]=b", "hosts[0]=a")],
    ["dots", properties("hosts.1=b", "hosts.0=a")],
    ["dotted names in memory", memory({ "hosts[0]": "a", "hosts.1": "b" })],
    ["an object of numbers", memory({ hosts: { 1: "b", 0: "a" } })],
    ["variables", app({ APP_HOSTS_1: "b", APP_HOSTS_0: "a" })],
    ["variables with no prefix", env({ HOSTS_1: "b", HOSTS_0: "a", HOSTS_0_X: "c" })],
    ["variables with a separator", env({ HOSTS__1: "b", HOSTS__0: "a", HOSTS_2: "c" }, { separator: "__" })],
    ["variables with brackets", env({ "HOSTS[0]": "a", "HOSTS[1]": "b" })],
    ["a remote text", new OneMethod({ hosts: "a,b" })],
  ])("is read from %s", async (_how, source) => {
    expect(await loaded(source, { hosts })).toEqual({ hosts: ["a", "b"] });
    expect(await source.withCache().withInterpolation().getStringList("hosts")).toEqual(["a", "b"]);
    expect(await source.get("hosts", t.set(t.string()))).toEqual(new Set(["a", "b"]));
  });

  test.each(Object.entries(HOLDERS))(
    "of groups from %s is in numeric order, with a key for each leaf",
    async (_name, holding) => {
      const twelve = Array.from({ length: 12 }, (_, weight) => ({ url: `u${weight}`, weight }));
      expect(await loaded(holding({ upstreams: twelve }), { upstreams })).toEqual({ upstreams: twelve });
      const bad = holding({ upstreams: [{ weight: 1 }, { url: "b", weight: "heavy" }] });
      expect(await problems(bad, { upstreams })).toEqual(["MISSING upstreams[0].url", "INVALID upstreams[1].weight"]);
      const slip = holding({ upstreams: [{ url: "a", wieght: 2 }] });
      expect(await problems(slip, { upstreams }, { strict: true })).toEqual([
        expect.stringMatching(/^UNKNOWN .*wieght/i),
      ]);
      expect((await outcome(slip, { upstreams })).warnings).toMatchObject([
        { code: "MISSPELT", key: "upstreams[0].weight" },
      ]);
    },
  );

  test.each(pairsOf(HOLDERS))("comes whole from the first source: $name", async ({ layers }) => {
    const source = layers(
      { hosts: ["c"], upstreams: [{ url: "c" }] },
      { hosts: ["a", "b"], upstreams: [{ url: "a", weight: 2 }, { url: "b" }] },
    );
    expect(await loaded(source, { hosts, upstreams })).toEqual({ hosts: ["c"], upstreams: [{ url: "c", weight: 1 }] });
  });

  test.each([
    [["hosts[0]=a", "hosts[2]=c"], "has item 2 but no item 1 (the given properties:2)"],
    [["hosts[1]=a"], "has item 1 but no item 0"],
    [["hosts[999999999]=a"], "has item 999999999 but no item 0"],
    [["hosts=a", "hosts.0=a"], "is set both as one value and as numbered keys"],
    [["hosts[0]=a", "hosts.0=b"], "is set twice"],
    [["upstreams.1.url=a"], "has item 1 but no item 0"],
    [["upstreams=a,b"], "is not JSON"],
    [['upstreams={"url":"a"}'], "is not a list"],
  ])("refuses %j", async (lines, message) => {
    const errors = await messages(properties(...lines), { hosts, upstreams: upstreams.optional() }, { strict: true });
    expect(errors).toEqual([expect.stringContaining(message)]);
  });

  test("that is simple takes _1 and .1 only beside item 0", async () => {
    const schema = { zone: hosts, error: t.list(t.string()) };
    const source = chain(env({ ZONE_1: "a", ERROR_404: "b" }), properties("zone.1=a", "error=x", "error.404=b"));
    expect(await outcome(source, schema)).toEqual({ config: { zone: ["default"], error: ["x"] }, warnings: [] });
  });

  test("that is simple keeps its own key, with the item's origin", async () => {
    const source = properties("ports[0]=80", "ports[1]=http");
    expect((await outcome(source, { ports: t.list(t.port()) })).errors).toMatchObject([
      { key: "ports", origin: { spelling: "ports[1]", line: 2 } },
    ]);
  });

  test("that one variable hides says so, and names the ways out", async () => {
    const file = properties("upstreams[0].url=a", "upstreams[1].url=b");
    expect(await messages(chain(env({ UPSTREAMS_0_WEIGHT: "2" }), file), { upstreams })).toMatchInlineSnapshot(`
      [
        "upstreams[0].url is missing, though upstreams[0].weight is set (UPSTREAMS_0_WEIGHT in the environment)
        looked for UPSTREAMS_0_URL in the environment
        this source replaces the whole list of the given properties:1: to change one item, give the list merge: "position", or put a reference like \${WEIGHT:1} there and set only that",
      ]
    `);
    expect(await messages(chain(env({ UPSTREAMS_1_WEIGHT: "2" }), file), { upstreams })).toMatchInlineSnapshot(`
      [
        "upstreams: has item 1 but no item 0 (UPSTREAMS_1_WEIGHT in the environment)
        number from 0, with no gap
        this source replaces the whole list of the given properties:1: to change one item, give the list merge: "position", or put a reference like \${WEIGHT:1} there and set only that",
      ]
    `);
  });

  test("may be empty, and has a default of groups", async () => {
    const schema = { upstreams: upstreams.default([{ url: "d" }]) };
    for (const source of [memory({ upstreams: [] }), properties("upstreams=[]"), env({ UPSTREAMS: "" })]) {
      expect(await loaded(source, schema)).toEqual({ upstreams: [] });
    }
    expect(await loaded(memory({}), schema)).toEqual({ upstreams: [{ url: "d", weight: 1 }] });
  });
});

describe("a map", () => {
  describe.each(pairsOf(LISTING))("$name", ({ layers, name }) => {
    test("merges entry by entry and field by field", async () => {
      const source = layers(
        { databases: { main: { poolSize: 9 }, logs: { url: "l" } } },
        { databases: { main: { url: "m" } } },
      );
      expect(await loaded(source, { databases })).toEqual({
        databases: { main: { url: "m", poolSize: 9 }, logs: { url: "l", poolSize: 5 } },
      });
    });

    test("merges if it is simple, unless it is one value or says otherwise", async () => {
      const source = layers({ limits: { b: 3 } }, { limits: { a: 1, b: 2 } });
      const read = async (options) => (await loaded(source, { limits: t.record(t.integer(), options) })).limits;
      expect(await read()).toEqual(name.startsWith("memory") ? { b: 3 } : { a: 1, b: 3 });
      expect(await read({ merge: true })).toEqual({ a: 1, b: 3 });
      expect(await read({ merge: false })).toEqual({ b: 3 });
    });
  });

  test.each(pairsOf(HOLDERS, LISTING))("as one value is complete, unless it merges: $name", async ({ layers }) => {
    const source = layers(
      { limits: "b=3", databases: '{"a": {"url": "a"}}' },
      { limits: { a: 1 }, databases: { b: { url: "b" } } },
    );
    const [a, b] = ["a", "b"].map((url) => ({ url, poolSize: 5 }));
    expect(await loaded(source, { limits, databases })).toEqual({ limits: { b: 3 }, databases: { a } });
    const merging = {
      limits: t.record(t.integer(), { merge: true }),
      databases: t.record({ url: t.string(), poolSize: t.integer().default(5) }, { merge: true }),
    };
    expect(await loaded(source, merging)).toEqual({ limits: { a: 1, b: 3 }, databases: { a, b } });
  });

  test("as one value still takes the keys of earlier sources", async () => {
    const m = t.record(t.string());
    expect(await loaded(chain(env({ M_A: "9" }), memory({ m: { a: "1" } })), { m })).toEqual({ m: { a: "9" } });
    expect(await loaded(chain(properties("m.c=3"), new OneMethod({ m: "a=1" }), properties("m.d=4")), { m })).toEqual({
      m: { a: "1", c: "3" },
    });
    expect(await loaded(chain(new LocalOneMethod({ "m.a": "9" }), properties("m=a=1,b=2")), { m })).toEqual({
      m: { a: "9", b: "2" },
    });
    expect(await problems(chain(properties("m.c=3"), properties("m=a=1,a=2")), { m })).toEqual(["INVALID m"]);
  });

  test("takes the keys beside an object, and warns of those beside a text", async () => {
    const m = t.record(t.string());
    expect(await loaded(memory({ m: { a: "1" }, "m.b": "2" }), { m })).toEqual({ m: { a: "1", b: "2" } });
    expect(await loaded(memory({ m: { a: "1" }, "m.a": "2" }), { m })).toEqual({ m: { a: "2" } });
    expect(await outcome(properties("m=a=1", "m.b=2"), { m })).toMatchObject({
      config: { m: { a: "1" } },
      warnings: [{ code: "UNUSED", origin: { line: 2 } }],
    });
  });

  test("keeps the case and dots of names", async () => {
    const names = ["example.com", "example.com.au", "X-Api-Id", "__proto__", "a b", "teamA", "team_a"];
    const simple = Object.fromEntries(names.map((name, index) => [name, index]));
    const escaped = names.map((name) => name.replace(" ", "\\ "));
    const flat = properties(
      ...escaped.flatMap((name, index) => [`limits.${name}=${index}`, `hosts[${name}].port=${index}`]),
    );
    const groups = Object.fromEntries(names.map((name, port) => [name, { port }]));
    for (const source of [
      flat,
      memory({ limits: simple, hosts: groups }),
      chain(flat, memory({ limits: simple, hosts: groups })),
    ]) {
      const config = await loaded(source, { limits, hosts: t.record({ port: t.port() }) });
      expect([Object.entries(config.limits), Object.entries(config.hosts)]).toEqual(
        [simple, groups].map(Object.entries),
      );
    }
  });

  test("wants brackets around a dotted name that leads to a group", async () => {
    const schema = { hosts: t.record({ port: t.port().default(1) }) };
    expect(await messages(properties("hosts.example.com.port=2"), schema)).toEqual([
      expect.stringContaining("hosts[example.com].port"),
    ]);
    expect(await problems(properties("hosts[example.com].port=x"), schema)).toEqual([
      "INVALID hosts[example.com].port",
    ]);
  });

  test("converts and sorts the keys of a Map", async () => {
    const schema = { pages: t.map(t.integer(), t.string(), { sorted: true }) };
    expect([
      ...(await loaded(chain(app({ APP_PAGES_500: "b" }), properties("pages.1000=c", "pages.404=a")), schema)).pages,
    ]).toEqual([
      [404, "a"],
      [500, "b"],
      [1000, "c"],
    ]);
    expect(await problems(properties("pages.x=a"), schema)).toEqual(["INVALID pages"]);
  });

  test("is overridden by the variable that spells an entry, and otherwise gains one in lower case", async () => {
    const file = properties("limits.teamA=1", "databases[eu.west].url=e");
    const variables = app({
      APP_LIMITS_TEAM_A: "2",
      APP_LIMITS_TEAM_B: "3",
      APP_DATABASES_EU_WEST_POOL_SIZE: "7",
      APP_DATABASES_READ_ONLY_URL: "r",
    });
    expect(await loaded(chain(variables, file), { limits, databases })).toEqual({
      limits: { teamA: 2, team_b: 3 },
      databases: { "eu.west": { url: "e", poolSize: 7 }, read_only: { url: "r", poolSize: 5 } },
    });
    expect(
      (await loaded(chain(properties("limits.teamA=1"), app({ APP_LIMITS_TEAM_A: "2" })), { limits })).limits,
    ).toEqual({ teamA: 1 });
  });

  test("with no prefix gains only a group, by a name that ends in a field", async () => {
    const variables = env({
      LIMITS_A: "2",
      LIMITS_OTHER: "x",
      DATABASES_LOGS_URL: "l",
      DATABASES_LOGS_OTHER: "x",
      DATABASES_X: "x",
    });
    expect(await loaded(chain(variables, properties("limits.a=1")), { limits, databases })).toEqual({
      limits: { a: 2 },
      databases: { logs: { url: "l", poolSize: 5 } },
    });
    expect(await problems(variables, { limits })).toEqual(["MISSING limits"]);
  });

  test("refuses a variable with two readings, unless a file or a separator settles it", async () => {
    const schema = { db: t.record({ url: t.string().optional(), readUrl: t.string().optional() }) };
    const variables = app({ APP_DB_MAIN_READ_URL: "r" });
    expect(await messages(variables, schema)).toEqual([expect.stringMatching(/two readings.*\n.*main, main_read/)]);
    expect(await loaded(chain(variables, properties("db.main.url=u")), schema)).toEqual({
      db: { main: { url: "u", readUrl: "r" } },
    });
    expect(await loaded(env({ DB__MAIN_READ__URL: "u" }, { separator: "__" }), schema)).toEqual({
      db: { main_read: { url: "u" } },
    });
    expect(
      await problems(chain(app({ APP_LIMITS_A_B: "1" }), properties("limits.aB=1", "limits.a-b=1")), { limits }),
    ).toEqual(["INVALID limits"]);
  });

  test("takes a field that ends in File, where _FILE names a secret's file", async () => {
    const source = app({ APP_TLS_WEB_CERT_FILE: "/y", "APP_tls[a.b].certFile": "/z" }, { files: true });
    expect(await loaded(source, { tls: t.record({ certFile: t.path() }) })).toEqual({
      tls: { web: { certFile: "/y" }, "a.b": { certFile: "/z" } },
    });
  });

  test("warns of a variable beneath it that sets no field", async () => {
    const { config, warnings } = await outcome(app({ APP_DATABASES_LOGS_ADDRESS: "l" }), {
      databases: databases.default({}),
    });
    expect([config, warnings]).toMatchObject([
      { databases: {} },
      [{ code: "UNUSED", origin: { spelling: "APP_DATABASES_LOGS_ADDRESS" } }],
    ]);
  });

  test("never takes a key that the schema declares elsewhere", async () => {
    const schema = {
      limits,
      limitsMax: t.integer(),
      limitsByDay: limits,
      min: t.integer().key("limits.min"),
      hosts,
      first: t.string().key("hosts.0"),
    };
    const variables = app({ APP_LIMITS_A: "1", APP_LIMITS_MAX: "2", APP_LIMITS_BY_DAY_MON: "3" });
    expect(await loaded(chain(variables, properties("limits.min=4", "hosts.0=h")), schema)).toEqual({
      limits: { a: 1 },
      limitsMax: 2,
      limitsByDay: { mon: 3 },
      min: 4,
      hosts: ["default"],
      first: "h",
    });
  });

  test("never takes a Kubernetes service link", async () => {
    const links = {
      REDIS_SERVICE_HOST: "10.0.0.1",
      REDIS_SERVICE_PORT: "6379",
      REDIS_PORT_6379_TCP_PORT: "6379",
      REDIS_PORT_6379_TCP_ADDR: "10.0.0.1",
      REDIS_MAIN_HOST: "m",
    };
    const redis = t.record({ host: t.string(), port: t.port().default(1) });
    expect(await loaded(env(links), { redis })).toEqual({ redis: { main: { host: "m", port: 1 } } });
    expect(await loaded(env(links, { prefix: "REDIS" }), redis)).toEqual({ main: { host: "m", port: 1 } });
  });
});

describe("a remote source", () => {
  test("is asked for a simple collection's one key, and nothing more", async () => {
    const remote = new Listing({ "limits.a": "9", "hosts[0]": "x" });
    expect(await chain(remote, properties("limits.a=1")).load({ limits, hosts })).toEqual({
      limits: { a: 1 },
      hosts: ["default"],
    });
    expect(remote.rounds).toEqual([["limits", "hosts"]]);
    expect(await remote.get("limits", t.record(t.integer(), { merge: true }))).toEqual({ a: 9 });
  });

  test("that cannot list still overrides the entries that others name", async () => {
    const remote = new OneMethod({ "databases.main.poolSize": "9", "databases[a.b].url": "r", "limits.a": "2" });
    const file = properties("databases.main.url=m", "databases[a.b].url=f", "limits.a=1");
    expect(await loaded(chain(remote, file), { databases, limits: t.record(t.integer(), { merge: true }) })).toEqual({
      databases: { main: { url: "m", poolSize: 9 }, "a.b": { url: "r", poolSize: 5 } },
      limits: { a: 2 },
    });
  });

  test("takes one round for each level, and one listing, through caches and sub-sources", async () => {
    const entries = Array.from({ length: 50 }, (_, index) => [
      [`app.sites.s${index}.routes.0.kind`, "file"],
      [`app.sites.s${index}.routes.0.name`, `n${index}`],
    ]);
    const remote = new Listing(Object.fromEntries(entries.flat()));
    const source = remote.withCache().withInterpolation().subSource("app");
    const schema = { sites: t.record({ routes: t.list(t.variant("kind", { file: { name: t.string() } })) }) };
    expect((await source.load(schema)).sites.s49).toEqual({ routes: [{ kind: "file", name: "n49" }] });
    await source.load(schema);
    expect(remote.rounds.map((round) => round.length)).toEqual([2, 50, 50, 50]);
  });

  test.each([() => Promise.reject(new Error("denied")), async () => undefined])(
    "whose listing fails is an outage",
    async (keysBeneath) => {
      const source = chain(Object.assign(new OneMethod(), { keysBeneath }), properties("databases.a.url=u"));
      expect(await problems(source, { databases: databases.default({}) })).toEqual(["SOURCE databases"]);
    },
  );
});

test("an adapter with a spelling of its own is searched by its keys", async () => {
  const spelled = (spell, values) =>
    Object.assign(new (class extends ParameterSource {})(), {
      getOptionalString: (key) => values[spell(key)],
      locate: (key) => ({ spelling: spell(key) }),
      keys: () => Object.keys(values),
    });
  const slashes = spelled((key) => `/app/${key.replaceAll(".", "/")}`, {
    "/app/limits/teamA": "1",
    "/app/hosts/0": "a",
  });
  const upper = spelled((key) => key.replaceAll(".", "_").toUpperCase(), { LIMITS_TEAMA: "2", LIMITS_B: "3" });
  expect(await loaded(chain(upper, slashes), { limits, hosts })).toEqual({ limits: { teamA: 2, b: 3 }, hosts: ["a"] });
});

test("each leaf of a stored list has its own references and secrecy", async () => {
  const source = memory({
    upstreams: [{ url: "${base}/a" }, { url: "${pin}" }],
    base: "b",
    pin: new Secret("hunter2"),
  }).withInterpolation();
  expect((await loaded(source, { upstreams })).upstreams.map(({ url }) => url)).toEqual(["b/a", "hunter2"]);
  expect(source.explain({ upstreams }).entries.map(({ value }) => value)).toEqual(["b/a", "1", "[secret]", "1"]);
});

test("a secret inside a collection shows nowhere, whichever way it is reached", async () => {
  const schema = {
    users: t.list({ code: t.integer().secret() }),
    codes: t.record(t.string()).secret(),
    a: t.integer(),
    b: t.integer(),
  };
  const source = chain(
    app({ APP_USERS: '[{"code": "hunter2"}]', APP_CODES_X: "hunter2" }),
    properties("users[0].code=hunter2", "a=${users}", "b=${codes.x}"),
  ).withInterpolation();
  const shown = [
    await outcome(source, schema, { strict: true }),
    source.explain(schema),
    ...["users", "users[0].code", "codes.x", "USERS"].map((key) => source.explain(key, schema)),
  ];
  expect(inspect(shown, { depth: 9 })).not.toContain("hunter2");
  expect(inspect(await outcome(app({ APP_USERS: '[{"code": hunter2}]' }), schema), { depth: 9 })).not.toContain(
    "hunter2",
  );
});

test("a TypeParser's rules hold for a list that is written as keys", () => {
  const parser = TypeParser.newBuilder()
    .setInputPreprocessor((text) => text.toUpperCase())
    .build();
  expect(properties("a[0]=x", "a[1]=null").get("a", parser.type("List<string>"))).toEqual(["X", null]);
});

// Nothing is timed: work that is quadratic at this size does not end within the test's limit.
test("ends on 20,000 entries with a collection in each, and on thousands of absent maps", async () => {
  const each = (make) => Array.from({ length: 20_000 }, (_, index) => make(index));
  const file = properties(each((index) => `sites.s${index}.tags[0]=a\nspare.k${index}=1`).join("\n"));
  const variables = app(Object.fromEntries(each((index) => [`APP_SITES_S${index}_PORT`, "1"])));
  const absent = Object.fromEntries(each((index) => [`m${index}`, limits.optional()]));
  const { config } = await outcome(chain(variables, file), {
    ...absent,
    sites: t.record({ tags: t.list(t.string()), port: t.port() }),
  });
  expect([Object.keys(config.sites).length, config.sites.s19999]).toEqual([20_000, { tags: ["a"], port: 1 }]);
});
