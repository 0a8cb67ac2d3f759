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
import { sourceErrorOf } from "./failures.ts";
import { type LdapLayout, type Place, placer } from "./layout.ts";
import { Listing } from "./listing.ts";
import { Account, type Login } from "./login.ts";
import { valueAt } from "./reading.ts";
import { SEARCHES_AT_ONCE, Searches } from "./searches.ts";
import { BorrowedSession, type LdapClient, OwnSession, type Session } from "./session.ts";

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

/** A listing joins a batch of lookups, for their deadline and probe, as its key behind this. No key begins so. */
const LISTING = `listing ${Math.random()} `;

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
    account: bindDN ? new Account(bindDN, password instanceof Secret ? password.reveal() : password) : undefined,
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
  /** The keys beneath `key` that have a value, or all for `""`. A source with a `layout` function lacks this. */
  declare readonly keysBeneath?: (key: string) => Promise<string[]>;
  readonly #baseDN: string;
  readonly #valueAttribute: string;
  readonly #isFlat: boolean;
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
    // A client of ldapjs has a `search` too, which takes a callback.
    if (client && (typeof client.search !== "function" || "starttls" in client)) {
      usage("client must be a Client of the ldapts package");
    }
    this.#login = client ? undefined : loginOf(options);
    this.#session = client ? new BorrowedSession(client) : new OwnSession(this.#login as Login);
    this.name = this.#login?.url ?? "the LDAP directory";
    this.#baseDN = baseDN;
    this.#valueAttribute = valueAttribute;
    this.#isFlat = layout === "flat";
    this.#placeOf = placer(layout, baseDN, valueAttribute);
    this.#lookUp = batched((keys, signal) => this.#inTurn(keys, signal), {
      maxSize: SEARCHES_AT_ONCE,
      timeout,
      probeKey,
    });
    if (typeof layout === "string") this.keysBeneath ??= (key) => this.#lookUp(LISTING + key) as Promise<string[]>;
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

  /** A connection that was dropped while idle shows it only when used, so then the batch is read again. */
  async #fetch(keys: string[], signal: AbortSignal): Promise<unknown[]> {
    const session = this.#session;
    const wasOpen = session instanceof OwnSession && session.isOpen;
    const first = this.#attempt(keys, signal);
    const hasFailed = await first.then(
      (answers) => answers.some((answer) => answer instanceof Error),
      () => true,
    );
    return hasFailed && wasOpen && !session.isUsable ? this.#attempt(keys, signal) : first;
  }

  async #attempt(keys: string[], signal: AbortSignal): Promise<unknown[]> {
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
    const searches = new Searches(session, this.#baseDN, signal);
    const answers = searches
      .checkBase()
      .then(() => Promise.all(keys.map((key) => this.#answer(key, searches).catch(sourceErrorOf))));
    return Promise.race([answers, expired]);
  }

  async #answer(key: string, searches: Searches): Promise<unknown> {
    if (key.startsWith(LISTING)) {
      const listing = new Listing(await import("ldapts"), searches, this.#baseDN, this.#valueAttribute);
      return listing[this.#isFlat ? "flat" : "tree"](key.slice(LISTING.length));
    }
    const place = this.#placeOf(key);
    return place && valueAt(searches, place);
  }

  static {
    Object.defineProperty(LdapParameterSource, "name", { value: "LdapParameterSource" }); // outlasts a minifier
  }
}
