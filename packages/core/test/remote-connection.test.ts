import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { Secret, SourceError } from "../src/index.ts";
import { Connection } from "../src/remote/index.ts";

const never = () => new Promise(() => {});
const noDeadline = () => new AbortController().signal;
const failing = (error) => () => Promise.reject(error);
const coded = (code) => Object.assign(new Error(code), { code });

function soon() {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new SourceError("timed out")), 20);
  return controller.signal;
}

function connect(options) {
  const clients = [];
  const connection = new Connection({
    name: "the store",
    open() {
      clients.push({ number: clients.length, unref: vi.fn() });
      return clients.at(-1);
    },
    close: (client) => Object.assign(client, { isClosed: true }),
    ...options,
  });
  return { connection, clients, use: (work, deadline = noDeadline()) => connection.use(deadline, work) };
}

test("opens once, on first use, lets go of the process, and closes for good", async () => {
  const { connection, clients, use } = connect();
  expect(clients).toEqual([]);
  expect(await Promise.all([use(({ number }) => number), use(({ number }) => number)])).toEqual([0, 0]);
  expect(clients[0].unref).toHaveBeenCalledOnce();
  await connection.close();
  await expect(use(() => 1)).rejects.toThrow("the source is closed");
  expect(clients).toMatchObject([{ isClosed: true }]);
});

test("leaves the user's client as it is, after a loss and a timeout too", async () => {
  const client = { unref: vi.fn() };
  const { connection, clients, use } = connect({ client });
  await expect(use(failing(coded("ECONNRESET")))).rejects.toThrow("ECONNRESET");
  await expect(use(never, soon())).rejects.toThrow("timed out");
  await connection.close();
  expect([clients, client.isClosed, client.unref.mock.calls]).toEqual([[], undefined, []]);
});

test("does not remember a failure to open", async () => {
  const open = vi.fn().mockRejectedValueOnce(coded("ECONNREFUSED")).mockResolvedValue("client");
  const { use } = connect({ open });
  await expect(use(String)).rejects.toThrow("ECONNREFUSED");
  expect(await use(String)).toBe("client");
});

test("gives up connecting at the deadline, and closes a client that comes late", async () => {
  const [late, signals] = [{}, []];
  const { use } = connect({ open: (signal) => signals.push(signal) && sleep(60, late) });
  await expect(use(String, soon())).rejects.toThrow("timed out while connecting");
  expect(signals[0].aborted).toBe(true);
  await expect.poll(() => late.isClosed).toBe(true);
});

test("replaces a client on which a call stalled, once its other calls have ended", async () => {
  const { clients, use } = connect();
  let finish = null;
  const other = use(() => new Promise((resolve) => (finish = resolve)));
  let signal = null;
  const stalling = (_, call) => {
    [signal, call.stage] = [call.signal, "to the query"];
    return never();
  };
  await expect(use(stalling, soon())).rejects.toThrow("timed out to the query");
  expect([signal.aborted, await use(({ number }) => number), clients[0].isClosed]).toEqual([true, 1, undefined]);
  finish("done");
  expect(await other).toBe("done");
  await expect.poll(() => clients[0].isClosed).toBe(true);
});

test("tries again, once, where a client died while idle, and not where a new one fails", async () => {
  const { clients, use } = connect();
  await use(String);
  expect(await use(({ number }) => (number === 0 ? Promise.reject(coded("EPIPE")) : number))).toBe(1);
  await expect(use(failing(coded("EPIPE")))).rejects.toThrow("EPIPE");
  expect(clients).toHaveLength(3);
  await expect(use(failing(coded("EPIPE")))).rejects.toThrow("EPIPE");
  expect(clients).toHaveLength(4);
});

test("opens another client in place of one that is no longer open", async () => {
  const { clients, use } = connect({ isOpen: ({ hasExpired }) => !hasExpired });
  await use((client) => Object.assign(client, { hasExpired: true }));
  expect([await use(({ number }) => number), clients[0].isClosed]).toEqual([1, true]);
});

