import net from "node:net";
import tls from "node:tls";
import { SourceError } from "@parameter-source/core";
import type { Client } from "ldapts";
import type { Login } from "./login.ts";

/** The part of an ldapts `Client` that the source uses. */
export type LdapClient = Pick<Client, "search" | "isBound">;

/** One connection, from its first search until it is lost. */
export interface Session {
  /** Whether a search would go out as the user that was bound. */
  readonly isUsable: boolean;
  /** Connects and binds, once. */
  client(): Promise<LdapClient>;
  end(): void;
}

/** A client that the program bound. After a drop the driver reconnects it anonymously, so that is watched for. */
export class BorrowedSession implements Session {
  readonly #client: LdapClient;
  #wasBound: boolean;

  constructor(client: LdapClient) {
    this.#client = client;
    this.#wasBound = client.isBound;
  }

  get isUsable(): boolean {
    this.#wasBound ||= this.#client.isBound;
    return this.#client.isBound || !this.#wasBound;
  }

  async client(): Promise<LdapClient> {
    return this.#client;
  }

  end(): void {}
}

/** A connection of our own. It never reconnects: the driver would do so with neither StartTLS nor a bind. */
export class OwnSession implements Session {
  readonly #login: Login;
  readonly #sockets: net.Socket[] = [];
  #client: Promise<LdapClient> | undefined;
  #wasOpened = false;
  #isEnded = false;

  constructor(login: Login) {
    this.#login = login;
  }

  get isUsable(): boolean {
    return !this.#isEnded && this.#sockets.every((socket) => socket.writable);
  }

  /** Whether it is connected and bound, for all that is known. */
  get isOpen(): boolean {
    return this.#wasOpened && this.isUsable;
  }

  client(): Promise<LdapClient> {
    this.#client ??= this.#open().catch((error: unknown) => {
      this.end();
      throw error;
    });
    return this.#client;
  }

  end(): void {
    this.#isEnded = true;
    for (const socket of this.#sockets) socket.destroy();
  }

  async #open(): Promise<LdapClient> {
    const { url, account, startTLS } = this.#login;
    account?.check();
    const { Client } = await import("ldapts");
    const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
    const tlsOptions = { host, ...(!net.isIP(host) && { servername: host }), ...this.#login.tls };
    const client = new Client({
      url,
      createConnection: ((port: number) => this.#keep(() => net.connect(port, host))) as typeof net.connect,
      createSecureConnection: ((to: number | tls.ConnectionOptions) =>
        this.#keep(() => tls.connect(typeof to === "number" ? { ...tlsOptions, port: to } : to))) as typeof tls.connect,
    });
    if (startTLS) await client.startTLS(tlsOptions);
    await account?.bind(client);
    this.#wasOpened = true;
    return client;
  }

  #keep<Socket extends net.Socket>(connect: () => Socket): Socket {
    if (!this.isUsable) throw new SourceError("the connection was lost");
    // The deadline's timer holds the process while a lookup is under way. A firewall forgets a quiet connection.
    const socket = connect().setNoDelay().setKeepAlive(true, 30_000).unref();
    this.#sockets.push(socket);
    return socket;
  }
}
