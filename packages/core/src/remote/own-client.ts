import { atMost } from "./waiting.ts";

/** How long to wait for a driver to say goodbye to a server that may not answer. */
const CLOSING_MILLIS = 5000;

/** A client that a connection has opened. Once it is retired, it is closed when its last call ends. */
export class OwnClient<Client> {
  readonly opening: Promise<Client>;
  /** Resolves once it is closed. */
  readonly closed: Promise<void>;
  /** Set once it is open. */
  opened: { readonly client: Client } | undefined;
  isRetired = false;
  readonly #life = new AbortController();
  #calls = 0;

  constructor(open: (signal: AbortSignal) => Client | Promise<Client>, close: (client: Client) => unknown) {
    const { signal } = this.#life;
    this.opening = (async () => {
      const client = await open(signal);
      // The deadline's timer holds the process for as long as a call is under way.
      (client as { unref?(): void } | undefined)?.unref?.();
      this.opened = { client };
      return client;
    })();
    this.opening.catch(() => this.retire());
    this.closed = new Promise((resolve) => {
      signal.addEventListener("abort", () => {
        // One that opens too late is closed then, and no one waits for that.
        const closing = this.opening.then(close).catch(() => {});
        resolve(this.opened && atMost(CLOSING_MILLIS, closing));
      });
    });
  }

  /** Counts a call, until the function that it gives is called. */
  hold(): () => void {
    this.#calls++;
    return () => {
      if (--this.#calls === 0 && this.isRetired) this.#life.abort();
    };
  }

  retire(): void {
    this.isRetired = true;
    if (this.#calls === 0) this.#life.abort();
  }
}
