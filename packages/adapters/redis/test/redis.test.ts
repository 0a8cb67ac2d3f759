import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { layered } from "@parameter-source/layered";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { startRedis } from "@parameter-source/test-servers/redis";
import { startRelay } from "@parameter-source/test-servers/relay";
import { runScript } from "@parameter-source/test-servers/script";
import { orSkip } from "@parameter-source/test-servers/skip";
import { createClient } from "@redis/client";
import { createClient as createOldestClient } from "oldest-client";
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { RedisParameterSource } from "../src/index.ts";

const PASSWORD = "acl-s3cret/@x";
/** The least rights, as the manual gives them. */
const MODES = [
  { mode: "hash", where: { hash: "shop:settings" }, rights: ["~shop:settings", "+hgetall"] },
  { mode: "prefix", where: { prefix: "shop:" }, rights: ["~shop:*", "+get", "+scan"] },
];

const server = await orSkip(startRedis);
const admin = server && createClient({ url: server.url }).on("error", () => {});
await admin?.connect();
afterAll(() => {
  admin?.destroy();
  return server?.dispose();
});

const run = (...command) => admin.sendCommand(command);
const grant = (...rights) => run("ACL", "SETUSER", "app", "reset", "on", `>${PASSWORD}`, ...rights);
const appUrl = (password = PASSWORD) => `redis://app:${encodeURIComponent(password)}@127.0.0.1:${server.port}`;

function open(options) {
  const source = new RedisParameterSource(options.client ? options : { url: server.url, ...options });
  onTestFinished(() => source.close());
  return source;
}

async function failureOf(promise) {
  const error = await promise.then(
    (value) => expect.unreachable(`it gave ${inspect(value)}`),
    (error) => error,
  );
  expect(error.code).toBe("SOURCE");
  expect(inspect(error, { depth: 9 })).not.toMatch(/s3cret|Passw0rd/);
  return error.message;
}

