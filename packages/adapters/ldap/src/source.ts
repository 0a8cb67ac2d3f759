import type { ConnectionOptions } from "node:tls";
import { type Duration, type KeyLocation, ParameterSourceError, Secret } from "@parameter-source/core";
import { Connection, type Question, RemoteParameterSource } from "@parameter-source/core/remote";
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
export class LdapParameterSource extends RemoteParameterSource {
  readonly #baseDN: string;
  readonly #valueAttribute: string;
  readonly #isFlat: boolean;
  readonly #placeOf: (key: string) => Place | undefined;

  constructor(options: LdapOptions) {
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
    const login = client ? undefined : loginOf(options);
    const connection = new Connection<Session>({
      name: login?.url ?? "the LDAP directory",
      client: client ? new BorrowedSession(client) : undefined,
      credentials: [options.password],
      open: () => new OwnSession(login as Login),
      close: (session) => session.end(),
      isOpen: (session) => session.isUsable,
      retry: () => undefined,
      explain: sourceErrorOf,
      // Batches take turns. That bounds the pending searches, and the driver hangs on concurrent first calls.
      maxCalls: 1,
    });
    const answer = (questions: Question[], deadline: AbortSignal): Promise<unknown[]> =>
      connection.use(deadline, (session, { signal }) => this.#fetch(session, questions, signal));
    const read = (names: string[], deadline: AbortSignal): Promise<unknown[]> =>
      answer(
        names.map((name) => ({ name, isListing: false })),
        deadline,
      );
    super(
      { connection, maxBatch: SEARCHES_AT_ONCE, ...(typeof layout === "string" ? { answer } : { read }) },
      { timeout, probeKey },
    );
    this.#baseDN = baseDN;
    this.#valueAttribute = valueAttribute;
    this.#isFlat = layout === "flat";
    this.#placeOf = placer(layout, baseDN, valueAttribute);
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

  async #fetch(session: Session, questions: Question[], signal: AbortSignal): Promise<unknown[]> {
    const wasOpen = session instanceof OwnSession && session.isOpen;
    const searches = new Searches(session, this.#baseDN, signal);
    await searches.checkBase();
    const answers = await Promise.all(
      questions.map((question) => this.#answer(question, searches).catch(sourceErrorOf)),
    );
    // A connection that was dropped while idle shows it only when used. A failure has the batch read again.
    const failure = wasOpen && !session.isUsable && answers.find((answer) => answer instanceof Error);
    if (failure) throw failure;
    return answers;
  }

  async #answer({ name, isListing }: Question, searches: Searches): Promise<unknown> {
    if (isListing) {
      const listing = new Listing(await import("ldapts"), searches, this.#baseDN, this.#valueAttribute);
      return listing[this.#isFlat ? "flat" : "tree"](name);
    }
    const place = this.#placeOf(name);
    return place && valueAt(searches, place);
  }

  static {
    Object.defineProperty(LdapParameterSource, "name", { value: "LdapParameterSource" }); // outlasts a minifier
  }
}
