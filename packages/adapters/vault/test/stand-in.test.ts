import { Secret, t, watch } from "@parameter-source/core";
import { layered } from "@parameter-source/layered";
import { startRelay } from "@parameter-source/test-servers/relay";
import { runScript } from "@parameter-source/test-servers/script";
import { startVault } from "@parameter-source/test-servers/vault";
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { VaultParameterSource } from "../src/index.ts";
import { describeBehaviour } from "./behaviour.ts";
import { failureOf, newFolder, open, read } from "./support.ts";

const HOUR = 3600;
const vault = await startVault();
afterAll(vault.dispose);
beforeEach(() => void Object.assign(vault, { intercept: undefined, callsPerSecond: Infinity, requests: [] }));

const where = { address: vault.url, path: "secret/shop" };
const asRoot = { ...where, token: vault.rootToken };
const grant = { reads: ["secret/data/shop"] };
const count = (pattern) => vault.requests.filter(({ path }) => pattern.test(path)).length;
const answer = (pattern, listener) => {
  vault.intercept = (path) => (pattern.test(path) ? listener : undefined);
};

await describeBehaviour(vault);

test("fifty keys take one read, and a later load takes no other call", async () => {
  const fields = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`key${index}`, String(index)]));
  await vault.put("secret/fifty", fields);
  const source = open({ ...asRoot, path: "secret/fifty" });
  const schema = Object.fromEntries(Object.keys(fields).map((key) => [key, t.string()]));
  expect(await source.load(schema)).toEqual(fields);
  await source.load(schema);
  expect(vault.requests.map(({ path }) => path)).toEqual([
    "auth/token/renew-self",
    "sys/internal/ui/mounts/secret/fifty",
    "secret/data/fifty",
    "secret/data/fifty",
  ]);
});

test("it stands beneath the environment in layered", async () => {
  await vault.put("secret/db", { user: "shop", password: "p" });
  const remote = [open({ ...asRoot, path: "secret/db", at: "db" })];
  const source = layered({ prefix: "SHOP", dir: newFolder().path, env: { SHOP_DB_USER: "me" }, remote });
  const { db } = await source.load({ db: { user: t.string(), password: t.string().secret() } });
  expect([db.user, db.password.reveal()]).toEqual(["me", "p"]);
});

test("the namespace goes with every request", async () => {
  vi.stubEnv("VAULT_NAMESPACE", "team");
  await read(open({ ...where, appRole: await vault.createAppRole(grant) }));
  await read(open({ ...where, token: new Secret(`${vault.rootToken}\n`), namespace: "other" }));
  const namespaces = vault.requests.map(({ headers }) => headers["x-vault-namespace"]);
  expect(namespaces).toEqual(["team", "team", "team", "other", "other", "other"]);
});

test("HTTPS is loaded on first use, and a watch with a login lets the process end", async () => {
  const options = { ...where, address: vault.tlsUrl, ca: vault.ca, appRole: await vault.createAppRole(grant) };
  const { status, stdout, stderr } = await runScript(`
    import { t, watch } from "@parameter-source/core";
    import { VaultParameterSource } from "./dist/index.mjs";
    const isLoaded = () => process.moduleLoadList.includes("NativeModule https");
    const source = new VaultParameterSource(${JSON.stringify(options)});
    console.log(isLoaded(), (await watch(source, { a: t.string() })).current, isLoaded());`);
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "false { a: '1' } true\n", stderr: "" });
});

describe("tokens", () => {
  const DAY = 24 * HOUR;

  test.each([
    ["a token", 0, async () => ({ token: await vault.createToken({ ...grant, ttl: DAY }) })],
    [
      "a secret ID for one use",
      1,
      async () => ({ appRole: await vault.createAppRole({ ...grant, ttl: DAY, logins: 1 }) }),
    ],
    [
      "a maximum age",
      10,
      async () => ({ appRole: await vault.createAppRole({ ...grant, ttl: DAY, maxTtl: 3 * DAY }) }),
    ],
  ])("watch runs for three weeks with %s, and logs in %i times", async (_name, logins, access) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const settings = await watch(open({ ...where, ...(await access()) }), { a: t.string() }, { every: "1h" });
    onTestFinished(() => settings.stop());
    for (let hours = 0; hours < 21 * 24; hours += 4) {
      vi.setSystemTime(Date.now() + 4 * HOUR * 1000);
      expect(await settings.reload()).toEqual({ a: "1" });
    }
    // A read with a token that had expired would ask for the mount again.
    expect([count(/login/), count(/mounts/)]).toEqual([logins, 1]);
  });

  test("after a long pause, calls that overlap share one login, and a token that was given has expired", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const source = open({ ...where, appRole: await vault.createAppRole(grant) });
    const given = open({ ...where, token: await vault.createToken(grant) });
    await Promise.all([read(source), read(given)]);
    vi.setSystemTime(Date.now() + 2 * HOUR * 1000);
    const first = read(source);
    await new Promise(setImmediate);
    expect(await Promise.all([first, read(source)])).toEqual(["1", "1"]);
    expect(count(/login/)).toBe(2);
    expect(await failureOf(given)).toMatch(/not expired/);
  });

  test("a renewal that a proxy refused in an outage is made at the next read", async () => {
    const source = open({ ...where, token: await vault.createToken(grant) });
    answer(/./, (_request, response) => response.writeHead(404).end());
    await failureOf(source);
    vault.intercept = undefined;
    expect([await read(source), count(/renew/)]).toEqual(["1", 2]);
  });

  test("a lost connection costs no login", async () => {
    const relay = await startRelay(vault.url);
    onTestFinished(relay.dispose);
    const source = open({ ...where, address: relay.url, appRole: await vault.createAppRole({ ...grant, logins: 1 }) });
    await read(source);
    relay.forget();
    expect([await read(source), relay.connections]).toEqual(["1", 2]);
  });

  test("a denial costs one login at most", async () => {
    const source = open({ ...where, appRole: await vault.createAppRole({ reads: ["secret/data/other"] }) });
    for (const logins of [1, 2]) {
      expect(await failureOf(source)).toMatch(/"read" on secret\/data\/shop/);
      expect(count(/login/)).toBe(logins);
    }
  });

  test("a server that quotes the token or the secret ID shows neither", async () => {
    const quote = async (request, response) => {
      const errors = [`bad ${request.headers["x-vault-token"] ?? (await request.toArray())}`];
      response.writeHead(400).end(JSON.stringify({ errors }));
    };
    answer(/^secret/, quote);
    expect(await failureOf(open(asRoot))).toContain("(bad ***)");
    expect(await failureOf(open({ ...where, appRole: await vault.createAppRole(grant) }))).toContain("(bad ***)");
    answer(/login/, quote);
    expect(await failureOf(open({ ...where, appRole: { roleId: "r", secretId: "my-s3cret" } }))).toContain('"***"');
  });
});

