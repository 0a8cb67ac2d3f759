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
/** How JDBC, Prisma, .NET, MySQL and libpq ask for TLS in words that the driver passes over. */
const ASKS_FOR_TLS =
  /^((use|require)_?(ssl|tls)|tls|encrypt|ssl[-_]?(mode|accept|ca|cert|identity|factory|verify.*)?)=|^channel_binding=require$/i;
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
function sslIn(search: string): Ssl {
  const parameters = new URLSearchParams(search);
  const last = (name: string): string | undefined => parameters.getAll(name).at(-1);
  const word = last("ssl");
  const ssl = word === undefined ? undefined : sslOf(word);
  const isDisabled = last("sslmode") === "disable";
  if (ssl && isDisabled) refuse("url has both ssl and sslmode=disable: keep one");
  if (ssl || (!isDisabled && DRIVER_TLS.some(last))) return ssl;
  // A parameter that was added with a second `?`, or with `;` or `&amp;`, is none to the driver.
  for (const [name, value] of new URLSearchParams(search.replace(/[?;]/g, "&"))) {
    // Beside `sslmode=disable`, libpq's own parameters mean nothing.
    if (isDisabled && DRIVER_TLS.includes(name)) continue;
    if (ASKS_FOR_TLS.test(`${name}=${value}`) && !OFF.test(value)) {
      refuse(`pg would not use TLS for this URL's ${name}: write one sslmode, after ? or &, or give the ssl option`);
    }
  }
  return ssl;
}

/** JDBC, Go and Knex name a search path. Prisma names one schema, which only a custom query needs as its path. */
function searchPathIn(parameters: URLSearchParams, hasQuery: boolean): string | undefined {
  const schema = hasQuery && parameters.get("schema");
  const quoted = schema && schema !== "public" ? `"${schema.replaceAll('"', '""')}"` : undefined;
  const named = [...parameters].find(([name, value]) => /^(current_?schema|search_?path)$/i.test(name) && value);
  return named?.[1] ?? quoted;
}

export function targetOf(url: string, options: { readonly ssl?: Ssl; readonly query?: string }): Target {
  const [, start, address, search = ""] = URL_PARTS.exec(url) ?? [];
  if (!start) refuse("url must be like postgres://user:password@host/database, with any / ? # in the password escaped");
  const parameters = new URLSearchParams(search);
  const given = typeof options.ssl === "string" ? sslOf(options.ssl) : (options.ssl ?? undefined);
  const config: PoolConfig = { ssl: given ?? sslIn(search) };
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