test("tries a passing failure three times, a quota until the deadline, and any other once", async () => {
  const random = vi.spyOn(Math, "random").mockReturnValue(0);
  const { use } = connect({ retry: ({ code }) => (code === "denied" ? undefined : code) });
  const tries = async (code) => {
    const controller = new AbortController();
    const work = vi.fn(() => {
      if (work.mock.calls.length === 10) controller.abort(new SourceError("timed out"));
      throw coded(code);
    });
    return [await use(work, controller.signal).catch(({ message }) => message), work.mock.calls.length];
  };
  expect(await Promise.all(["denied", "passing", "quota"].map(tries))).toEqual([
    ["denied", 1],
    ["passing", 3],
    ["timed out; the last try gave quota", 10],
  ]);
  random.mockRestore();
});

test("runs calls side by side, under a bound", async () => {
  const { use } = connect({ maxCalls: 3 });
  const deadline = noDeadline();
  let [running, most] = [0, 0];
  const work = async () => {
    most = Math.max(most, ++running);
    await sleep(1);
    running--;
  };
  await Promise.all(Array.from({ length: 20 }, () => use(work, deadline)));
  expect(most).toBe(3);
});

test.each([
  [false, "the source is closed"],
  [true, "done"],
])("with drains: %s, a call under way at close gives %s", async (drains, outcome) => {
  const { connection, clients, use } = connect({ drains });
  const call = use(() => sleep(30, "done")).catch(({ message }) => message);
  await sleep(1);
  await connection.close();
  expect([clients[0].isClosed, await call]).toEqual([true, outcome]);
});

describe("credentials", () => {
  const [password, encoded] = ["hun/ter 2!", "hun%2Fter%202!"];
  const url = `kv://me:${encoded}@host/db`;
  const basic = (user) => `Basic ${btoa(`${user}:${password}`)}`;
  const withFields = (fields) => Object.assign(new Error("refused"), fields);

  test.each([
    ["a message", new Error(`wrong: ${password}`)],
    ["an error of ours", new SourceError(`could not reach ${url}`)],
    ["its cause", new SourceError("refused", { cause: new Error(password) })],
    ["a field", withFields({ command: { args: ["AUTH", password] } })],
    ["a URL", withFields({ input: new URL(url) })],
    ["a map", withFields({ headers: new Map([["x", password]]) })],
    ["one of several errors", new AggregateError([new Error(password)], "refused")],
    ["text", `wrong: ${password}`],
  ])("are kept out of %s", async (_where, thrown) => {
    for (const credentials of [[url], [new Secret(password)], () => [password]]) {
      const error = await connect({ credentials })
        .use(failing(thrown))
        .catch((error) => error);
      expect(error).toBeInstanceOf(SourceError);
      expect(inspect(error, { depth: 20, showHidden: true })).not.toMatch(/hun.{1,3}ter/);
    }
  });

  test("are found in bytes, and in Base64 wherever they start", async () => {
    const { connection } = connect({ credentials: [password] });
    for (const sent of [Buffer.from(password), basic("a"), basic("ab"), basic("abc")]) {
      expect(connection.safe(new SourceError("refused", { cause: { sent } })).cause).toBeUndefined();
    }
  });

  test("are kept out of the name, even of a URL that cannot be parsed", () => {
    for (const each of [url, "kv://me:hun#ter@2@host/db"]) {
      expect(connect({ name: each, credentials: [each] }).connection.name).toBe("kv://me:***@host/db");
    }
  });

  test("cost no clean cause, and no word that only happens to be the password", async () => {
    const cause = new Error('password authentication failed for user "shop"');
    for (const credential of [url, "kv://shop:shop@host", "password", "test", "a"]) {
      const { use } = connect({ credentials: [credential], explain: () => new SourceError(cause.message, { cause }) });
      await expect(use(failing(cause))).rejects.toMatchObject({ message: cause.message, cause });
    }
  });
});