describe("redirects", () => {
  test("one to the same origin is followed, with the body", async () => {
    answer(/^[^?]*$/, ({ url }, response) => response.writeHead(307, { location: `${url}?active` }).end());
    expect(await read(open({ ...where, appRole: await vault.createAppRole(grant) }))).toBe("1");
  });

  test("a circle ends", async () => {
    answer(/^secret/, ({ url }, response) => response.writeHead(307, { location: url }).end());
    expect(await failureOf(open(asRoot))).toMatch(/answered 307/);
  });

  test.each([/login/, /^secret/])("nothing is sent to another origin that %s leads to", async (pattern) => {
    const other = await startRelay(vault.url);
    onTestFinished(other.dispose);
    answer(pattern, ({ url }, response) => response.writeHead(307, { location: new URL(url, other.url).href }).end());
    const message = await failureOf(open({ ...where, appRole: await vault.createAppRole(grant) }));
    expect([message, other.connections]).toEqual([expect.stringContaining(`to http://127.0.0.1:${other.port},`), 0]);
  });
});

describe("faults", () => {
  const cut = (response) => response.writeHead(200, { "content-length": 99 }).write("{}", () => response.destroy());

  test.each([
    ["a cut connection", cut, /cut before the answer was complete/],
    ["half a body", (response) => response.end('{"data":{"data":{"b":"s3cret"'), /cut short/],
    ["an empty body", (response) => response.end(), /cut short/],
    ["another service's JSON", (response) => response.end('{"ok":true}'), /holds no secret/],
    ["a proxy's 404", (response) => response.writeHead(404).end("<html>"), /the server answered 404; check address/],
    ["a proxy's 502", (response) => response.writeHead(502).end(), /the server answered 502/],
  ])("%s is an error", async (_name, fault, message) => {
    answer(/^secret/, (_request, response) => fault(response));
    expect(await failureOf(open(asRoot))).toMatch(message);
  });

  test("a login that stalls ends at the deadline, and the next works", async () => {
    answer(/login/, () => {});
    const source = open({ ...where, timeout: "2s", appRole: await vault.createAppRole(grant) });
    expect(await failureOf(source)).toMatch(/2s/);
    vault.intercept = undefined;
    expect(await read(source)).toBe("1");
  });

  test("a quota is an error that names it", async () => {
    vault.callsPerSecond = 0;
    expect(await failureOf(open({ ...asRoot, timeout: "2s" }))).toMatch(/429.*rate limit quotas/);
  });

  test("a fleet that starts together gets through a quota, with one login each", async () => {
    const appRole = await vault.createAppRole({ ...grant, logins: 40 });
    Object.assign(vault, { callsPerSecond: 35, throttled: 0 });
    const fleet = Array.from({ length: 40 }, () => read(open({ ...where, appRole, timeout: "40s" })));
    expect(await Promise.all(fleet)).toEqual(Array(40).fill("1"));
    expect(vault.throttled).toBeGreaterThan(0);
  });
});

test.each([
  [{ path: undefined }, /path must be/],
  [{ path: "secret/../sys" }, /path must be/],
  [{ path: "secret//shop" }, /path must be/],
  [{ address: undefined }, /set VAULT_ADDR/],
  [{ address: "127.0.0.1:8200" }, /set VAULT_ADDR/],
  [{ address: "http://me:s3cret@127.0.0.1" }, /set VAULT_ADDR/],
  [{ token: undefined }, /set VAULT_TOKEN/],
  [{ appRole: { roleId: "r" } }, /only one of/],
  [{ token: undefined, appRole: {} }, /needs roleId/],
  [{ token: undefined, kubernetes: {} }, /needs role/],
  [{ ca: "ca.pem" }, /not its path/],
])("the options %o are refused", (options, message) => {
  const create = () => new VaultParameterSource({ ...asRoot, ...options });
  expect(create).toThrow(message);
  expect(create).not.toThrow("s3cret");
});
