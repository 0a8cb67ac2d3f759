import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A `stalled` relay takes connections and passes nothing on. One that is `down` drops them. */
export type RelayState = "up" | "stalled" | "down";

const DEFAULT_PORTS: Readonly<Record<string, string>> = { "http:": "80", "https:": "443" };

/** Stands on loopback between a source and its server. It passes bytes on, so it suits any protocol over TCP. */
export class Relay {
  /** How many connections it has taken in all. */
  accepted = 0;
  readonly #clients = new Set<Socket>();
  readonly #listener = createServer({ noDelay: true }, (client) => this.#serve(client));
  readonly #serverUrl: string;
  readonly #server: { host: string; port: number };
  #state: RelayState = "up";

  constructor(serverUrl: string) {
    const url = URL.canParse(serverUrl) ? new URL(serverUrl) : undefined;
    const port = url && (url.port || DEFAULT_PORTS[url.protocol]);
    if (!url?.hostname || !port) throw new Error("server.url must have a host and a port, like redis://127.0.0.1:6379");
    this.#serverUrl = serverUrl;
    this.#server = { host: url.hostname.replace(/^\[|\]$/g, ""), port: Number(port) };
  }

  /** How many connections are open now. */
  get open(): number {
    return this.#clients.size;
  }

  /** Gives the server's URL with the relay's address in it. */
  async start(): Promise<string> {
    await once(this.#listener.listen(0, "127.0.0.1"), "listening");
    const url = new URL(this.#serverUrl);
    // A test certificate is often made out to localhost.
    if (url.hostname !== "localhost") url.hostname = "127.0.0.1";
    url.port = String((this.#listener.address() as AddressInfo).port);
    return this.#serverUrl.endsWith("/") || url.pathname !== "/" ? url.href : url.href.replace(/\/$/, "");
  }

  /** A stall keeps the open connections. They have lost bytes by its end, so any other change drops them. */
  set(state: RelayState): void {
    this.#state = state;
    if (state !== "stalled") for (const client of this.#clients) client.destroy();
  }

  stop(): void {
    this.set("down");
    this.#listener.close();
  }

  #serve(client: Socket): void {
    this.accepted++;
    if (this.#state === "down") return void client.destroy();
    this.#clients.add(client);
    client.on("close", () => this.#clients.delete(client));
    const server = connect({ ...this.#server, noDelay: true });
    this.#pass(client, server);
    this.#pass(server, client);
  }

  #pass(from: Socket, to: Socket): void {
    from.on("data", (chunk) => this.#state === "up" && to.write(chunk));
    from.on("error", () => to.destroy());
    from.on("close", () => to.destroySoon());
  }
}
