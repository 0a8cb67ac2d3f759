import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { startMariaDb } from "@parameter-source/test-servers/mariadb";
import { orSkip } from "@parameter-source/test-servers/skip";
import mysql from "mysql2";
import { createPoolCluster } from "mysql2/promise";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { MySqlParameterSource } from "../src/index.ts";

afterEach(() => vi.unstubAllEnvs());
const mariadb = await orSkip(startMariaDb);
afterAll(() => mariadb?.dispose());

const STATUS = "select variable_value from information_schema.session_status where variable_name = ?";

function connect(options = { url: mariadb.url }) {
  const source = new MySqlParameterSource(options);
  onTestFinished(() => source.close());
  return source;
}

async function makeTable(keyType, valueType, rows) {
  await mariadb.run(
    `drop table if exists configuration; create table configuration (\`key\` ${keyType}, value ${valueType})`,
  );
  if (rows.length > 0) await mariadb.run("set time_zone = '+00:00'; insert into configuration values ?", [rows]);
}

/** The URL of a user who may only select. The server spares an administrator its `init_connect`. */
async function ordinaryUser() {
  const url = Object.assign(new URL(mariadb.url), { username: "reader" });
  await mariadb.run("create user if not exists reader identified by ?; grant select on configuration to reader", [
    url.password,
  ]);
  return url.href;
}

/** Reads the keys in one batch, and checks that each gives the same alone. */
async function answersTo(keys) {
  const source = connect();
  const answer = (key) => source.getOptionalString(key).catch(({ code }) => code);
  const together = await Promise.all(keys.map(answer));
  for (const [index, key] of keys.entries()) expect(await answer(key)).toBe(together[index]);
  expect(await Promise.all([...keys.map(answer), source.keysBeneath("none")])).toEqual([...together, []]);
  return together;
}

