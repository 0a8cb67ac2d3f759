import { SSMProvider } from "@aws-lambda-powertools/parameters/ssm";
import { type AsyncParameterSource, t } from "@parameter-source/core";
import { MySqlParameterSource } from "@parameter-source/mysql";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { SsmParameterSource } from "@parameter-source/ssm";
import { startMariaDb } from "@parameter-source/test-servers/mariadb";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startSsm } from "@parameter-source/test-servers/ssm";
import mysql, { type RowDataPacket } from "mysql2/promise";
import pg from "pg";
import { medians, numbered, type Row, time } from "./measure.ts";

// A table of 1,000 rows, of which every fifth is read.
const ROWS = Array.from({ length: 1000 }, (_, index) => `('setting${index}', 'value ${index}')`).join();
const TABLE = `drop table if exists benchmark; create table benchmark (name varchar(100) primary key, value text); insert into benchmark values ${ROWS}`;
const COLUMNS = { table: "benchmark", keyColumn: "name" };
const WANTED = numbered(200, (index) => [`setting${index * 5}`, `value ${index * 5}`]);
const KEYS = Object.keys(WANTED);

async function compare(
  server: string,
  source: AsyncParameterSource,
  query: () => Promise<Record<string, string>[]>,
): Promise<Row> {
  const schema = Object.fromEntries(KEYS.map((key) => [key, t.string()]));
  const contenders = {
    ours: () => source.load(schema),
    "one query by hand": async () => Object.fromEntries((await query()).map(({ name, value }) => [name, value])),
  };
  return {
    work: `200 keys from ${server}`,
    unit: "ms",
    medians: await time(contenders, { rounds: 201, calls: 5, expected: () => WANTED }),
    target: 1.5,
  };
}

export async function* databases(): AsyncGenerator<Row> {
  const postgres = await startPostgres();
  await postgres.run(`${TABLE}; analyze benchmark`);
  const pgPool = new pg.Pool({ connectionString: postgres.url }).on("error", () => {});
  yield await compare("Postgres", new PostgresParameterSource({ pool: pgPool, ...COLUMNS }), async () => {
    return (await pgPool.query("select name, value from benchmark where name = any($1)", [KEYS])).rows;
  });
  await pgPool.end();
  await postgres.dispose();

  const mariadb = await startMariaDb();
  await mariadb.run(`${TABLE}; analyze table benchmark`);
  const pool = mysql.createPool(mariadb.url);
  yield await compare("MariaDB", new MySqlParameterSource({ pool, ...COLUMNS }), async () => {
    return (await pool.query<RowDataPacket[]>("select name, value from benchmark where name in (?)", [KEYS]))[0];
  });
  await pool.end();
  await mariadb.dispose();
}

export async function* ssm(): AsyncGenerator<Row> {
  const standIn = Object.assign(await startSsm(), { latency: 20 });
  Object.assign(process.env, standIn.env);
  const values = numbered(50, (index) => [`/shop/setting${index}`, `value ${index}`]);
  for (const [name, value] of Object.entries(values)) standIn.store.put(name, value);
  const [ourClient, theirClient] = [standIn.client(), standIn.client()];
  const [source, provider] = [
    new SsmParameterSource({ client: ourClient }),
    new SSMProvider({ awsSdkV3Client: theirClient }),
  ];
  const names = Object.keys(values);
  const contenders = {
    ours: () => source.load(Object.fromEntries(names.map((name) => [name, t.string()]))),
    Powertools: () => {
      provider.clearCache();
      return provider.getParametersByName(Object.fromEntries(names.map((name) => [name, {}])), { decrypt: true });
    },
  };
  const work = "50 keys from SSM, 20 ms away";
  yield { work, unit: "ms", medians: await time(contenders, { rounds: 21, expected: () => values }), target: 0.5 };
  const counters = Object.entries(contenders).map(([name, run]) => {
    const count = async (): Promise<number> => {
      standIn.calls.length = 0;
      await run();
      return standIn.calls.length;
    };
    return [name, count];
  });
  yield { work: `${work}, calls`, unit: "", medians: await medians(Object.fromEntries(counters), 3), target: 1 };
  for (const client of [ourClient, theirClient]) client.destroy();
  await standIn.dispose();
}
