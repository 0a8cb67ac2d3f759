import { ArgsParameterSource } from "@parameter-source/args";
import { t, watch } from "@parameter-source/core";
import { DirectoryParameterSource } from "@parameter-source/directory";
import { EnvParameterSource } from "@parameter-source/env";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, describe, expect, test } from "vitest";
import { FORMATS } from "./formats.ts";
import { app, chain, env, messages, outcome, properties } from "./holders.ts";

const folder = scratchFolder();
afterAll(folder.remove);

let files = 0;
const dotenv = (lines, options) =>
  EnvParameterSource.fromFile(folder.write(`${files++}.env`, lines.join("\n")), options);
const yaml = (...lines) => FORMATS.yaml.fromString(lines.join("\n"));
const args = (line) => new ArgsParameterSource({ argv: line.split(" ") });
const secrets = (name, value = "x") =>
  new DirectoryParameterSource(folder.write(`${files++}/${name}`, value).slice(0, -name.length));

const text = t.string().optional();
const schema = {
  db: { host: text, user: text, password: text, poolSize: text },
  aws: { profile: text },
  http: {
    proxy: text,
    port: text,
    bodyLimit: text,
    max: text,
    timeout: t.duration().optional(),
    tls: { enabled: text },
  },
  log: { level: text },
  telemetry: { optIn: text },
  hosts: t.list(t.string()).optional(),
  limits: t.record(t.string()).optional(),
  mail: t.json().optional(),
  upstreams: t.list({ url: t.string(), weight: text, zone: text }).optional(),
};
const told = async (source, options, own = schema) =>
  (await outcome(source, own, options)).warnings.map(({ code, key }) => `${code} ${key}`);

