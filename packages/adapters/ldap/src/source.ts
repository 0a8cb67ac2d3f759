import type { ConnectionOptions } from "node:tls";
import {
  AsyncParameterSource,
  batched,
  type Duration,
  type KeyLocation,
  ParameterSourceError,
  Secret,
  SourceError,
} from "@parameter-source/core";
import { type LdapLayout, type Place, placer } from "./layout.ts";
import { Reading } from "./reading.ts";
import { BorrowedSession, type LdapClient, type Login, OwnSession, type Session } from "./session.ts";

/** How to reach the directory, and where the settings are. Give `url` or `client`. */
export interface LdapOptions {
  /** Like `ldap://host` or `ldaps://host:636`. */
  readonly url?: string | URL;
  /** Your own ldapts client, bound already. It is never unbound. */
  readonly client?: LdapClient;
  /** The entry beneath which the settings are. It must exist and be visible. */
  readonly baseDN: string;
  /** Who to bind as. With neither this nor `password`, reads are anonymous. */
  readonly bindDN?: string;
  readonly password?: string | Secret;
  /** Upgrade an `ldap://` connection to TLS before the bind. */
  readonly startTLS?: boolean;
  /** Options for `ldaps://` or StartTLS, like `ca`. */
  readonly tls?: ConnectionOptions;
  /** `"tree"` by default. */
  readonly layout?: LdapLayout;
  /** The attribute that holds the value. `description` by default. */
  readonly valueAttribute?: string;
  /** For connecting, binding and searching together. 10 seconds by default. */
  readonly timeout?: Duration | string;
  /** A key that must exist. Access rules hide entries with no error; this makes it one. */
  readonly probeKey?: string;
}

// OpenLDAP drops an anonymous connection that has more than 100 requests pending.
const SEARCHES_AT_ONCE = 50;

function usage(message: string): never {
  throw new ParameterSourceError("USAGE", message);
}

function loginOf({ url, bindDN, password, startTLS, tls }: LdapOptions): Login {
  const [, scheme, address] = /^(ldaps?):\/\/([^/?#@\s]+)\/?$/i.exec(String(url)) ?? [];
  if (!scheme || !URL.canParse(String(url))) usage("url must be like ldap://host:389, with no user and no DN in it");
  const isLdaps = scheme.toLowerCase() === "ldaps";
  if (isLdaps && startTLS) usage("startTLS is for ldap://, and ldaps:// has TLS already");
  if (tls && !isLdaps && !startTLS) usage("tls needs startTLS or an ldaps:// URL, or the connection would be plain");
  if (password !== undefined && !bindDN) usage("password needs a bindDN, or reads would be anonymous");
  return {
    url: `${scheme}://${address}`,
    bindDN,
    password: password instanceof Secret ? password.reveal() : password,
    startTLS,
    tls,
  };
}

/**
 * Settings in an LDAP directory, one entry for each key. All lookups share one connection and one bind.
 *
 * @example await new LdapParameterSource({ url, baseDN: "ou=shop,dc=example,dc=org" }).getString("db.host")
 */
export class LdapParameterSource extends AsyncParameterSource {
  override readonly name: string;
  readonly #baseDN: string;
  readonly #placeOf: (key: string) => Place | undefined;
  readonly #lookUp: (key: string) => Promise<unknown>;
  readonly #login: Login | undefined;
  #session: Session;
  /** Batches take turns. That bounds the pending searches, and the driver hangs on concurrent first calls. */
  #turn: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(options: LdapOptions) {
    super();
    const { url, client, baseDN, layout = "tree", valueAttribute = "description", timeout, probeKey } = options;
    if (!url === !client) usage("LdapParameterSource takes either url or client");
    if (!baseDN) usage("baseDN is required");
    if (client && (options.bindDN || options.startTLS || options.tls)) {
      usage("bind and secure a client of your own yourself");
    }
    this.#login = client ? undefined : loginOf(options);
    this.#session = client ? new BorrowedSession(client) : new OwnSession(this.#login as Login);
    this.name = this.#login?.url ?? "the LDAP directory";
    this.#baseDN = baseDN;
    this.#placeOf = placer(layout, baseDN, valueAttribute);
    this.#lookUp = batched((keys, signal) => this.#inTurn(keys, signal), {
      maxSize: SEARCHES_AT_ONCE,
      timeout,
      probeKey,
    });
  }

  override getOptionalObject(key: string): Promise<unknown> {
    return this.#lookUp(key);
  }

  override locate(key: string): KeyLocation {
    try {
      const place = this.#placeOf(key);
      return { spelling: place ? `${place.attribute} of ${place.dn}` : key };
    } catch {
      // A layout function that throws has failed the lookup, and this is asked in order to say so.
      return { spelling: key };
    }
  }

  /** Drops the connection, unless the client is yours. */
  override async close(): Promise<void> {
    this.#isClosed = true;
    this.#session.end();
  }

  #inTurn(keys: string[], signal: AbortSignal): Promise<unknown[]> {
    const fetched = this.#turn.then(() => this.#fetch(keys, signal));
    this.#turn = fetched.catch(() => {});
    return fetched;
  }

  async #fetch(keys: string[], signal: AbortSignal): Promise<unknown[]> {
    signal.throwIfAborted();
    if (this.#isClosed) throw new SourceError("the source is closed");
    if (this.#login && !this.#session.isUsable) {
      this.logAction("connecting again");
      this.#session.end();
      this.#session = new OwnSession(this.#login);
    }
    const session = this.#session;
    const expired = new Promise<never>((_, reject) => {
      signal.onabort = () => {
        reject(signal.reason);
        session.end();
      };
    });
    return Promise.race([new Reading(session, this.#baseDN).valuesOf(keys, this.#placeOf), expired]);
  }
}
