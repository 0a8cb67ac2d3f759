import type { ConnectionOptions } from "node:tls";
import { ParameterSourceError } from "@parameter-source/core";
import type { PoolConfig } from "pg";

/** A URL as its writer meant it, which is not always as the driver would read it. */
export interface Target {
  /** The host and database, for messages. It is `undefined` where they may be part of a password. */
  readonly address: string | undefined;
  /** The schema that the URL names for tables. */
  readonly schema: string | undefined;
  readonly config: PoolConfig;
}

type Ssl = boolean | ConnectionOptions | undefined;

const URL_PARTS =
  /^(postgres(?:ql)?:\/\/(?:[^/?#]*@)?((?:\[[^\]@]*\]|[^:/@?#]*)(?::\d*)?(?:\/[^@?#]*)?))(?:\?([^#@]*))?$/;
const DRIVER_TLS = ["sslmode", "sslcert", "sslkey", "sslrootcert"];
const OFF = /^(false|0|no|off|disabled?|)$/i;

function refuse(message: string): never {
  throw new ParameterSourceError("USAGE", message);
}

/** An env file ends a value at `#`. What is left of `user:password#…` then reads as `host:port`, with no database. */
function mayBeCut(start: string): boolean {
  return /^\w+:\/\/[^/]*:[^/]*$/.test(start) && !/@[^@]*:\d+$/.test(start);
}

/** The driver takes most words, `false` too, for an object of TLS options, and throws where nothing can catch it. */
function sslOf(word: string): Ssl {
  if (OFF.test(word)) return false;
  if (word === "no-verify") return { rejectUnauthorized: false };
  if (/^(true|1|yes|on|required?|verify-ca|verify-full)$/i.test(word)) return true;
  return refuse("ssl must be true, false, require or no-verify");
}

/** The `ssl` option that a URL stands for. It refuses one that asks for TLS and would not get it. */
function sslIn(parameters: URLSearchParams): Ssl {
  const [word, mode] = ["ssl", "sslmode"].map((name) => parameters.getAll(name).at(-1));
  const ssl = word === undefined ? undefined : sslOf(word);
  if (ssl && mode === "disable") refuse("url has both ssl and sslmode=disable: keep one");
  if (ssl || DRIVER_TLS.some((name) => parameters.get(name))) return ssl;
  for (const [name, value] of parameters) {
    if (/^((use|require)_?(ssl|tls)|tls|ssl[-_]?(mode|accept)?)$/i.test(name) && !OFF.test(value)) {
      refuse(`pg ignores ${name} in a URL, and would connect without TLS: write sslmode, or give the ssl option`);
    }
  }
  return ssl;
}

/** JDBC and Go name a search path. Prisma names one schema, which only a custom query needs as its path. */
function searchPathIn(parameters: URLSearchParams, hasQuery: boolean): string | undefined {
  const schema = hasQuery && parameters.get("schema");
  const quoted = schema && schema !== "public" ? `"${schema.replaceAll('"', '""')}"` : undefined;
  return parameters.get("currentSchema") || parameters.get("search_path") || quoted;
}

export function targetOf(url: string, options: { readonly ssl?: Ssl; readonly query?: string }): Target {
  const [, start, address, search = ""] = URL_PARTS.exec(url) ?? [];
  if (!start) refuse("url must be like postgres://user:password@host/database, with any / ? # in the password escaped");
  const parameters = new URLSearchParams(search);
  const given = typeof options.ssl === "string" ? sslOf(options.ssl) : options.ssl;
  const config: PoolConfig = { ssl: given ?? sslIn(parameters) };
  // The driver lets a parameter in the URL discard the option of the same meaning.
  const replaced = given === undefined ? ["ssl"] : ["ssl", ...DRIVER_TLS];
  const path = searchPathIn(parameters, Boolean(options.query));
  if (path) {
    const others = parameters.get("options") ?? process.env.PGOPTIONS ?? "";
    config.options = `${others} -c search_path=${path.replace(/[\s\\]/g, "\\$&")}`;
    replaced.push("options");
  }
  const kept = search.split("&").filter((pair) => !replaced.some((name) => new URLSearchParams(pair).has(name)));
  return {
    address: mayBeCut(start) ? undefined : address,
    schema: parameters.get("schema") || undefined,
    config: { ...config, connectionString: `${start}?${kept.join("&")}` },
  };
}
