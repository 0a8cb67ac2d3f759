import { readFileSync } from "node:fs";
import { startVault } from "@parameter-source/test-servers/vault";
import { expect, onTestFinished, test, vi } from "vitest";
import "./support.ts";

const { TEST_CORPUS } = process.env;
if (!TEST_CORPUS)
  process.stderr.write("TESTS SKIPPED: vault/replies.json. Set TEST_CORPUS, as CONTRIBUTING.md describes.\n");
const REPLIES = TEST_CORPUS ? JSON.parse(readFileSync(`${TEST_CORPUS}/vault/replies.json`, "utf8")) : [];

/** All of a body that a client could act on, without what differs from run to run. */
function essenceOf(text) {
  if (!text.startsWith("{")) return "not JSON";
  const { request_id, auth, warnings, data, ...rest } = JSON.parse(text, (name, value) =>
    name.endsWith("_time") ? value !== "" : value,
  );
  return {
    ...rest,
    warns: warnings?.length,
    data: data?.type ? [data.path, data.type, data.options] : data,
    auth: auth && [typeof auth.client_token, auth.lease_duration, auth.renewable],
  };
}

/** Brings about the state in which a reply was recorded, and gives the request's token and body. */
async function prepare(vault, what) {
  const grant = { reads: ["secret/data/app*"], ttl: 4, maxTtl: 6 };
  const [{ roleId, secretId }, narrow] = [await vault.createAppRole(grant), await vault.createToken(grant)];
  const { data } = JSON.parse(REPLIES.find(({ what }) => what === "read").body).data;
  if (what !== "just mounted") await vault.put("secret/app", data);
  for (const path of ["old/app", "secret/app/x", "secret/del", "secret/des", "secret/other", "secret/ü a?#"]) {
    await vault.put(path, { a: "1" });
  }
  await vault.remove("secret/del", "delete");
  await vault.remove("secret/des", "destroy");
  if (what === "future deletion") {
    await vault.put("secret/ttl", { a: "1" });
    vault.model.secrets.get("secret/ttl").metadata.deletion_time = new Date(Date.now() + 60_000).toISOString();
  }
  if (what === "uninit" || what === "sealed") await vault.seal();
  if (what === "limited") vault.callsPerSecond = 0;
  vi.setSystemTime(Date.now() + (what.includes("expired") ? 9000 : 3000));
  if (what.includes("login")) return { input: { role_id: roleId, secret_id: what === "login" ? secretId : "wrong" } };
  if (what === "no token") return {};
  if (what === "bad token") return { token: "wrong" };
  return { token: /denied|allowed|ui mounts|renew|expired/.test(what) ? narrow : vault.rootToken };
}

test.runIf(TEST_CORPUS)("there are replies to compare with", () => {
  expect(REPLIES.length).toBeGreaterThan(30);
});

test.each(REPLIES)("the stand-in answers as Vault did: $what", async ({ what, method, path, status, body }) => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const vault = await startVault();
  onTestFinished(vault.dispose);
  const { token, input } = await prepare(vault, what);
  const headers = token ? { "x-vault-token": token } : {};
  const response = await fetch(vault.url + path, { method, headers, body: JSON.stringify(input), redirect: "manual" });
  expect([response.status, essenceOf(await response.text())]).toEqual([status, essenceOf(body)]);
});
