import { inspect } from "node:util";
import { SourceError, t } from "@parameter-source/core";
import { InMemoryParameterSource, StubParameterSource } from "@parameter-source/memory";
import { startRelay } from "@parameter-source/test-servers/relay";
import { runScript } from "@parameter-source/test-servers/script";
import { orSkip } from "@parameter-source/test-servers/skip";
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

  function borrow() {
    const pool = poolOf(server.url);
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
}
