import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { startMariaDb } from "@parameter-source/test-servers/mariadb";
import { orSkip } from "@parameter-source/test-servers/skip";
import mysql from "mysql2";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { MySqlParameterSource } from "../src/index.ts";

afterEach(() => vi.unstubAllEnvs());
const mariadb = await orSkip(startMariaDb);
afterAll(() => mariadb?.dispose());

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

/** Reads the keys in one batch, and checks that each gives the same alone. */
async function answersTo(keys) {
  const source = connect();
  const answer = (key) => source.getOptionalString(key).catch(({ code }) => code);
  const together = await Promise.all(keys.map(answer));
  for (const [index, key] of keys.entries()) expect(await answer(key)).toBe(together[index]);
  return together;
}

describe.runIf(mariadb)("mysql", () => {
  const breakStore = () => mariadb.stop().then(() => mariadb.start);
  const seeded = (options) => (entries) =>
    makeTable("varchar(99) primary key", "text", [...entries]).then(() => connect({ url: mariadb.url, ...options }));
  describeAdapter({ name: "a table", test, create: seeded(), breakStore });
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
    });
  });

  test.runIf(mariadb?.ca)("passes TLS options on", async () => {
    const query = "select variable_value from information_schema.session_status where variable_name = ?";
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
});
