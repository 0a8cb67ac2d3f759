import { ParameterSourceError } from "@parameter-source/core";
import { keySpelling } from "@parameter-source/core/keys";
import { type RemoteOptions, RemoteParameterSource, type RemoteStore } from "@parameter-source/core/remote";
import { readHash, readString, scan } from "./commands.ts";
import { connectionTo, type RedisClient } from "./connection.ts";

/** Which keys to read, and from which server. Give `url` or `client`, and `hash` or `prefix`. */
export interface RedisOptions extends RemoteOptions {
  /** Like `redis://user:password@host:6379/0`, or `rediss://` for TLS. */
  readonly url?: string | undefined;
  /** The certificate of a private CA, as PEM text, for a `rediss://` URL. */
  readonly ca?: string | undefined;
  /** Your own node-redis client, connected. It is never closed. */
  readonly client?: RedisClient | undefined;
  /** The name of one hash, whose fields are the keys. */
  readonly hash?: string | undefined;
  /** Makes each key a string of its own: with `shop:`, `db.url` is `shop:db.url`. It may be `""`. */
  readonly prefix?: string | undefined;
}

function check(holds: boolean, message: string): void {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

function storeOf({ url, ca, client, hash, prefix }: RedisOptions): RemoteStore {
  check((url === undefined) !== (client === undefined), "give url or client, but not both");
  check(client === undefined || typeof client?.isOpen === "boolean", "client must be a client of node-redis");
  check(client === undefined || ca === undefined, "ca goes with url: give it to your own client instead");
  check((hash === undefined) !== (prefix === undefined), "give hash or prefix, but not both");
  check(typeof (hash ?? prefix) === "string" && hash !== "", "hash must be a name, and prefix a text like shop:");
  const connection = connectionTo(hash ? `the hash ${hash} in ` : "", { url, ca, client });
  if (hash) return { connection, readAll: (deadline) => connection.use(deadline, (redis) => readHash(redis, hash)) };
  return {
    connection,
    spelling: keySpelling({ prefix }),
    // Half a surrogate pair would be sent as U+FFFD, which is another key.
    canHold: (name) => !/\p{Cs}/u.test(name),
    read: (names, deadline) =>
      connection.use(deadline, (redis) => Promise.all(names.map((name) => readString(redis, name)))),
    list: (start, deadline) => connection.use(deadline, (redis, { signal }) => scan(redis, start, signal)),
  };
}

/**
 * Redis: the fields of one hash, or a string for each key.
 *
 * @example await new RedisParameterSource({ url: "redis://cache:6379", hash: "shop:settings" }).getBoolean("flags.newCheckout")
 */
export class RedisParameterSource extends RemoteParameterSource {
  constructor(options: RedisOptions) {
    super(storeOf(options ?? {}), options);
  }

  static {
    Object.defineProperty(RedisParameterSource, "name", { value: "RedisParameterSource" }); // outlasts a minifier
  }
}