describe.runIf(mariadb)("mysql", () => {
  const breakStore = () => mariadb.stop().then(() => mariadb.start);
  const seeded = (options) => (entries) =>
    makeTable("varchar(99) primary key", "text", [...entries]).then(() => connect({ url: mariadb.url, ...options }));
  describeAdapter({
    name: "a table",
    test,
    create: seeded(),
    breakStore,
    canList: true,
    credentials: mariadb ? [new URL(mariadb.url).password] : [],
    server: { url: () => mariadb.url, connect },
  });
  describeAdapter({
    name: "a query",
    test,
    create: seeded({ query: "select value from configuration where `key` = ?" }),
  });

  test.each([
    ["varchar(9) collate utf8mb4_general_ci", ["v", "v", "v", "v", undefined]],
    ["char(9) collate utf8mb4_unicode_ci", ["v", "v", "v", "v", undefined]],
    ["varchar(9) collate utf8mb4_bin", ["v", undefined, "v", undefined, undefined]],
    ["varchar(9) collate ascii_general_nopad_ci", ["v", "v", undefined, "SOURCE", "SOURCE"]],
    ["varbinary(9)", ["v", undefined, undefined, undefined, undefined]],
    ["varchar(9) character set latin1", ["v", "v", "v", "v", "SOURCE"]],
    ["varchar(9) collate latin1_bin", ["v", undefined, "v", undefined, "SOURCE"]],
    ["varchar(9) collate utf8mb3_bin", ["v", undefined, "v", undefined, "SOURCE"]],
    ["varchar(9) collate utf16_bin", ["v", undefined, "v", undefined, undefined]],
    ["varchar(9) character set utf8mb3", ["v", "v", "v", "v", "SOURCE"]],
    ["varchar(9) character set ascii collate ascii_bin", ["v", undefined, "v", "SOURCE", "SOURCE"]],
  ])("leaves equality to a key column of %s", async (type, expected) => {
    await makeTable(`${type} primary key`, "text", [
      ["ete", "v"],
      ["?", "wrong"],
    ]);
    expect(await answersTo(["ete", "ETE", "ete ", "été", "🎉"])).toEqual(expected);
  });

  test("refuses a numeric key column, where abc would equal 0", async () => {
    await makeTable("int", "text", [[0, "wrong"]]);
    await expect(connect().getString("abc")).rejects.toThrow("the key column is not text");
  });

  describe.each(["its own pool", "a pool that mangles rows"])("through %s", (kind) => {
    test.each([
      ["bigint unsigned", "18446744073709551615", t.bigint(), 2n ** 64n - 1n],
      ["decimal(30,2)", "12345678901234567890.10", t.decimal(), "12345678901234567890.10"],
      ["float", "0.1", t.number(), 0.1],
      ["boolean", 0, t.boolean(), false],
      ["bit(1)", 0, t.boolean(), false],
      ["blob", "é", t.string(), "é"],
      ["json", '"a\\"b"', t.string(), 'a"b'],
      ["json", "[9007199254740993]", t.string(), "[9007199254740993]"],
      ["json", "null", t.string().optional(), undefined],
      ["text", '"null"', t.string(), '"null"'],
      ["text", null, t.string().optional(), undefined],
      ["timestamp(3)", "2026-02-28 19:00:00.25", t.date(), new Date("2026-02-28T19:00:00.250Z")],
      ["datetime(6)", "2026-03-01 00:30:00.000001", t.string(), "2026-03-01 00:30:00.000001"],
      ["date", "2026-03-01", t.date(), new Date("2026-03-01")],
      ["time", "01:30:00", t.duration().transform(String), "PT1H30M"],
    ])("reads %s %s exactly", async (column, stored, type, expected) => {
      await makeTable("text", column, [["a", stored]]);
      vi.stubEnv("TZ", kind === "its own pool" ? "Pacific/Kiritimati" : "America/Los_Angeles");
      const pool = mysql.createPool({
        uri: mariadb.url,
        nestTables: true,
        decimalNumbers: true,
        namedPlaceholders: true,
        typeCast: () => "mangled",
      });
      pool.on("connection", (connection) => connection.query("set time_zone = '-03:30'"));
      onTestFinished(() => pool.promise().end());
      const source = connect(kind === "its own pool" ? undefined : { pool });
      expect(await source.get("a", type)).toEqual(expected);
      expect((await source.load({ a: type, b: t.string().optional() })).a).toEqual(expected);
      expect(await Promise.all([source.get("a", type), source.keysBeneath("a")])).toEqual([expected, []]);
    });
  });

  test.runIf(mariadb?.ca)("passes TLS options on", async () => {
    const query = STATUS;
    expect(await connect({ url: mariadb.url, query, ssl: { ca: mariadb.ca } }).getString("Ssl_version")).toMatch(
      /^TLS/,
    );
    await expect(connect({ url: mariadb.url, query, ssl: {} }).getString("Ssl_version")).rejects.toThrow(/self.signed/);
  });

  test("sees new rows, and all of them, on a server with no autocommit and a select limit", async () => {
    await makeTable("text", "text", [["a", "1"]]);
    await mariadb.run("set global autocommit = 0, global sql_select_limit = 1");
    onTestFinished(() => mariadb.run("set global autocommit = 1, global sql_select_limit = default"));
    const source = connect();
    await source.getString("a");
    await mariadb.run("insert into configuration values ('b', '2'); commit");
    expect(await source.load({ a: t.integer(), b: t.integer() })).toEqual({ a: 1, b: 2 });
  });

  test("loses no character to a connection's charset", async () => {
    await makeTable("text", "text", [["a", "🎉"]]);
    expect(await connect({ url: `${mariadb.url}?charset=latin1_swedish_ci` }).getString("a")).toBe("🎉");
    const pool = mysql.createPool({ uri: mariadb.url, charset: "utf8_general_ci" }).promise();
    onTestFinished(() => pool.end());
    await expect(connect({ pool }).getString("a")).rejects.toThrow("must be utf8mb4");
  });

  test("refuses an ssl-mode that the driver would ignore", () => {
    expect(() => connect({ url: `${mariadb.url}?ssl-mode=REQUIRED` })).toThrow("give the ssl option");
  });

  test.each([
    "useSSL=true",
    "requireSSL=true",
    "sslaccept=strict",
    "tls=true",
    "ssl=true",
    "sslMode=VERIFY_CA",
    "ssl_ca=ca.pem",
    "useSSL=false&requireSSL=true",
    "ssl_disabled=false",
    "ssl=false&ssl=true",
    "charset=utf8mb4?useSSL=true",
    "charset=utf8mb4;sslMode=REQUIRED",
  ])("never connects in plain text with %s", async (search) => {
    const options = { url: `${mariadb.url}?${search}`, query: STATUS };
    expect(() => connect(options)).toThrow(expect.objectContaining({ code: "USAGE" }));
    if (mariadb.ca)
      expect(await connect({ ...options, ssl: { ca: mariadb.ca } }).getString("Ssl_version")).toMatch(/^TLS/);
  });

  test.runIf(mariadb?.ca).each([
    ["useSSL=false&verifyServerCertificate=false", /^$/],
    ["ssl=false", /^$/],
    ["ssl=off", /^$/],
    ['ssl=false&ssl={"rejectUnauthorized":false}', /^TLS/],
    ['ssl={"rejectUnauthorized":false}&useSSL=true', /^TLS/],
  ])("connects as %s says", async (search, version) => {
    expect(await connect({ url: `${mariadb.url}?${search}`, query: STATUS }).getString("Ssl_version")).toMatch(version);
  });

  test.each(["set autocommit = 0", "start transaction"])(
    "keeps no snapshot or lock after an init_connect of %s",
    async (sql) => {
      await makeTable("varchar(9)", "text", [["a", "1"]]);
      await mariadb.run("set global init_connect = ?", [sql]);
      onTestFinished(() => mariadb.run("set global init_connect = ''"));
      const url = await ordinaryUser();
      const [source, failing] = [
        connect({ url }),
        connect({ url, query: "select exp(value * 9999) from configuration where `key` = ?" }),
      ];
      expect(await source.getString("a")).toBe("1");
      await expect(failing.getString("a")).rejects.toThrow("out of range");
      await mariadb.run("update configuration set value = '2'; insert into configuration values ('b', '3')");
      expect(await source.load({ a: t.integer(), b: t.integer() })).toEqual({ a: 2, b: 3 });
      await mariadb.run("set lock_wait_timeout = 5; alter table configuration add note text");
    },
  );

  test.each([
    "set names latin1",
    "set names utf8",
    "set names utf8 collate utf8_unicode_ci, autocommit = 0",
    "set character_set_results = latin1",
    "set collation_connection = utf8_unicode_ci",
  ])("loses no character to an init_connect of %s", async (sql) => {
    await makeTable("varchar(9)", "text", [["é.日", "é🎉日"]]);
    await mariadb.run("set global init_connect = ?", [sql]);
    onTestFinished(() => mariadb.run("set global init_connect = ''"));
    const url = await ordinaryUser();
    const [source, query] = [connect({ url }), "select value from configuration where `key` = ?"];
    for (const each of [connect({ url }), connect({ url, query })]) expect(await each.getString("é.日")).toBe("é🎉日");
    expect(await Promise.all([source.getString("é.日"), source.keysBeneath("é")])).toEqual(["é🎉日", ["é.日"]]);
  });

  test("refuses a cluster that takes callbacks, and reads through one with promises", async () => {
    await makeTable("text", "text", [["a", "1"]]);
    const [plain, promised] = [mysql.createPoolCluster(), createPoolCluster()];
    promised.add({ uri: mariadb.url });
    onTestFinished(() => promised.end());
    for (const pool of [plain, plain.of("*")]) expect(() => connect({ pool })).toThrow("pool must come from");
    for (const pool of [promised, promised.of("*")]) expect(await connect({ pool }).getString("a")).toBe("1");
  });

  test("refuses a key that a BINARY column would pad, and reads one that fills it", async () => {
    await makeTable("binary(16) primary key", "text", [
      ["a", "1"],
      ["sixteen.letters.", "2"],
    ]);
    const source = connect();
    await expect(source.getOptionalString("a")).rejects.toThrow("the key column is BINARY(16)");
    await expect(source.keysBeneath("")).rejects.toThrow("the key column is BINARY(16)");
    const together = ["a", "sixteen.letters."].map((key) => source.getOptionalString(key).catch(({ code }) => code));
    expect(await Promise.all([...together, source.keysBeneath("a").catch(({ code }) => code)])).toEqual([
      "SOURCE",
      "2",
      "SOURCE",
    ]);
  });

  test("says what failed in a view, without blaming the key or quoting a value", async () => {
    await makeTable("text", "text", [["a", "1"]]);
    await mariadb.run("create or replace view big as select `key`, exp(value * 48151) value from configuration");
    const error = await connect({ url: mariadb.url, table: "big" })
      .getString("a")
      .catch((thrown) => thrown);
    expect(error.message).toContain("the view or query failed: a number is out of range (SQLSTATE 22003");
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("48151");
  });

  test.each([
    ["set day = str_to_date(text, '%Y')", "a function refused its argument"],
    ["set time_zone = text", "a time zone is not known"],
    ["set day = convert(concat(x'ff', text) using utf8mb4)", "bytes are not valid"],
  ])("quotes no value where a function fails to %s", async (sql, reason) => {
    await makeTable("text", "text", [["a", "hunter2"]]);
    await mariadb.run(`drop function if exists day_of;
      create function day_of(text text) returns date deterministic begin declare day date; ${sql}; return day; end`);
    const error = await connect({ url: mariadb.url, query: "select day_of(value) from configuration where `key` = ?" })
      .getString("a")
      .catch((thrown) => thrown);
    expect(error.message).toContain(`the view or query failed: ${reason}`);
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("hunter2");
  });

  describe("a listing", () => {
    const listed = (source, key) =>
      source.keysBeneath(key).then(
        (keys) => keys.sort(),
        ({ code }) => code,
      );

    /** Lists alone, and checks that it gives the same beside a lookup. */
    async function keysBeneath(key) {
      const source = connect({ url: await ordinaryUser() });
      const alone = await listed(source, key);
      expect(await Promise.all([listed(source, key), source.getString("other1")])).toEqual([alone, "v"]);
      return alone;
    }

    // There are enough rows for the server to choose the index.
    const fill = (type, keys) =>
      makeTable(
        `${type} primary key`,
        "text",
        [...keys, ...Array.from({ length: 500 }, (_, index) => `other${index}`)].map((key) => [key, "v"]),
      );

    test.each([
      ...["unicode_ci", "general_ci", "bin", "nopad_bin", "unicode_520_ci"].map(
        (name) => `varchar(40) collate utf8mb4_${name}`,
      ),
      "char(40)",
      "varbinary(40)",
    ])("loses no key to the index on %s", async (type) => {
      const keys = ["db.\tx", "db.a", "db.😀", "db[𠀀]"];
      await fill(type, [...keys, "db", "dbx.a"]);
      expect(await keysBeneath("db")).toEqual(keys);
    });

    test("spells the head as it was asked", async () => {
      await fill("varchar(40) collate utf8mb4_unicode_ci", ["ÉTÉ.Host", "ete[0]"]);
      expect(await keysBeneath("Ete")).toEqual(["Ete.Host", "Ete[0]"]);
    });

    test.each([
      ["latin1", "é", ["é.a"]],
      ["latin1", "日", "SOURCE"],
      ["utf8mb3", "😀", "SOURCE"],
      ["ascii collate ascii_general_nopad_ci", "e", ["e.a"]],
    ])("in %s gives for %s its keys, or fails alone", async (charset, key, expected) => {
      await fill(`varchar(40) character set ${charset}`, [charset === "latin1" ? "é.a" : "e.a", "?.a"]);
      expect(await keysBeneath(key)).toEqual(expected);
    });

    test("refuses a key that is not UTF-8", async () => {
      await fill("varbinary(40)", [Buffer.from("db.\xff", "latin1")]);
      expect(await keysBeneath("db")).toBe("SOURCE");
    });

    test.each([0, 1])("is whole under a sql_select_limit of %i", async (limit) => {
      await fill("varchar(40)", ["db.a", "db.b"]);
      await mariadb.run("set global sql_select_limit = ?", [limit]);
      onTestFinished(() => mariadb.run("set global sql_select_limit = default"));
      expect(await keysBeneath("db")).toEqual(["db.a", "db.b"]);
    });
  });
});
