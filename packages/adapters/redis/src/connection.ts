import { ParameterSourceError, SourceError } from "@parameter-source/core";
import { Connection } from "@parameter-source/core/remote";

/** What the source needs of a node-redis client or pool. */
export type RedisClient = {
  readonly isOpen: boolean;
  sendCommand(command: string[], options?: object): Promise<unknown>;
};

/** The first that matches a failure's code and message says what to look at. */
const ADVICE: readonly [RegExp, string][] = [
  [/WRONGPASS|NOAUTH|ERR AUTH/, "check the user and the password in url"],
  [
    /NOPERM/,
    "the user's ACL needs the key, and +hgetall for a hash or +get +scan for a prefix (+select for a database)",
  ],
  [/WRONGTYPE/, "hash reads one hash, and prefix reads strings"],
  [/DB index/, "check the database's number in url"],
  [/max number of clients/, "check the server's maxclients"],
  [/MOVED|CLUSTERDOWN/, "Redis Cluster is not supported"],
  [/SELF_SIGNED|UNABLE_TO_(GET|VERIFY)/, "give the certificate of the server's CA as ca"],
  [/ECONNRESET|Socket closed/, "the connection was cut; a server with TLS needs rediss://"],
  [/client is closed/, "call connect() on your client first"],
];

export function explain(error: unknown): Error | undefined {
  const { code, message } = error as NodeJS.ErrnoException;
  const [, advice] = ADVICE.find(([pattern]) => pattern.test(`${code} ${message}`)) ?? [];
  return advice ? new SourceError(`${message.replace(/\.$/, "")}; ${advice}`, { cause: error }) : undefined;
}

function parse(text: string, ca: string | undefined): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // The driver ignores a query, such as `?ssl=true`. A raw `/`, `?` or `#` in a password makes a part of it the host.
  if (!url?.host || !/^rediss?:\/?\d*$/.test(url.protocol + url.pathname + url.search + url.hash)) {
    const form = "redis://user:password@host:6379/0, or rediss:// for TLS";
    throw new ParameterSourceError("USAGE", `write url as ${form}, with no query, and percent-encode the password`);
  }
  if (ca !== undefined && (url.protocol !== "rediss:" || !String(ca).includes("-----BEGIN"))) {
    throw new ParameterSourceError("USAGE", "ca must be the text of a PEM file, and needs a url with rediss://");
  }
  return url;
}

async function open({ href, hostname }: URL, ca: string | undefined, signal: AbortSignal): Promise<RedisClient> {
  const driver = await import("@redis/client");
  // A bundler that splits off a CommonJS package gives it only as `default`.
  const createClient = driver.createClient ?? driver.default.createClient;
  // Node names no host in a TLS handshake unless told to, and hosted servers route by it.
  const servername = /^[\d.]+$|^\[/.test(hostname) ? undefined : hostname;
  // The signal destroys the socket, which also ends a handshake that has stalled.
  const socket = { reconnectStrategy: false as const, connectTimeout: 0, signal, ca, servername };
  const client = createClient({ url: href, RESP: 2, disableClientInfo: true, socket });
  // Each failure also rejects the commands that it concerns.
  return client.on("error", () => {}).connect();
}

/** The way to the server of `url`, or through the user's `client`. `subject` is like `the hash shop in `. */
export function connectionTo(
  subject: string,
  { url: text, client, ca }: { url?: string | undefined; client?: RedisClient | undefined; ca?: string | undefined },
): Connection<RedisClient> {
  const url = client ? undefined : parse(String(text), ca);
  return new Connection({
    name: `${subject}Redis${url ? ` at ${url.host}${url.pathname.replace(/\/$/, "")}` : ""}`,
    client,
    credentials: [url],
    open: (signal) => open(url as URL, ca, signal),
    close: (redis) => (redis as RedisClient & { destroy(): void }).destroy(),
    isOpen: ({ isOpen }) => isOpen,
    retry: (error) =>
      /^(LOADING|BUSY|MASTERDOWN|ERR max number)/.test((error as Error).message) ? "quota" : undefined,
    explain,
  });
}
