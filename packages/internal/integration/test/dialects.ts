import { MySqlParameterSource } from "@parameter-source/mysql";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { startMariaDb } from "@parameter-source/test-servers/mariadb";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import mysql from "mysql2/promise";
import pg from "pg";

/** What differs between the two servers, so that one suite tests both adapters. */
export const DIALECTS = [
  {
    name: "postgres",
    Source: PostgresParameterSource,
    start: startPostgres,
    poolOf: (url, max = 1) => new pg.Pool({ connectionString: url, max }).on("error", () => {}),
    quote: (name) => `"${name.replaceAll('"', '""')}"`,
    text: "text",
    insert: (table, rows) => [
      `insert into ${table} select * from unnest($1::text[], $2::text[])`,
      [0, 1].map((column) => rows.map((row) => row[column])),
    ],
    parameter: "$1",
    sleep: "pg_sleep(0.1)",
    addUser: (password) => `drop role if exists guest; create role guest login password '${password}'`,
    addReader: (password) =>
      `do $$ begin create role reader login password '${password}'; exception when duplicate_object then end $$;
      grant select (key, value) on configuration to reader`,
    lock: "begin; lock table configuration",
    waiting: "select 1 from pg_stat_activity where wait_event_type = 'Lock'",
    noBackslashEscapes: [
      "alter database postgres set standard_conforming_strings = off",
      "alter database postgres reset standard_conforming_strings",
    ],
    // Each statement ends with one Sync message.
    countQueries: (chunks) => Buffer.concat(chunks).toString("latin1").split("S\0\0\0\x04").length - 1,
  },
  {
    name: "mysql",
    Source: MySqlParameterSource,
    start: startMariaDb,
    poolOf: (uri, connectionLimit = 1) => mysql.createPool({ uri, connectionLimit }),
    quote: (name) => `\`${name.replaceAll("`", "``")}\``,
    text: "varchar(200)",
    insert: (table, rows) => [
      `insert into ${table} values ${rows.map((row) => `(${row.map((cell) => `x'${Buffer.from(cell).toString("hex")}'`)})`)}`,
    ],
    parameter: "?",
    sleep: "sleep(0.1)",
    addUser: (password) =>
      `drop user if exists guest; create user guest identified by '${password}'; grant insert on configuration to guest`,
    addReader: (password) =>
      `create user if not exists reader identified by '${password}'; grant select (\`key\`, value) on configuration to reader`,
    lock: "lock tables configuration write",
    waiting: "select 1 from information_schema.processlist where state like 'Waiting for table%'",
    noBackslashEscapes: ["set global sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES'", "set global sql_mode = default"],
    // A packet with the sequence number 0 starts a command: 0x03 is a query, and 0x17 runs a prepared one.
    countQueries: (chunks) => chunks.filter((chunk) => chunk[3] === 0 && [0x03, 0x17].includes(chunk[4])).length,
  },
];
