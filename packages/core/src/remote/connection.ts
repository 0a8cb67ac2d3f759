import { ParameterSourceError, SourceError } from "../index.ts";
import { log } from "../support/log.ts";
import { remember } from "../support/maps.ts";
import { type Credential, hide, safeError } from "./credentials.ts";
import { OwnClient } from "./own-client.ts";
import { backOff, Turns, until, untilWithOwnSignal } from "./waiting.ts";

/** How to reach one store, and what its failures mean. */
export interface ConnectionOptions<Client> {
  /** What messages call the store, like `Redis at cache:6379`. */
  readonly name: string;
  /** The user's own client. It is used in place of `open`, and is never closed or changed. */
  readonly client?: Client | undefined;
  /**
   * Loads the driver and connects, on first use and after a loss. The signal fires when the client is given up. If the
   * client has `unref()`, that is called; if not, see that it does not hold the process while idle.
   */
  open(signal: AbortSignal): Client | Promise<Client>;
  /** Ends a client that `open` gave. */
  close?(client: Client): unknown;
  /** Whether a client that `open` gave can still be used. If not, another is opened. */
  isOpen?(client: Client): boolean;
  /** Passwords, tokens and URLs that hold them, to keep out of every name, message and cause. A function gives those of the moment. */
  readonly credentials?: readonly Credential[] | (() => readonly Credential[]);
  /**
   * Whether a failure is worth another try.
   * - `"lost"`: the client is dead. If it had been open before this call, the call is made again on a new one.
   * - `"quota"`: tried again after random, growing pauses, until the deadline.
   * - `"passing"`: the same, but three tries in all.
   *
   * By default, a reset or broken socket is `"lost"`.
   */
  retry?(error: unknown): "lost" | "quota" | "passing" | undefined;
  /** Words a failure of the driver, best as a `SourceError`. By default its own message is used. */
  explain?(error: unknown): Error | undefined;
  /** The most calls that run side by side. 16 by default. */
  readonly maxCalls?: number | undefined;
  /** Makes `close` wait for the calls under way. By default they fail at once. */
  readonly drains?: boolean | undefined;
}

/** One try of one call. */
export interface Call {
  /** Fires at the deadline, and when the source is closed. Pass it to the driver. */
  readonly signal: AbortSignal;
  /** Set it to end the message of a timeout, like `to the query; is the table locked?`. */
  stage: string;
}

type Work<Client, T> = (client: Client, call: Call) => T | Promise<T>;

const TRIES = 3;
const CLOSED = "the source is closed";

function lostIfReset(error: unknown): "lost" | undefined {
  const { code, cause } = Object(error) as { code?: unknown; cause?: { code?: unknown } };
  return /^(ECONNRESET|EPIPE|ETIMEDOUT|UND_ERR_SOCKET)$/.test(String(code ?? cause?.code)) ? "lost" : undefined;
}

/**
 * The way to one remote store. It opens on first use, ends each call at its deadline, tries again where that helps,
 * closes only what it opened, and fails only with errors that are safe to show.
 *
 * @example
 * const connection = new Connection({ name: "Redis", credentials: [url], open: () => connect(url), close: (redis) => redis.destroy() });
 * await connection.use(deadline, (redis) => redis.get("port"));
 */
export class Connection<Client> {
  /** The store's name, with no credential in it. */
  readonly name: string;
  readonly #options: ConnectionOptions<Client>;
  readonly #turns: Turns;
  readonly #ownClients = new Set<OwnClient<Client>>();
  /** The calls under way, by the deadline that they share. Node warns of many listeners on one signal. */
  readonly #calls = new Map<AbortSignal, Set<AbortController>>();
  readonly #safeErrors = new WeakMap<Error, Error>();
  #current: OwnClient<Client> | undefined;
  #isClosed = false;

