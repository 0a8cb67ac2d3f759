import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { createConnection } from "mysql2/promise";
import { startRelay } from "./relay.ts";
import { selfSigned } from "./support/certificate.ts";
import { freePort, runToEnd, startDaemon, workFolder } from "./support/daemon.ts";
import { debianPackages, onPath } from "./support/programs.ts";
import { PASSWORD } from "./support/server.ts";
import type { SqlServer } from "./support/sql-server.ts";

const PACKAGES = ["mariadb-server-core", "libaio1", "liburing2", "libnuma1"];
const SYSTEM_SCRIPTS = ["system_tables", "performance_tables", "system_tables_data"];

function runner(uri: string): SqlServer["run"] {
  return async (sql, values) => {
    const connection = await createConnection({ uri, multipleStatements: true });
    await connection.query(sql, values).finally(() => connection.end());
  };
}

async function installation(): Promise<{ program: string; env?: NodeJS.ProcessEnv }> {
  const program = onPath("mariadbd");
  if (program) return { program: realpathSync(program) };
  const { root, env } = await debianPackages(PACKAGES, "Put MariaDB's mariadbd on PATH, or set TEST_MYSQL_URL.");
  return { program: join(root, "usr/sbin/mariadbd"), env };
}

/** The folder and file names of the scripts changed from `mysql` to `mariadb` with version 11. */
function systemScripts(base: string): { share: string; sql: string } {
  for (const share of ["share/mariadb", "share/mysql", "share"].map((folder) => join(base, folder))) {
    for (const brand of ["mariadb", "mysql"]) {
      const files = SYSTEM_SCRIPTS.map((script) => join(share, `${brand}_${script}.sql`));
      if (files.every((file) => existsSync(file))) {
        return { share, sql: files.map((file) => readFileSync(file)).join("\n") };
      }
    }
  }
  throw new Error(`MariaDB's system scripts are not under ${base}`);
}

/** MariaDB: the server of `TEST_MYSQL_URL` behind a relay, or else a new one. */
export async function startMariaDb(): Promise<SqlServer> {
  const given = process.env.TEST_MYSQL_URL;
  if (given) return Object.assign(await startRelay(given, 3306), { run: runner(given) });
  const [installed, port, { cert, key }] = await Promise.all([installation(), freePort(), selfSigned()]);
  const init = [
    "create database if not exists app character set utf8mb4;",
    `create user if not exists admin identified by '${PASSWORD}';`,
    "grant all on *.* to admin with grant option;",
  ];
  const folder = workFolder("mariadb", () => ({
    "init.sql": `${init.join("\n")}\n`,
    "cert.pem": cert,
    "key.pem": key,
  }));
  const base = join(installed.program, "../..");
  const { share, sql } = systemScripts(base);
  const common = [
    "--no-defaults",
    `--basedir=${base}`,
    `--datadir=${folder}`,
    // A server that starts deletes the temporary tables that it finds, even another server's.
    `--tmpdir=${folder}`,
    `--lc-messages-dir=${share}`,
    "--innodb-log-file-size=8M",
  ];
  const bootstrap = `create database mysql;\nuse mysql;\nset @auth_root_socket = null;\n${sql}`;
  await runToEnd({ ...installed, args: [...common, "--bootstrap"] }, folder, bootstrap);
  const files = { socket: "socket", "init-file": "init.sql", "ssl-cert": "cert.pem", "ssl-key": "key.pem" };
  const args = [
    ...common,
    ...Object.entries(files).map(([option, file]) => `--${option}=${join(folder, file)}`),
    `--port=${port}`,
    "--bind-address=127.0.0.1",
    "--skip-name-resolve",
  ];
  const url = `mysql://admin:${PASSWORD}@127.0.0.1:${port}/app`;
  const run = runner(url);
  const server = await startDaemon({
    ...installed,
    args,
    folder,
    url,
    port,
    signal: "SIGKILL",
    ping: () => run("select 1"),
  });
  return { ...server, ca: cert, run };
}
