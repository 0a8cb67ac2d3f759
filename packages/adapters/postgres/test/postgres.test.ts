import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, t } from "@parameter-source/core";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startRelay } from "@parameter-source/test-servers/relay";
import { orSkip } from "@parameter-source/test-servers/skip";
import pg from "pg";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { PostgresParameterSource } from "../src/index.ts";

const server = await orSkip(startPostgres);
afterAll(() => server?.dispose());
afterEach(() => vi.unstubAllEnvs());

const recreate = (keyType, valueType, rows) =>
  server.run(
    `drop table if exists configuration cascade; create table configuration (key ${keyType}, value ${valueType}); ${rows ? `insert into configuration values ${rows}` : ""}`,
  );

function open(options) {
  const source = new PostgresParameterSource({ url: server.url, ...options });
  onTestFinished(() => source.close());
  return source;
}

const readAll = (source, keys) =>
  Promise.all(keys.map((key) => source.getOptionalString(key).catch(({ message }) => message)));

describe.runIf(server)("postgres", () => {
  for (const query of [undefined, "select value from configuration where key = $1"]) {
    describeAdapter({
      name: query ? "a query" : "a table",
      test,
      async create(entries) {
        await recreate("text primary key", "text");
        await server.run("insert into configuration select * from unnest($1::text[], $2::text[])", [
          [...entries.keys()],
          [...entries.values()],
        ]);
        return open({ query });
      },
      canList: !query,
      credentials: server ? [new URL(server.url).password] : [],
      server: { url: () => server.url, connect: (options) => open({ ...options, query }) },
      async breakStore() {
        await server.stop();
        return server.start;
      },
    });
  }

  test.each([
    ["citext", ["Db.Host", "db.host", "DB.HOST"]],
    ["char(20)", ["Db.Host", "Db.Host  "]],
    ["varchar(20)", ["Db.Host"]],
  ])("lets the server say which keys are equal in a %s column", async (type, equal) => {
    await server.run("create extension if not exists citext");
    await recreate(type, "text", "('Db.Host', 'h')");
    const keys = ["Db.Host", "db.host", "DB.HOST", "Db.Host  ", "other"];
    expect(await readAll(open(), keys)).toEqual(keys.map((key) => (equal.includes(key) ? "h" : undefined)));
  });

  test("fails alone a key that an integer column cannot take", async () => {
    await recreate("integer", "text", "(1, 'one'), (2, 'two')");
    expect(await readAll(open(), ["01", "abc", "2", "3"])).toEqual([
      "one",
      expect.stringContaining("22P02"),
      "two",
      undefined,
    ]);
  });

  test.each([
    ["bigint", "9223372036854775807", t.long(), 2n ** 63n - 1n],
    ["numeric", "12345678901234567890.10", t.decimal(), "12345678901234567890.10"],
    ["boolean", "false", t.string(), "false"],
    ["jsonb", `'"a\\"b"'`, t.string(), 'a"b'],
    ["json", `'9007199254740993'`, t.long(), 9_007_199_254_740_993n],
    ["jsonb", `'{"a": [1]}'`, t.json(), { a: [1] }],
    ["jsonb", "'null'", t.string().optional(), undefined],
    ["text", "null", t.string().optional(), undefined],
    ["timestamptz", "'2026-03-01 00:30:00.25+05:30'", t.date(), new Date("2026-02-28T19:00:00.250Z")],
    ["timestamp", "'2026-03-01 00:30:00.000001'", t.string(), "2026-03-01 00:30:00.000001"],
    ["date", "'2026-03-01'", t.date(), new Date("2026-03-01")],
    ["inet[]", "'{::1,::2}'", t.list(t.string()), ["::1", "::2"]],
    ["name", "'{a,b}'", t.string(), "{a,b}"],
    ["bytea", "'é'", t.string(), "é"],
    ["interval", "'90 minutes'", t.duration().transform(String), "PT1H30M"],
    ["text[]", `'{"a,b",c}'`, t.list(t.string()), ["a,b", "c"]],
  ])("reads %s %s exactly, in any time zone", async (column, literal, type, expected) => {
    await recreate("text", column, `('a', ${literal})`);
    for (const zone of ["Pacific/Kiritimati", "America/Los_Angeles"]) {
      vi.stubEnv("TZ", zone);
      expect(await open().get("a", type)).toEqual(expected);
    }
  });

  test("catches row-level security with probeKey", async () => {
    await recreate("text", "text", "('probe', '1')");
    await server.run(`alter table configuration enable row level security;
      drop role if exists blind; create role blind; grant select on configuration to blind`);
    const url = `${server.url}?options=${encodeURIComponent("-c role=blind")}`;
    expect(await open({ url }).getOptionalString("probe")).toBeUndefined();
    await expect(open({ url, probeKey: "probe" }).getOptionalString("other")).rejects.toThrow("probe key");
  });

  test.runIf(server?.ca)("passes TLS options on, even past an sslmode in the URL", async () => {
    const query = "select ssl from pg_stat_ssl where pid = pg_backend_pid() and $1 = 'tls'";
    const url = new Secret(new URL(`${server.url}?sslmode=verify-full`));
    expect(await open({ url, ssl: { ca: server.ca }, query }).getBoolean("tls")).toBe(true);
    await expect(open({ ssl: true, query }).getBoolean("tls")).rejects.toThrow(/self.signed/);
  });

  test("ignores a borrowed pool's type parsers, and leaves no listener on its clients", async () => {
    await recreate("text", "bigint", "('a', 5)");
    const pool = new pg.Pool({ connectionString: server.url, max: 1, types: { getTypeParser: () => () => "mangled" } });
    onTestFinished(() => pool.end());
    expect(await open({ url: undefined, pool }).getLong("a")).toBe(5n);
    const client = await pool.connect();
    expect(client.listenerCount("error")).toBe(0);
    client.release();
  });

  test("refuses a pool that asks for binary results", async () => {
    await recreate("text", "text", "('a', 'b')");
    const pool = new pg.Pool({ connectionString: server.url, binary: true });
    onTestFinished(() => pool.end());
    await expect(open({ url: undefined, pool }).getOptionalString("a")).rejects.toThrow("binary");
  });

  test("lets queued lookups finish when it is closed", async () => {
    const source = open({ query: "select $1::text from pg_sleep(0.05)" });
    const reads = [..."abcdefghij"].map((key) => source.getString(key));
    await reads[0];
    await source.close();
    expect((await Promise.all(reads)).join("")).toBe("abcdefghij");
  });

  test("runs on the driver that its project names", async ({ task }) => {
    const { Pool } = (await import(task.file.projectName)).default;
    expect(pg.Pool).toBe(Pool);
  });

  describe("a URL", () => {
    const query = "select ssl from pg_stat_ssl where pid = pg_backend_pid() and $1 = 'tls'";
    const usesTls = (search, options) => open({ url: `${server.url}?${search}`, query, ...options }).getBoolean("tls");

    test.runIf(server?.ca)("gets the TLS that its ssl asks for", async () => {
      for (const off of ["ssl=false", "ssl=0", "ssl=disable", "ssl=", "useSSL=false"]) {
        expect(await usesTls(off)).toBe(false);
      }
      for (const on of ["ssl=require", "ssl=true", "ssl=1", "ssl=false&ssl=REQUIRED", "%73sl=require"]) {
        await expect(usesTls(on)).rejects.toThrow(/self.signed/);
        expect(await usesTls(on, { ssl: { ca: server.ca } })).toBe(true);
      }
      expect(await usesTls("ssl=no-verify")).toBe(true);
      expect(await usesTls("sslmode=no-verify&sslaccept=accept_invalid_certs")).toBe(true);
      await expect(usesTls("", { ssl: "require" })).rejects.toThrow(/self.signed/);
    });

    test.each(["ssl=perhaps", "ssl=require&sslmode=disable", "sslMode=require", "sslaccept=strict", "tls=true"])(
      "is refused with %s",
      (search) => expect(() => usesTls(search)).toThrow(expect.objectContaining({ code: "USAGE" })),
    );

    test.each([
      "sslmode=disable&requireSSL=true",
      "sslmode=require&sslmode=",
      "ssl_ca=ca.pem",
      "sslidentity=me.p12",
      "encrypt=true",
      "channel_binding=require",
      "schema=public?sslmode=require",
      "schema=public&amp;sslmode=require",
    ])("never connects in plain text with %s", (search) => {
      expect(() => usesTls(search)).toThrow(expect.objectContaining({ code: "USAGE" }));
    });

    test.each(["sslmode=disable&sslcert=", "sslsni=1", "channel_binding=prefer"])(
      "is plain with %s",
      async (search) => {
        expect(await usesTls(search)).toBe(false);
      },
    );

    test.runIf(server?.ca)("keeps its TLS where the ssl option is null", async () => {
      expect(await usesTls("sslmode=no-verify", { ssl: null })).toBe(true);
    });

    test("is not in the cause where the driver cannot parse it", async () => {
      await expect(open({ url: "postgres://shop:hunter2@127.0.0.1:99999/shop" }).getString("a")).rejects.toThrow(
        expect.objectContaining({ cause: expect.objectContaining({ message: expect.stringContaining("not valid") }) }),
      );
    });

    test.each(["app", 'An "odd\\ one'])("reads the schema %s that it names", async (schema) => {
      const quoted = `"${schema.replaceAll('"', '""')}"`;
      await recreate("text", "text", "('a', 'public')");
      await server.run(`drop schema if exists ${quoted} cascade; create schema ${quoted};
        create table ${quoted}.configuration as select 'a' as key, 'mine' as value`);
      const url = `${server.url}?${new URLSearchParams({ schema, options: "-c work_mem=5MB" })}`;
      const query = "select value || current_setting('work_mem') from configuration where key = $1";
      expect(await open({ url }).getString("a")).toBe("mine");
      expect(await open({ url, query }).getString("a")).toBe("mine5MB");
      expect(await open({ url, schema: "public" }).getString("a")).toBe("public");
      for (const name of ["currentSchema", "currentschema", "search_path", "searchPath"]) {
        expect(await open({ url: `${server.url}?${new URLSearchParams({ [name]: quoted })}` }).getString("a")).toBe(
          "mine",
        );
      }
    });
  });

  test("says what failed in a view or query, without blaming the key or quoting a value", async () => {
    await recreate("text", "text", "('a', 'hunter2'), ('b', '2')");
    await server.run("create view numbers as select key, value::integer from configuration");
    const cast = "the view or query failed: text does not fit the type that it is cast to (SQLSTATE 22P02)";
    expect(await readAll(open({ table: "numbers" }), ["a", "b"])).toEqual([expect.stringContaining(cast), "2"]);
    const query = "select 1 / (length(value) - 7) from configuration where key = $1";
    await expect(open({ query }).getString("a")).rejects.toThrow("the view or query failed: division by zero");
    const error = await open({ table: "numbers" })
      .getString("a")
      .catch((thrown) => thrown);
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("hunter2");
    await expect(open({ query: "select $1::integer" }).getString("a")).rejects.toThrow("the key does not fit");
  });

  test("takes the next connection where one was dropped while idle", async () => {
    await recreate("text", "text", "('a', '1')");
    const relay = await startRelay(server.url);
    onTestFinished(relay.dispose);
    const source = open({ url: relay.url });
    for (const how of ["reset", "close"]) {
      await source.getString("a");
      relay.forget(how);
      expect(await source.getString("a")).toBe("1");
    }
  });

  test("refuses a single client as a pool", () => {
    expect(() => open({ url: undefined, pool: new pg.Client(server.url) })).toThrow("must be a pg.Pool");
  });

  describe("a listing", () => {
    const ROWS = "('db.a', '1'), ('DB.B', '2'), ('db[0]', '3'), ('db', '4'), ('dbx.a', '5'), ('db.😀', '6')";
    const listed = async (source, key) => (await source.keysBeneath(key)).sort();

    test.each([
      ["text", ["db.a", "db.😀", "db[0]"]],
      ["char(20)", ["db.a", "db.😀", "db[0]"]],
      ["bytea", ["db.a", "db.😀", "db[0]"]],
      ["name", ["db.a", "db.😀", "db[0]"]],
      ["citext", ["db.B", "db.a", "db.😀", "db[0]"]],
    ])("gives keys that a %s column's lookup takes", async (type, keys) => {
      await server.run("create extension if not exists citext");
      await recreate(`${type} primary key`, "text", ROWS);
      const source = open({ url: `${server.url}?options=-c%20enable_seqscan%3Doff` });
      expect(await listed(source, "db")).toEqual(keys);
      expect(await readAll(source, keys)).not.toContain(undefined);
    });

    test("fails alone where the key column has no LIKE", async () => {
      await recreate("integer", "text", "(1, 'one')");
      const source = open();
      const [value] = await Promise.all([
        source.getString("1"),
        expect(listed(source, "1")).rejects.toThrow("no LIKE"),
      ]);
      expect(value).toBe("one");
    });

    test.each([
      ["json", `'"x"'`, "x"],
      ["boolean", "true", "true"],
      ["text[]", "'{x}'", ["x"]],
    ])("leaves a %s value in its query exact", async (type, literal, value) => {
      await recreate("text", type, `('a', ${literal}), ('a.b', ${literal})`);
      const source = open();
      expect(await Promise.all([source.getObject("a"), listed(source, "a")])).toEqual([value, ["a.b"]]);
    });
  });
});