describe("an unread key", () => {
  test.each([
    ["hosts", "APP_HOSTS_0 on", app({ APP_HOSTS_1: "a" })],
    ["mail", "APP_MAIL takes one value", app({ APP_MAIL_HOST: "a" })],
    ["log.level", "log.level takes one value", properties("log.level.root=a")],
    ["db.host", "to APP_DB_HOST", dotenv(["DB_HOST=a"], { prefix: "APP" })],
    ["db.host", "to SHOP_DB_HOST", env({ SHPO_DB_HOST: "a" }, { prefix: "SHOP" })],
    ["db.host", "to APP_DB_HOST", app({ DB_HOST: "a", APP_LOG_LEVEL: "b" })],
    ["db.host", "to APP_DB_HOST", app({ app_db_host: "a" })],
    ["telemetry.optIn", "to TELEMETRY_OPT_IN", env({ TELEMETRY_OPTIN: "a" })],
    ["db.poolSize", "move it to db.poolSize", yaml("poolSize: 1")],
    ["log.level", "to log.level", yaml("http: { log: { level: a } }")],
    ["http.bodyLimit", "to http.bodyLimit", properties("db.bodyLimit=1")],
    ["http.tls.enabled", "to http.tls.enabled", yaml("http: { tls: {}, enabled: true }")],
    ["http.port", "to APP_HTTP_PORT", app({ APP_PORT: "1" })],
    ["http.port", "to --http.port", args("--port 1")],
    [
      "hosts",
      "to hosts[0]",
      yaml("db: { hosts: [a, b] }").withFallback(yaml("db: { host: a }")),
      { db: { user: text }, hosts: schema.hosts },
    ],
    ["db.host", "to db.host", yaml("production: { db: { host: a } }")],
    ["db.host", "to db.host", yaml("shop: { production: { db: { host: a } } }").subSource("shop"), schema, "shop."],
    ["db.host", "to db.host", yaml("database: { host: a }")],
    ["db.user", "to db.user", properties("db.username=a")],
    ["db.password", "to db.password", secrets("db_pass")],
    ["http.timeout", "with its unit in http.timeout", yaml("http: { timeoutMs: 1 }")],
    ["db.password", "the file's text in APP_DB_PASSWORD", app({ APP_DB_PASSWORD_FILE: "/a" })],
    ["limits", "to APP_LIMITS_A", app({ APP_LIMIT_A: "1" })],
    ["limits", "to APP_LIMITS__A", app({ APP_LIMITS_A: "1" }, { separator: "__" })],
    ["db.host", "in names, from db.hots to db.host", env({ PGHOST: "a" }, { names: { "db.hots": "PGHOST" } })],
  ])("was meant for %s: %s", async (key, advice, source, own = schema, prefix = "") => {
    const { warnings } = await outcome(source, own);
    expect(warnings).toMatchObject([{ code: "MISSPELT", key: prefix + key }]);
    expect(warnings[0].message.replace("to shop.", "to ")).toContain(advice);
  });

  test.each([
    ["an earlier source sets the key", chain(app({ APP_DB_POOL_SIZE: "1" }), yaml("poolSize: 1"))],
    ["its own source does", yaml("poolSize: 1", "db: { poolSize: 2 }")],
    ["two sources have it", chain(yaml("poolSize: 1"), yaml("poolSize: 2"))],
    ["its source serves other schemas", yaml("poolSize: 1", "queue: { name: a }")],
    ["it stands in no group of the schema", yaml("cache: { poolSize: 1 }")],
    ["it has another word", chain(yaml("http: { maxAge: 1 }"), app({ APP_HTTP_MAX_AGE: "1" }))],
    ["its word is only one letter longer, or has a digit", yaml("https: { port: 1 }", "db2x: { host: a }")],
    ["it lacks the prefix in an environment that sets no key", app({ DB_HOST: "a" })],
    ["it lacks the prefix, and has one word", app({ MAIL: "a", HOSTS: "a", APP_LOG_LEVEL: "b" })],
    ["it lacks the prefix, and only starts like a key", app({ MAIL_HOST: "a", LIMITS_A: "a", APP_LOG_LEVEL: "b" })],
    ["it lacks the prefix, and is the platform's", app({ HTTP_PROXY: "a", AWS_PROFILE: "a", APP_LOG_LEVEL: "b" })],
    [
      "it lacks the prefix, and is a service link",
      app({ HTTP_PORT: "tcp://10.0.0.1:80", HTTP_PORT_80_TCP: "tcp://10.0.0.1:80", APP_LOG_LEVEL: "b" }),
    ],
    ["it lacks the prefix, and is also set with it", app({ DB_HOST: "a", APP_DB_HOST: "b" })],
    ["it is one word", env({ DBHOST: "a" })],
    [
      "a reference reads it",
      dotenv(["DB_HOST=a", "APP_DB_USER=${DB_HOST}"], { prefix: "APP" }).withInterpolation({
        alsoFrom: env({ DB_HOST: "a" }),
      }),
    ],
    ["it is a field of an item that another schema may read", yaml("upstreams: [{ url: a, region: b }]")],
    ["names serves other schemas", env({ AMQP_URL: "a" }, { names: { "queue.url": "AMQP_URL" } })],
  ])("gets no warning where %s", async (_, source) => expect(await told(source)).toEqual([]));

  test("gets up to three suggestions, nearest first, also in strict mode and for a missing key", async () => {
    const ports = {
      a: { port: text },
      b: { port: text },
      c: { port: text },
      web: { main: { port: text }, user: text },
    };
    const source = properties("web.port=1");
    expect((await outcome(source, ports)).warnings[0].message).toContain("to web.main.port, a.port or b.port");
    expect(await messages(source, ports, { strict: true })).toEqual([
      expect.stringContaining("did you mean web.main.port, a.port or b.port?"),
    ]);
    expect(await messages(yaml("production: { db: { host: a } }"), { db: { host: t.string() } })).toEqual([
      expect.stringMatching(/did you mean production.db.host .* move it to db.host/),
    ]);
  });

  test("under the name of a variant's branch was meant for the branch", async () => {
    const mail = t.variant("transport", { smtp: { port: text } }, { default: "smtp" });
    expect(await told(yaml("mail: { smtp: { port: 1 } }"), {}, { mail })).toEqual(["MISSPELT mail.port"]);
  });

  test("that is one entry is never to be renamed to the whole map", async () => {
    const [message] = await messages(app({ APP_LIMIT_A: "1" }), { limits: t.record(t.string()) });
    expect(message).toContain("rename it to APP_LIMITS_A");
  });
});

