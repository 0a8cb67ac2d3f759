/** What is needed of a client that a source has made itself. */
export interface OwnClient {
  readonly config: { readonly requestHandler: object };
  destroy(): void;
}

/**
 * The clients that a source makes. There is one, until a call on it times out: a client shares one request for
 * credentials among all its calls, so a request that stalls would fail them all from then on.
 */
export class OwnClients<Client extends OwnClient> {
  #current: Client | undefined;
  readonly #callsUnderWay = new Map<Client, number>();

  /** Lends a client to `call`, which must end when `deadline` fires. */
  async lend<T>(create: () => Client, deadline: AbortSignal, call: (client: Client) => Promise<T>): Promise<T> {
    this.#current ??= create();
    const client = this.#current;
    this.#count(client, +1);
    try {
      return await call(client);
    } finally {
      if (deadline.aborted && client === this.#current) this.#current = undefined;
      if (this.#count(client, -1) === 0 && client !== this.#current) this.#destroy(client);
    }
  }

  destroyAll(): void {
    this.#current = undefined;
    for (const client of this.#callsUnderWay.keys()) this.#destroy(client);
  }

  #count(client: Client, change: number): number {
    const calls = (this.#callsUnderWay.get(client) ?? 0) + change;
    this.#callsUnderWay.set(client, calls);
    return calls;
  }

  #destroy(client: Client): void {
    this.#callsUnderWay.delete(client);
    // Requests for credentials go through this handler too. Cut off, they would be retried, and hold the process.
    Object.assign(client.config.requestHandler, { handle: () => Promise.reject(new Error("the source is closed")) });
    client.destroy();
  }
}
