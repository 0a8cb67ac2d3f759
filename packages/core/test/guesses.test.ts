import { expect, test } from "vitest";
import { Secret, t } from "../src/index.ts";
import { HARMLESS, SECRETS } from "./secret-table.ts";
import { errorOf, everythingIn, Store } from "./support.ts";

test("the table has a hundred of each", () => {
  expect(Math.min(SECRETS.length, HARMLESS.length)).toBeGreaterThanOrEqual(100);
});

test.each(SECRETS)("%s = %s is hidden", (key, value, secret) => {
  const source = new Store({ [key]: value }).withFallback(new Store({ [key]: value }));
  const reports = [source.explain(key), source.explain({ [key]: t.string() }), errorOf(() => source.getInteger(key))];
  expect(reports.map(everythingIn).join()).not.toContain(secret.slice(0, 10));
  expect(source.getObject(key)).toBe(value);
});

test.each(HARMLESS)("%s = %s is shown", (key, value) => {
  expect(new Store({ [key]: value }).explain(key).entries[0]).toMatchObject({ value, isSecret: false });
});

const RANDOM = "9c41e07ab35d4f68a2c1b7e90d3f5a869c41e07a";
const entryOf = (key, value, type = t.string()) => new Store({ [key]: value }).explain({ [key]: type }).entries[0];

test.each([
  ["auth", "ture", t.boolean()],
  ["auth.backend", "ldap", t.enum(["ldap"])],
  ["token.renewal", "5 mins", t.duration()],
  ["secrets.cache", "5MB", t.byteSize()],
  ["vault.auth", "8200", t.port()],
  ["auth.flows", "code, device", t.list(t.enum(["code", "device"]))],
  ["cors.credentials", "true", t.string()],
  ["GIT_SHA", RANDOM, t.string()],
  ["oauth.clientId", RANDOM, t.string()],
  ["image", `shop/api:1.2@sha256:${RANDOM}${RANDOM.slice(16)}`, t.string()],
  ["maps.key", RANDOM, t.string().visible()],
])("%s = %s is shown as a %s", (key, value, type) => {
  const entry = entryOf(key, value, type);
  expect(entry).toMatchObject({ value, isSecret: false });
  expect(entry).not.toHaveProperty("secrecy");
  expect(entry.problem ?? value).toContain(value);
});

test.each([
  ["pin", "true", t.boolean().secret(), "evident"],
  ["motto", new Secret("80"), t.port().visible(), "evident"],
  ["db", { motto: new Secret("x") }, t.json(), "evident"],
  ["db.password", "1234", t.integer(), "evident"],
  ["db.password", "p@ss/w0rd!", t.port(), "evident"],
  ["db.url", "db://a:b@c", t.string().visible(), "evident"],
  ["options", "a=1;Password=x", t.string(), "evident"],
  ["secretName", RANDOM, t.string(), "evident"],
  ["DB_PW", "x", t.string(), "suspected"],
  ["blob", "https://a.example/?sig=x", t.url(), "suspected"],
  ["sessionId", RANDOM, t.string(), "suspected"],
  ["clientId", "ghp_abcdefghijklmnop", t.string(), "suspected"],
])("%s = %o as a %s is masked, and its secrecy is %s", (key, value, type, secrecy) => {
  expect(entryOf(key, value, type)).toMatchObject({ value: expect.stringMatching(/\[secret]|\*{3}/), secrecy });
});

test("a plain value does not uncover the one that it shadows", () => {
  const source = new Store({ password: "false" }).withFallback(new Store({ password: "hunter2" }));
  expect(source.explain("password").entries[0]).toMatchObject({ value: "false", shadows: [{ value: "[secret]" }] });
});

test("a wider guess follows a reference into reports, and does not change what the program gets", () => {
  const source = new Store({ DB_PW: "hunter2", motto: "${DB_PW}" }).withInterpolation();
  expect(source.getObject("motto")).toBe("hunter2");
  expect(source.explain({ motto: t.port() }).entries[0].secrecy).toBe("suspected");
  expect(everythingIn([source.explain("motto"), errorOf(() => source.get("motto", t.port()))])).not.toContain(
    "hunter2",
  );
});