  constructor(options: ConnectionOptions<Client>) {
    this.#options = options;
    this.#turns = new Turns(options.maxCalls ?? 16);
    this.name = hide(options.name, this.#credentials());
  }

  /** Makes one call, which may be made again, so it must only read. `deadline` is the signal that the source gave. */
  async use<T>(deadline: AbortSignal, work: Work<Client, T>): Promise<T> {
    const controller = new AbortController();
    const calls = this.#calls.get(deadline) ?? new Set();
    if (!this.#calls.has(deadline)) {
      this.#calls.set(deadline, calls);
      deadline.addEventListener("abort", this.#endCalls);
    }
    calls.add(controller);
    if (deadline.aborted) controller.abort(deadline.reason);
    try {
      return await this.#turns.take(() => this.#tryUntil(controller.signal, work));
    } finally {
      calls.delete(controller);
      if (calls.size === 0) {
        this.#calls.delete(deadline);
        deadline.removeEventListener("abort", this.#endCalls);
      }
    }
  }

  /** Closes what it opened. Every later call fails. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const { client, drains } = this.#options;
    if (!client && !drains) {
      for (const calls of this.#calls.values()) for (const call of calls) call.abort(new SourceError(CLOSED));
    }
    for (const own of this.#ownClients) own.retire();
    await Promise.all(Array.from(this.#ownClients, ({ closed }) => closed));
  }

  /** Any failure as an error with no credential in it. What `use` throws is one already. */
  safe(error: unknown): Error {
    const make = (): Error => safeError(error, this.#credentials());
    // One failure may be that of thousands of keys.
    return error instanceof Error ? remember(this.#safeErrors, error, make) : make();
  }

  readonly #endCalls = ({ target }: Event): void => {
    const deadline = target as AbortSignal;
    for (const call of this.#calls.get(deadline) ?? []) call.abort(deadline.reason);
  };

  #credentials(): readonly Credential[] {
    const { credentials = [] } = this.#options;
    return typeof credentials === "function" ? credentials() : credentials;
  }

  /** A quota is tried until the deadline: a fleet that starts at once soon uses up any fixed number of tries. */
  async #tryUntil<T>(signal: AbortSignal, work: Work<Client, T>): Promise<T> {
    const { client, retry = lostIfReset, explain } = this.#options;
    let call: Call = { signal, stage: "" };
    let [triesLeft, mayReopen, lastTry] = [TRIES, true, ""];
    for (let attempt = 0; !signal.aborted; attempt++) {
      if (this.#isClosed) throw new SourceError(CLOSED);
      const own = client ? undefined : this.#ownClient();
      const [wasOpen, release] = [Boolean(own?.opened), own?.hold()];
      try {
        call.stage = own && !wasOpen ? "while connecting" : "";
        const opened = own ? await until(signal, own.opening) : (client as Client);
        return await untilWithOwnSignal(signal, (ofTry) => {
          call = { signal: ofTry, stage: "" };
          return work(opened, call);
        });
      } catch (error) {
        const verdict = signal.aborted || (own && this.#hasDied(own)) ? "lost" : retry(error);
        // What stalled one call would stall the next.
        if (verdict === "lost") own?.retire();
        if (signal.aborted) break;
        if (verdict === "lost" && wasOpen && mayReopen) {
          mayReopen = false;
          continue;
        }
        const failure = this.safe(error instanceof ParameterSourceError ? error : (explain?.(error) ?? error));
        if (verdict !== "quota" && !(verdict === "passing" && --triesLeft > 0)) throw failure;
        [call.stage, lastTry] = ["", `; the last try gave ${failure.message}`];
        log(`${this.name}: retrying a call that ${verdict === "quota" ? "was throttled" : "failed"}`);
      } finally {
        release?.();
      }
      await backOff(attempt, signal);
    }
    const { message } = signal.reason as Error;
    throw new SourceError(message === CLOSED ? message : `${message}${call.stage && ` ${call.stage}`}${lastTry}`);
  }

  #hasDied({ opened }: OwnClient<Client>): boolean {
    return opened !== undefined && this.#options.isOpen?.(opened.client) === false;
  }

  #ownClient(): OwnClient<Client> {
    if (this.#current && this.#hasDied(this.#current)) this.#current.retire();
    if (this.#current && !this.#current.isRetired) return this.#current;
    if (this.#current) log(`${this.name}: connecting again`);
    const own = new OwnClient<Client>(
      (signal) => this.#options.open(signal),
      (client) => this.#options.close?.(client),
    );
    this.#ownClients.add(own);
    void own.closed.then(() => this.#ownClients.delete(own));
    this.#current = own;
    return own;
  }
}
