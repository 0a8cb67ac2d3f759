import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import pg from "pg";
import { startRelay } from "./relay.ts";
import { selfSigned } from "./support/certificate.ts";
import { freePort, runToEnd, startDaemon, workFolder } from "./support/daemon.ts";
import { condaForgePrograms, debianPackages, onPath } from "./support/programs.ts";
import { PASSWORD } from "./support/server.ts";
import type { SqlServer } from "./support/sql-server.ts";

const PACKAGES = ["postgresql-15", "libpq5", "libicu72", "libxml2", "libldap-2.5-0", "libsasl2-2"];

function runner(url: string): SqlServer["run"] {
  return async (sql, values) => {
    const client = new pg.Client(url).on("error", () => {});
    await client.connect();
    await client.query(sql, values).finally(() => client.end());
  };
}

/** conda-forge's build comes first, since it is the newest. */
async function installation(): Promise<{ bin: string; env?: NodeJS.ProcessEnv }> {
  const initdb = onPath("initdb");
  const bin = (await condaForgePrograms("postgresql=18")) ?? (initdb && dirname(realpathSync(initdb)));
  if (bin) return { bin };
  const { root, env } = await debianPackages(PACKAGES, "Put micromamba or initdb on PATH, or set TEST_POSTGRES_URL.");
  return { bin: join(root, "usr/lib/postgresql/15/bin"), env };
}

/** PostgreSQL: the server of `TEST_POSTGRES_URL` behind a relay, or else a new one. */
export async function startPostgres(): Promise<SqlServer> {
  const given = process.env.TEST_POSTGRES_URL;
  if (given) return Object.assign(await startRelay(given, 5432), { run: runner(given) });
  const [{ bin, env }, port, { cert, key }] = await Promise.all([installation(), freePort(), selfSigned()]);
  const folder = workFolder("postgres", () => ({ password: PASSWORD, "cert.pem": cert, "key.pem": key }));
  const setUp = [
    "-D",
    "data",
    "-U",
    "postgres",
    "--pwfile=password",
    "-A",
    "scram-sha-256",
    "-E",
    "UTF8",
    "--no-locale",
    "-N",
  ];
  await runToEnd({ program: join(bin, "initdb"), args: setUp, env }, folder);
  const settings = {
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    fsync: "off",
    ssl: "on",
    ssl_cert_file: join(folder, "cert.pem"),
    ssl_key_file: join(folder, "key.pem"),
  };
  const args = ["-D", "data", ...Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`])];
  const url = `postgres://postgres:${PASSWORD}@127.0.0.1:${port}/postgres`;
  const run = runner(url);
  const ping = (): Promise<void> => run("select 1");
  const server = await startDaemon({
    program: join(bin, "postgres"),
    args,
    env,
    folder,
    url,
    port,
    signal: "SIGQUIT",
    ping,
  });
  return { ...server, ca: cert, run };
}
