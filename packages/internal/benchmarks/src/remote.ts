import { startMariaDb } from "@parameter-source/test-servers/mariadb";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { numbered } from "./data.ts";
import { type Contest, measure, type Program } from "./measure.ts";
import { comparison, type Table } from "./table.ts";

// A table of 1,000 rows, of which every fifth is read.
const ROWS = Array.from({ length: 1000 }, (_, index) => `('setting${index}', 'value ${index}')`).join();
const TABLE = `drop table if exists benchmark; create table benchmark (name varchar(100) primary key, value text); insert into benchmark values ${ROWS}`;
const WANTED = numbered(200, (index) => [`setting${index * 5}`, `value ${index * 5}`]);

/** Both programs start alike: with the driver, its `client`, and the `keys` to read. */
function start(driver: Program["modules"], client: string, values: object): Required<Omit<Program, "work">> {
  return { modules: driver, setup: `const client = ${client}, keys = ${JSON.stringify(Object.keys(values))};` };
}

function ours({ modules, setup }: Omit<Program, "work">, name: string, adapter: string, options: string): Program {
  return {
    modules: { ...modules, "{ t }": "@parameter-source/core", [`{ ${adapter} }`]: `@parameter-source/${name}` },
    setup: `${setup}
      const source = new ${adapter}(${options}), schema = Object.fromEntries(keys.map((key) => [key, t.string()]));`,
    work: "source.load(schema)",
  };
}

async function compare(work: string, contest: Contest): Promise<Table> {
  const { fresh, repeated } = await measure(contest, { rounds: 5, repeatFor: 400 });
  return comparison(work, { "Fresh process": fresh, Repeated: repeated });
}

const COLUMNS = '{ pool: client, table: "benchmark", keyColumn: "name" }';
const AS_OBJECT = "Object.fromEntries(rows.map(({ name, value }) => [name, value]))";

export async function postgres(): Promise<Table> {
  const server = await startPostgres();
  try {
    await server.run(`${TABLE}; analyze benchmark`);
    const common = start({ pg: "pg" }, "new pg.Pool({ connectionString: process.env.DATABASE_URL })", WANTED);
    const work = `client.query("select name, value from benchmark where name = any($1)", [keys]).then(({ rows }) => ${AS_OBJECT})`;
    return await compare("200 keys from PostgreSQL", {
      name: "postgres",
      variables: { DATABASE_URL: server.url },
      expected: WANTED,
      programs: {
        ours: ours(common, "postgres", "PostgresParameterSource", COLUMNS),
        "one query by hand": { ...common, work },
      },
    });
  } finally {
    await server.dispose();
  }
}

export async function mariadb(): Promise<Table> {
  const server = await startMariaDb();
  try {
    await server.run(`${TABLE}; analyze table benchmark`);
    const common = start({ mysql: "mysql2/promise" }, "mysql.createPool(process.env.DATABASE_URL)", WANTED);
    const work = `client.query("select name, value from benchmark where name in (?)", [keys]).then(([rows]) => ${AS_OBJECT})`;
    return await compare("200 keys from MariaDB", {
      name: "mariadb",
      variables: { DATABASE_URL: server.url },
      expected: WANTED,
      programs: {
        ours: ours(common, "mysql", "MySqlParameterSource", COLUMNS),
        "one query by hand": { ...common, work },
      },
    });
  } finally {
    await server.dispose();
  }
}

export async function ssm(): Promise<Table> {
  const standIn = Object.assign(await startSsm(), { latency: 20 });
  try {
    const values = numbered(50, (index) => [`/shop/setting${index}`, `value ${index}`]);
    for (const [name, value] of Object.entries(values)) standIn.store.put(name, value);
    const common = start({ "{ SSMClient }": "@aws-sdk/client-ssm" }, "new SSMClient()", values);
    return await compare("50 keys from SSM, 20 ms away", {
      name: "ssm",
      variables: standIn.env,
      expected: values,
      programs: {
        ours: ours(common, "ssm", "SsmParameterSource", "{ client }"),
        Powertools: {
          modules: { ...common.modules, "{ SSMProvider }": "@aws-lambda-powertools/parameters/ssm" },
          setup: `${common.setup}
            const provider = new SSMProvider({ awsSdkV3Client: client }), names = Object.fromEntries(keys.map((key) => [key, {}]));`,
          work: "provider.clearCache(), provider.getParametersByName(names, { decrypt: true })",
        },
      },
    });
  } finally {
    await standIn.dispose();
  }
}