describe.runIf(server).each(MODES)("with $mode", ({ mode, where, rights }) => {
  const put = (key, value) => (where.hash ? run("HSET", where.hash, key, value) : run("SET", `shop:${key}`, value));
  beforeEach(() => Promise.all([run("FLUSHALL"), grant(...rights)]));

  describeAdapter({
    name: `Redis, ${mode}`,
    test,
    async create(entries) {
      await Promise.all([run("FLUSHALL"), ...Array.from(entries, ([key, value]) => put(key, value))]);
      return new RedisParameterSource({ url: appUrl(), ...where });
    },
    async breakStore() {
      await grant(...rights, "resetpass", ">another");
      await run("CLIENT", "KILL", "USER", "app");
      return () => grant(...rights);
    },
    async breakValue(_source, key) {
      if (where.hash) await put(key, Buffer.from([0xff]));
      else await Promise.all([run("DEL", `shop:${key}`), run("LPUSH", `shop:${key}`, "item")]);
    },
    canList: true,
    credentials: [PASSWORD],
    server: { url: appUrl, connect: (options) => new RedisParameterSource({ ...options, ...where }) },
  });

  test("a wrong or missing password, a denial and a wrong database each say what to look at", async () => {
    const read = (url) => failureOf(open({ url, ...where }).getOptionalString("a"));
    expect(await read(appUrl("wrong-s3cret"))).toMatch(/WRONGPASS.*check the user and the password/);
    expect(await read(`redis://127.0.0.1:${server.port}`)).toMatch(/NOAUTH.*check the user and the password/);
    expect(await read(`${appUrl()}/1`)).toMatch(/NOPERM.*\+select/);
    expect(await read(`${server.url}/99`)).toMatch(/check the database's number/);
    await grant("~other:*", "+@all");
    expect(await read(appUrl())).toMatch(/NOPERM.*ACL needs the key/);
  });

  test("a key of another type, and bytes that are not UTF-8, are errors", async () => {
    await put("bytes", Buffer.from([0x61, 0xe9]));
    expect(await failureOf(open(where).getOptionalString("bytes"))).toMatch(/not UTF-8/);
    await Promise.all([run("FLUSHALL"), run("SADD", where.hash ?? "shop:a", "member")]);
    expect(await failureOf(open(where).getOptionalString("a"))).toMatch(/WRONGTYPE.*prefix reads strings/);
  });

  test("probeKey catches the wrong database", async () => {
    await put("a", "1");
    expect(await open({ ...where, probeKey: "a" }).getOptionalString("b")).toBeUndefined();
    const source = open({ url: `${server.url}/1`, ...where, probeKey: "a" });
    expect(await failureOf(source.getOptionalString("b"))).toMatch(/probe key/);
  });

  test("TLS needs a certificate that is trusted", async () => {
    await put("a", "1");
    const { tlsUrl: url, ca } = server;
    expect(await open({ url, ca, ...where }).getString("a")).toBe("1");
    expect(await failureOf(open({ url, ...where }).getOptionalString("a"))).toMatch(/self.signed.* as ca/);
    const plain = open({ url: url.replace("rediss", "redis"), ...where });
    expect(await failureOf(plain.getOptionalString("a"))).toMatch(/needs rediss/);
  });

  test("it fails while the server is down, and reads again after a restart", async () => {
    await put("a", "1");
    const source = open(where);
    await source.getString("a");
    await server.stop();
    expect(await failureOf(source.getOptionalString("a")).finally(server.start)).toMatch(/ECONNREFUSED/);
    expect(await source.getString("a")).toBe("1");
  });

  test("a reply that is cut short is an error", async () => {
    await put("a", "whole value");
    const relay = await startRelay(server.url);
    onTestFinished(relay.dispose);
    relay.rewrite = (chunk) => {
      if (!chunk.includes("whole")) return chunk;
      setImmediate(relay.stop);
      return chunk.subarray(0, chunk.indexOf(" value"));
    };
    expect(await failureOf(open({ url: relay.url, ...where }).getOptionalString("a"))).toMatch(/connection was cut/);
  });

  test("a server with too many clients is tried until the deadline", async () => {
    await put("a", "1");
    const [, limit] = Object.entries(await admin.configGet("maxclients"))[0];
    await run("CONFIG", "SET", "maxclients", "1");
    const waiting = open(where).getString("a");
    const failure = failureOf(open({ ...where, timeout: "2s" }).getOptionalString("a"));
    expect(await failure.finally(() => run("CONFIG", "SET", "maxclients", limit))).toMatch(/maxclients/);
    expect(await waiting).toBe("1");
  });

  test.each([
    ["RESP 2", () => createClient({ url: server.url, RESP: 2 })],
    ["RESP 3", () => createClient({ url: server.url, RESP: 3 })],
    ["the oldest version", () => createOldestClient({ url: server.url })],
  ])("the user's client with %s loses no key, and stays open", async (_name, create) => {
    await put("__proto__", "1");
    const client = create();
    const source = open({ client, ...where });
    expect(await failureOf(source.getOptionalString("a"))).toMatch(/call connect\(\)/);
    await client.connect();
    onTestFinished(() => client.destroy());
    expect([await source.keysBeneath(""), await source.getString("__proto__")]).toEqual([["__proto__"], "1"]);
    await source.close();
    expect(await client.ping()).toBe("PONG");
  });

  test("it connects with the oldest version of the driver", async () => {
    await put("a", "1");
    const createClient = vi.fn(createOldestClient);
    vi.doMock("@redis/client", () => ({ createClient }));
    onTestFinished(() => vi.doUnmock("@redis/client"));
    expect(await open({ url: appUrl(), ...where }).getString("a")).toBe("1");
    expect(createClient).toHaveBeenCalledOnce();
  });

  test("it stands beneath the environment in layered", async () => {
    await Promise.all([put("a", "true"), put("b", "true")]);
    const folder = scratchFolder();
    onTestFinished(folder.remove);
    const env = { SHOP_FLAGS_B: "false" };
    const source = layered({ prefix: "SHOP", dir: folder.path, env, remote: [open({ ...where, at: "flags" })] });
    expect(await source.load({ flags: { a: t.boolean(), b: t.boolean() } })).toEqual({ flags: { a: true, b: false } });
  });
});

describe.runIf(server)("calls", () => {
  beforeEach(() => run("FLUSHALL"));

  test("fifty keys of a hash take one command", async () => {
    const keys = Array.from({ length: 50 }, (_, index) => `key${index}`);
    await Promise.all([run("HSET", "h", ...keys.flatMap((key) => [key, key])), run("CONFIG", "RESETSTAT")]);
    const values = await open({ hash: "h" }).load(Object.fromEntries(keys.map((key) => [key, t.string()])));
    expect(Object.values(values)).toEqual(keys);
    expect(await admin.info("commandstats")).toContain("cmdstat_hgetall:calls=1,");
  });

  test("a denied key fails alone, and a prefix is no pattern", async () => {
    await Promise.all([run("MSET", "[s]*:a", "1", "[s]*:b", "2", "s:c", "3"), grant("~*:a", "+get", "+scan")]);
    const source = open({ url: appUrl(), prefix: "[s]*:" });
    const [a, b] = await Promise.all([source.getString("a"), failureOf(source.getOptionalString("b"))]);
    expect([a, b]).toEqual(["1", expect.stringContaining("NOPERM")]);
    expect((await source.keysBeneath("")).sort()).toEqual(["a", "b"]);
  });

  test("the driver is loaded on first use, and the process ends without close", async () => {
    const { status, stdout, stderr } = await runScript(`
      import { createRequire } from "node:module";
      import { RedisParameterSource } from "./dist/index.mjs";
      const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes("@redis"));
      const source = new RedisParameterSource({ url: "${server.url}", hash: "h" });
      await new Promise((resolve) => setTimeout(resolve, 100));
      console.log(isLoaded(), await source.getOptionalString("a"), isLoaded());`);
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "false undefined true\n", stderr: "" });
  });
});

test.each([
  [undefined, /give url or client/],
  [{ url: "redis://127.0.0.1" }, /give hash or prefix/],
  [{ url: "redis://127.0.0.1", hash: "h", prefix: "" }, /give hash or prefix/],
  [{ url: "redis://127.0.0.1", hash: "" }, /hash must be a name/],
  [{ url: "redis://app:12/s3cret@127.0.0.1", hash: "h" }, /percent-encode/],
  [{ url: "redis://127.0.0.1?ssl=true", hash: "h" }, /with no query/],
  [{ url: "127.0.0.1:6379", hash: "h" }, /write url as/],
  [{ url: "redis://127.0.0.1", ca: "-----BEGIN", hash: "h" }, /needs a url with rediss/],
  [{ url: "rediss://127.0.0.1", ca: "ca.pem", hash: "h" }, /text of a PEM file/],
  [{ client: { sendCommand() {} }, hash: "h" }, /client of node-redis/],
])("the options %j are refused", (options, message) => {
  expect(() => new RedisParameterSource(options)).toThrow(message);
  expect(() => new RedisParameterSource(options)).not.toThrow("s3cret");
});
