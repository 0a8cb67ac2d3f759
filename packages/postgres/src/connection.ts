import type { ConnectionOptions } from "node:tls";
import { ParameterSourceError, SourceError } from "@parameter-source/core";
import type { Pool, PoolClient } from "pg";

/** A `Pool` of the pg package. */
export interface PostgresPool {
  connect(): Promise<unknown>;
}

const [BOOLEAN, JSON_TEXT, JSON_BINARY, TEXT_ARRAY] = [16, 114, 3802, 1009];
/** Arrays of bool, int2, int4, text, char, varchar, int8, float4, float8, numeric and uuid. */
const ARRAYS = [1000, 1005, 1007, TEXT_ARRAY, 1014, 1015, 1016, 1021, 1022, 1231, 2951];

/** Keeps the server's text. The driver's own parsers round big numbers and shift dates. */
function exactParser(client: PoolClient, type: number): (text: string) => unknown {
  if (type === BOOLEAN) return (text) => String(text === "t");
  if (ARRAYS.includes(type)) return client.getTypeParser(TEXT_ARRAY as never);
  if (type !== JSON_TEXT && type !== JSON_BINARY) return String;
  return (text) => (/^\s*["n]/.test(text) ? JSON.parse(text) : text);
}

/** The host and database of a URL, for messages. */
export function addressIn(url: string): string {
  const [, address] = /^postgres(?:ql)?:\/\/(?:[^/?#]*@)?([^@?#]*)(?:\?(?:[\w.]+=[^#]*)?)?$/.exec(url) ?? [];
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
    connectionTimeoutMillis: Math.ceil(timeout),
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
    const types = { getTypeParser: (type: number) => exactParser(client, type) };
    const { rows } = await Promise.race([
      client.query({ text, values: [parameter], rowMode: "array", types }),
      interrupted,
    ]);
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