describe("strict mode", () => {
  const source = chain(app({ APP_OLD_FLAG: "1" }), yaml("$schema: x", "db: { hots: a }", "queue: { name: a }"));

  test('gives each unread key as a warning with "warn", in load and in watch', async () => {
    const expected = ["UNUSED APP_OLD_FLAG", "MISSPELT db.hots", "UNUSED queue.name"];
    expect(await told(source, { strict: "warn" })).toEqual(expected);
    const warnings = [];
    watch(source, schema, { strict: "warn", onWarning: ({ code, key }) => warnings.push(`${code} ${key}`) }).stop();
    expect(warnings).toEqual(expected);
  });

  test.each([
    [
      "a variable in names that leads nowhere",
      "AMQP_URL",
      app(
        { AMQP_URL: "a", PGHOST: "b" },
        { names: { "queue.url": "AMQP_URL", "db.host": "PGHOST", "cache.url": "UNSET" } },
      ),
    ],
    ["another spelling beside a value that is read whole", "MAIL.b", yaml("mail: { a: 1 }", "MAIL: { b: 1 }")],
    ["a key in a reference that nothing expands", "base", properties("db.host=${base}", "base=a")],
  ])("only warns of %s", async (_, key, given) => {
    expect(await outcome(given, schema, { strict: true })).toMatchObject({
      config: {},
      warnings: [{ key }],
    });
  });

  test.each([
    ["--motto (the arguments)", new ArgsParameterSource({ argv: ["--motto walrus"] })],
    ["--motto (the arguments)", args("--motto:walrus")],
    ["--db-passwd (the arguments)", args("--db-passwd:walrus")],
    ["motto (the given YAML:1)", yaml("{ motto:walrus }")],
  ])("shows no secret that was read as a part of the key %s", async (start, given) => {
    const own = { motto: text.secret() };
    const { warnings } = await outcome(given, own, { strict: "warn" });
    const [error] = await messages(given, own, { strict: true });
    expect(error).toContain(`a key that starts with ${start}`);
    expect(warnings).toHaveLength(1);
    expect(JSON.stringify([error, warnings])).not.toContain("walrus");
  });

  test("counts the references of a hidden value by the chain's own syntax", async () => {
    const hidden = chain(properties("db.host=a"), dotenv(["DB_HOST=$BASE", "BASE=b"])).withInterpolation({
      unbraced: true,
    });
    expect(await outcome(hidden, schema, { strict: true })).toMatchObject({ config: {}, warnings: [] });
  });
});

