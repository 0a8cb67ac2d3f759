import { PassThrough } from "node:stream";
import { inspect } from "node:util";
import { SourceError, t } from "@parameter-source/core";
import { InMemoryParameterSource, StubParameterSource } from "@parameter-source/memory";
import { startRelay } from "@parameter-source/test-servers/relay";
import { runScript } from "@parameter-source/test-servers/script";
import { orSkip } from "@parameter-source/test-servers/skip";
import mysql from "mysql2";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { DIALECTS } from "./dialects.ts";

for (const dialect of DIALECTS) {
  const server = await orSkip(dialect.start);
  afterAll(() => server?.dispose());
  describe.runIf(server)(dialect.name, () => server && suite(dialect, server));
}

function suite({ name, Source, poolOf, quote, text, insert, parameter, ...dialect }, server) {
  const { password } = new URL(server.url);
  const urlWith = (parts) => Object.assign(new URL(server.url), parts).href;
  const numbered = (count) => Array.from({ length: count }, (_, index) => [`k${index}`, `v${index}`]);

  async function fill(rows, [table, key, value] = ["configuration", "key", "value"], constraint = "primary key") {
    await server.run(
      `drop table if exists ${quote(table)}; create table ${quote(table)} (${quote(key)} ${text} ${constraint}, ${quote(value)} ${text})`,
    );
    await server.run(...insert(quote(table), rows));
  }

  function open(options) {
    const source = new Source({ url: server.url, ...options });
    onTestFinished(() => source.close());
    return source;
  }

  function borrow(url = server.url, size = 1) {
    const pool = poolOf(url, size);
    onTestFinished(() => pool.end().catch(() => {}));
    return pool;
  }

  async function relayed() {
    const relay = await startRelay(server.url);
    onTestFinished(relay.dispose);
    return relay;
  }

  async function expectFailure(source, cause) {
    const error = await source
      .withFallback(new StubParameterSource("fallback"))
      .getString("a")
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SourceError);
    expect(error.message).toMatch(cause);
    expect(inspect([error, source], { depth: 20, showHidden: true })).not.toContain(password);
  }

  beforeEach(() => fill([["a", "1"]]));

  test("loads 200 keys in one query, and asks only for those that earlier sources lack", async () => {
    await fill(numbered(200));
    const relay = await relayed();
    const chain = new InMemoryParameterSource({ local: "x" }).withFallback(open({ url: relay.url, probeKey: "k0" }));
    const schema = Object.fromEntries(
      [...numbered(200), ["local"], ["absent"]].map(([key]) => [key, t.string().optional()]),
    );
    expect(await chain.load(schema)).toEqual({ ...Object.fromEntries(numbered(200)), local: "x" });
    expect(dialect.countQueries(relay.sent)).toBe(1);
    expect(["absent", "local"].map((key) => Buffer.concat(relay.sent).includes(key))).toEqual([true, false]);
  });

  test("finishes 10,000 concurrent reads on at most 4 connections", async () => {
    const rows = numbered(10_000);
    await fill(rows);
    const relay = await relayed();
    const source = open({ url: relay.url });
    expect(await Promise.all(rows.map(([key]) => source.getString(key)))).toEqual(rows.map(([, value]) => value));
    expect(relay.connections).toBeLessThanOrEqual(4);
  });

  test.each([
    ["", "1\n"],
    ['await source.close(); console.log("closed");', "1\nclosed\n"],
  ])("lets a script exit by itself (%#)", async (ending, stdout) => {
    const script = `
      import { ${Source.name} } from "@parameter-source/${name}";
      const source = new ${Source.name}({ url: "${server.url}" });
      await source.getString("a");
      console.log(await source.getString("a"));
      ${ending}`;
    expect(await runScript(script)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("lets a script exit after a silent server", async () => {
    const relay = Object.assign(await relayed(), { isSilent: true });
    const script = `
      import { ${Source.name} } from "@parameter-source/${name}";
      const source = new ${Source.name}({ url: "${relay.url}", timeout: "500ms", query: "select ${parameter}" });
      const reads = Array.from({ length: 60 }, (_, key) => source.getString(String(key)).catch(({ code }) => code));
      console.log(...new Set(await Promise.all(reads)));`;
    expect(await runScript(script)).toEqual({ status: 0, stdout: "SOURCE\n", stderr: "" });
  });

  test("leaves a borrowed pool open and unchanged", async () => {
    const pool = borrow();
    const events = pool.eventNames();
    const source = open({ url: undefined, pool });
    expect(await source.getInteger("a")).toBe(1);
    await source.close();
    await pool.query("select 1");
    expect(pool.eventNames()).toEqual(events);
  });

  test("names a wrong password, table or column, and a lack of permission", async () => {
    await server.run(dialect.addUser(password));
    await expectFailure(open({ url: urlWith({ password: `${password}x` }) }), /password/);
    await expectFailure(open({ table: "nope" }), /nope.* does(n't| not) exist/);
    await expectFailure(open({ valueColumn: "nope" }), /column.*nope/);
    await expectFailure(open({ url: urlWith({ username: "guest" }) }), /denied/);
  });

  test("names a silent server, before and after connecting, and recovers", async () => {
    const relay = await relayed();
    const source = open({ url: relay.url, timeout: "3s" });
    for (const cause of [/timed out.* while connecting/, /timed out.* to the query/]) {
      relay.isSilent = true;
      await expectFailure(source, cause);
      relay.isSilent = false;
      expect(await source.getString("a")).toBe("1");
    }
  });

  test("names a locked table, and recovers", async () => {
    const [locker, source] = [borrow(), open({ timeout: "3s" })];
    await locker.query(dialect.lock);
    await expectFailure(source, /timed out.*locked/);
    await locker.end();
    expect(await source.getString("a")).toBe("1");
  });

  test("names a server that stops mid-read and then refuses, and recovers", async () => {
    const [locker, observer, source] = [borrow(), borrow(), open()];
    await locker.query(dialect.lock);
    const read = expectFailure(source, /terminat|closed|lost|ECONNRESET/i);
    await expect
      .poll(() => observer.query(dialect.waiting).then((result) => result.rows ?? result[0]), { timeout: 9000 })
      .not.toEqual([]);
    await server.stop();
    await read;
    await expectFailure(source, /ECONNREFUSED/);
    await server.start();
    expect(await source.getString("a")).toBe("1");
  });

  test.each([false, true])("keeps odd keys and identifiers as text (other escaping mode: %s)", async (isOtherMode) => {
    const keys = [
      "'",
      '"',
      "\\",
      "\\'; drop table x; --",
      "%",
      "_",
      "select",
      "NULL",
      "{a,b}",
      "?",
      "$1",
      ":a",
      "\ufffd",
    ];
    const names = ["ta\"b`l'e.%\\", "user", "or?der :a $1"];
    await fill(
      keys.map((key) => [key, `<${key}>`]),
      names,
    );
    if (isOtherMode) await server.run(dialect.noBackslashEscapes[0]);
    onTestFinished(() => server.run(dialect.noBackslashEscapes[1]));
    const source = open({ table: names[0], keyColumn: names[1], valueColumn: names[2] });
    const read = await Promise.all(
      [...keys, "a\0b", "\ud800", "' or ''='"].map((key) => source.getOptionalString(key)),
    );
    expect(read).toEqual([...keys.map((key) => `<${key}>`), undefined, undefined, undefined]);
    expect(() => open({ table: "a\0" })).toThrow("NUL");
  });

  test("fails alone a key that has two rows", async () => {
    await fill(
      [
        ["a", "1"],
        ["a", "1"],
        ["b", "2"],
      ],
      undefined,
      "",
    );
    const source = open();
    const [, other] = await Promise.all([expectFailure(source, /more than one row/), source.getString("b")]);
    expect(other).toBe("2");
  });

  test("takes a timeout longer than a timer can", async () => {
    expect(await open({ timeout: "30d" }).getString("a")).toBe("1");
  });

  test("reads a table in another schema", async () => {
    await server.run(
      "create schema if not exists elsewhere; drop table if exists elsewhere.t; create table elsewhere.t as select * from configuration",
    );
    expect(await open({ schema: "elsewhere", table: "t" }).getString("a")).toBe("1");
  });

  test("refuses a query of two columns, and a missing probe key", async () => {
    await expectFailure(
      open({ query: `select * from configuration where ${quote("key")} = ${parameter}` }),
      /exactly one column/,
    );
    await expectFailure(open({ probeKey: "probe" }), /probe key/);
  });

  test.each(["12/3hunter2", "hunter2#x", "12?hunter2", "hunter2?a=1"])(
    "refuses a URL whose password %s is not escaped, without quoting it",
    (raw) => {
      const make = () => new Source({ url: `${name}://me:${raw}@127.0.0.1/db` });
      expect(make).toThrow(/password/);
      expect(make).not.toThrow(/hunter2/);
    },
  );

  test("shows no part of a password at whose # an env file cut the URL", async () => {
    // The user is named as a host is, and nothing listens at the port that the password's digits spell.
    const closed = await relayed();
    await closed.stop();
    const shown = async (url) => {
      try {
        return await open({ url }).getString("a");
      } catch (error) {
        return inspect(error, { depth: 20, showHidden: true });
      }
    };
    for (const [rest, part, reason] of [
      ["127.0.0.1:Hunter2", "Hunter2", "USAGE"],
      ["127.0.0.1:Hun/ter2", "ter2", "USAGE"],
      [`127.0.0.1:${closed.port}`, String(closed.port), "ECONNREFUSED"],
      [`127.0.0.1:${closed.port}?`, String(closed.port), "%23"],
    ]) {
      const text = await shown(`${name}://${rest}`);
      expect(text).toContain(reason);
      expect(text).not.toContain(part);
    }
    expect(open({ url: `${name}://shop:48151` }).name).not.toContain("48151");
    expect(open({ url: `${name}://shop:p@ssw0rd` }).name).not.toContain("ssw0rd");
    expect(open({ url: `${name}://127.0.0.1:5/shop` }).name).toContain(" at 127.0.0.1:5/shop");
  });

  describe.each(["reset", "close"])("where a proxy has dropped every idle connection (%s)", (how) => {
    test.each([
      ["its own pool", 4],
      ["a borrowed pool", 8],
    ])("reads on through %s", async (kind, size) => {
      const relay = await relayed();
      const through = kind === "its own pool" ? { url: relay.url } : { url: undefined, pool: borrow(relay.url, size) };
      const source = open({
        ...through,
        query: `select concat(${parameter}${name === "mysql" ? "" : "::text"}) from (select ${dialect.sleep}) s`,
      });
      const keys = numbered(12).map(([key]) => key);
      const readAll = () => Promise.all(keys.map((key) => source.getString(key)));
      await readAll();
      expect(relay.connections).toBe(size);
      relay.forget(how);
      expect(await source.getString("a")).toBe("a");
      await readAll();
      relay.forget(how);
      expect(await readAll()).toEqual(keys);
    });
  });

  test("says what to pass in place of what is no pool", async () => {
    const connection = mysql.createConnection({ stream: new PassThrough(), connectTimeout: 0 }).on("error", () => {});
    const knex = Object.assign(() => {}, { client: {}, raw() {} });
    const sequelize = { connectionManager: {}, query() {} };
    const other = DIALECTS.find((each) => each.name !== name).poolOf(server.url);
    onTestFinished(() => other.end());
    for (const pool of [new pg.Client(), connection, connection.promise(), knex, sequelize, other, server.url]) {
      expect(() => open({ url: undefined, pool })).toThrow(
        expect.objectContaining({ code: "USAGE", message: expect.stringMatching(/^pool must .* give url$/) }),
      );
    }
  });

  describe("listing, as a user who may only select the two columns", () => {
    async function reader(keys, options) {
      await fill(keys.map((key) => (Array.isArray(key) ? key : [key, "v"])));
      await server.run(dialect.addReader(password));
      const relay = await startRelay(urlWith({ username: "reader" }));
      onTestFinished(relay.dispose);
      return [open({ url: relay.url, ...options }), relay];
    }
    const listed = async (source, key) => (await source.keysBeneath(key)).sort();

    test("gives the keys beneath a key that have a value", async () => {
      const keys = ["db", "db.a", "db.a.b", "db[0]", "db[0].x", "dbx.a", "x.db.a"];
      const [source] = await reader(keys);
      await server.run("insert into configuration values ('db.unset', null)");
      expect(await listed(source, "db")).toEqual(["db.a", "db.a.b", "db[0]", "db[0].x"]);
      expect(await listed(source, "db[0]")).toEqual(["db[0].x"]);
      expect(await listed(source, "")).toEqual(keys);
      for (const key of ["d", "db.a.b", "db\0", "\ud800"]) expect(await listed(source, key)).toEqual([]);
    });

    test.each([false, true])("takes no character for a wildcard (other escaping mode: %s)", async (isOtherMode) => {
      const heads = ["a_b", "axb", "a%b", "axyb", "a!b", "a!", "a\\b", "a\\", "ab", "a'b", "%", "_", "😀"];
      const [source, relay] = await reader(heads.map((head) => `${head}.k`));
      if (isOtherMode) await server.run(dialect.noBackslashEscapes[0]);
      onTestFinished(() => server.run(dialect.noBackslashEscapes[1]));
      const expected = heads.map((head) => [`${head}.k`]);
      expect(await Promise.all(heads.map((head) => listed(source, head)))).toEqual(expected);
      expect(dialect.countQueries(relay.sent)).toBeLessThanOrEqual(2);
      for (const [index, head] of heads.entries()) expect(await listed(source, head)).toEqual(expected[index]);
    });

    test("gives 10,000 keys", async () => {
      const keys = numbered(10_000).map(([key]) => `all.${key}`);
      const [source] = await reader(keys);
      expect(await listed(source, "all")).toEqual(keys.sort());
    });

    test("has the deadline and the probe of a lookup, and fails when denied", async () => {
      const [source, relay] = await reader(["db.a"], { timeout: "500ms" });
      relay.isSilent = true;
      await expect(source.keysBeneath("db")).rejects.toThrow("timed out");
      await expect(open({ probeKey: "probe" }).keysBeneath("db")).rejects.toThrow("the probe key probe is absent");
      await server.run(dialect.addUser(password));
      await expect(open({ url: urlWith({ username: "guest" }) }).keysBeneath("db")).rejects.toThrow("denied");
    });

    test("is not offered with a custom query", () => {
      expect(open({ query: `select ${parameter}` }).keysBeneath).toBeUndefined();
    });
  });
}
