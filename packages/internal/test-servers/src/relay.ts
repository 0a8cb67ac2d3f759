import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import type { TestServer } from "./support/server.ts";

/** Stands on the wire before a server, to watch what clients send or to stay silent. */
export interface Relay extends TestServer {
  /** Each chunk that a client has sent. */
  readonly sent: Buffer[];
  /** How many connections it has accepted in all. */
  readonly connections: number;
  /** While set, it accepts connections and data but passes nothing on. */
  isSilent: boolean;
  /** Forgets the open connections, as a proxy does with idle ones: each client learns it only when it next writes. */
  forget(how?: "reset" | "close"): void;
  /** Changes each chunk that it passes on, in either direction. */
  rewrite: (chunk: Buffer) => Buffer;
}

export async function startRelay(targetUrl: string, defaultPort = 0): Promise<Relay> {
  const url = new URL(targetUrl);
  const target = { host: url.hostname, port: Number(url.port) || defaultPort, noDelay: true };
  const sockets = new Set<Socket>();
  const forgotten = new Map<Socket, "reset" | "close">();
  const state = { sent: [] as Buffer[], connections: 0, isSilent: false, rewrite: (chunk: Buffer) => chunk, port: 0 };
  const server = createServer({ noDelay: true }, (client) => {
    state.connections++;
    const upstream = connect(target);
    client.on("data", (chunk) => state.sent.push(chunk));
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(from);
      from.on("data", (chunk) => {
        if (forgotten.get(from) === "reset") from.resetAndDestroy();
        else if (forgotten.has(from)) from.end();
        else if (!state.isSilent) to.write(state.rewrite(chunk));
      });
      from.on("error", () => to.destroy());
      from.on("close", () => {
        sockets.delete(from);
        to.end();
      });
    }
  });

  async function start(): Promise<void> {
    if (!server.listening) await once(server.listen(state.port, "127.0.0.1"), "listening");
  }

  async function stop(): Promise<void> {
    for (const socket of sockets) socket.destroy();
    await new Promise((resolve) => server.close(resolve));
  }

  function forget(how: "reset" | "close" = "reset"): void {
    for (const socket of sockets) forgotten.set(socket, how);
  }

  await start();
  state.port = (server.address() as AddressInfo).port;
  url.host = `127.0.0.1:${state.port}`;
  return Object.assign(state, { url: url.href, start, stop, forget, dispose: stop });
}
