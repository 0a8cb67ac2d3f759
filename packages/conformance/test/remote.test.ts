import { once } from "node:events";
import { createServer } from "node:http";
import { AsyncParameterSource, batched, SourceError } from "@parameter-source/core";
import { afterAll, describe, expect, test, vi } from "vitest";
import { describeAdapter } from "../src/index.ts";
import { isBeneath, LineSource, PASSWORD, startStore } from "./remote-store.ts";

function harnessFor(store, open) {
  return {
    name: "it",
    create(entries) {
      store.entries = new Map(entries);
      return open({ url: store.url });
    },
    breakStore() {
      store.isLocked = true;
      return () => Object.assign(store, { isLocked: false });
    },
    breakValue: (_source, key) => store.entries.set(key, null),
    canList: true,
    credentials: [PASSWORD],
    server: { url: () => store.url, connect: open },
  };
}

describe("a sound adapter with a connection of its own", async () => {
  const store = await startStore();
  afterAll(store.stop);
  describeAdapter({ ...harnessFor(store, (options) => new LineSource(options)), test });
});

describe("a sound adapter on fetch, whose pool it cannot close, that reads one object", async () => {
  const store = { entries: new Map(), isLocked: false };
  const server = createServer((_request, response) => {
    response.writeHead(store.isLocked ? 403 : 200).end(JSON.stringify([...store.entries]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => server.close().closeAllConnections());
  store.url = `http://127.0.0.1:${server.address().port}`;

  class WholeSource extends AsyncParameterSource {
    constructor({ url, timeout }) {
      super();
      const fetchAll = async (_keys, signal) => {
        const response = await fetch(url, { signal });
        const entries = new Map(await response.json());
        if (!response.ok || [...entries.values()].includes(null)) throw new SourceError("unreadable");
        return [entries];
      };
      const read = batched(fetchAll, { timeout });
      this.readWhole = () => read("");
    }

    async getOptionalString(key) {
      return (await this.readWhole()).get(key);
    }
  }
  describeAdapter({ ...harnessFor(store, (options) => new WholeSource(options)), test });
});

/** Each plants a fault in a sound source, given its methods as they were. */
const lists = (change) => (sound) => ({ keysBeneath: async (key) => change(await sound.keysBeneath(key), key) });
const matches = (wildcard, meaning) => (sound) => ({
  async keysBeneath(key) {
    const parts = key.split(wildcard).map((part) => part.replace(/\W/g, "\\$&"));
    return (await sound.keysBeneath("")).filter((each) => !key || each.match(`^${parts.join(meaning)}[.[]`));
  },
});
const fails = (when, make) => (_sound, source) => ({
  failure: (reason) => (reason === when ? make(source.url) : new SourceError(reason)),
});
const basic = Buffer.from(`app:${PASSWORD}`).toString("base64");

const FAULTS = [
  [
    "leaves out key[0]",
    lists((keys, key) => keys.filter((each) => !each.startsWith(`${key}[`))),
    "routes[0]",
    "`key[`",
  ],
  ["stops at 100", lists((keys) => keys.slice(0, 100)), "more than 100 ", "next page"],
  ["stops after a page of 1,000", lists((keys) => keys.slice(0, 1000)), "more than 1,000", "next page"],
  ["takes * for a pattern", matches("*", ".*"), "for a pattern", /web\.si\*.*Escape/s],
  ["takes % for a pattern", matches("%", ".*"), "for a pattern", /web\.si%.*Escape/s],
  ["takes _ for a pattern", matches("_", "."), "for a pattern", /web\.si_es.*Escape/s],
  ["lists nothing at the top", lists((keys, key) => (key ? keys : [])), "the empty key", "no dot after"],
  [
    "loses the entry example.com",
    lists((keys) => keys.map((key) => key.replace("[example.com]", ".example.com"))),
    "example.com",
    "in brackets",
  ],
  [
    "misspells keysBeneath",
    ({ keysBeneath }) => ({ keysBeneath: undefined, keysBeneeth: keysBeneath }),
    "as canList says",
    "spelt keysBeneath",
  ],
  ["has its URL as its name", (_sound, { url }) => ({ name: url.href }), "credential", "in the source's name"],
  [
    "quotes its URL when a connection is lost",
    fails("connection lost", (url) => new Error(`lost ${url}`)),
    "credential",
    /in the message .* is down/,
  ],
  [
    "keeps a cause with the password that was refused",
    fails("wrong password", () => new SourceError("denied", { cause: { command: { args: [PASSWORD] } } })),
    "credential",
    /in the cause .* is broken/,
  ],
  [
    "keeps a request's headers when it times out",
    fails("timed out", () => Object.assign(new SourceError("late"), { headers: { authorization: `Basic ${basic}` } })),
    "credential",
    /is stalled/,
  ],
  [
    "has no deadline for lookups",
    ({ send }) => ({ getOptionalString: (key) => send({ get: key }) }),
    "stalled server",
    /a lookup .* long after its timeout/,
  ],
  [
    "has no deadline for listings",
    ({ send }) => ({ keysBeneath: async (parent) => (await send({})).filter((key) => isBeneath(key, parent)) }),
    "stalled server",
    /a listing .* long after its timeout/,
  ],
  [
    "reads a timeout as absence",
    (sound) => ({ getOptionalString: (key) => sound.getOptionalString(key).catch(() => undefined) }),
    "stalled server",
    "expected an error",
  ],
  [
    "never connects again",
    ({ open }, source) => ({ open: () => open().on("close", () => source.close()) }),
    "connections drop",
    "once the server is back",
  ],
  ["connects in its constructor", ({ open }) => ({ socket: open() }), "first use", "before any lookup"],
  ["holds the process by its socket", ({ open }) => ({ open: () => open().ref() }), "while idle", /a socket.*unref/s],
  [
    "holds the process by a timer from its constructor",
    (sound) => {
      const timer = setInterval(() => {}, 60_000);
      return { close: () => sound.close().then(() => clearInterval(timer)) };
    },
    "while idle",
    /a timer.*unref/s,
  ],
  ["closes nothing", () => ({ close: async () => {} }), "no connection open", "closed after a lookup"],
  [
    "misses a connection that is being made when it closes",
    ({ send }, source) => ({
      async send(request) {
        if (source.isClosed) throw new SourceError("closed");
        await null;
        source.socket ??= source.open();
        return send(request);
      },
    }),
    "no connection open",
    "closed during the first lookup",
  ],
  [
    "connects again once closed",
    (_sound, source) => ({ close: async () => void source.socket?.destroy() }),
    "no connection open",
    "closed before a lookup",
  ],
  [
    "gives an unreadable value as absent",
    (sound) => ({
      getOptionalString: (key) =>
        sound
          .getOptionalString(key)
          .catch((error) => (error.message === "wrong type" ? undefined : Promise.reject(error))),
    }),
    "unreadable value",
    "Throw for a key that is there",
  ],
  [
    "leaves an unreadable value out of its listing",
    (sound) => ({
      async keysBeneath(parent) {
        const keys = await sound.keysBeneath(parent);
        const reads = await Promise.allSettled(keys.map(sound.getOptionalString));
        return keys.filter((_key, index) => reads[index].status === "fulfilled");
      },
    }),
    "unreadable value",
    "a map with an entry",
  ],
];

test.concurrent.for(FAULTS)("an adapter that %s fails, and is told why", async ([, fault, title, words], context) => {
  const store = await startStore();
  context.onTestFinished(store.stop);
  function open(options) {
    const source = new LineSource(options);
    const methods = ["getOptionalString", "keysBeneath", "close", "open", "send"];
    return Object.assign(
      source,
      fault(Object.fromEntries(methods.map((name) => [name, source[name].bind(source)])), source),
    );
  }
  const bodies = [];
  describeAdapter({ ...harnessFor(store, open), test: (name, body) => name.includes(title) && bodies.push(body) });
  expect(bodies).toHaveLength(1);
  const error = await bodies[0]().catch((thrown) => thrown);
  expect(error?.message).toMatch(words);
  expect(error.message).toContain("\nTo fix: ");
  expect(error.message).not.toContain("battery");
});

function skippedWith(options) {
  const skipped = [];
  describeAdapter({ name: "it", test: Object.assign(() => {}, { skip: (title) => skipped.push(title) }), ...options });
  return [...new Set(skipped.map((title) => /\((.*)\)$/.exec(title)[1]))];
}

test("a test that lacks its option is skipped, and names it", () => {
  const options = ["canList", "breakStore", "breakValue", "credentials", "server"];
  expect(skippedWith({})).toEqual(options.map((option) => `needs ${option}`));
  expect(skippedWith({ canList: false })).not.toContain("needs canList");
  expect(skippedWith({ ...harnessFor({}), cannotHold: ["dotted names"] })).toEqual([
    "the store cannot hold dotted names",
  ]);
});

test("a runner that cannot skip gets a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  describeAdapter({ ...harnessFor({}), test() {}, credentials: undefined });
  expect(warn.mock.calls).toEqual([["skipped: it shows no credential (needs credentials)"]]);
  warn.mockRestore();
});

test("a connect that passes the relay by is told so", async ({ onTestFinished }) => {
  const store = await startStore();
  onTestFinished(store.stop);
  const bodies = [];
  const register = (name, body) => name.includes("first use") && bodies.push(body);
  describeAdapter({ ...harnessFor(store, () => new LineSource(store)), test: register });
  await expect(bodies[0]()).rejects.toThrow("with the url that it is given");
});
