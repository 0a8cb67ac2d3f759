import { ParameterSourceError } from "@parameter-source/core";

/** A URL that the driver reads as its writer meant it. */
export interface Target {
  readonly uri: string;
  /** The host and database, for messages. It is `undefined` where they may be part of a password. */
  readonly address: string | undefined;
}

/** How JDBC, Prisma, Go and others speak of TLS. The driver knows `ssl` alone, and passes over the rest. */
const ABOUT_TLS = /ssl|tls|certificate|encrypt/i;
const TURNS_TLS_OFF = /^((use|require)?_?(ssl|tls)[-_]?(mode)?|verifyServerCertificate)=(false|0|no|off|disabled?)$/i;

function refuse(message: string): never {
  throw new ParameterSourceError("USAGE", message);
}

/** An env file ends a value at `#`. What is left of `user:password#…` then reads as `host:port`, with no database. */
function mayBeCut({ password, port, pathname }: URL): boolean {
  return !pathname && Boolean(password) !== Boolean(port);
}

function asksForTls([name, value]: [string, string]): boolean {
  return ABOUT_TLS.test(name) && value !== "" && !TURNS_TLS_OFF.test(`${name}=${value}`);
}

function checkIsPlain({ protocol, search }: URL): void {
  // A parameter that was added with a second `?`, or with `;`, is none to the driver.
  const asking = [...new URLSearchParams(search.replace(/[?;]/g, "&"))].find(asksForTls);
  const name = asking?.[0] ?? (/ssl|tls|sqls/.test(protocol) ? protocol : undefined);
  if (name)
    refuse(`mysql2 would not use TLS for this URL's ${name}: give the ssl option, like { verifyIdentity: true }`);
}

/** It refuses a URL that asks for TLS and would not get it. The `ssl` option, if given, stands for all that it asks. */
export function targetOf(text: string, hasSsl: boolean): Target {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // Where a password holds a raw `/`, `?` or `#`, a part of it would pass for the host.
  if (!url?.host || (url.pathname + url.search + url.hash).includes("@")) {
    refuse("write url as mysql://user:password@host/database, and percent-encode the password");
  }
  // The driver reads the first `ssl`, as JSON or the name of a profile, even where that is `off`.
  const ssl = url.searchParams.getAll("ssl").find((value) => asksForTls(["ssl", value]));
  if (!hasSsl && !/^(\{|Amazon RDS$)/.test(ssl ?? "")) checkIsPlain(url);
  // It would print a complaint about each of the others.
  for (const name of [...url.searchParams.keys()]) if (ABOUT_TLS.test(name)) url.searchParams.delete(name);
  if (ssl) url.searchParams.set("ssl", ssl);
  return { uri: url.href, address: mayBeCut(url) ? undefined : url.host + url.pathname };
}
