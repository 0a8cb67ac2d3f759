import type { ConnectionOptions } from "node:tls";
import { ParameterSourceError, SourceError } from "@parameter-source/core";
import type { Pool } from "pg";
import { selectExactly } from "./values.ts";

/** A `Pool` of the pg package. */
export interface PostgresPool {
  connect(): Promise<unknown>;
}

/** The host and database of a URL, for messages. */
export function addressIn(url: string): string {
  const [, address] = /^postgres(?:ql)?:\/\/(?:[^/?#]*@)?([^@?#]*)(?:\?[^#@]*)?$/.exec(url) ?? [];
  if (address !== undefined) return address;
  throw new ParameterSourceError(
    "USAGE",
    "url must be like postgres://user:password@host/database, with any / ? # in the password escaped",
  );
}

export async function openPool(
  url: string,
  ssl: boolean | ConnectionOptions | undefined,
  timeout: number,
): Promise<Pool> {
  const { default: pg } = await import("pg");
  // The driver lets an `sslmode` in the URL discard the whole `ssl` option.
  const connectionString = ssl === undefined ? url : url.replace(/(?<=[?&])ssl(mode|cert|key|rootcert)?=[^&]*&?/g, "");
  const pool = new pg.Pool({
    connectionString,
    ssl,
    max: 4,
    allowExitOnIdle: true,
    connectionTimeoutMillis: Math.min(Math.ceil(timeout), 2 ** 31 - 1),
  });
  // The loss of an idle connection is no problem of any lookup, and with no listener it would end the process.
  return pool.on("error", () => {});
}

/** Runs one statement. At the deadline it drops the connection, which is still busy. */
export async function query(
  pool: PostgresPool,
  text: string,
  parameter: unknown,
  signal: AbortSignal,
): Promise<unknown[][]> {
  signal.throwIfAborted();
  let stage = "while connecting";
  let interrupt: (error: Error) => void = () => {};
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = reject;
  });
  signal.onabort = () => interrupt(new SourceError(`${(signal.reason as Error).message} ${stage}`));
  const connecting = (pool as Pool).connect();
  const client = await Promise.race([connecting, interrupted]).catch((error: unknown) => {
    connecting.then((late) => late.release(), Boolean);
    throw error;
  });
  stage = "to the query; is the table locked?";
  // A client that is checked out reports a lost connection as an event, which ends the process if nobody listens.
  client.on("error", interrupt);
  try {
    const rows = await Promise.race([selectExactly(client, text, parameter), interrupted]);
    client.off("error", interrupt).release();
    return rows;
  } catch (error) {
    // After a data exception the connection is sound, and is about to be needed.
    if (isDataException(error)) client.off("error", interrupt);
    client.release(!isDataException(error));
    throw error;
  }
}

/** SQLSTATE class 22, as from a key that an integer column cannot take. */
export function isDataException(error: unknown): boolean {
  return /^22...$/.test(String((error as NodeJS.ErrnoException).code));
}