describe("what hides or means more than it seems to", () => {
  const list = yaml(
    "upstreams: [{ url: a, weight: 2 }, { url: b }]",
    "hosts: [a]",
    "db: { password: old }",
    "limits: { search: 1 }",
  );
  const names = { names: { "db.host": "PGHOST" } };

  test.each([
    ["upstreams", "lack upstreams[0].weight", chain(app({ APP_UPSTREAMS_0_URL: "c" }), list)],
    ["hosts", "write [] for an empty list", chain(yaml("hosts:", "  # - a"), list)],
    ["db.password", "has only a comment", chain(yaml("db:", "  password: #walrus"), list)],
    ["db.host", "DB_HOST, which hides PGHOST", env({ DB_HOST: "a", PGHOST: "b" }, names)],
    ["db.host", "line 1 has another", dotenv(["DB_HOST=a", "DB_HOST=b", "DB_HOST=b"])],
    ["db.host", "is set twice", dotenv(["H=a", "H=b", "DB_HOST=${H}"]).withInterpolation()],
    ["db.password", "is not expanded", dotenv(["WALRUS=a", "DB_PASSWORD=x$WALRUS"])],
    ["db.host", "is not expanded", chain(app({ PGHOST: "a" }), yaml("db: { host: $PGHOST }"))],
    ["db.password", "has quotes", env({ DB_PASSWORD: '"walrus"' })],
    ["db.password", "has quotes", yaml("db: { password: “walrus” }")],
    ["db.password", "has quotes", properties('db.password="walrus"')],
    ["db.password", "its own name", env({ DB_PASSWORD: "DB_PASSWORD=walrus" })],
    ["db.user", "runs on into another", dotenv(["APP_DB_USER=walrusAPP_LOG_LEVEL=debug"], { prefix: "APP" })],
    ["hosts", "several URLs", env({ HOSTS: "https://a.example https://b.example" })],
    ["hosts", "several URLs", yaml("hosts:", "  - https://a.example", "    https://b.example")],
    ["db.password", "a placeholder", dotenv(["DB_PASSWORD=changeme"])],
    ["db.password", "a placeholder", env({ DB_PASSWORD: "your-walrus-here" })],
    ["db.user", "a placeholder", secrets("db_user", "<the walrus>")],
    ["db.password", "is empty", chain(dotenv(["DB_PASSWORD="]), list)],
    ["http.port", "follows --", args("-- --http-port 80")],
    ["http.port", "write it as --http.port", args("http.port=80")],
    ["http.timeout", "is read as seconds", env({ HTTP_TIMEOUT: "5000" })],
    ["db.password", "still encrypted", dotenv(['DB_PASSWORD="encrypted:BDqDBibm4wsYqMpCjTQ6Bs"'])],
    ["db.password", "still encrypted", yaml("db: { password: 'ENC[AES256_GCM,data:p673w==,type:str]' }")],
  ])("is a warning for %s: %s", async (key, words, source) => {
    const { warnings } = await outcome(source, schema);
    expect(warnings).toMatchObject([{ code: "AMBIGUOUS", key, message: expect.stringContaining(words) }]);
    expect(warnings[0].message).not.toMatch(/walrus/i);
  });

  test.each([
    ["numbered keys have every field", chain(app({ APP_UPSTREAMS_0_URL: "c", APP_UPSTREAMS_0_WEIGHT: "1" }), list)],
    [
      "several items are written out",
      chain(properties(...[0, 1].flatMap((at) => [`upstreams[${at}].url=c`, `upstreams[${at}].zone=d`])), list),
    ],
    ["a file's list replaces another", chain(yaml("upstreams: [{ url: c }]"), list)],
    ["a blank key hides nothing", yaml("hosts:", "db:", "  password: #x9z")],
    ["a comment is plainly one", chain(yaml("db:", "  password: # set by the platform"), list)],
    ["two names agree", chain(env({ DB_HOST: "a", PGHOST: "a" }, names), dotenv(["DB_USER=a", "DB_USER=a"]))],
    ["a prefix makes the usual name ours", app({ APP_DB_HOST: "a", PGHOST: "b" }, names)],
    ["a dollar sign is meant", dotenv(["A=a", "DB_HOST='$A'", "DB_USER=x$UNSET", "DB_PASSWORD=\\$A"])],
    ["quotes stand in quotes", chain(dotenv([`DB_HOST='"a"'`]), yaml(`db: { user: '"a"', password: "“a”" }`))],
    [
      "text is only like a placeholder",
      env({ DB_USER: "<a@b.example>", DB_HOST: "<unknown>", DB_PASSWORD: "changeit" }),
    ],
    ["a file has a sample", yaml("db: { user: your_name }")],
    ["a placeholder is in single quotes", dotenv(["DB_PASSWORD='changeme'"])],
    ["empty text is in quotes, or hides nothing", chain(dotenv(['DB_PASSWORD=""', "DB_USER="]), list)],
    ["a variable empties a value or a list", chain(env({ DB_PASSWORD: "" }), dotenv(["HOSTS="]), list)],
    ["options are another program's", args("-- node app.js --http-port 80")],
    ["seconds are whole hours", chain(env({ HTTP_TIMEOUT: "18000" }))],
    ["ciphertext is decrypted", env({ DB_PASSWORD: "encrypted:BDqDBibm4wsYqMpCjTQ6Bs" }).withRewrite(() => "plain")],
    ["an entry is new", chain(yaml("limits: { upload: 1, search2: 1 }"), list)],
  ])("is none where %s", async (_, source) => expect(await told(source)).toEqual([]));

  test("a set is not told to merge by position, which it cannot", async () => {
    const item = { url: t.string(), weight: text };
    const source = chain(app({ APP_UPSTREAMS_0_URL: "c" }), list);
    const hintFor = async (upstreams) => (await outcome(source, { upstreams })).warnings[0].message;
    expect(await hintFor(t.list(item))).toContain('merge: "position"');
    expect(await hintFor(t.set(item))).toMatch(/to change one item, put a reference/);
  });

  test("ciphertext may go to a transform", async () => {
    const own = { key: t.string().transform(String) };
    expect(await told(env({ KEY: "encrypted:BDqDBibm4wsYqMpCjTQ6Bs" }), {}, own)).toEqual([]);
  });

  test.each(["", "db.internal:6432"])("a host of %j beside a port", async (host) => {
    expect(await told(env({ HOST: host }), {}, { host: text, port: text })).toEqual(["AMBIGUOUS host"]);
    expect(await told(env({ HOST: host }), {}, { host: text })).toEqual([]);
  });

  test("a variable over a mounted secret", async () => {
    const own = { key: t.string().secret() };
    const { warnings } = await outcome(chain(env({ KEY: "walrus" }), secrets("key", "narwhal\n")), own);
    expect(warnings).toMatchObject([{ code: "AMBIGUOUS", message: expect.stringContaining("hides another secret") }]);
    expect(JSON.stringify(warnings)).not.toMatch(/walrus|narwhal/);
    expect(await told(chain(env({ KEY: "walrus" }), secrets("key", "walrus\n")), {}, own)).toEqual([]);
    expect(await told(chain(env({ KEY: "walrus" }), yaml("key: narwhal")), {}, own)).toEqual([]);
    expect(await told(chain(secrets("key"), env({ KEY: "walrus" })), {}, own)).toEqual([]);
    expect(await told(chain(secrets("key"), secrets("key", "y")), {}, own)).toEqual([]);
    const decrypted = secrets("key", "enc:walrus").withRewrite((text) => text.slice(4));
    expect(await told(chain(env({ KEY: "walrus" }), decrypted), {}, own)).toEqual([]);
  });

  test("empty text for a secret, or over a default", async () => {
    const [required, optional] = [{ key: t.string().secret() }, { key: t.string().secret().optional() }];
    for (const source of [dotenv(["KEY="]), secrets("key", "\n")]) {
      expect(await told(source, {}, required)).toEqual(["AMBIGUOUS key"]);
      expect(await told(source, {}, { key: t.string() })).toEqual([]);
    }
    expect(await told(dotenv(["KEY="]), {}, optional)).toEqual([]);
    expect(await told(yaml("key: ${PASSWORD:}").withInterpolation(), {}, required)).toEqual([]);
    expect(await told(dotenv(["KEY="]), {}, { key: t.string().default("a") })).toEqual(["AMBIGUOUS key"]);
  });

  test.each([
    ["100", "10MB", 1],
    ["100", "1.5 GiB", 1],
    ["100", "4KB", 0],
    ["100B", "10MB", 0],
    ["0", "10MB", 0],
    ["4096", "10MB", 0],
  ])("a size of %s in place of %s", async (written, other, count) => {
    const source = env({ MAX: written });
    expect(await told(source, {}, { max: t.byteSize().default(other) })).toHaveLength(count);
    expect(await told(chain(source, properties(`max=${other}`)), {}, { max: t.byteSize() })).toHaveLength(count);
  });

  test.each([
    ["cache.internal:6379", 1],
    ["redis:6379/2", 1],
    ["redis://cache:6379", 0],
    ["tel:112", 0],
    ["urn:isbn:123", 0],
  ])("the URI %s", async (uri, count) => expect(await told(env({ AT: uri }), {}, { at: t.uri() })).toHaveLength(count));

  test("a slip in the name of an entry", async () => {
    expect(await told(chain(yaml("limits: { serach: 2 }"), list))).toEqual(["MISSPELT limits"]);
  });
});
