import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createInterface } from "node:readline";
import { AsyncParameterSource, Duration, SourceError } from "@parameter-source/core";

export const PASSWORD = "correct/horse battery";

/** A store that answers lines of JSON over TCP. A value of `null` cannot be read. */
export async function startStore() {
  const store = { entries: new Map(), isLocked: false };
  function reply({ password, get }) {
    if (store.isLocked || password !== PASSWORD) return { error: "wrong password" };
    if (get === undefined) return { answer: [...store.entries.keys()] };
    return store.entries.get(get) === null ? { error: "wrong type" } : { answer: store.entries.get(get) };
  }
  const server = createServer({ noDelay: true }, (socket) => {
    linesOf(socket, (request) => socket.write(`${JSON.stringify({ id: request.id, ...reply(request) })}\n`));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `line://app:${encodeURIComponent(PASSWORD)}@127.0.0.1:${server.address().port}`;
  return Object.assign(store, { url, stop: () => server.close() });
}

function linesOf(socket, handle) {
  socket.on("error", () => {});
  createInterface(socket)
    .on("error", () => {})
    .on("line", (line) => handle(JSON.parse(line)));
}

export const isBeneath = (key, parent) => !parent || key.startsWith(`${parent}.`) || key.startsWith(`${parent}[`);

/** A sound adapter for that store, in small methods, so that a test can put a fault in each. */
export class LineSource extends AsyncParameterSource {
  waiting = new Map();
  requests = 0;

  constructor({ url, timeout = "10s" }) {
    super();
    this.url = new URL(url);
    this.name = `the store at ${this.url.host}`;
    this.timeout = Duration.parse(timeout).toMillis();
  }

  getOptionalString(key) {
    return this.inTime(this.send({ get: key }));
  }

  async keysBeneath(parent) {
    return (await this.inTime(this.send({}))).filter((key) => isBeneath(key, parent));
  }

  async close() {
    this.isClosed = true;
    this.socket?.destroy();
  }

  open() {
    const socket = connect({ host: this.url.hostname, port: this.url.port, noDelay: true }).unref();
    linesOf(socket, (reply) => this.waiting.get(reply.id)(reply));
    return socket.on("close", () => {
      this.socket = undefined;
      for (const settle of this.waiting.values()) settle({ error: "connection lost" });
    });
  }

  async send(request) {
    if (this.isClosed) throw this.failure("closed");
    const id = this.requests++;
    this.socket ??= this.open();
    this.socket.write(`${JSON.stringify({ id, password: decodeURIComponent(this.url.password), ...request })}\n`);
    const { error, answer } = await new Promise((resolve) => this.waiting.set(id, resolve));
    this.waiting.delete(id);
    if (error) throw this.failure(error);
    return answer;
  }

  inTime(work) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(this.failure("timed out")), this.timeout);
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  failure(reason) {
    return new SourceError(reason);
  }
}
